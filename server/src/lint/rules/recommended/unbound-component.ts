import { aspectOf } from '../../../design';
import type { AnalysedUnit } from '../../../semantics';
import { contentsOf, headOf } from '../../checks/contents';
import { libraryOf } from '../../checks/units';
import { cached } from '../../collections';
import { scopedStatements } from '../../hardware/processes';
import { defineRule } from '../../rule';

export default defineRule({
  id: 'unbound-component',
  severity: 'warning',
  summary: 'Have an entity for each component that is instantiated.',
  reason:
    "An unbound instance does nothing, and its outputs stay at `'U'`. Black boxes, vendors' components and what a generate statement may leave out are exempt.",
  example: {
    within: 'file',
    bad: `
      entity Board is
      end Board;
      architecture Structure of Board is
         component Monitor end component;
      begin
         U1 : component Monitor;
      end Structure;`,
    good: `
      entity Monitor is
      end Monitor;
      entity Board is
      end Board;
      architecture Structure of Board is
         component Monitor end component;
      begin
         U1 : component Monitor;
      end Structure;`,
  },
  *check(file) {
    const { relations } = file.target;
    for (const unit of file.soundUnits) {
      const decorated = contentsOf(unit)
        .declarations('attribute-specification')
        .flatMap(({ entities }) => entities);
      for (const { statement, scope } of scopedStatements(unit)) {
        if (statement.kind !== 'instantiation' || statement.unit.kind !== 'component' || statement.binding) continue;
        const { component } = statement.unit;
        const isOwn =
          libraryOf(component) === unit.library &&
          !decorated.some((each) => each === component || each === statement.label);
        if (
          !isOwn ||
          scope.some((each) => each.statement.kind !== 'for-generate') ||
          aspectOf(statement) !== 'no-entity'
        )
          continue;
        if (!namesMissingLibrary(unit) && !relations.isConfigured(component))
          yield { at: headOf(file, statement), message: `no entity is bound to component ${component.name}` };
      }
    }
  },
});

const namesMissingLibrary = cached(({ references, primary }: AnalysedUnit): boolean =>
  [...references, ...(primary?.references ?? [])].some(({ entity }) => entity.kind === 'library' && entity.missing),
);
