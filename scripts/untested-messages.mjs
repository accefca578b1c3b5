// Lists the messages in some folders that no test spells out: node scripts/untested-messages.mjs server/src/sim
// A message is a literal with three words in a row. A test has it if one line holds all its fixed parts, in order.
import fs from 'node:fs';
import ts from 'typescript';

const PROSE = /(?:^|[ :])[a-z']+,? [a-z']+,? [a-z']+(?:$|[ :;,?])/i;
/** The compiler's literals of JavaScript have words too. */
const CODE = /[{}]|=>|===|\b(?:const|let) \w+ =/;

function textsIn(folder) {
  return fs
    .readdirSync(folder, { recursive: true })
    .filter((name) => /\.(ts|vhd)$/.test(name))
    .map((name) => [`${folder}/${name}`, fs.readFileSync(`${folder}/${name}`, 'utf8')]);
}

function fixedParts(node) {
  if (ts.isStringLiteralLike(node)) return [node.text];
  return ts.isTemplateExpression(node)
    ? [node.head, ...node.templateSpans.map((span) => span.literal)].map(({ text }) => text)
    : [];
}

/** Our own assertions, lists of words, and the table that documents the leniencies. */
function holdsNoMessage(node) {
  if (ts.isNewExpression(node)) return node.expression.text === 'Error';
  if (ts.isPropertyAccessExpression(node)) return node.name.text === 'split';
  return ts.isPropertyAssignment(node) && ['accepts', 'why'].includes(node.name.text);
}

function messagesIn([path, text]) {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  const messages = [];
  const visit = (node) => {
    if (holdsNoMessage(node)) return;
    const parts = fixedParts(node);
    const wording = parts.join('x');
    if (PROSE.test(wording) && !CODE.test(wording) && parts.some((part) => /[a-z]{2} [a-z]/i.test(part)))
      messages.push({ parts, place: `${path}:${file.getLineAndCharacterOfPosition(node.getStart(file)).line + 1}` });
    ts.forEachChild(node, visit);
  };
  visit(file);
  return messages;
}

// Tests write some messages as patterns, so backslashes do not count.
const tests = textsIn('test').flatMap(([, text]) => text.replaceAll('\\', '').split('\n'));
function isTested({ parts }) {
  return tests.some((line) => {
    let from = 0;
    return parts.every((part) => (from = line.indexOf(part.trim(), from)) >= 0);
  });
}

for (const folder of process.argv.slice(2)) {
  const messages = textsIn(folder).flatMap(messagesIn);
  const untested = messages.filter((message) => !isTested(message));
  for (const { place, parts } of untested) console.log(`${place}: ${parts.join('…').replaceAll('\n', ' ')}`);
  console.log(`${folder}: ${messages.length - untested.length} of ${messages.length} messages are in a test`);
}
