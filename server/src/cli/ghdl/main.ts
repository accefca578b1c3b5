#!/usr/bin/env node
// `dist/ghdl.js`. Scripts start it for each of their files, so it holds no simulator: a run goes to a worker.
import { exitWhenIdle, superviseRun, tuneForAnalysis } from '../../host';
import { prepareParser } from '../../project';
import { Exit } from '../exit-codes';
import { perform } from './commands';
import { concludeAsGhdl } from './conclude';
import { simulates } from './options';

exitWhenIdle();
void concludeAsGhdl(async (invocation) => {
  tuneForAnalysis();
  if (simulates(invocation)) superviseRun('ghdl');
  else {
    await prepareParser();
    perform(invocation);
  }
  return Exit.ok;
});
