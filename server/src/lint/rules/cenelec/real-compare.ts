import { operandsOf } from '../../../semantics';
import { inFile, operatorOf } from '../../checks/contents';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/real-compare',
  severity: 'warning',
  clause: '2.12',
  summary: 'Do not test real values for equality.',
  reason: 'Rounding differs between simulators and machines.',
  example: {
    within: 'architecture',
    bad: "signal Level : Real;\nbegin\nY <= '1' when Level = 3.3 else '0';",
    good: "signal Level : Real;\nbegin\nY <= '1' when abs (Level - 3.3) < 0.001 else '0';",
  },
  check: (file) =>
    inFile(file, (contents) => contents.expressions('call'))
      .filter(
        (call) =>
          ['=', '/='].includes(operatorOf(call) ?? '') && operandsOf(call).some(({ type }) => type.kind === 'floating'),
      )
      .map((at) => ({ at, message: 'compare real values within a tolerance' })),
});
