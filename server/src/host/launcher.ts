#!/usr/bin/env node
// `dist/cli.js`. The main thread of `run` only waits for its worker, so it need not load the commands.
import { createRequire } from 'node:module';
import { bundlePath } from './assets';
import { exitWhenIdle } from './process';
import { superviseRun } from './run-thread';

exitWhenIdle();

if (process.argv[2] === 'run') superviseRun('run');
else if (process.argv[2] === 'ghdl') {
  process.argv.splice(2, 1);
  createRequire(__filename)(bundlePath('ghdl.js'));
} else createRequire(__filename)(bundlePath('main.js'));
