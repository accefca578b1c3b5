import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { DEPTH, SEED } from './random';
import { installed } from './simulators';

const FILE = 'test/libraries/nvc-digests.json';

/** The lines that a testbench gave, each under the subprogram or the subject that it is about. */
export type Results = readonly (readonly [subject: string, line: string])[];

function linesBySubject(results: Results) {
  const subjects = new Map<string, string[]>();
  for (const [subject, line] of results) (subjects.get(subject) ?? subjects.set(subject, []).get(subject)!).push(line);
  return subjects;
}

/** For each subject, the number of its lines and a hash of them. */
function digestsOf(results: Results) {
  const hash = (lines: string[]) => createHash('sha256').update(lines.join('\n')).digest('hex').slice(0, 12);
  return Object.fromEntries(
    [...linesBySubject(results)].map(([subject, lines]) => [subject, `${lines.length} ${hash(lines)}`]),
  );
}

/**
 * Holds our results to the digests of NVC's. With RECORD_NVC=1 it runs NVC, records its digests, and compares line by
 * line. Other arguments than the usual ones have no record, so they need NVC too.
 */
export function holdToNvc(bench: string, ours: Results, runNvc: () => Results) {
  const recorded = JSON.parse(readFileSync(FILE, 'utf8')) as Record<string, Record<string, string>>;
  const isUsual = SEED === 1 && DEPTH === 1;
  if (isUsual && !process.env.RECORD_NVC) return assert.deepEqual(digestsOf(ours), recorded[bench]);

  assert.ok(installed('nvc'), 'nvc is not on PATH');
  const theirs = runNvc();
  if (isUsual) writeFileSync(FILE, `${JSON.stringify({ ...recorded, [bench]: digestsOf(theirs) }, undefined, 2)}\n`);
  assert.deepEqual(linesBySubject(ours), linesBySubject(theirs));
}
