import { defineUtilities } from './define.ts';
import { width } from './width-table.ts';

defineUtilities(Object.values(width));
