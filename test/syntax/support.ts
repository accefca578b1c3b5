import assert from 'node:assert/strict';
import fs from 'node:fs';
import { readAsset } from '../../server/src/host';
import { indexUnits, initParser, parse, SourceFile, type ParsedFile, type Standard } from '../../server/src/syntax';

before(() => initParser(readAsset));

export function parseText(text: string, standard: Standard = 2008, previous?: ParsedFile) {
  return parse(new SourceFile('/test.vhd', text), standard, previous);
}

export function indexText(text: string, standard: Standard = 2008) {
  return indexUnits(new SourceFile('/test.vhd', text), standard, () => parseText(text, standard));
}

export const inPackage = (declarations: string) => `package p is\n${declarations}\nend;\n`;
export const inArchitecture = (statements: string) => `architecture a of e is begin\n${statements}\nend;\n`;
export const inProcess = (statements: string) => inArchitecture(`process begin\n${statements}\nend process;`);

/** The text has one diagnostic, on the part between « and », and it reads `message`. */
export function checkError(marked: string, message: string, standard: Standard = 2008) {
  const parsed = parseText(marked.replace(/[«»]/g, ''), standard);
  const { text } = parsed.source;
  const found = parsed.diagnostics.map(({ location: { start, end }, message }) => [
    `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`,
    message,
  ]);
  assert.deepEqual(found, [[marked, message]]);
  return parsed;
}

export function checkClean(text: string, standard: Standard = 2008) {
  const parsed = parseText(text, standard);
  assert.deepEqual(
    parsed.diagnostics.map(({ message }) => message),
    [],
  );
  return parsed;
}

function readAll(folder: string) {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => /\.\w+$/.test(name));
  return names.sort().map((name) => [name, fs.readFileSync(`${folder}/${name}`, 'utf8')]);
}

/** The inputs of the grammar's corpus, which between them hold every construct. They are legal VHDL-2019. */
export const CORPUS = readAll('grammar/test/corpus').flatMap(([, text]) =>
  [...text.matchAll(/^=+\n.*\n=+\n([^]*?)^---+$/gm)].map(([, input]) => input),
);

export const EXAMPLES = readAll('examples/uart')
  .filter(([name]) => name.endsWith('.vhd'))
  .map(([, text]) => text);
