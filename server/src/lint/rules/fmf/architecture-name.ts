import { isVerification, nameOf } from '../../checks/units';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'fmf/architecture-name',
  severity: 'warning',
  clause: '8',
  summary: 'Call the architecture `vhdl_behavioral`.',
  reason: 'Netlisters bind every model by that name.',
  example: {
    within: 'file',
    bad: 'ENTITY std00 IS\nEND std00;\nARCHITECTURE rtl OF std00 IS BEGIN\nEND rtl;',
    good: 'ENTITY std00 IS\nEND std00;\nARCHITECTURE vhdl_behavioral OF std00 IS BEGIN\nEND vhdl_behavioral;',
  },
  check: (file) =>
    file
      .unitsOf('architecture')
      .filter((each) => each.unit.key !== 'vhdl_behavioral' && !isVerification(each))
      .map((unit) => ({
        at: nameOf(unit),
        message: `call the architecture vhdl_behavioral, not ${nameOf(unit).text}`,
      })),
});
