import { Grid, NavigationMenu, Text } from 'dozen-ui';

const products = [
  { name: 'Analytics', summary: 'See what people use' },
  { name: 'Billing', summary: 'Invoices and subscriptions' },
  { name: 'Messaging', summary: 'Email, chat and alerts' },
  { name: 'Storage', summary: 'Files close to your users' },
];

export default function Example(): React.JSX.Element {
  return (
    <NavigationMenu.Root aria-label="Site">
      <NavigationMenu.List>
        <NavigationMenu.Item value="products">
          <NavigationMenu.Trigger>Products</NavigationMenu.Trigger>
          <NavigationMenu.Content>
            <Grid columns={{ initial: '1', xs: '2' }} gap="1">
              {products.map(({ name, summary }) => (
                <NavigationMenu.Link key={name} href={`#${name}`}>
                  <Text weight="medium">{name}</Text>
                  <Text color="gray">{summary}</Text>
                </NavigationMenu.Link>
              ))}
            </Grid>
          </NavigationMenu.Content>
        </NavigationMenu.Item>
        <NavigationMenu.Item>
          <NavigationMenu.Link href="#pricing" active>
            Pricing
          </NavigationMenu.Link>
        </NavigationMenu.Item>
      </NavigationMenu.List>
    </NavigationMenu.Root>
  );
}
