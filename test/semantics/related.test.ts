import assert from 'node:assert/strict';
import { fixtureProject, MAIN } from '../support/project';

/** The text has one diagnostic, which points also to the place that `«` marks. */
function check(rule: string, note: string, marked: string) {
  it(`${rule}: ${note}`, async () => {
    const project = await fixtureProject(marked.replace('«', ''), { standard: 2008 });
    assert.deepEqual(
      project
        .diagnostics(MAIN)
        .map(({ rule, related = [] }) => [rule, ...related.map(({ location, message }) => [location.start, message])]),
      [[rule, [marked.indexOf('«'), note]]],
    );
  });
}

const block = (declarations: string, statements = '') =>
  `entity e is end; architecture a of e is ${declarations} begin ${statements} end;`;
const inProcess = (declarations: string, statements: string) =>
  block('', `process ${declarations} begin ${statements} wait; end process;`);

describe('the second place of a diagnostic', () => {
  check('duplicate-declaration', 'signal s is declared here', block("signal «s : bit; constant s : bit := '0';"));
  check(
    'duplicate-declaration',
    'the first is here',
    block('procedure p; procedure «p is begin end; procedure p is begin end;'),
  );
  check('unit-order', 'it is declared here', 'use work.late.all; package early is end; package «late is end;');
  check(
    'attribute-specification',
    'it is given here',
    block('signal s : bit; attribute n : natural; «attribute n of s : signal is 1; attribute n of s : signal is 2;'),
  );

  check('aggregate-target', 'the first time', inProcess('variable v : bit;', `(«v, v) := bit_vector'("01");`));
  check(
    'duplicate-choice',
    'the first choice',
    inProcess('variable v : bit;', "case v is when «'0' => null; when '0' | '1' => null; end case;"),
  );
  check(
    'duplicate-choice',
    'the first choice',
    inProcess('variable v : bit_vector(0 to 1);', `v := («0 => '0', 0 to 1 => '1');`),
  );
  check(
    'duplicate-association',
    'the first association',
    inProcess('procedure p(v : bit_vector(0 to 1)) is begin end;', `p(«v(0) => '0', v(0 to 1) => "00");`),
  );
  check(
    'impure',
    'v is named here',
    inProcess(
      "variable v : bit; procedure p is begin «v := '1'; end; function f return bit is begin p; return '0'; end;",
      '',
    ),
  );
  check(
    'illegal-wait',
    'the wait statement',
    block('procedure p is begin «wait; end;', 'process (all) begin p; end process;'),
  );

  const CELL = 'entity cell is end; architecture a of cell is begin end; entity spare is end;';
  const board = (specifications: string, configuration = '') =>
    `${CELL} ${block(`component cell is end component; ${specifications}`, 'u : cell; b : block begin end block;')}
    configuration c of e is for a ${configuration} end for; end;`;
  check('binding', 'this one covers all that were left', board('for «all : cell use open; for u : cell use open;'));
  check('binding', 'it is first configured here', board('for «u : cell use open; for u : cell use open;'));
  check('binding', 'it is first configured here', board('', '«for u : cell end for; for u : cell end for;'));
  check('configuration', 'it is first configured here', board('', '«for b end for; for b end for;'));
  check(
    'binding',
    'it is bound here',
    board('for u : cell «use entity work.cell;', 'for u : cell use entity work.spare; end for;'),
  );

  const CLOCK = 'signal clk : bit; signal n : natural;';
  check(
    'duplicate-declaration',
    'the first is here',
    block(`${CLOCK} «default clock is rising_edge(clk); default clock is falling_edge(clk);`),
  );
  check(
    'no-overload',
    'the fault is here',
    block(`${CLOCK} default clock is rising_edge(clk); sequence s (bitvector v) is {v «= '1'};`, 'cover s("01");'),
  );
});
