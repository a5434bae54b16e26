import { Card, Flex, Grid, Progress, Text } from 'dozen-ui';
import type { ReactElement } from 'react';
import { useLanguage } from '../languages/index.ts';

export type Sums = Record<'outstanding' | 'overdue' | 'paid', number>;

export function Summary({ sums }: { sums: Sums }): ReactElement {
  const { words, money, locale } = useLanguage();
  const share = sums.paid / (sums.paid + sums.outstanding || 1);
  return (
    <Grid columns={{ initial: '2', md: '3' }} gap={{ initial: '3', md: '4' }}>
      {(['outstanding', 'overdue', 'paid'] as const).map((name) => (
        <Flex
          key={name}
          asChild
          align="center"
          justify="between"
          gridColumn={name === 'paid' ? { initial: 'span 2', md: 'auto' } : undefined}
        >
          <Card>
            <div>
              <Text as="div" size="2" color="gray" mb="1">
                {words[name]}
              </Text>
              <Text as="div" size={{ initial: '4', sm: '6' }} weight="medium">
                {money(sums[name])}
              </Text>
            </div>
            {name === 'paid' && (
              <Progress shape="ring" aria-label={words.paid} value={share} max={1}>
                {share.toLocaleString(locale, { style: 'percent' })}
              </Progress>
            )}
          </Card>
        </Flex>
      ))}
    </Grid>
  );
}
