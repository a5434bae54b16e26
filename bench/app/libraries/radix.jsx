import * as radix from '@radix-ui/themes';
import '@radix-ui/themes/styles.css';
import { scenesOf } from './themes-api.jsx';

export default scenesOf(radix);
