/** The layers of docs/architecture.md, highest first. Imports point only down, or sideways within one row. */
const LAYERS = [
  ['cli'],
  ['lsp', 'dap'],
  ['testing'],
  ['run'],
  ['ide'],
  ['lint', 'format'],
  ['sim'],
  ['design'],
  ['project'],
  ['semantics'],
  ['syntax'],
  ['host'],
];
const folders = (names) => `^server/src/(${names.join('|')})/`;

module.exports = {
  forbidden: [
    ...LAYERS.slice(1).map((row, index) => ({
      name: `${row.join('-')}-imports-only-downwards`,
      severity: 'error',
      from: { path: folders(row) },
      to: { path: folders(LAYERS.slice(0, index + 1).flat()) },
    })),
    {
      // A worker has an entry of its own, so that its bundle need not hold what the index imports.
      name: 'a-layer-is-entered-by-its-index',
      severity: 'error',
      from: { path: '^(server/src/[^/]+|client/src)/' },
      to: { path: '^server/src/', pathNot: ['^$1/', '^server/src/[^/]+/(index|protocol|\\w+\\.worker)\\.ts$'] },
    },
    {
      name: 'only-host-imports-node',
      severity: 'error',
      from: { path: '^server/src/', pathNot: folders(['host']) },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: { path: ['^client/', folders(['cli', 'lsp', 'dap', 'ide', 'lint', 'format', 'host'])] },
      to: { circular: true },
    },
    {
      name: 'only-the-profiles-know-the-rule-catalogues',
      severity: 'error',
      from: { path: '^server/src/', pathNot: '^server/src/lint/(rules/|profiles\\.ts$)' },
      to: { path: '^server/src/lint/rules/' },
    },
    { name: 'server-knows-no-client', severity: 'error', from: { path: '^server/' }, to: { path: '^client/' } },
  ],
  options: { includeOnly: '^(server|client)/|^[^/.]+(/promises)?$', tsPreCompilationDeps: true },
};
