import { Flex, Quote, Text } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Flex direction="column" gap="2">
      <Text as="p" lang="de">
        Sie schrieb: <Quote>Wir liefern am Montag.</Quote>
      </Text>
      <Text as="p" lang="fr">
        Elle a écrit : <Quote>Nous livrons lundi.</Quote>
      </Text>
    </Flex>
  );
}
