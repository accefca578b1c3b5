import type { ast } from '../../../syntax';
import type { Expression } from '../../model';
import { isDiscrete } from '../../static';
import type { Analysis } from '../context';
import { resolveSubtype } from '../types/subtypes';
import { resolveAlone } from './expressions';

/** The path is left to elaboration, which alone knows the hierarchy. */
export function externalName(cx: Analysis, name: ast.ExternalName): Expression {
  const subtype = resolveSubtype(cx, name.subtype);
  const path = name.path.map(({ name: { key }, index }, position) => ({
    key: name.root === 'package' && position === 0 && key === 'work' ? cx.unit.library : key,
    index: index && resolveAlone(cx, index, isDiscrete),
  }));
  const root = name.root === 'relative' ? { kind: name.root, up: name.levelsUp } : { kind: name.root };
  return { kind: 'external', ...cx.at(name), type: subtype.type, class: name.objectClass, subtype, root, path };
}
