#!/usr/bin/env node
// `dist/cli.js`: runs the command's bundle with V8's code cache, which spares each start the compiling of it.
import fs from 'node:fs';
import v8 from 'node:v8';
import vm from 'node:vm';

/** A hash of each bundle, from the build. V8 itself would compare only the length of the source. */
declare const BUNDLE_HASHES: Readonly<Record<'main' | 'run', number>>;

const HEADER_BYTES = 8;
/** `run.js` is `main.js` without the other commands, and so is quicker to load. */
const name = process.argv[2] === 'run' ? 'run' : 'main';
const bundle = `${__dirname}/${name}.js`;

/** There is one cache for each command, since each compiles other functions. */
function cachePath(): string | undefined {
  const { DVHDL_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const parent = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && `${HOME}/.cache`);
  const folder = DVHDL_CACHE ?? (parent && `${parent}/dvhdl`);
  const command = /^[a-z]+$/.exec(process.argv[2] ?? '')?.[0];
  const installation = checksum(Buffer.from(`${bundle} ${process.execPath}    `)) >>> 0;
  return folder && command && `${folder}/${command}-${installation.toString(16)}.code`;
}

/** V8 trusts a cache, and may crash on a damaged one. */
function checksum(bytes: Buffer): number {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let sum = bytes.length;
  for (let i = 0; i < words.length; i++) sum = (Math.imul(sum, 0x01000193) + words[i]) | 0;
  return sum;
}

function readCache(path: string): Buffer | undefined {
  try {
    const file = fs.readFileSync(path);
    const code = file.subarray(HEADER_BYTES);
    return file.readInt32LE(0) === BUNDLE_HASHES[name] && file.readInt32LE(4) === checksum(code) ? code : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(path: string, code: Buffer): void {
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeInt32LE(BUNDLE_HASHES[name], 0);
  header.writeInt32LE(checksum(code), 4);
  try {
    fs.mkdirSync(path.slice(0, path.lastIndexOf('/')), { recursive: true, mode: 0o700 });
    fs.writeFileSync(path, Buffer.concat([header, code]));
  } catch {
    // Without a cache the command only starts more slowly.
  }
}

// Each edit leaves a file's old model as garbage, and V8 would let the heap grow to four times what is live.
if (process.argv[2] === 'lsp') v8.setFlagsFromString('--heap-growing-percent=40');

const path = cachePath();
const cachedData = path ? readCache(path) : undefined;
// The build keeps the bundle to ASCII, and Latin-1 is the quickest to decode.
const parts = [
  Buffer.from('(function (require, __filename, __dirname) {'),
  fs.readFileSync(bundle),
  Buffer.from('\n})'),
];
const source = Buffer.concat(parts).toString('latin1');
const script = new vm.Script(source, { filename: bundle, cachedData });
if (path && (!cachedData || script.cachedDataRejected)) {
  // After a run that did its job, even if that was to find errors, the cache holds the functions that such a run needs.
  process.once('exit', (code) => code <= 1 && writeCache(path, script.createCachedData()));
}
// Left to itself, Node would first wait for the optimising compiler and take the heap apart.
process.once('beforeExit', () => process.exit());
(script.runInThisContext() as (...scope: unknown[]) => void)(require, bundle, __dirname);
