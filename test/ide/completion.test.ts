import assert from 'node:assert/strict';
import { complete, signaturesAt } from '../../server/src/ide';
import { design, open, type Files } from './fixture';

async function ranked(files: Files) {
  const { document, offset } = await open(files);
  return complete(document, offset).items.toSorted((a, b) => a.rank - b.rank);
}

/** The list starts with these labels. */
async function check(files: Files, ...first: string[]) {
  assert.deepEqual(
    (await ranked(files)).slice(0, first.length || undefined).map(({ label }) => label),
    first,
  );
}

async function offers(files: Files, present: string[], absent: string[] = []) {
  const labels = (await ranked(files)).map(({ label }) => label);
  assert.deepEqual(
    [...present, ...absent].filter((label) => labels.includes(label)),
    present,
  );
}

const TYPES = `type state is (idle, busy);
  type inner is record deep : state; wide : unsigned(3 downto 0); end record;
  type inners is array (0 to 3) of inner;
  type outer is record list : inners; flag : bit; end record;
  signal r : outer; signal s : state;
  procedure step(count : integer; goal : state) is begin end;`;
const inProcess = (text: string) =>
  design(TYPES, `process\n variable v : integer;\nbegin\n v := 1;\n${text}\n wait;\nend process;`);
const withAdder = (text: string) => ({
  'm.vhd': design(`${TYPES} component box port (x, y : bit); end component;`, text),
  'a.vhd': 'entity adder is generic (n : natural := 1); port (a, b : in bit; sum : out boolean); end;',
});

describe('completion', () => {
  describe('after a dot', () => {
    it('gives fields', () => check(inProcess('r.¦'), 'list', 'flag'));
    it('gives fields at any depth, in an unfinished call', () =>
      check(inProcess('step(1, r.list(v + 1).d¦'), 'deep', 'wide'));
    it('gives fields in an unfinished condition', () => check(inProcess('if r.list(0).¦'), 'deep', 'wide'));
    it('gives methods', () =>
      check(
        'package p is type t is protected procedure add; end protected; shared variable v : t; constant c : bit := v.¦ end;',
        'add',
      ));
    it('gives the packages of a library', () =>
      offers(
        'library ieee;\nuse ieee.¦\nentity x is end;',
        ['numeric_std', 'std_logic_1164'],
        ['vital_support', 'vital_scheduling'],
      ));
    it('gives the members of a package', () =>
      offers('library ieee;\nuse ieee.numeric_std.¦\nentity x is end;', ['all', 'resize'], ['"+"']));
    it('works in an empty file', () => offers('library ieee;\nuse ieee.¦', ['numeric_std']));
  });

  describe('by expected type', () => {
    it('in an assignment', () => check(inProcess('s <= ¦'), 'idle', 'busy', 's'));
    it('after else', () => check(design(TYPES, "s <= idle when r.flag = '1' else ¦"), 'idle', 'busy'));
    it('in a comparison', () => check(inProcess('if r.list(1).deep = b¦'), 'idle', 'busy'));
    it('in a choice', () =>
      check(
        inProcess('case s is\nwhen idle => case v is when others => end case;\nwhen ¦\nend case;'),
        'idle',
        'busy',
      ));
    it('in an argument', () => check(inProcess('step(1, ¦'), 'idle', 'busy'));
    it('in a declaration', () => check(design(`${TYPES}\nconstant c : state := ¦`), 'idle', 'busy'));
    it('in nested aggregates', () => check(inProcess('r <= (list => (others => (wide => x"0", ¦'), 'deep =>'));
    it('after severity', () => check(inProcess('report "x" severity ¦'), 'note', 'warning', 'error', 'failure'));
  });

  describe('in a map', () => {
    it('gives the formals not yet associated', () =>
      check(
        withAdder("u : entity work.adder generic map (n => 2) port map (b => '1', ¦"),
        'a =>',
        'sum =>',
        'all remaining ports',
      ));
    it('looks ahead too', () => check(withAdder("u : box port map (¦, y => '1');"), 'x =>'));
    it("gives values of the formal's type", () =>
      check(withAdder('u : entity work.adder port map (sum => ¦'), 'false', 'true'));
  });

  it('gives a whole instantiation', async () => {
    const [item] = await ranked(withAdder('u : entity work.ad¦'));
    assert.equal(
      item.snippet,
      'adder\n\tgeneric map (\n\t\tn => ${2:n}\n\t)\n\tport map (\n\t\ta   => ${3:a},\n\t\tb   => ${4:b},\n\t\tsum => ${5:sum}\n\t);',
    );
    await offers(withAdder('u : ¦'), ['box', 'adder'], ['s']);
  });
  it('gives the attributes that fit', async () => {
    await offers(inProcess("v := r.list'¦"), ['length', 'event'], ['image']);
    await offers(inProcess("report state'¦"), ['image'], ['length', 'event']);
  });
  it('gives only types after a colon', () =>
    offers(design(`${TYPES}\nsignal t : ¦`), ['state', 'std_logic'], ['s', 'idle']));
  it('gives the statements of the region', async () => {
    await offers(inProcess('¦'), ['v', 'step', 'if else', 'wait'], ['process clocked']);
    await offers(design(TYPES, '¦'), ['process clocked', 's'], ['if else', 'v']);
    await offers(design('¦'), ['type record', 'signal'], ['process']);
  });
  it("follows the file's keyword case", () => offers('ENTITY x IS\n¦\nEND;', ['SIGNAL']));
  it('is silent in comments, strings and new names', async () => {
    for (const text of ['-- r.¦', 'report "r.¦";', 'v := 1.¦']) await check(inProcess(text));
    await check(design('signal na¦'));
  });
});

describe('signature help', () => {
  async function check(files: Files, expected: string) {
    const { document, offset } = await open(files);
    const [{ label, formals, active }] = signaturesAt(document, offset);
    const { start, end } = formals[active];
    assert.equal(`${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}`, expected);
  }
  it('marks the argument', () => check(inProcess('step((1 + 2), ¦'), 'step(count : integer; «goal : state»)'));
  it('follows a named formal', () =>
    check(inProcess('step(goal => idle, count => (1 + ¦'), 'step(«count : integer»; goal : state)'));
  it('puts the fitting overload first', () =>
    check(
      inProcess('').replace(
        'begin\nprocess',
        'procedure step(x : state; y : bit) is begin end;\nbegin\nstep(s, ¦\nprocess',
      ),
      'step(x : state; «y : bit»)',
    ));
  it('helps in a port map', () => check(withAdder("u : box port map ('1', ¦"), 'box(x : in bit; «y : in bit»)'));
});
