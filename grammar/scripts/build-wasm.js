/** Generates the parser and compiles it to WebAssembly. Needs tree-sitter, clang, lld and wasi-libc. */
const { execFileSync, spawnSync } = require('node:child_process');
const { chmodSync, mkdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { hashFile, hashSources, root } = require('./sources');

const run = (command, args) => execFileSync(command, args.split(/\s+/), { cwd: root, stdio: 'inherit' });

const linker = ['wasm-ld', 'wasm-ld-14'].find((name) => spawnSync(name, ['--version']).status === 0);
if (!linker) throw new Error('wasm-ld is not on PATH: install lld');

mkdirSync(join(root, 'build'), { recursive: true });
run('tree-sitter', 'generate --abi 15');
run(
  'clang',
  `--target=wasm32-unknown-emscripten -O2 -fPIC -fvisibility=hidden -nostdlib -D__wasi__
   -isystem /usr/include/wasm32-wasi -Isrc -c src/parser.c -o build/parser.o`,
);
run(
  linker,
  `--experimental-pic -shared --no-entry --strip-debug --export=tree_sitter_vhdl --allow-undefined
   build/parser.o -o tree-sitter-vhdl.wasm`,
);
chmodSync(join(root, 'tree-sitter-vhdl.wasm'), 0o644);
writeFileSync(hashFile, `${hashSources()}\n`);
