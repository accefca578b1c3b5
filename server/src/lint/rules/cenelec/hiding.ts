import { sameProfile, viewpointAt, type NamedEntity } from '../../../semantics';
import { isStandard } from '../../checks/units';
import { described } from '../../checks/usage';
import { defineRule } from '../../rule';
import { contains } from '../../text';

const HIDEABLE = /^(?:signal|variable|constant|file|interface|loop-parameter|object-alias|subprogram|component)$/;

export default defineRule({
  id: 'cenelec/hiding',
  severity: 'error',
  clause: '2.12',
  summary: 'Do not hide an object, a subprogram or a component with another of the same name.',
  reason: 'A reader takes the inner one for the outer. Overloading is not hiding.',
  example: {
    within: 'process',
    bad: "for A in Data'Range loop\n   Q(A) <= Data(A);\nend loop;",
    good: "for Index in Data'Range loop\n   Q(Index) <= Data(Index);\nend loop;",
  },
  *check(file) {
    // Nothing can be written inside these, so their formals hide nothing.
    const mere = file.nodes('component-declaration', 'subprogram-declaration');
    const scopes = file.nodes('subprogram-body', 'loop', 'for-generate', 'block', 'entity');
    for (const unit of file.units) {
      for (const { entity, role } of unit.references) {
        if (role !== 'declaration' || !HIDEABLE.test(entity.kind) || (entity.kind === 'constant' && entity.completes))
          continue;
        if (entity.kind === 'interface' && mere.some((node) => contains(node, entity))) continue;
        const name = {
          kind: 'identifier',
          start: entity.start,
          end: entity.end,
          text: entity.name,
          key: entity.key,
        } as const;
        const owner = /interface|loop-parameter/.test(entity.kind)
          ? scopes.filter((node) => contains(node, entity))
          : [];
        const before = owner.length > 0 ? Math.max(...owner.map(({ start }) => start)) : entity.extent.start;
        const hidden = viewpointAt(unit, before - 1)
          .resolveName(name)
          .find((other) => hides(entity, other));
        if (!hidden) continue;
        const related = [{ location: hidden, message: 'the hidden declaration' }];
        yield { at: entity, message: `${described(entity)} hides ${described(hidden)}`, related };
      }
    }
  },
});

function hides(inner: NamedEntity, outer: NamedEntity): boolean {
  if (inner === outer || !HIDEABLE.test(outer.kind) || isStandard(outer)) return false;
  if (inner.kind !== 'subprogram' || outer.kind !== 'subprogram') return true;
  return outer.implementation.kind !== 'predefined' && sameProfile(inner, outer);
}
