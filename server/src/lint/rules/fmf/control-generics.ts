import { contentsOf } from '../../checks/contents';
import { genericNamed } from '../../checks/interfaces';
import { isTestbench } from '../../checks/units';
import { isTimingCheck } from '../../checks/vital';
import { defineRule, listed } from '../../rule';

export default defineRule({
  id: 'fmf/control-generics',
  severity: 'warning',
  clause: '6.1',
  summary:
    'Declare `InstancePath`, `MsgOn`, `XOn` and `TimingModel`, and `TimingChecksOn` if there are timing checks, and give every generic a default.',
  reason: 'A netlist sets the same controls on every part, and leaves the rest to the SDF file.',
  example: {
    within: 'generics',
    bad: 'InstancePath : STRING := "*"',
    good: `
      InstancePath : STRING  := "*";
      MsgOn        : BOOLEAN := TRUE;
      XOn          : BOOLEAN := TRUE;
      TimingModel  : STRING  := "UNIT"`,
  },
  *check(file) {
    for (const entity of file.unitsOf('entity').filter((unit) => !isTestbench(unit))) {
      const { unit } = entity;
      const checks = file.target.relations
        .secondaryUnits(entity)
        .some((each) => contentsOf(each).calls.some(isTimingCheck));
      const wanted = ['InstancePath', ...(checks ? ['TimingChecksOn'] : []), 'MsgOn', 'XOn', 'TimingModel'];
      const missing = wanted.filter((name) => !genericNamed(unit, name));
      if (missing.length > 0) yield { at: unit, message: `${unit.name} lacks the control generics ${listed(missing)}` };
      for (const at of unit.generics)
        if (at.kind === 'interface' && !at.value) yield { at, message: `generic ${at.name} has no default` };
    }
  },
});
