// Builds dist/: node scripts/build.mjs [--release] [BUNDLE…]. A release has no source maps, and has licence notices.
import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import nodeOptions from './esbuild-options.cjs';
import { licenceNotices } from './licences.mjs';

process.chdir(path.join(import.meta.dirname, '..'));
const release = process.argv.includes('--release');
const only = process.argv.slice(2).filter((argument) => !argument.startsWith('-'));
const wanted = (name) => only.length === 0 || only.includes(name);

/** Each source under `folder` whose name matches is an entry point, named after its file. */
function entriesIn(folder, pattern) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => ({ in: path.join(folder, file), out: path.parse(file).name }))
    .filter((entry) => wanted(entry.out));
}

/** Gives the paths of the sources that went in. */
async function bundle(options, entryPoints) {
  const output = { outdir: 'dist', sourcemap: !release, minifyWhitespace: release, metafile: true };
  return Object.keys((await build({ ...output, ...options, entryPoints })).metafile.inputs);
}

/** Commander starts processes only for external subcommands. We have none, and that module is slow to load. */
const withoutChildProcess = {
  name: 'without-child-process',
  setup(plugin) {
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') ? { path, namespace: 'empty' } : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: 'empty' }, () => ({ contents: '' }));
  },
};

/** Only an editor loads tree-sitter's runtime. Without that import, esbuild need not wrap each module in a function. */
const withoutTreeSitter = {
  name: 'without-tree-sitter',
  setup(plugin) {
    plugin.onResolve({ filter: /^\.\/runtime$/ }, ({ kind }) =>
      kind === 'dynamic-import' ? { external: true } : undefined,
    );
  },
};

async function bundleForLauncher(name, entry, options) {
  const plugins = [withoutChildProcess, ...(options.plugins ?? [])];
  const inputs = await bundle({ ...nodeOptions, ...options, plugins }, [{ in: entry, out: name }]);
  // The launcher reads ASCII. esbuild escapes other characters everywhere but in regular expressions.
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const text = fs.readFileSync(`dist/${name}.js`, 'utf8').replace(/[^\0-\x7f]/g, escape);
  fs.writeFileSync(`dist/${name}.js`, text);
  return { inputs, hash: createHash('sha256').update(text).digest().readInt32LE() };
}

async function bundleCommand() {
  const alone = { plugins: [withoutTreeSitter], minifyWhitespace: true, minifyIdentifiers: true };
  const [main, run, lint] = await Promise.all([
    bundleForLauncher('main', 'server/src/cli/main.ts', {}),
    // `--dump-code` shows the names of our classes and functions.
    bundleForLauncher('run', 'server/src/cli/main-run.ts', { ...alone, minifyIdentifiers: false }),
    bundleForLauncher('lint', 'server/src/cli/main-lint.ts', alone),
  ]);
  const define = { BUNDLE_HASHES: JSON.stringify({ main: main.hash, run: run.hash, lint: lint.hash }) };
  await bundle({ ...nodeOptions, define }, [{ in: 'server/src/host/launcher.ts', out: 'cli' }]);
  return main.inputs;
}

async function snapshotLibraries() {
  const outfile = '.cache/snapshot-libraries.cjs';
  await build({ ...nodeOptions, entryPoints: ['scripts/snapshot-libraries.ts'], outfile });
  execFileSync(process.execPath, [outfile], { stdio: 'inherit' });
}

/** Keeps the code cache that the launcher writes after a small job. Without one, the command only starts more slowly. */
function warmUp(command, ...inputs) {
  const [folder, cache] = ['.cache/warm-up', `dist/${command}.code`];
  for (const old of [folder, cache]) fs.rmSync(old, { recursive: true, force: true });
  const env = { ...process.env, DVHDL_CACHE: folder };
  spawnSync(process.execPath, ['dist/cli.js', command, ...inputs], { env, timeout: 60_000 });
  if (fs.existsSync(folder)) fs.renameSync(path.join(folder, fs.readdirSync(folder)[0]), cache);
}

fs.rmSync(release ? 'dist' : 'dist/libraries', { recursive: true, force: true });
fs.cpSync('server/libraries', 'dist/libraries', { recursive: true });
for (const file of [
  'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  'node_modules/@one-ini/wasm/one_ini_bg.wasm',
  'grammar/tree-sitter-vhdl.wasm',
]) {
  fs.copyFileSync(file, path.join('dist', path.basename(file)));
}

try {
  const inputs = await Promise.all([
    wanted('cli') ? bundleCommand() : [],
    bundle(nodeOptions, [...entriesIn('server/src', /\.worker\.ts$/), ...entriesIn('client/src', /^extension\.ts$/)]),
    bundle({ bundle: true, target: 'es2022' }, entriesIn('client/src', /\.webview\.(ts|css)$/)),
  ]);
  await snapshotLibraries();
  if (wanted('cli')) {
    warmUp('run', 'warm_up', 'scripts/warm-up.vhd');
    warmUp('lint', 'scripts/warm-up.vhd', 'test/bench');
  }
  if (release) fs.writeFileSync('dist/THIRD-PARTY-NOTICES.txt', licenceNotices(inputs.flat()));
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) throw error;
  process.exit(1);
}
