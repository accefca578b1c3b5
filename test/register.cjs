// Lets mocha load TypeScript. Each test file is bundled with all that it imports from the project, which is several
// times quicker than loading the modules one by one, and runs them as the product does.
const { readFileSync } = require('node:fs');
const { buildSync, transformSync } = require('esbuild');
const options = require('../scripts/esbuild-options.cjs');
const { devDependencies } = require('../package.json');

// Each test file has its own copy of the parser's state, so it needs its own tree-sitter too.
const external = [...options.external, ...Object.keys(devDependencies).filter((name) => name !== 'web-tree-sitter')];

const sourceMap = { sourcemap: 'inline', sourcesContent: false };

function bundled(file) {
  const output = { entryPoints: [file], outfile: `${file}.js`, external, write: false };
  return buildSync({ ...options, ...sourceMap, ...output }).outputFiles[0].text;
}

/** For c8, which would take the code that a bundle leaves out as covered. */
function alone(file) {
  const { format, target, banner } = options;
  // A module's import() must come back here, as Node cannot load TypeScript.
  const supported = { 'dynamic-import': false };
  const settings = { format, target, supported, banner: banner.js, loader: 'ts', sourcefile: file };
  return transformSync(readFileSync(file), { ...settings, ...sourceMap }).code;
}

const compile = process.env.NODE_V8_COVERAGE ? alone : bundled;
process.setSourceMapsEnabled(true);
require.extensions['.ts'] = (module, file) => module._compile(compile(file), file);
