import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/testbench-name',
  severity: 'warning',
  clause: '3.4',
  summary: 'Name a testbench after what it tests, followed by `_Tb`.',
  reason: 'People and scripts can then pair the two.',
  example: { within: 'file', bad: 'entity TestXYZ is\nend TestXYZ;', good: 'entity XYZ_Tb is\nend XYZ_Tb;' },
  check: (file) =>
    file
      .unitsOf('entity')
      .filter(
        ({ unit }) =>
          unit.ports.length === 0 && !unit.key.endsWith('_tb') && file.target.relations.usersOf(unit).length === 0,
      )
      .map(({ unit }) => ({ at: unit, message: `the name of testbench ${unit.name} should end in _Tb` })),
});
