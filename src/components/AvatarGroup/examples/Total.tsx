import { Avatar, AvatarGroup } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <AvatarGroup aria-label="Teams" size="2" total={14}>
      <Avatar alt="Design" fallback="D" color="indigo" />
      <Avatar alt="Growth" fallback="G" color="jade" />
    </AvatarGroup>
  );
}
