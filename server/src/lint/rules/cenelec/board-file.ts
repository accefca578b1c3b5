import { evaluateScalar } from '../../../semantics';
import { argumentOf, contentsOf } from '../../checks/contents';
import { isModel, modelUnits } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/board-file',
  severity: 'warning',
  clause: '3.2',
  summary: 'Let a board-level model read no file.',
  reason: 'The file must travel with the model, and be found by every user.',
  example: {
    within: 'declarations',
    bad: 'file Contents : Std.TextIO.Text open Read_Mode is "rom.txt";',
    good: 'constant Contents : Bit_Vector := X"C0DE";',
    setting: { model: 'board' },
  },
  *check(file) {
    for (const contents of (isModel(file, 'board') ? modelUnits(file) : []).map(contentsOf)) {
      const openings = [
        ...contents.declarations('file').flatMap((at) => (at.logicalName ? [{ at, mode: at.openKind }] : [])),
        ...contents.calls
          .filter(({ callee }) => callee.key === 'file_open')
          .map((at) => ({ at, mode: argumentOf(at, 'open_kind') })),
      ];
      for (const { at, mode } of openings)
        if (!mode || evaluateScalar(mode) === 0) yield { at, message: 'the model reads a file' };
    }
  },
});
