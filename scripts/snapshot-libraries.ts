// Part of the build: writes the syntax trees of the most used built-in sources into dist/libraries.
import { assetPath, disk, paths, readAsset } from '../server/src/host';
import { builtInFileAt, snapshotPath, type Snapshot } from '../server/src/project/built-in';
import { filesUnder } from '../server/src/project/discovery';
import { initParser } from '../server/src/syntax';

const MOST_USED = /^std\/|^ieee\/(std_logic_|numeric_std|math_real)/;
const root = assetPath('libraries');

void initParser(readAsset).then(() => {
  for (const name of filesUnder(disk, root).map((path) => paths.relative(root, path))) {
    for (const standard of MOST_USED.test(name) ? ([1993, 2008] as const) : []) {
      const parsed = builtInFileAt(`${root}/${name}`, standard)?.entry.parsed;
      if (!parsed || parsed.diagnostics.length > 0) continue;
      const snapshot: Snapshot = { text: parsed.source.text, units: parsed.units };
      disk.writeFile(snapshotPath(`dist/libraries/${name}`, standard), JSON.stringify(snapshot));
    }
  }
});
