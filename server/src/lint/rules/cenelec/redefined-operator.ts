import { isBuiltInType, isDiscrete, isScalar, sameProfile, type Subprogram } from '../../../semantics';
import { standardNamesakes } from '../../checks/standard-names';
import { defineRule } from '../../rule';

const ATTRIBUTES =
  /^(?:base|left|right|high|low|ascending|image|value|pos|val|succ|pred|leftof|rightof|range|reverse_range|length|delayed|stable|quiet|transaction|event|active|last_(?:event|active|value)|driving(?:_value)?|(?:simple|instance|path)_name)$/;

export default defineRule({
  id: 'cenelec/redefined-operator',
  severity: 'error',
  clause: '2.12',
  summary: 'Do not redefine a predefined operator, subprogram or attribute.',
  reason: 'Every reader trusts them to mean what the standard says. A new overload, for other types, is allowed.',
  example: {
    within: 'declarations',
    bad: 'function "+"(L, R : Integer) return Integer is begin\n   return L - (-R) mod 256;\nend "+";',
    good: 'function AddOctet(L, R : Integer) return Integer is begin\n   return L + R mod 256;\nend AddOctet;',
  },
  *check(file) {
    for (const entity of file.declared) {
      const redefines =
        entity.kind === 'subprogram'
          ? entity.implementation.kind !== 'formal' &&
            (isImplicitOperator(entity) ||
              standardNamesakes(file, entity.key).some(
                (other) => other.kind === 'subprogram' && sameProfile(entity, other),
              ))
          : entity.kind === 'attribute' && ATTRIBUTES.test(entity.key);
      if (redefines) yield { at: entity, message: `this redefines the predefined ${entity.name}` };
    }
  },
});

/** Whether VHDL-93 declares this very operator with the type of its operands. */
function isImplicitOperator({ key, parameters, result }: Subprogram): boolean {
  const type = parameters.at(0)?.subtype.type;
  if (!type || !result || parameters.some(({ subtype }) => subtype.type !== type)) return false;
  const element = type.kind === 'array' && type.indexes.length === 1 ? type.element.type : undefined;
  if (isBuiltInType(result.type, 'boolean')) {
    if (/^"\/?="$/.test(key)) return true;
    if (/^"[<>]=?"$/.test(key)) return element ? isDiscrete(element) : isScalar(type);
  }
  if (result.type !== type) return false;
  if (key === '"&"') return !!element;
  if (/^"(?:n?and|x?n?or|not)"$/.test(key))
    return ['bit', 'boolean'].some((name) => isBuiltInType(element ?? type, name));
  if (/^"(?:\+|-|abs)"$/.test(key)) return isScalar(type) && type.kind !== 'enumeration';
  return type.kind === 'integer' ? /^"(?:\*|\/|mod|rem)"$/.test(key) : type.kind === 'floating' && /^"[*/]"$/.test(key);
}
