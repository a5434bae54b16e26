import { defineUtilities } from './define.ts';
import { margins } from './margin-table.ts';

defineUtilities(Object.values(margins));
