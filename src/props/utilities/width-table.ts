import { anyCss, type Utility } from '../utility.ts';

export const width = {
  width: { id: 'w', property: 'width', other: anyCss },
  minWidth: { id: 'min-w', property: 'minWidth', other: anyCss },
  maxWidth: { id: 'max-w', property: 'maxWidth', other: anyCss },
} satisfies Record<string, Utility>;
