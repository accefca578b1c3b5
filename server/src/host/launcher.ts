#!/usr/bin/env node
// `dist/cli.js`. The main thread of `run` only waits for its worker, so it need not load the commands.
import { createRequire } from 'node:module';
import { bundlePath } from './assets';
import { superviseRun } from './run-thread';

// Left to itself, Node would first wait for the optimising compiler and take the heap apart.
process.once('beforeExit', () => process.exit());

if (process.argv[2] === 'run') superviseRun();
else createRequire(__filename)(bundlePath('main.js'));
