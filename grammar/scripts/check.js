/** Generates the parser, runs its corpus, and loads it with the native binding. Run it as `npm run grammar:check`. */
const assert = require('node:assert/strict');
const { execSync, spawnSync } = require('node:child_process');
const { readFileSync, realpathSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { root } = require('./sources');

const run = (command, cwd = root) => execSync(command, { cwd, stdio: 'inherit' });
// Node's own headers save a download.
const compile = (folder) =>
  run(`node-gyp rebuild --silent --nodedir "${join(realpathSync(process.execPath), '..', '..')}"`, folder);

run('tree-sitter generate --abi 15');
run('tree-sitter test --overview-only');
compile(root);
// The package's prebuilt addon needs a newer C++ library than some systems have.
const binding = require.resolve('tree-sitter');
if (spawnSync(process.execPath, [binding]).status !== 0) compile(dirname(binding));

const Parser = require('tree-sitter');
const vhdl = require('..');

const parser = new Parser();
parser.setLanguage(vhdl);
const { rootNode } = parser.parse('ENTITY e IS END; -- nothing');
assert.equal(rootNode.toString(), '(design_file (entity_declaration name: (identifier) (end_clause)) (comment))');

const highlights = new Parser.Query(vhdl, readFileSync(join(root, 'queries', 'highlights.scm'), 'utf8'));
const captured = highlights.captures(rootNode).map(({ name, node }) => `${node.text} ${name}`);
for (const expected of ['ENTITY keyword', 'e module', '-- nothing comment'])
  assert.ok(captured.includes(expected), expected);
console.log('The native binding loads the grammar and its queries.');
