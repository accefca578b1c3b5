/** The layers of docs/architecture.md, highest first. Imports point only down, or sideways within one row. */
const LAYERS = [
  ['cli'],
  ['lsp', 'dap'],
  ['testing'],
  ['run'],
  ['ide'],
  ['lint'],
  ['format'],
  ['sim'],
  ['design'],
  ['project'],
  ['semantics'],
  ['syntax'],
  ['host'],
];
/** The same inside `sim`, with its files and its folders. */
const SIMULATOR = [
  ['simulate'],
  ['debug', 'coverage', 'waves'],
  ['build'],
  ['options'],
  ['psl', 'sdf'],
  ['codegen'],
  ['inspection', 'optimisations', 'report', 'reporter'],
  ['natives'],
  ['kernel'],
  ['runtime'],
];
/** And inside the compiler. An optimisation of `optimise` stands beside the lowering that it serves. */
const COMPILER = [
  ['lowering', 'watches', 'instances'],
  ['statements', 'expressions', 'declarations'],
  ['calls'],
  ['subprograms', 'predefined'],
  ['names'],
  ['subtypes'],
  ['data'],
  ['context'],
  ['js'],
];

function downwards(parent, rows) {
  const among = (names) => `^server/src/${parent}(${names.join('|')})[/.]`;
  return rows.slice(1).map((row, index) => ({
    name: `${parent}${row.join('-')}-imports-only-downwards`,
    severity: 'error',
    from: { path: among(row) },
    to: { path: among(rows.slice(0, index + 1).flat()) },
  }));
}

const folders = (names) => `^server/src/(${names.join('|')})/`;

module.exports = {
  forbidden: [
    ...downwards('', LAYERS),
    ...downwards('sim/', SIMULATOR),
    ...downwards('sim/codegen/', COMPILER),
    {
      name: 'the-compiler-is-entered-by-its-index',
      severity: 'error',
      from: { pathNot: '^server/src/sim/codegen/' },
      to: { path: '^server/src/sim/codegen/(?!index\\.ts$)' },
    },
    {
      // The types of `context` name each other, as a scope holds places and a place a shape.
      name: 'no-cycles-in-the-compiler',
      severity: 'error',
      from: { path: '^server/src/sim/codegen/', pathNot: '/context/' },
      to: { circular: true },
    },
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
      from: { pathNot: folders(['sim', 'semantics', 'syntax']) },
      to: { circular: true },
    },
    {
      name: 'no-cycles-of-values-in-the-kernel',
      severity: 'error',
      from: { path: folders(['sim/kernel', 'sim/runtime', 'sim/natives']) },
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    {
      name: 'observers-know-the-kernel-only-by-handles',
      severity: 'error',
      from: { path: folders(['sim/debug', 'sim/waves', 'sim/coverage', 'sim/sdf']), pathNot: '/debug/evaluator\\.ts$' },
      to: { path: folders(['sim/kernel']), pathNot: '/handles\\.ts$' },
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
