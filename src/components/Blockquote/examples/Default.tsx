import { Blockquote } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <Blockquote>A good default is one that nobody notices, because nobody has had to change it.</Blockquote>
  );
}
