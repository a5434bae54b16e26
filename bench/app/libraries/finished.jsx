import { Box, Button, Flex, Text, Theme } from 'dozen-ui';
import 'dozen-ui/styles.css';
import { scenesOf } from './themes-api.jsx';

/** A component that reads its styling props once, and from then on only returns the same element. */
function finished(Component) {
  let Type, className, color;
  return (props) => {
    if (!Type)
      ({
        type: Type,
        props: { className, 'data-accent-color': color },
      } = Component(props));
    return color ? (
      <Type data-accent-color={color} className={className}>
        {props.children}
      </Type>
    ) : (
      <Type className={className}>{props.children}</Type>
    );
  };
}

export default scenesOf({
  Theme,
  Flex: finished(Flex),
  Box: finished(Box),
  Text: finished(Text),
  Button: finished(Button),
});
