import { classOf, evaluateRange, indexRangesOf, printSource, subtypeOf, type Subtype } from '../../../semantics';
import { inFile } from '../../checks/contents';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'cenelec/index-direction',
  severity: 'error',
  clause: '2.6',
  summary: 'Mark with a comment each place where the index order is reversed.',
  reason: 'Elements match by position, so between `to` and `downto` bit 0 silently becomes bit 7.',
  example: {
    within: 'architecture',
    bad: 'signal Octet : Std_Logic_Vector(0 to 7);\nbegin\nOctet <= Data;',
    good: 'signal Octet : Std_Logic_Vector(0 to 7);\nbegin\nOctet <= Data;  -- Index order reversed: bit 0 is the MSB',
  },
  *check(file) {
    const { text } = file;
    const connections = inFile(file, (contents) => [
      ...contents.statements('instantiation').flatMap(({ portMap }) =>
        portMap.map((at) => ({
          at,
          name: at.formal.name,
          subtype: at.part ? undefined : at.formal.subtype,
          value: at.actual,
        })),
      ),
      ...contents.statements('signal-assignment').map((at) => {
        return { at, name: printSource(at.target), subtype: subtypeOf(at.target), value: at.waveform.at(0)?.value };
      }),
    ]);
    for (const { at, name, subtype, value } of connections) {
      if (!subtype || !value || classOf(value) !== 'signal') continue;
      const directions = [ascends(subtype), ascends(subtypeOf(value))];
      if (!directions.includes(true) || !directions.includes(false)) continue;
      if (text.commentAfter(at) || text.commentBefore(at)) continue;
      yield { at: value, message: `${name} and ${printSource(value)} have opposite index orders: say so in a comment` };
    }
  },
});

function ascends(subtype: Subtype): boolean | undefined {
  const range = indexRangesOf(subtype)?.at(0);
  return range?.kind === 'explicit-range' ? range.ascending : range && evaluateRange(range)?.ascending;
}
