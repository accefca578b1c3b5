// Before VHDL-2008, STD_LOGIC_VECTOR and STD_ULOGIC_VECTOR are two types, and older code overloads on them:
//
//     function image (v : std_logic_vector) return string;
//     function image (v : std_ulogic_vector) return string;
//
// In a project with VHDL-2008 code they are one type, so such overloads are told apart by the names of their subtypes.
import type { NamedEntity, Subprogram, Subtype } from '../../model';
import { parentOf } from '../../static';

export type LogicVector = 'std_logic_vector' | 'std_ulogic_vector';

export function isStandard({ parent }: NamedEntity): boolean {
  return parent?.kind === 'package' && parent.builtIn;
}

/** Which of the two a subtype comes from, if any. */
export function logicVectorOf(subtype: Subtype | undefined): LogicVector | undefined {
  for (let each = subtype; each; each = parentOf(each)) {
    const key = each.declaration && isStandard(each.declaration) && each.declaration.key;
    if (key === 'std_logic_vector' || key === 'std_ulogic_vector') return key;
  }
  return undefined;
}

/** Of two subprograms with one profile: whether the standard of an older one has two profiles here. */
export function differInVectors(a: Subprogram, b: Subprogram): boolean {
  if (!a.hasTwoVectors && !b.hasTwoVectors) return false;
  if (![a, b].every((each) => each.hasTwoVectors ?? isStandard(each))) return false;
  const [one, other] = [a, b].map(({ parameters, result }) => [...parameters.map(({ subtype }) => subtype), result]);
  return one.some((subtype, i) => logicVectorOf(subtype) !== logicVectorOf(other[i]));
}
