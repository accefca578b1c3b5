import { readdirSync, readFileSync } from 'node:fs';
import { parseStandard } from '../../server/src/project';
import { checkDiagnostics } from '../support/diagnostics';

const FOLDER = 'test/legality/cases';

// A case is named TOPIC.STANDARD.vhd, or TOPIC.STANDARD.relaxed.vhd.
describe('legality', () => {
  for (const name of readdirSync(FOLDER)) {
    const [, standard, relaxed] = name.split('.');
    it(name, () =>
      checkDiagnostics(readFileSync(`${FOLDER}/${name}`, 'utf8'), {
        standard: parseStandard(standard),
        relaxed: relaxed === 'relaxed',
      }),
    );
  }
});
