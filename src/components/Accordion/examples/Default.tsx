import { Accordion } from 'dozen-ui';

const questions = [
  { id: 'plans', question: 'Can I change plans?', answer: 'Yes. We charge only for the days that you use.' },
  { id: 'export', question: 'Can I export my data?', answer: 'Every project downloads as one archive.' },
  { id: 'seats', question: 'Do guests need a seat?', answer: 'Guests read and comment for free.' },
];

export default function Example(): React.JSX.Element {
  return (
    <Accordion.Root defaultValue="plans">
      {questions.map(({ id, question, answer }) => (
        <Accordion.Item key={id} value={id}>
          <Accordion.Trigger>{question}</Accordion.Trigger>
          <Accordion.Content>{answer}</Accordion.Content>
        </Accordion.Item>
      ))}
    </Accordion.Root>
  );
}
