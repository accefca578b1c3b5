import { contentsOf, headOf } from '../../checks/contents';
import { isTimingCheck } from '../../checks/vital';
import { defineRule } from '../../rule';
import { contains } from '../../source-text';

export default defineRule({
  id: 'fmf/timing-checks-guard',
  severity: 'warning',
  clause: '8.4.2',
  summary: 'Put timing checks inside `IF TimingChecksOn`.',
  reason: 'They can then be turned off, and cost nothing when they are.',
  example: {
    within: 'statements',
    bad: `
      PROCESS (CLK)
          VARIABLE Pviol_CLK : X01 := '0';
          VARIABLE PD_CLK    : VitalPeriodDataType := VitalPeriodDataInit;
      BEGIN
          VitalPeriodPulseCheck (Pviol_CLK, PD_CLK, CLK, Period => 10 ns);
      END PROCESS;`,
    good: `
      PROCESS (CLK)
          VARIABLE Pviol_CLK : X01 := '0';
          VARIABLE PD_CLK    : VitalPeriodDataType := VitalPeriodDataInit;
      BEGIN
          IF TimingChecksOn THEN
              VitalPeriodPulseCheck (Pviol_CLK, PD_CLK, CLK, Period => 10 ns);
          END IF;
      END PROCESS;`,
    setting: { vital: 0 },
  },
  *check(file) {
    const guarded = file
      .nodes('if-branch', 'if-generate-branch')
      .filter(
        ({ condition }) => condition && file.text.tokensIn(condition).some(({ key }) => key === 'timingcheckson'),
      );
    for (const unit of file.unitsOf('architecture')) {
      for (const call of contentsOf(unit).calls.filter(isTimingCheck)) {
        if (!guarded.some((branch) => contains(branch, call))) {
          yield { at: headOf(file, call), message: 'this check runs even when TimingChecksOn is false' };
        }
      }
    }
  },
});
