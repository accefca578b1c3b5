import { contentsOf, headOf } from '../../checks/contents';
import { libraryOf } from '../../checks/units';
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
    const { hierarchy } = file.target;
    for (const unit of file.soundUnits) {
      const references = [...unit.references, ...(unit.primary?.references ?? [])];
      if (references.some(({ entity }) => entity.kind === 'library' && entity.missing)) continue;
      const decorated = contentsOf(unit)
        .declarations('attribute-specification')
        .flatMap(({ entities }) => entities);
      for (const { statement, scope } of scopedStatements(unit)) {
        if (statement.kind !== 'instantiation' || statement.unit.kind !== 'component' || statement.binding) continue;
        const { component } = statement.unit;
        const isOwn = libraryOf(component) === unit.library && !decorated.includes(component);
        if (!isOwn || scope.some((each) => each.statement.kind !== 'for-generate') || statement.defaultEntity())
          continue;
        if (!hierarchy.isConfigured(component))
          yield { at: headOf(file, statement), message: `no entity is bound to component ${component.name}` };
      }
    }
  },
});
