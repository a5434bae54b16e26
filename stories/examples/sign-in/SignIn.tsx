import { useState, type ReactElement } from 'react';
import { Box, Button, Card, Flex, Link, Text } from '../../../src/index.ts';
import { Brand } from '../Brand.tsx';
import { Credentials } from './Credentials.tsx';
import { Step } from './Step.tsx';
import { Verification } from './Verification.tsx';

/** With `sentTo`, it starts at the code. */
export function SignIn({ sentTo }: { sentTo?: string }): ReactElement {
  const [state, setState] = useState({ email: sentTo, verified: false, restarted: false });
  const { email, verified, restarted } = state;
  // The button that restarts goes with its step, so the first field takes the focus.
  const restart = (): void => setState({ email: undefined, verified: false, restarted: true });

  return (
    <Flex as="main" direction="column" align="center" justify="center" gap="5" minHeight="100dvh" p="4">
      <Brand />
      <Box width="100%" maxWidth="25rem">
        <Card size={{ initial: '2', xs: '4' }}>
          {!email && (
            <Credentials autoFocus={restarted} onDone={(address) => setState({ ...state, email: address })} />
          )}
          {email && !verified && (
            <Verification
              email={email}
              onDone={() => setState({ ...state, verified: true })}
              onBack={restart}
            />
          )}
          {verified && (
            <>
              <Step title="You are signed in">Good to see you, {email}.</Step>
              <Button autoFocus size="3" variant="soft" onClick={restart}>
                Sign out
              </Button>
            </>
          )}
        </Card>
      </Box>
      <Text size="2" color="gray" align="center">
        New to Harbour?{' '}
        <Link href="#sign-up" target="_self">
          Create an account
        </Link>
      </Text>
    </Flex>
  );
}
