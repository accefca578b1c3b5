import { isLogic, logicValuesIn } from '../../checks/literals';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/port-default',
  severity: 'warning',
  clause: '6.2',
  summary: "Initialise outputs to `'U'`, and inputs to the level of an open pin.",
  reason:
    "An input that the board leaves open then shows: it is `'X'` or `'U'`, or the level that the part pulls it to.",
  example: {
    within: 'ports',
    bad: "A : IN  std_logic;\nY : OUT std_logic := '0'",
    good: "A : IN  std_logic := 'X';\nY : OUT std_logic := 'U'",
  },
  *check(file) {
    for (const at of file.unitsOf('entity').flatMap(({ unit }) => unit.ports)) {
      if (!isLogic(at.subtype.type)) continue;
      const wanted = at.mode === 'in' ? "'X'" : "'U'";
      if (!at.value) yield { at, message: `port ${at.name} has no initial value, such as ${wanted}` };
      else if (at.mode === 'out' && /[^U]/.test(logicValuesIn(at.value)))
        yield { at: at.value, message: `initialise the output ${at.name} to 'U'` };
    }
  },
});
