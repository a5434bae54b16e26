import { preview } from 'vite';

export interface Site {
  url: string;
  close: () => Promise<void>;
}

/** Serves a folder of built files on a free local port. */
export async function serve(folder: string): Promise<Site> {
  const server = await preview({
    configFile: false,
    root: folder,
    logLevel: 'silent',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls?.local[0] ?? '', close: () => server.close() };
}
