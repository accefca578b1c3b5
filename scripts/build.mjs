// Builds dist/. With --release, without source maps.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import nodeOptions from './esbuild-options.cjs';

process.chdir(path.join(import.meta.dirname, '..'));
const release = process.argv.includes('--release');
const only = process.argv.slice(2).filter((argument) => !argument.startsWith('-'));

/** Each source under `folder` whose name matches is an entry point, named after its file. */
function entriesIn(folder, pattern) {
  const files = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }) : [];
  return files
    .filter((file) => pattern.test(file))
    .map((file) => ({ in: path.join(folder, file), out: path.parse(file).name }));
}

function bundle(options, entries) {
  const entryPoints = entries.filter((entry) => only.length === 0 || only.includes(entry.out));
  return build({ ...options, entryPoints, outdir: 'dist', sourcemap: !release });
}

if (release) fs.rmSync('dist', { recursive: true, force: true });
fs.rmSync('dist/libraries', { recursive: true, force: true });
fs.cpSync('server/libraries', 'dist/libraries', { recursive: true });
for (const file of ['node_modules/web-tree-sitter/web-tree-sitter.wasm', 'grammar/tree-sitter-vhdl.wasm']) {
  if (fs.existsSync(file)) fs.copyFileSync(file, path.join('dist', path.basename(file)));
}

try {
  await Promise.all([
    bundle(nodeOptions, [
      { in: 'server/src/cli/main.ts', out: 'cli' },
      ...entriesIn('server/src', /\.worker\.ts$/),
      ...entriesIn('client/src', /^extension\.ts$/),
    ]),
    bundle({ bundle: true, target: 'es2022' }, entriesIn('client/src', /\.webview\.(ts|css)$/)),
  ]);
} catch (error) {
  // esbuild has printed its own errors.
  if (!error.errors) throw error;
  process.exit(1);
}
