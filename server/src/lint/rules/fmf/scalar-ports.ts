import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/scalar-ports',
  severity: 'warning',
  clause: '6.2',
  summary: 'Declare one scalar port for each pin.',
  reason: "VITAL's delays and checks, and a board's netlist, deal in single pins.",
  example: {
    within: 'ports',
    bad: 'D : IN std_logic_vector(1 DOWNTO 0)',
    good: 'D0 : IN std_logic;\nD1 : IN std_logic',
  },
  check: (file) =>
    file
      .unitsOf('entity')
      .flatMap(({ unit }) => unit.ports)
      .filter(({ subtype }) => subtype.type.kind === 'array' || subtype.type.kind === 'record')
      .map((at) => ({ at, message: `declare a scalar port for each pin of ${at.name}` })),
});
