#!/usr/bin/env node
import { run } from './run.ts';

// A reader such as `head` may close the pipe early, which is not a failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// The command is published as CommonJS, which has no top-level await.
void run(process.argv.slice(2)).then((code) => (process.exitCode = code));
