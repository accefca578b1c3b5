import assert from 'node:assert/strict';
import { children, walk, type ast, type ParsedFile, type Standard } from '../../server/src/syntax';
import { checkClean, CORPUS, inArchitecture, inPackage, inProcess } from './support';

function nodesOf(parsed: ParsedFile, kind: ast.Node['kind']) {
  const found: ast.Node[] = [];
  for (const unit of parsed.units) walk(unit, (node) => (node.kind === kind && found.push(node) > 0 ? false : true));
  return found;
}

/** The first node of the kind that `expected` starts with, with its leaves as written. */
function check(text: string, expected: string, standard: Standard = 2008) {
  const parsed = checkClean(text, standard);
  const show = (node: ast.Node): string => {
    const below = children(node);
    return below.length === 0 ? parsed.source.slice(node) : `${node.kind}[${below.map(show).join(' ')}]`;
  };
  assert.equal(show(nodesOf(parsed, expected.split('[')[0] as ast.Node['kind'])[0]), expected);
}

const value = (expression: string) => inPackage(`constant c : t := ${expression};`);

describe('the syntax tree', () => {
  it('holds every construct of the corpus', () => {
    for (const text of CORPUS) assert.notEqual(checkClean(text, 2019).units.length, 0);
  });

  it('follows the precedence of operators', () => {
    check(value('-a * b + c'), 'binary[unary[- binary[a * b]] + c]');
    check(value('not a = b - c - d'), 'binary[unary[not a] = binary[binary[b - c] - d]]');
    check(value('a and b sll 1 < c ** 2'), 'binary[a and binary[binary[b sll 1] < binary[c ** 2]]]');
  });

  it('tells ticks from character literals', () => {
    check(value("character'('(')"), "qualified[character parenthesized['(']]");
    check(value("x'a'length"), 'attribute-name[attribute-name[x a] length]');
    check(value("x'subtype'('1')"), "qualified[attribute-name[x subtype] parenthesized['1']]");
  });

  it('splits a subtype indication into resolution, type mark and constraints', () => {
    check(
      inPackage('subtype s is (a (f)) t(0 to 1)(open);'),
      'subtype-indication[record-resolution[element-resolution[a array-resolution[f]]] t composite-constraint[range[0 1] composite-constraint[open]]]',
    );
    check(inPackage('subtype s is f t range 1 to 2;'), 'subtype-indication[f t range-constraint[range[1 2]]]');
  });

  it('gives the end of an alternative to its body', () => {
    check(
      inArchitecture('g : if l : a generate end l; else generate end generate;'),
      'if-generate[g if-generate-branch[l a generate-body[end[l]]] if-generate-branch[] end generate;]',
    );
  });

  it('names the architecture of an instance', () => {
    check(inArchitecture('u : entity work.e(rtl);'), 'unit-aspect[selected-name[work e] rtl]');
  });

  it('reads the keywords of newer standards as names', () => {
    check(
      inProcess('context <= force + default(view);'),
      'binary[force + applied-name[default association[view]]]',
      1993,
    );
    check(value('xnor(shared)'), 'applied-name[xnor association[shared]]', 1987);
  });

  it('takes the replacement characters of VHDL-93', () => {
    check(value('(16:F: ! 2 => %a%%b%)'), 'element-association[16:F: 2 %a%%b%]', 1993);
  });

  it("tells PSL's words from names", () => {
    check(
      inArchitecture('assert always a -> next b.c before d;'),
      'psl-directive[psl-unary[psl-binary[a psl-bounding[psl-next[selected-name[b c]] d]]]]',
    );
    check(inArchitecture('assert never (a and b);'), 'psl-directive[psl-unary[parenthesized[binary[a and b]]]]');
    check(inArchitecture('assert always = before;'), 'assertion[binary[always = before]]');
    check(
      inPackage('constant never : t;') + inProcess('assert never(1);'),
      'assertion[applied-name[never association[1]]]',
    );
  });

  it('keeps the branch that conditional analysis chooses', () => {
    const text = [
      '`if VHDL_VERSION < "2008" or not (TOOL_TYPE = "SIMULATION") then',
      '`if A = "" then',
      'package old is',
      '`end if',
      '`elsif VHDL_VERSION = "2008" then',
      'package chosen is',
      '`else',
      'package other is',
      '`end if',
      'end;',
    ].join('\n');
    check(text, 'package[chosen end;]');
  });

  it('marks a unit with an encrypted part as damaged, with no error', () => {
    const envelope = '`protect begin_protected\nQU"JD\n`protect end_protected\n';
    assert.equal(checkClean(inPackage(envelope)).units[0].damaged, true);
    assert.equal(checkClean(`architecture a of e is\n${envelope}`).units[0].damaged, true);
  });

  it('takes CR, form feeds and a closing Ctrl-Z', () => {
    assert.equal(checkClean('-- one\rentity e is\fend; -- two\rentity f is end;\x1a\0\0\0').units.length, 2);
  });
});
