const { createHash } = require('node:crypto');
const { readFileSync, readdirSync } = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const hashFile = join(root, 'tree-sitter-vhdl.wasm.sha256');

/** A hash of what the WebAssembly module is built from, whatever line ends the checkout has. */
function hashSources() {
  const files = readdirSync(join(root, 'rules')).map((name) => join('rules', name));
  const hash = createHash('sha256');
  for (const file of ['grammar.js', ...files.sort()]) {
    hash.update(readFileSync(join(root, file), 'utf8').replaceAll('\r', ''));
  }
  return hash.digest('hex');
}

module.exports = { hashFile, hashSources, root };
