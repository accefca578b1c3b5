import { RESERVED_WORDS } from '../../../syntax';
import { defineRule } from '../../rule';
import { startingIn } from '../../source-text';

export default defineRule({
  id: 'cenelec/vhdl-87-names',
  severity: 'error',
  clause: 'B',
  summary: "In VHDL-87, use no word that VHDL-93 reserves, and neither `'Behavior` nor `'Structure`.",
  reason: 'The model can then move to VHDL-93 unchanged.',
  example: {
    within: 'declarations',
    bad: 'signal Reject : Bit;',
    good: 'signal Rejected : Bit;',
    setting: { standard: 1987 },
  },
  *check(file) {
    for (const at of file.declared) {
      if (RESERVED_WORDS.get(at.key) === 1993) yield { at, message: `${at.name} is a reserved word in VHDL-93` };
    }
    for (const { attribute: at } of file.nodes('attribute-name')) {
      if (/^(?:behavior|structure)$/.test(at.key) && startingIn(file.references, at).length === 0) {
        yield { at, message: `VHDL-93 has no attribute '${at.text}` };
      }
    }
  },
});
