import assert from 'node:assert/strict';
import type { Standard } from '../../server/src/syntax';
import { assetPath, disk } from '../../server/src/host';
import { fixtureProject } from '../support/project';
import { Random } from './random';
import { runOurs } from './simulators';

interface Bench {
  uses?: string;
  signals?: string;
  variables?: string;
  files?: Record<string, string>;
  standard?: Standard;
}

/** The messages that the statements report, with their severity unless that is `note`. */
async function reports(statements: string, { uses = '', signals = '', variables = '', files, standard }: Bench = {}) {
  const clauses = ['std_logic_1164', ...uses.split(' ').filter(Boolean)].map((name) => `use ieee.${name}.all;`);
  const vhdl = `use std.textio.all; library ieee; ${clauses.join(' ')}
    entity bench is end;
    architecture test of bench is ${signals} begin
      process variable l : line; variable good : boolean; ${variables} begin ${statements} wait; end process;
    end;`;
  const lines = (await runOurs({ 'bench.vhd': vhdl, ...files }, standard)).trimEnd().split('\n');
  assert.match(lines.pop()!, /^simulation finished/, lines.join('\n'));
  return lines.map((line) => line.replace(/^.*?:\((?:report note\): |\w+ (\w+)\)(: ))/, '$1$2'));
}

describe('the sources of the packages', () => {
  for (const standard of [1987, 1993, 2008, 2019] as const) {
    it(`have no diagnostic in VHDL-${standard}`, async () => {
      const project = await fixtureProject('', { standard });
      const paths = ['std', 'ieee', 'esa']
        .map((library) => `${assetPath('libraries')}/${library}`)
        .flatMap((folder) => disk.readDirectory(folder).map(({ name }) => `${folder}/${name}`));
      const found = paths.flatMap((path) => project.diagnostics(path));
      assert.ok(paths.every((path) => project.file(path)));
      assert.deepEqual(
        found.map(
          ({ location: { source, start }, message }) =>
            `${source.path}:${source.positionAt(start).line + 1} ${message}`,
        ),
        [],
      );
    });
  }
});

it('runs VHDL-87 that uses the packages', async () => {
  const vhdl = `use std.textio.all; library ieee; use ieee.std_logic_1164.all; use ieee.std_logic_unsigned.all;
    entity bench is end;
    architecture test of bench is begin
      process variable l : line; begin write(l, conv_integer("0110" + 1)); writeline(output, l); wait; end process;
    end;`;
  assert.equal(await runOurs({ 'bench.vhd': vhdl }, 1987), '7\nsimulation finished @0ms\n');
});

describe('textio', () => {
  /** Each case is a text, the value that it starts with or nothing, and what is left of it. */
  async function checkReads(type: string, cases: [string, string | undefined, string][]) {
    const statements = cases.map(
      ([text]) => `l := new string'("${text}"); read(l, x, good);
        if good then report to_string(x) & '|' & l.all; else report '|' & l.all; end if;`,
    );
    assert.deepEqual(
      await reports(statements.join('\n'), { variables: `variable x : ${type};` }),
      cases.map(([, value, rest]) => `${value ?? ''}|${rest}`),
    );
  }

  it('reads integers', () =>
    checkReads('integer', [
      [' 12x', '12', 'x'],
      ['+5 6', '5', ' 6'],
      ['-2147483648', '-2147483648', ''],
      ['2147483648', undefined, '2147483648'],
      [' - 1', undefined, ' - 1'],
    ]));

  it('uses up the digits of a vector that is cut short', () =>
    checkReads('bit_vector(1 to 3)', [
      [' 1_01 1', '101', ' 1'],
      [' 10 1', undefined, ' 1'],
      [' x', undefined, ' x'],
    ]));

  it('reads a real only if its point and its exponent have digits', () =>
    checkReads('real', [
      ['2.5.', '2.5', '.'],
      ['25.', undefined, '25.'],
      ['2.5e', undefined, '2.5e'],
    ]));

  it('reads times', () =>
    checkReads('time', [
      ['1.5 US,', '1500000000 fs', ','],
      ['-2e1ps', '-20000 fs', ''],
      ['2.000000000000000001 hr', '7200000000000000003 fs', ''],
      ['3 hr', undefined, '3 hr'],
      ['3', undefined, '3'],
    ]));

  it('reads booleans and strings', async () => {
    await checkReads('boolean', [
      [' True!', 'true', '!'],
      ['fals', undefined, 'fals'],
    ]);
    const statements = `l := new string'(" ab cde"); sread(l, s, n); report s(1 to n); read(l, s); report s; read(l, s, good);
      report to_string(good) & l.all;`;
    const variables = 'variable s : string(1 to 3); variable n : natural;';
    assert.deepEqual(await reports(statements, { variables }), ['ab', ' cd', 'falsee']);
  });

  it('reads and writes reals', async () => {
    const statements = `l := new string'("-1.25e2 7"); read(l, x); read(l, y);
      write(l, x); write(l, y, right, 6, 2); write(l, y, " %.1f"); report l.all;`;
    assert.deepEqual(await reports(statements, { variables: 'variable x, y : real;' }), ['-1.250000e+02  7.00 7.0']);
  });

  it('says what it could not read', async () => {
    assert.deepEqual(await reports(`l := new string'("x1"); read(l, n);`, { variables: 'variable n : integer;' }), [
      'error: cannot read an integer from "x1"',
    ]);
  });
});

