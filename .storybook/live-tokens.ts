import { execFile } from 'node:child_process';
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'vite';

/** Rebuilds the themes when a token file is saved. A failure shows in the page, which keeps the last good themes. */
export function liveTokens(): Plugin {
  const folder = resolve('tokens');
  return {
    name: 'dozen:live-tokens',
    configureServer({ watcher, ws, config }) {
      let failed = false;
      watcher.add(folder).on('all', (_event, file) => {
        if (dirname(file) !== folder) return;
        execFile(process.execPath, ['scripts/build-tokens.ts'], (error, _stdout, message) => {
          if (error) {
            config.logger.error(message);
            ws.send({ type: 'error', err: { message, stack: '' } });
          } else if (failed) ws.send({ type: 'full-reload' });
          failed = Boolean(error);
        });
      });
    },
  };
}
