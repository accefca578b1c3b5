import { documentOf, type Document, type Task } from '../../server/src/ide';
import type { Location, TextEdit } from '../../server/src/syntax';
import { fixtureProject, ROOT } from '../support/project';

export type Files = string | Record<string, string>;

export const IEEE = 'library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;';

/** An architecture with the IEEE packages in scope. */
export function design(declarations: string, statements = '') {
  return `${IEEE}\nentity e is end;\narchitecture a of e is\n${declarations}\nbegin\n${statements}\nend;\n`;
}

/** Opens a fixture in which `¦` is the cursor, and `«` and `»` stand around the expected places. */
export async function open(files: Files) {
  const texts: Record<string, string> = {};
  const marked: string[] = [];
  let cursor = { path: '', offset: 0 };
  for (const [name, text] of Object.entries(typeof files === 'string' ? { 'main.vhd': files } : files)) {
    let plain = '';
    let start = 0;
    for (const character of text) {
      if (character === '¦') cursor = { path: `${ROOT}/${name}`, offset: plain.length };
      else if (character === '«') start = plain.length;
      else if (character === '»') marked.push(`${ROOT}/${name}:${start} ${plain.slice(start)}`);
      else plain += character;
    }
    texts[name] = plain;
  }
  const project = await fixtureProject(texts);
  const document: Document = documentOf(project, cursor.path || `${ROOT}/${Object.keys(texts)[0]}`);
  return { project, document, offset: cursor.offset, marked: marked.sort() };
}

/** In the form of `marked`. */
export function places(locations: readonly Location[]) {
  return locations
    .map((location) => `${location.source.path}:${location.start} ${location.source.slice(location)}`)
    .sort();
}

export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

export function applied(text: string, edits: readonly TextEdit[]) {
  return edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);
}
