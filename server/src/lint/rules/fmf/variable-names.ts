import { classOf, operandsOf, rootObject } from '../../../semantics';
import { argumentOf, inFile } from '../../checks/contents';
import { defineRule } from '../../rule';

/** For each procedure, how the actuals of some parameters are named. */
const PATTERNS: readonly (readonly [RegExp, Readonly<Record<string, string>>])[] = [
  [/^vitalsetupholdcheck/, { violation: 'Tviol_*', timingdata: 'TD_*' }],
  [/^vitalperiodpulsecheck/, { violation: 'Pviol_*', perioddata: 'PD_*' }],
  [/^vitalrecoveryremovalcheck/, { violation: 'Rviol_*', timingdata: 'RD_*' }],
  [/^vitalpathdelay/, { outtemp: '*_zd', glitchdata: '*_GlitchData' }],
];

export default defineRule({
  id: 'fmf/variable-names',
  severity: 'warning',
  clause: '8.4.1',
  summary:
    'Name variables after their use: `Tviol_`, `TD_`, `Pviol_`, `PD_`, `Rviol_`, `RD_`, `_zd`, `_GlitchData` and `_nwv`.',
  reason: 'A model has dozens of them, and giving two checks the same one is a silent error.',
  example: {
    within: 'statements',
    bad: 'PROCESS (A)\n    VARIABLE Level : UX01;\nBEGIN\n    Level := To_UX01(A);\nEND PROCESS;',
    good: 'PROCESS (A)\n    VARIABLE A_nwv : UX01;\nBEGIN\n    A_nwv := To_UX01(A);\nEND PROCESS;',
  },
  *check(file) {
    const uses = inFile(file, (contents) => [
      ...contents.statements('procedure-call').flatMap((call) => {
        const patterns = PATTERNS.find(([procedure]) => procedure.test(call.callee.key))?.[1] ?? {};
        return Object.entries(patterns).map(([formal, pattern]) => ({ name: argumentOf(call, formal), pattern }));
      }),
      ...contents.statements('variable-assignment').flatMap(({ target, value }) => {
        const strips =
          value.kind === 'call' && value.callee.key === 'to_ux01' && classOf(operandsOf(value)[0]) === 'signal';
        return strips && !/_zd$/.test(rootObject(target)?.key ?? '') ? [{ name: target, pattern: '*_nwv' }] : [];
      }),
    ]);
    for (const { name, pattern } of uses) {
      const at = name && rootObject(name);
      if (at?.kind === 'variable' && !new RegExp(`^${pattern.replace('*', '.+')}$`, 'i').test(at.name)) {
        yield { at, message: `name this variable ${pattern.replace('*', '<port>')}, not ${at.name}` };
      }
    }
  },
});
