import type { NamedEntity } from '../../semantics';
import { LintedFile } from '../linted-file';
import { equalityIn } from '../hardware/conditions';
import { asynchronousConditions, processesOf } from '../hardware/processes';
import { charactersOf } from './literals';

const SAYS_ACTIVE_LOW = /\bact(?:ive|\.)?[\s-]*low\b|\blow[\s-]*active\b/i;

/** The signals and variables that a comment beside them, or their use as a reset, shows to be active low. */
export function activeLowObjects(file: LintedFile): NamedEntity[] {
  const found = new Set<NamedEntity>();
  for (const entity of file.declared) {
    const carriesValue =
      /^(?:signal|variable)$/.test(entity.kind) || (entity.kind === 'interface' && entity.list === 'port');
    if (carriesValue && SAYS_ACTIVE_LOW.test(file.text.commentAfter(entity.extent))) found.add(entity);
  }
  for (const process of file.units.flatMap(processesOf)) {
    for (const condition of process.clockings.flatMap(asynchronousConditions)) {
      const test = equalityIn(condition);
      if (test?.subject.kind === 'object' && charactersOf(test.value) === '0') found.add(test.subject.object);
    }
  }
  return [...found].filter(({ source }) => source.path === file.source.path);
}
