import { watch, type WatchOptions } from '../pipeline/output/watch.ts';
import { TokenError } from '../pipeline/problems.ts';
import { printError, printNote } from './print.ts';

/** Runs a command's task after every change. Bad input is reported, and the watch goes on. */
export function keepRunning(task: () => unknown, options: WatchOptions): Promise<void> {
  return watch(async () => {
    try {
      await task();
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      printError(error.message);
    }
    printNote('Watching for changes. Press Ctrl+C to stop.');
  }, options);
}
