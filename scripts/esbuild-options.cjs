/** What the product's Node bundles and the tests' bundles share. */
module.exports = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  external: ['vscode'],
  // Its ES module needs import.meta, which a CommonJS bundle lacks.
  alias: { 'web-tree-sitter': require.resolve('web-tree-sitter') },
  // web-tree-sitter has a direct eval, for modules unlike our grammar. It makes V8 treat all of a bundle as reassignable.
  define: { eval: 'globalThis.eval' },
  banner: { js: `'use strict';` },
  logLevel: 'warning',
};