describe('math_real', () => {
  it("gives the standard's random sequence", async () => {
    const statements = `for i in 1 to 1000 loop uniform(a, b, x); end loop;
      report to_string(a) & ' ' & to_string(b) & ' ' & to_string(x, 9);`;
    const variables = 'variable a, b : positive := 1; variable x : real;';
    assert.deepEqual(await reports(statements, { uses: 'math_real', variables }), [
      '1487191379 2121278613 0.704730102',
    ]);
  });

  it('is exact where designs size their buses', async () => {
    const statements = `for i in 0 to 62 loop assert log2(2.0 ** i) = real(i) and 2 ** real(i) = 2.0 ** i; end loop;
      report to_string(sin(math_pi) = 0.0);`;
    assert.deepEqual(await reports(statements, { uses: 'math_real' }), ['true']);
  });
});

describe('fixed_pkg', () => {
  it('pads a text with the metavalue of the lowest bit', async () => {
    const variables = 'variable u : ufixed(3 downto 2) := "1W"; variable s : sfixed(3 downto 2) := "1-";';
    const lines = await reports('report to_string(u); report to_string(s);', { uses: 'fixed_pkg', variables });
    assert.deepEqual(lines, ['1WWW.W', '1---.-']);
  });

  it("saturates as the standard's package does where the sign is not '0' or '1'", async () => {
    const variables = `type numbers is array (0 to 3) of sfixed(1 downto -2);
      constant all_of : numbers := ("L011", "X000", "U0UL", "0L11");`;
    const statements = "for i in numbers'range loop report to_string(resize(all_of(i), 0, -1)); end loop;";
    assert.deepEqual(await reports(statements, { uses: 'fixed_pkg', variables }), ['1.0', '1.0', '1.0', '1.0']);
  });
});

describe('float_pkg', () => {
  it("has the standard package's logb of NaN and infinity", async () => {
    const statements = "report to_string(signed'(logb(nanfp))); report to_string(integer'(logb(pos_inffp)));";
    assert.deepEqual(await reports(statements, { uses: 'numeric_std float_pkg' }), ['00000000', '-128']);
  });

  it("has JavaScript's correctly rounded results", async () => {
    const random = new Random('float');
    const hex = (value: number) => {
      const view = new DataView(new ArrayBuffer(4));
      view.setFloat32(0, value);
      return view.getUint32(0).toString(16).toUpperCase().padStart(8, '0');
    };
    // Significands of 12 bits keep `a * b + c` exact in a double.
    const operand = () => random.between(1, 4095) * 2 ** random.between(-12, 0);
    const cases = Array.from({ length: 40 }, () => [operand(), random.pick([-1, 1]) * operand(), operand()]);
    const statements = cases.map((values) => `show(${values.map((value) => `x"${hex(value)}"`).join(', ')});`);
    const variables = `procedure show(a, b, c : float32) is begin
      report to_hstring(sqrt(a)) & to_hstring(a rem b) & to_hstring(a mod b) & to_hstring(mac(a, b, c)) & to_hstring(copysign(a, b));
    end;`;
    assert.deepEqual(
      await reports(statements.join('\n'), { uses: 'float_pkg', variables }),
      cases.map(([a, b, c]) => {
        const modulo = b < 0 && a % b !== 0 ? (a % b) + b : a % b;
        return [Math.sqrt(a), a % b, modulo, a * b + c, a * Math.sign(b)].map(hex).join('');
      }),
    );
  });
});

