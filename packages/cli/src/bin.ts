#!/usr/bin/env node
import { runCli } from './program.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
    if (error.code !== 'EPIPE') process.exitCode = 2;
  });
}

process.exitCode = await runCli(process.argv.slice(2), process);
