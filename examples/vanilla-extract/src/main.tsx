import { Button, Flex, Theme } from 'dozen-ui';
import 'dozen-ui/styles.css';
import { createRoot } from 'react-dom/client';
import { banner } from './banner.css.ts';
import './theme/theme.css';

createRoot(document.getElementById('root')!).render(
  <Theme accentColor="brand">
    <Flex direction="column" align="start" gap="4" p="6">
      <p className={banner}>Spring sale</p>
      <Button color="ocean">Dive in</Button>
    </Flex>
  </Theme>,
);
