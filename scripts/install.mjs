// Installs the locked dependencies where they are missing or out of date, so that a fresh clone needs one command.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

process.chdir(path.join(import.meta.dirname, '..'));
const readJson = (file) => (fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : {});
const locked = readJson('package-lock.json').packages;
const current = Object.keys(readJson('package.json').devDependencies).every(
  (name) => readJson(`node_modules/${name}/package.json`).version === locked[`node_modules/${name}`].version,
);
// A linked node_modules belongs to whoever linked it.
const linked = fs.lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink();
// As part of `npm install --global` or `npm pack --dry-run`, this inherits settings that are not meant for it.
const flags = '--include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false --prefix=.';
if (!current && !linked) execSync(`npm ci ${flags}`, { stdio: ['ignore', process.stderr, process.stderr] });
