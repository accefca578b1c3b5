// Lets mocha load TypeScript. Each test file is bundled with all that it imports from the project, which is several
// times quicker than loading the modules one by one, and runs them as the product does.
const { buildSync } = require('esbuild');
const options = require('../scripts/esbuild-options.cjs');
const { devDependencies } = require('../package.json');

// Each test file has its own copy of the parser's state, so it needs its own tree-sitter too.
const external = [...options.external, ...Object.keys(devDependencies).filter((name) => name !== 'web-tree-sitter')];

process.setSourceMapsEnabled(true);
require.extensions['.ts'] = (module, file) => {
  const { outputFiles } = buildSync({
    ...options,
    entryPoints: [file],
    outfile: `${file}.js`,
    external,
    sourcemap: 'inline',
    sourcesContent: false,
    write: false,
  });
  module._compile(outputFiles[0].text, file);
};
