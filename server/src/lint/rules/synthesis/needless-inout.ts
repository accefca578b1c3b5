import { isResolved } from '../../../semantics';
import { isLogic } from '../../checks/literals';
import { usageOf } from '../../checks/usage';
import { driversOf } from '../../hardware/drivers';
import { forSynthesis } from '../../hardware/synthesised';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'synthesis/needless-inout',
  severity: 'warning',
  clause: 'Metamor 13',
  summary: 'Use mode `inout` only for a port that is both driven and released.',
  reason: 'It makes a bidirectional pad. To read an output back, use an internal signal.',
  example: {
    within: 'file',
    bad: `
      entity Toggle is
         port (Clk : in Bit; Q : inout Bit);
      end Toggle;
      architecture RTL of Toggle is begin
         Q <= not Q when Clk'Event and Clk = '1';
      end RTL;`,
    good: `
      entity Toggle is
         port (Clk : in Bit; Q : out Bit);
      end Toggle;
      architecture RTL of Toggle is
         signal State : Bit;
      begin
         State <= not State when Clk'Event and Clk = '1';
         Q <= State;
      end RTL;`,
  },
  check: forSynthesis(function* (unit, file) {
    if (unit.unit.kind !== 'architecture') return;
    const usage = usageOf(unit);
    const { forces, writesOf } = driversOf(unit);
    for (const port of unit.unit.entity.ports) {
      const uses = usage.uses(port);
      if (
        port.mode !== 'inout' ||
        uses.length === 0 ||
        !usage.isPlain(port) ||
        (isResolved(port.subtype) && !isLogic(port.subtype.type)) ||
        port.subtype.type.kind === 'record'
      )
        continue;
      const at = port.source.path === file.source.path ? port : uses[0];
      const writes = writesOf(port);
      if (!usage.isWritten(port)) yield { at, message: `port ${port.name} is never driven: give it mode in` };
      else if (writes?.every((write) => forces(write, false))) {
        yield { at, message: `port ${port.name} is never released with 'Z': give it mode out` };
      }
    }
  }),
});
