#!/usr/bin/env node
// `dist/cli.js`: runs the command's bundle with V8's code cache, which spares each start the compiling of it.
import { closeSync, existsSync, fstatSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { threads, v8 } from './engine';
import { superviseRun } from './run-thread';
import { tuneForChecking } from './tuning';

/** A hash of each bundle, from the build. V8 itself would compare only the length of the source. */
declare const BUNDLE_HASHES: Readonly<Record<'main' | 'run' | 'lint', number>>;

interface Cache {
  readonly code: Buffer;
  /** The processor time of the run that it was made after. */
  readonly milliseconds: number;
}

/** A run of this length has compiled nearly all that its command can need. */
const THOROUGH_MILLISECONDS = 1500;
const HEADER_BYTES = 8;
const CHUNK_BYTES = 1 << 16;
/** `run.js` and `lint.js` are `main.js` without the other commands, and so are quicker to load. */
const name = process.argv[2] === 'run' ? 'run' : ['check', 'lint'].includes(process.argv[2]) ? 'lint' : 'main';
const bundle = `${__dirname}/${name}.js`;

/** There is one cache for each command, since each compiles other functions. */
function cachePath(): string | undefined {
  const { DVHDL_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const parent = XDG_CACHE_HOME || LOCALAPPDATA || (HOME && `${HOME}/.cache`);
  const folder = DVHDL_CACHE ?? (parent && `${parent}/dvhdl`);
  const command = /^[a-z]+$/.exec(process.argv[2] ?? '')?.[0];
  const installation = Buffer.from(bundle + process.execPath).reduce((sum, byte) => (31 * sum + byte) >>> 0);
  return folder && command && `${folder}/${command}-${installation.toString(16)}.code`;
}

function withFile<Result>(path: string, work: (descriptor: number, size: number) => Result): Result {
  const descriptor = openSync(path, 'r');
  try {
    return work(descriptor, fstatSync(descriptor).size);
  } finally {
    closeSync(descriptor);
  }
}

/** V8 trusts a cache, and may crash on a damaged one. The file holds it twice, as comparing is quicker than a checksum. */
function readCache(path: string): Cache | undefined {
  try {
    if (!existsSync(path)) return undefined;
    return withFile(path, (descriptor, size) => {
      const [first, chunk] = [Buffer.allocUnsafeSlow(size >> 1), Buffer.allocUnsafeSlow(CHUNK_BYTES)];
      readSync(descriptor, chunk, 0, HEADER_BYTES, 0);
      if (chunk.readInt32LE() !== BUNDLE_HASHES[name] || readSync(descriptor, first) !== first.length) return undefined;
      for (let at = 0; at < first.length; at += CHUNK_BYTES) {
        const second = chunk.subarray(0, readSync(descriptor, chunk));
        if (!second.equals(first.subarray(at, at + CHUNK_BYTES))) return undefined;
      }
      return { code: first.subarray(HEADER_BYTES), milliseconds: first.readInt32LE(4) };
    });
  } catch {
    return undefined;
  }
}

function writeCache(path: string, { code, milliseconds }: Cache): void {
  const header = Buffer.alloc(HEADER_BYTES);
  header.writeInt32LE(BUNDLE_HASHES[name]);
  header.writeInt32LE(milliseconds, 4);
  try {
    mkdirSync(path.slice(0, path.lastIndexOf('/')), { recursive: true, mode: 0o700 });
    writeFileSync(path, Buffer.concat([header, code, header, code]));
  } catch {
    // Without a cache the command only starts more slowly.
  }
}

/** The bundle as a function. The build keeps it to ASCII, and Latin-1 is the quickest to decode. */
function readSource(): string {
  const [opening, closing] = ['(function (require, __filename, __dirname) {', '\n})'];
  return withFile(bundle, (descriptor, size) => {
    const bytes = Buffer.allocUnsafeSlow(opening.length + size + closing.length);
    let at = bytes.write(opening, 'latin1');
    for (let count = 1; count > 0; at += count) count = readSync(descriptor, bytes, at, bytes.length - at, null);
    return bytes.toString('latin1', 0, at + bytes.write(closing, at, 'latin1'));
  });
}

function launch(): void {
  const path = cachePath();
  // The build leaves a cache that suits a small testbench. The user gets another only where this V8 rejects that one.
  const cache = (path ? readCache(path) : undefined) ?? readCache(`${__dirname}/${name}.code`);
  const script = new Script(readSource(), { filename: bundle, cachedData: cache?.code });
  // After a run that did its job, even if that was to find errors, the cache holds the functions that such a run needs.
  // A far longer run adds to it, lest `--help` decide for ever. Not so for `run`, where the short ones gain most.
  process.once('exit', (status) => {
    if (!path || status > 1 || (name === 'lint' && !threads().isMainThread)) return;
    const milliseconds = Math.min(Math.ceil(process.cpuUsage().user / 1000), THOROUGH_MILLISECONDS);
    if (!cache || script.cachedDataRejected || (name !== 'run' && milliseconds > 2 * cache.milliseconds)) {
      writeCache(path, { code: script.createCachedData(), milliseconds });
    }
  });
  // Left to itself, Node would first wait for the optimising compiler and take the heap apart.
  process.once('beforeExit', () => process.exit());
  (script.runInThisContext() as (...scope: unknown[]) => void)(require, bundle, __dirname);
}

// Each edit leaves a file's old model as garbage, and V8 would let the heap grow to four times what is live.
if (process.argv[2] === 'lsp') v8().setFlagsFromString('--heap-growing-percent=40');
// Code is cached under the flags of its time. Set before the bundle loads, they need not wait for its helper threads.
if (name === 'lint' && threads().isMainThread) tuneForChecking();

if (name === 'run' && threads().isMainThread) superviseRun();
else launch();
