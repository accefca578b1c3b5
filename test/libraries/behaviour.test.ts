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

describe('float_pkg', () => {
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

describe('VITAL, where NVC is no guide', () => {
  const uses = 'vital_timing vital_memory';

  it('takes the default delay and the output map of a path delay', async () => {
    const drive = (value: string, ignore: boolean) => `VitalPathDelay01Z(q, data, "q", '${value}',
        (0 => (0 ns, VitalZeroDelay01Z, false)), (others => 2 ns), OutputMap => "UX0ZZWLH-", IgnoreDefaultDelay => ${ignore});
      wait on q for 5 ns; report to_string(q) & ' ' & to_string(now, ns);`;
    const bench = { uses, signals: 'signal q : std_logic;', variables: 'variable data : VitalGlitchDataType;' };
    assert.deepEqual(await reports(drive('1', false) + drive('0', true), bench), ['Z 2 ns', 'Z 7 ns']);
  });

  it('finds a hold violation on a vector', async () => {
    const statements = `c <= '1' after 10 ns; d <= "10" after 11 ns;
      for i in 1 to 3 loop
        VitalSetupHoldCheck(violation, data, d, "d", 0 ns, c, "c", HoldLow => 2 ns, RefTransition => '/', HeaderMsg => "u1");
        wait on c, d for 20 ns;
      end loop;
      report to_string(violation);`;
    const signals = `signal c : std_logic := '0'; signal d : std_logic_vector(1 downto 0) := "00";`;
    const variables = 'variable violation : X01; variable data : VitalTimingDataType := VitalTimingDataInit;';
    assert.deepEqual(await reports(statements, { uses, signals, variables }), [
      'warning: u1 HOLD  Low VIOLATION ON d(1) WITH RESPECT TO c;',
      '  Expected := 2 ns; Observed := 1 ns; At : 11 ns',
      'X',
    ]);
  });

  it('keeps the old value of a memory output for its retain time', async () => {
    const step = (value: string) => `a <= '${value}'; wait on a; value := a;
      VitalMemoryInitPathDelay(data, value);
      VitalMemoryAddPathDelay(data, a, "q", changed, VitalDelayType01Z'(tr0z | tr1z => 2 ns, others => 5 ns), OutputRetainFlag => true);
      VitalMemorySchedulePathDelay(q, "q", ScheduleData => data);
      for i in 1 to 2 loop wait on q; report to_string(q) & ' ' & to_string(now, ns); end loop;`;
    const variables =
      'variable data : VitalMemoryScheduleDataType; variable value : std_ulogic; variable changed : time;';
    assert.deepEqual(await reports(step('1') + step('0'), { uses, signals: 'signal a, q : std_logic;', variables }), [
      'X 2 ns',
      '1 5 ns',
      'X 7 ns',
      '0 10 ns',
    ]);
  });

  it('loads a memory, and writes and corrupts its subwords', async () => {
    const word = (address: number) => `report to_hstring(std_logic_vector(memory.MemoryArrayPtr(${address}).all));`;
    const variables = `variable memory : VitalMemoryDataType := VitalDeclareMemory(4, 8, 4, "words.txt");
      variable q, old_data : std_logic_vector(7 downto 0); variable old_enables, old_address : std_logic_vector(1 downto 0);
      variable old_controls : std_logic_vector(0 to 0); variable flags : VitalPortFlagVectorType(1 downto 0);
      variable address : integer;`;
    const statements = `${word(1)} ${word(2)}
      VitalMemoryTable(q, memory, old_controls, old_enables, old_data, old_address, flags, "1", "10", x"77", "01", address,
        (('1', '1', '-', '-', 'w', 't'), ('1', '0', '-', '-', 's', 'm')));
      report to_hstring(q); ${word(1)}
      VitalMemoryCrossPorts(memory, flags & flags, (1, 1)); ${word(1)}
      VitalMemoryViolation(q, memory, flags, x"00", 2, "X", (('0', 's', 'S'), ('X', 'l', 'l')), RDNWR); ${word(2)}`;
    const files = { 'words.txt': '@1 a5 -- first\n3C\n' };
    assert.deepEqual(await reports(statements, { uses, variables, files }), ['A5', '3C', '75', '75', 'X5', 'XX']);
  });
});
