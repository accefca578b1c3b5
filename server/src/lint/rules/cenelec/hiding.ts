import { declarationsIn, sameProfile, viewpointAt, type AnalysedUnit, type NamedEntity } from '../../../semantics';
import type { Span } from '../../../syntax';
import { isStandard, packageOf } from '../../checks/units';
import { described } from '../../checks/usage';
import { groupBy } from '../../collections';
import { defineRule } from '../../rule';
import { contains } from '../../source-text';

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
    const loops = file.nodes('loop', 'for-generate');
    const encloses = (parameter: Span, inner: Span): boolean =>
      loops.some((loop) => loop.parameter?.start === parameter.start && contains(loop, inner));
    for (const unit of file.units) {
      const namesakes = groupBy(namesInReach(unit), ({ key }) => key);
      for (const { entity, role } of unit.references) {
        if (role !== 'declaration' || !HIDEABLE.test(entity.kind) || (entity.kind === 'constant' && entity.completes))
          continue;
        // Asking what is visible at a place is slow, and few names have a namesake that they could hide.
        if (
          !namesakes
            .get(entity.key)
            ?.some((other) => mayHide(entity, other) && (other.kind !== 'loop-parameter' || encloses(other, entity)))
        )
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
  if (inner.kind === 'object-alias' && inner.aliased.kind === 'object' && inner.aliased.object === outer) return false;
  if (inner.kind !== 'subprogram' || outer.kind !== 'subprogram') return true;
  return outer.implementation.kind !== 'predefined' && sameProfile(inner, outer);
}

/** What a unit, its primary unit and the packages that they use declare, leaving out the formals of the latter two. */
function namesInReach(unit: AnalysedUnit): NamedEntity[] {
  const own = unit.references.flatMap(({ role, entity }) => (role === 'declaration' ? [entity] : []));
  const outer = [unit, ...(unit.primary ? [unit.primary] : [])]
    .flatMap((each) => each.dependencies)
    .filter(({ builtIn }) => !builtIn);
  const owners = [...outer.map((each) => each.unit), ...(unit.primary ? [unit.primary.unit] : [])];
  const declared = owners.flatMap((owner) =>
    owner.kind === 'package' ? [...owner.generics, ...owner.declarations] : declarationsIn(owner),
  );
  return [...own, ...declared.filter((item) => 'key' in item)];
}

/** What a subprogram, a component or a labelled statement declares is out of sight beyond it. */
function mayHide(inner: NamedEntity, outer: NamedEntity): boolean {
  const owners: NamedEntity[] = [];
  for (let owner = inner.parent; owner; owner = owner.parent) owners.push(owner);
  const { parent } = outer;
  const closed = !!parent && /subprogram|component|label/.test(parent.kind) && !owners.includes(parent);
  const later =
    outer.source.path === inner.source.path && outer.start > inner.start && packageOf(outer) === packageOf(inner);
  return !closed && !later && hides(inner, outer);
}
