import { expressionsOfRange, indexRangesOf, printSource, subtypeOf } from '../../../semantics';
import { inFile } from '../../checks/contents';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/absolute-index',
  severity: 'error',
  clause: '2.12',
  summary: 'Index an object whose bounds are implicit only through its attributes.',
  reason: 'A line, an unconstrained parameter or an unconstrained constant need not start where the author assumed.',
  example: {
    within: 'declarations',
    bad: 'function Sign(Value : Bit_Vector) return Bit is begin\n   return Value(7);\nend Sign;',
    good: "function Sign(Value : Bit_Vector) return Bit is begin\n   return Value(Value'Left);\nend Sign;",
  },
  *check(file) {
    for (const name of inFile(file, (contents) => contents.expressions('indexed', 'slice'))) {
      const { prefix } = name;
      if (!(prefix.kind === 'dereference' || prefix.kind === 'object') || indexRangesOf(subtypeOf(prefix))) continue;
      const indexes = name.kind === 'indexed' ? name.indexes : expressionsOfRange(name.range);
      const at = indexes.find((index) => index.kind === 'literal' && index.type.kind === 'integer');
      if (at)
        yield { at, message: `${printSource(prefix)} has implicit bounds: index it with 'Left, 'Right or 'Range` };
    }
  },
});
