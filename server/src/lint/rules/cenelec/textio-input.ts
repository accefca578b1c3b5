import { isStandard, isTestbench } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/textio-input',
  severity: 'warning',
  clause: '2.5',
  summary: 'Do not read `Std.TextIO.Input`.',
  reason: 'Simulators differ in where it comes from. In a testbench it is an error, since a script could not run it.',
  example: {
    within: 'architecture',
    bad: "begin\nY <= '1' when Std.TextIO.EndFile(Std.TextIO.Input) else '0';",
    good: `file Stimuli : Std.TextIO.Text open Read_Mode is "stimuli.txt";\nbegin\nY <= '1' when Std.TextIO.EndFile(Stimuli) else '0';`,
  },
  check: (file) =>
    file.units.flatMap((unit) =>
      unit.references
        .filter(({ entity }) => entity.kind === 'file' && entity.key === 'input' && isStandard(entity))
        .map((at) => ({
          at,
          severity: isTestbench(unit) ? 'error' : undefined,
          message: 'read a named file instead of Input',
        })),
    ),
});
