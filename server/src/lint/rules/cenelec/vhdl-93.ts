import type { NamedEntity } from '../../../semantics';
import { parse } from '../../../syntax';
import { inFile, operatorOf } from '../../checks/contents';
import { isStandard, packageOf } from '../../checks/units';
import { defineRule } from '../../rule';

const LATER_NAMES =
  /^(?:env|numeric_(?:std|bit)_unsigned|(?:fixed|float)_\w*pkg|to_[hob]?string|minimum|maximum|(?:boolean|integer|real|time)_vector|[hos]read|[hos]write|justify|flush|tee|u(?:nresolved)?_(?:un)?signed|find_(?:left|right)most|to_su?lv)$/;

export default defineRule({
  id: 'cenelec/vhdl-93',
  severity: 'error',
  clause: '2.1',
  summary: 'Write VHDL-93, with no later construct.',
  reason:
    'A model outlives the tools that it was written with. This rule finds later syntax and the common later idioms; with `standard = "1993"` the checker finds them all.',
  example: {
    within: 'statements',
    bad: `
      process (all) begin
         Y <= A;
      end process;`,
    good: `
      process (A) begin
         Y <= A;
      end process;`,
  },
  *check(file) {
    const { parsed } = file.target;
    if (parsed.standard <= 1993 || parsed.diagnostics.some(({ severity }) => severity === 'error')) return;
    for (const { location, rule, message } of parse(file.source, 1993).diagnostics) {
      yield {
        at: location,
        message: rule === 'newer-standard' ? message.replace(/, but .*/, '') : `this is not VHDL-93: ${message}`,
      };
    }
    for (const reference of file.references) {
      const { entity, role } = reference;
      if (role === 'read' && entity.kind === 'interface' && entity.list === 'port' && entity.mode === 'out') {
        yield { at: reference, message: `VHDL-93 cannot read the out port ${entity.name}` };
      } else if (LATER_NAMES.test(entity.key) && (isStandard(entity) || isImplicit(entity)) && !isSynopsys(entity)) {
        yield { at: reference, message: `VHDL-93 has no ${entity.name}` };
      }
    }
    for (const call of inFile(file, (contents) => contents.expressions('call'))) {
      if (operatorOf(call) === '??' && !file.source.slice(call).startsWith('??')) {
        yield { at: call, message: "in VHDL-93 a condition must be Boolean: compare it with '1'" };
      }
    }
  },
});

function isImplicit(entity: NamedEntity): boolean {
  return entity.kind === 'subprogram' && entity.implementation.kind === 'predefined';
}

function isSynopsys(entity: NamedEntity): boolean {
  return packageOf(entity)?.key === 'std_logic_textio';
}
