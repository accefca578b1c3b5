import assert from 'node:assert/strict';
import {
  evaluateAs,
  isGloballyStatic,
  isLocallyStatic,
  printSource,
  printSubtype,
  printValue,
  sensitivityOf,
  signalsDriven,
  subtypeOf,
  type Architecture,
} from '../../server/src/semantics';
import { diagnosticLines, fixtureProject, MAIN } from '../support/project';

async function architecture(declarations: string, statements = '') {
  const project = await fixtureProject(`
    entity e is generic (g : natural := 1); end;
    architecture a of e is
      type colour is (red, green, blue);
      type pair is record tag : bit_vector(1 to 2); size : natural; end record;
      type memory is array (natural range <>) of bit_vector;
      constant word : bit_vector(7 downto 0) := x"a5";
      signal s, t : bit;
      signal v, w : bit_vector(3 downto 0);
      signal n : natural;
      signal m : memory(0 to 1)(3 downto 0);
      ${declarations}
    begin ${statements} end;`);
  assert.deepEqual(diagnosticLines(project), []);
  return project.units(MAIN)[1].unit as Architecture;
}

async function constant(subtype: string, value: string) {
  const declaration = (await architecture(`constant c : ${subtype} := ${value};`)).declarations.at(-1);
  assert.ok(declaration?.kind === 'constant' && declaration.value);
  return { subtype: declaration.subtype, value: declaration.value };
}

describe('static evaluation', () => {
  for (const [mark, text, expected] of [
    ['integer', '(-7) mod 3 + (-7) rem 3 * 10 + (-7) / 2 * 100', '-308'],
    ['integer', 'integer(2.5) - integer(-2.5)', '6'],
    ['integer', "word'length * 2 ** colour'pos(blue)", '32'],
    ['integer', "integer'high + 1", undefined],
    ['integer', 'g + 1', undefined],
    ['real', '1.0 / 4.0 + 0.75', '1.0'],
    ['time', '1 hr * 2 + 1 fs', '7200000000000000001 fs'],
    ['time', '1.5 * 1 us', '1500 ns'],
    ['colour', "colour'succ(colour'left)", 'green'],
    ['boolean', '"ab" < string\'("b")', 'true'],
    ['bit_vector', "word(3 downto 0) & '1'", '"01011"'],
    ['bit_vector', 'not word xor x"0f"', '"01010101"'],
    ['bit_vector(3 downto 0)', "(0 => '1', others => '0')", '"0001"'],
    ['bit_vector(3 downto 0)', "(3 => '1', 2 downto 0 => '0')", '"1000"'],
    ['bit_vector(3 downto 0)', '(3 downto 2 => "10", others => \'1\')', '"1011"'],
    ['pair', "(tag => (others => '1'), size => 2)", '(tag => "11", size => 2)'],
  ] as const) {
    it(text, async () => {
      const { subtype, value } = await constant(mark, text);
      const result = evaluateAs(value, subtype);
      assert.equal(result === undefined ? result : printValue(result, subtype.type), expected);
    });
  }

  it('takes a chain of 5,000 terms', async () => {
    const { subtype, value } = await constant('integer', Array(5000).fill("word'length").join(' + '));
    assert.equal(evaluateAs(value, subtype), 40000);
    assert.ok(isLocallyStatic(value, 1993));
  });
});

describe('staticness', () => {
  for (const [mark, text, expected] of [
    ['integer', "v'length + 1", [true, true, true]],
    ['bit', 'word(0)', [false, true, true]],
    ['integer', 'g', [false, false, true]],
    ['integer', 'n', [false, false, false]],
  ] as const) {
    it(text, async () => {
      const { value } = await constant(mark, text);
      assert.deepEqual([isLocallyStatic(value, 1993), isLocallyStatic(value), isGloballyStatic(value)], expected);
    });
  }

  it('sees a signal under 400 parentheses', async () => {
    const { value } = await constant('integer', `${'1 + ('.repeat(400)}n${')'.repeat(400)}`);
    assert.equal(isGloballyStatic(value), false);
  });

  it('gives an element its constraint', async () => {
    const { value } = await constant('bit_vector', 'm(0)');
    assert.equal(printSubtype(subtypeOf(value)), 'bit_vector(3 downto 0)');
  });
});

describe('the signals of a process', () => {
  async function check(statement: string, sensitivity: string, driven: string) {
    const [process] = (await architecture('impure function peek return bit is begin return t; end;', statement))
      .statements;
    assert.ok(process.kind === 'process');
    assert.equal(
      sensitivityOf(process)
        ?.map((name) => printSource(name))
        .join(' '),
      sensitivity,
    );
    assert.equal(
      signalsDriven(process)
        .map((name) => printSource(name))
        .join(' '),
      driven,
    );
  }

  it('are longest static prefixes', () => check('w(n) <= v(g) and m(1)(n);', 'n v(g) m(1)', 'w'));
  it('leave out bounds and delays', () => check("w <= (v'range => s) after n * 1 ns;", 's', 'w'));
  it('hold implicit signals', () => check("assert s'stable(1 ns) and t'event;", "s'stable(1 ns) t", ''));
  it('follow calls under all', () =>
    check('process (all) begin s <= peek or v(0) or v(0); end process;', 'v(0) t', 's'));
  it('take in procedures and actuals', () =>
    check(
      `process (n) is
         procedure p (signal o : out bit) is begin o <= '1'; t <= '1'; end;
       begin p(v(1)); end process;`,
      'n',
      't v(1)',
    ));
});
