import { printSubtype } from '../../../semantics';
import { isModel, subtypeNames, topEntities } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/port-types',
  severity: 'error',
  clause: '3.1.3, 3.2.2',
  summary: 'Give top-level ports the types `Std_Logic` and `Std_Logic_Vector`.',
  reason:
    'Models can then be wired together without conversions. A component model may also use `Bit` and `Bit_Vector`, and an analogue pin is `Real`.',
  example: {
    within: 'ports',
    bad: 'Level : in Natural',
    good: 'Level : in Std_Logic_Vector(7 downto 0)',
    setting: { model: 'board' },
  },
  *check(file) {
    const board = isModel(file, 'board');
    const allowed = ['std_logic', 'std_logic_vector', 'real', ...(board ? [] : ['bit', 'bit_vector'])];
    for (const at of topEntities(file, 'component', 'board').flatMap(({ unit }) => unit.ports)) {
      const names = subtypeNames(at.subtype);
      if (at.subtype.type.kind === 'error' || allowed.includes(names[0])) continue;
      if (!names.some((name) => allowed.includes(name))) {
        yield {
          at,
          message: `the top-level port ${at.name} is of type ${printSubtype(at.subtype)}; use Std_Logic or Std_Logic_Vector`,
        };
      } else if (board)
        yield {
          at,
          severity: 'info',
          message: `the subtype of ${at.name} makes the board depend on the model's package`,
        };
    }
  },
});
