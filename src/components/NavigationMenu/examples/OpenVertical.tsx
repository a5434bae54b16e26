import { NavigationMenu } from 'dozen-ui';

export default function Example(): React.JSX.Element {
  return (
    <NavigationMenu.Root aria-label="Sections" orientation="vertical" style={{ width: 180 }}>
      <NavigationMenu.List>
        <NavigationMenu.Item value="company">
          <NavigationMenu.Trigger>Company</NavigationMenu.Trigger>
          <NavigationMenu.Content>
            <NavigationMenu.Link href="#about">About us</NavigationMenu.Link>
            <NavigationMenu.Link href="#careers">Careers</NavigationMenu.Link>
          </NavigationMenu.Content>
        </NavigationMenu.Item>
        <NavigationMenu.Item>
          <NavigationMenu.Link href="#pricing">Pricing</NavigationMenu.Link>
        </NavigationMenu.Item>
        <NavigationMenu.Indicator />
      </NavigationMenu.List>
      <NavigationMenu.Viewport />
    </NavigationMenu.Root>
  );
}
