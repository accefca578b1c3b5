// Part of the build: writes the grammar's tables, and the syntax trees of the most used built-in sources, into dist/.
import { assetPath, disk, paths, readAsset } from '../server/src/host';
import { builtInFileAt } from '../server/src/project/built-in';
import { snapshotPath, writeSnapshot } from '../server/src/project/built-in-snapshot';
import { filesUnder } from '../server/src/project/discovery';
import { initParser, packTables } from '../server/src/syntax';

const MOST_USED = /^std\/|^ieee\/(std_logic_|numeric_|math_real|fixed_|float_)/;
const root = assetPath('libraries');

void initParser(readAsset).then(() => {
  disk.writeFile('dist/grammar.tables', packTables());
  for (const name of filesUnder(disk, root).map((path) => paths.relative(root, path))) {
    for (const standard of MOST_USED.test(name) ? ([1993, 2008] as const) : []) {
      const parsed = builtInFileAt(`${root}/${name}`, standard)?.entry.parsed;
      if (!parsed?.units.length || parsed.diagnostics.length > 0) continue;
      disk.writeFile(snapshotPath(`dist/libraries/${name}`, standard), writeSnapshot(parsed));
    }
  }
});
