import { readReference } from './reference.ts';
import { writeReference } from './write.ts';

writeReference(await readReference(), '.');
