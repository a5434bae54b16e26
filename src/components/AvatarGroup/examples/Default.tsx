import { Avatar, AvatarGroup } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <AvatarGroup aria-label="Teams" radius="full" max={3}>
      <Avatar alt="Design" fallback="D" color="indigo" />
      <Avatar alt="Growth" fallback="G" color="jade" />
      <Avatar alt="Mobile" fallback="M" color="orange" />
      <Avatar alt="Platform" fallback="P" color="plum" />
      <Avatar alt="Sales" fallback="S" color="sky" />
    </AvatarGroup>
  );
}
