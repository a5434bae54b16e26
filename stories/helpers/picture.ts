import hills from '../public/hills.svg?raw';

/** The examples' landscape as a data address, for tests and grids, which may not depend on a server. */
export const PICTURE = `data:image/svg+xml,${encodeURIComponent(hills)}`;