describe('VITAL, as NVC has it', () => {
  it('glitches in a multiplexer that lacks inputs', async () => {
    const vhdl = `library ieee; use ieee.std_logic_1164.all, ieee.vital_primitives.all;
      entity bench is end;
      architecture test of bench is signal d, s : std_logic_vector(1 downto 0); signal q : std_ulogic; begin
        d <= "00" after 19 ns, "10" after 46 ns, "11" after 86 ns;
        s <= "01" after 15 ns, "10" after 35 ns, "01" after 81 ns, "00" after 88 ns;
        VitalMUX(q, d, s, ((7 ns, 12 ns), (10 ns, 5 ns)), ((6 ns, 1 ns), (3 ns, 7 ns)));
        assert now < 80 ns or not q'event report to_string(q) severity note;
      end;`;
    const changes = [...(await runOurs({ 'bench.vhd': vhdl })).matchAll(/@(\d+)ns:.*: (.)$/gm)];
    assert.equal(changes.map(([, time, value]) => `${time} ${value}`).join(), '87 1,95 X,96 1');
  });

  it("notes a change for each subword whose rightmost bit was not 'U'", async () => {
    const variables = `variable times : VitalTimeArrayT(3 downto 0) := (others => 0 ns);
      variable data : VitalMemoryScheduleDataVectorType(3 downto 0) := (others => ('U', 2, 0 ns, 'U', 'U', 0 ns, 0 ns, 0 ns));
      constant delays : VitalDelayArrayType01Z(0 to 3) := (others => (others => 1 ns));`;
    const statements = `d <= "U11U" after 5 ns; wait on d;
      VitalMemoryAddPathDelay(data, d, "q", times, delays, ParallelArc, true, true, WordCorrupt);
      for i in times'range loop report to_string(times(i) / 1 ns); end loop;`;
    const signals = 'signal d : std_logic_vector(3 downto 0) := "U10U";';
    const lines = await reports(statements, { uses: 'vital_timing vital_memory', signals, variables });
    assert.deepEqual(lines, ['5', '5', '0', '0']);
  });
});

describe('VITAL, where NVC is no guide', () => {
  const uses = 'vital_timing vital_primitives vital_memory';

  it('keeps the old value of a memory output for its retain time, from default states', async () => {
    const step = (value: string) => `a <= '${value}'; wait on a; value(0) := a;
      VitalMemoryInitPathDelay(data, value);
      VitalMemoryAddPathDelay(data, a, "q", changed, delays, OutputRetainFlag => true);
      VitalMemorySchedulePathDelay(q, "q", ScheduleDataArray => data);
      for i in 1 to 2 loop wait on q; report to_string(q) & ' ' & to_string(now, ns); end loop;`;
    const variables = `variable data : VitalMemoryScheduleDataVectorType(0 to 0); variable value : std_logic_vector(0 to 0);
      variable changed : time; constant delays : VitalDelayArrayType01Z := (0 => (tr0z | tr1z => 2 ns, others => 5 ns));`;
    const signals = 'signal a : std_logic; signal q : std_logic_vector(0 to 0);';
    const expected = ['X 2 ns', '1 5 ns', 'X 7 ns', '0 10 ns'];
    assert.deepEqual(await reports(step('1') + step('0'), { uses, signals, variables }), expected);
  });

  it('keeps the delay of a gate exact, however late it is', async () => {
    const signals = 'signal a, q : std_ulogic;';
    const vhdl = (start: string) => `a <= '0', '1' after ${start} + 1 fs; VitalINV(q, a, (3 fs, 5 fs));`;
    for (const start of ['1 ns', '2 hr']) {
      const bench = `library ieee; use ieee.std_logic_1164.all, ieee.vital_primitives.all; entity bench is end;
        architecture test of bench is ${signals} begin ${vhdl(start)}
          process begin wait until q = '0'; report to_string(now - ${start}); wait; end process; end;`;
      assert.match(await runOurs({ 'bench.vhd': bench }), /: 6 fs\n/);
    }
  });

  it("leaves the names of its internal packages to the user's", async () => {
    const bench = `package vital_support is constant own : integer := 7; end;
      library ieee; use ieee.all, work.all; entity bench is end;
      architecture test of bench is begin assert false report to_string(vital_support.own) severity note; end;`;
    assert.match(await runOurs({ 'bench.vhd': bench }), /: 7\n/);
  });

  it('names the fault of a table, and gives unknowns', async () => {
    const variables = 'variable q : std_logic; variable old : std_logic_vector(0 to 0);';
    const call = (table: string) => `q := '1'; VitalStateTable(q, old, ${table}, "0"); report to_string(q);`;
    assert.deepEqual(await reports(call('("0-B", "--1")') + call('("0-", "1-")'), { uses, variables }), [
      "error: VITAL table: 'B' cannot be an output",
      'X',
      'error: VITAL table: it has no column for an output',
      'X',
    ]);
  });

  it('loads words that follow each other, with comments, into a memory with a short subword', async () => {
    const word = (address: number) => `report to_hstring(std_logic_vector(memory.MemoryArrayPtr(${address}).all));`;
    const variables = 'variable memory : VitalMemoryDataType := VitalDeclareMemory(4, 8, 3, "words.txt");';
    const files = { 'words.txt': '@1 a5 -- first\n3C\n' };
    assert.deepEqual(await reports(word(1) + word(2), { uses, variables, files }), ['A5', '3C']);
  });
});
