import {
  classOf,
  indexRangesOf,
  operandsOf,
  signalsRead,
  type ArrayAggregate,
  type FunctionCall,
  type NamedEntity,
} from '../../../semantics';
import { parse } from '../../../syntax';
import { inFile, operatorOf } from '../../checks/contents';
import { isStandard, packageOf } from '../../checks/units';
import type { LintedFile } from '../../linted-file';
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
      if (rule === 'psl-comment') continue;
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
    for (const at of inFile(file, (contents) => contents.expressions('call', 'array-aggregate'))) {
      const message = laterExpression(file, at);
      if (message) yield { at, message };
    }
    for (const at of inFile(file, (contents) => contents.declarations('type'))) {
      const { type } = at.subtype;
      const elements =
        type.kind === 'array'
          ? [type.element]
          : type.kind === 'record'
            ? type.elements.map((each) => each.subtype)
            : [];
      if (elements.some((element) => element.type.kind === 'array' && !indexRangesOf(element)))
        yield { at, message: `in VHDL-93 the elements of ${at.name} must be constrained` };
    }
    for (const { portMap } of inFile(file, (contents) => contents.statements('instantiation'))) {
      for (const { actual: at } of portMap) {
        if (at && classOf(at) !== 'signal' && signalsRead(at).length > 0)
          yield {
            at,
            message: 'in VHDL-93 a port cannot be given an expression of signals: assign it to a signal first',
          };
      }
    }
  },
});

function laterExpression(file: LintedFile, it: FunctionCall | ArrayAggregate): string | undefined {
  if (it.kind === 'array-aggregate')
    return it.associations.some(({ slice }) => slice) ? 'in VHDL-93 an aggregate cannot hold slices' : undefined;
  const operator = operatorOf(it) ?? '';
  if (operator === '??')
    return file.source.slice(it).startsWith('??')
      ? undefined
      : "in VHDL-93 a condition must be Boolean: compare it with '1'";
  const operands = operandsOf(it).map(({ type }) => type);
  const isMixed = operands.some(({ kind }) => kind === 'array') && operands.some(({ kind }) => kind === 'enumeration');
  const isOurs =
    isImplicit(it.callee) ||
    (isStandard(it.callee) && /^(?:std_logic_1164|numeric_)/.test(packageOf(it.callee)?.key ?? ''));
  if (isOurs && isMixed && /^(?:n?and|x?n?or|[-+])$/.test(operator))
    return `VHDL-93 has no "${operator}" of a vector and one bit`;
  const isShift = /^(?:s[lr]l|ro[lr])$/.test(operator) && packageOf(it.callee)?.key === 'std_logic_1164';
  return isShift ? `VHDL-93 has no "${operator}" of a Std_Logic_Vector` : undefined;
}

function isImplicit(entity: NamedEntity): boolean {
  return entity.kind === 'subprogram' && entity.implementation.kind === 'predefined';
}

function isSynopsys(entity: NamedEntity): boolean {
  return packageOf(entity)?.key === 'std_logic_textio';
}
