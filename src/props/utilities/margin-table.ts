import { signedSpace, spaceValues, type Utility } from '../utility.ts';

const margin = (id: string, property: string): Utility => ({
  id,
  property,
  values: spaceValues,
  other: signedSpace,
});

export const margins = {
  m: margin('m', 'margin'),
  mx: margin('mx', 'marginInline'),
  my: margin('my', 'marginBlock'),
  mt: margin('mt', 'marginTop'),
  mr: margin('mr', 'marginRight'),
  mb: margin('mb', 'marginBottom'),
  ml: margin('ml', 'marginLeft'),
  ms: margin('ms', 'marginInlineStart'),
  me: margin('me', 'marginInlineEnd'),
};
