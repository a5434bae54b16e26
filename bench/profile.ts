import { inBrowser, onServer, take, type Row } from './harness.ts';

/** `finished` gives Dozen's markup without reading any prop. */
export const PROFILED = ['plain', 'finished', 'dozen'] as const;

const all = (): boolean => true;

/** Where the time of 1,000 rows goes, on the server and in a mount. */
export async function profileRows(app: string): Promise<Row[]> {
  const server = await onServer(app, PROFILED, (time) =>
    take(all, [['renderToString', PROFILED, 201, time('rows', 1000)]]),
  );
  const browser = await inBrowser(app, PROFILED, (time) =>
    take(
      all,
      ['script', 'style', 'layout'].map((phase) => [
        `Mount: ${phase}`,
        PROFILED,
        61,
        time(`mountPhase(1000, "${phase}")`),
      ]),
    ),
  );
  return [...server, ...browser];
}
