// Lets mocha load TypeScript. The product is one bundle, which is several times quicker than loading its modules one by
// one. All test files share it, as a copy for each would hold its own tree-sitter and its own standard packages.
const { readdirSync, readFileSync } = require('node:fs');
const Module = require('node:module');
const { join, resolve } = require('node:path');
const { buildSync, transformSync } = require('esbuild');
const options = require('../scripts/esbuild-options.cjs');
const { devDependencies } = require('../package.json');

const sourceMap = { sourcemap: 'inline', sourcesContent: false };

/** Gives a function for each module of the product, by its path, which runs it on first use. */
function bundledProduct() {
  const files = ['../client/src', '../server/src']
    .map((folder) => resolve(__dirname, folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((file) => file.endsWith('.ts'));
  const entries = files.map((file) => JSON.stringify(file)).map((path) => `[${path}, () => require(${path})]`);
  const stdin = { contents: `module.exports = new Map([${entries.join(',\n')}]);`, resolveDir: __dirname };
  const outfile = join(__dirname, 'product.js');
  const external = [...options.external, ...Object.keys(devDependencies)];
  const { outputFiles } = buildSync({ ...options, ...sourceMap, stdin, outfile, external, write: false });
  const bundle = Object.assign(new Module(outfile), { filename: outfile, paths: module.paths });
  bundle._compile(outputFiles[0].text, outfile);
  return bundle.exports;
}

function alone(file) {
  const { format, target, banner } = options;
  // A module's import() must come back here, as Node cannot load TypeScript.
  const supported = { 'dynamic-import': false };
  const settings = { format, target, supported, banner: banner.js, loader: 'ts', sourcefile: file };
  return transformSync(readFileSync(file), { ...settings, ...sourceMap }).code;
}

process.setSourceMapsEnabled(true);
// c8 would take the code that a bundle leaves out as covered.
const product = process.env.NODE_V8_COVERAGE ? new Map() : bundledProduct();
require.extensions['.ts'] = (loaded, file) => {
  if (product.has(file)) loaded.exports = product.get(file)();
  else loaded._compile(alone(file), file);
};
