import { inBrowser, onServer, sampleInTurn, take, type Figures, type Row } from './harness.ts';

/** `finished` gives Dozen's markup without reading any prop. */
export const PROFILED = ['plain', 'finished', 'dozen'] as const;

/** Where the time of 1,000 rows goes, on the server and in a mount. */
export async function profileRows(app: string): Promise<Row[]> {
  const server = await onServer(app, PROFILED, (time) =>
    take(() => true, [['renderToString', PROFILED, 201, time('rows', 1000)]]),
  );
  const browser = await inBrowser(app, PROFILED, async (time) => {
    const medians = await sampleInTurn(PROFILED, 61, time<Figures>('mountPhases(1000)'));
    return ['script', 'style', 'layout'].map((phase) => [`Mount: ${phase}`, medians(phase)]);
  });
  return [...server, ...browser];
}
