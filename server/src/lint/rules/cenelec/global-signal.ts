import { isModel, modelUnits } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/global-signal',
  severity: 'error',
  clause: '3.1.3, 3.2.2',
  summary: 'Declare no signal in a package of the model.',
  reason: 'It bypasses the ports, and every instance of the model would share it.',
  example: {
    within: 'file',
    bad: 'package Pins is\n   signal TestMode : Bit;\nend Pins;',
    good: 'entity XYZ is\n   port (TestMode : in Bit);\nend XYZ;',
    setting: { model: 'component' },
  },
  check: (file) =>
    (isModel(file, 'component', 'board') ? modelUnits(file) : [])
      .flatMap(({ unit }) => (unit.kind === 'package' && !unit.uninstantiated ? unit.declarations : []))
      .filter((item) => item.kind === 'signal')
      .map((at) => ({ at, message: `${at.name} is a global signal: make it a port` })),
});
