import { isStandard } from '../../checks/units';
import { defineRule } from '../../rule';
import { startingIn } from '../../source-text';

export default defineRule({
  id: 'cenelec/endline',
  severity: 'warning',
  clause: '2.12',
  summary: "Test `L'Length = 0` instead of calling `EndLine`.",
  reason: 'That function was never legal VHDL, and only some tools supply it.',
  example: {
    within: 'declarations',
    bad: 'procedure Skip(L : inout Std.TextIO.Line) is begin\n   assert not EndLine(L);\nend Skip;',
    good: "procedure Skip(L : inout Std.TextIO.Line) is begin\n   assert L'Length /= 0;\nend Skip;",
  },
  *check(file) {
    for (const { prefix } of file.nodes('applied-name')) {
      const at = prefix.kind === 'selected-name' ? prefix.suffix : prefix;
      if (at.kind !== 'identifier' || at.key !== 'endline') continue;
      if (startingIn(file.references, at).every(({ entity }) => isStandard(entity))) {
        yield { at, message: "EndLine is not standard: test L'Length = 0" };
      }
    }
  },
});
