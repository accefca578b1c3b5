import assert from 'node:assert/strict';
import { describeHardware, stateDiagramSvg, stateMachines } from '../../server/src/lint';
import { fixtureProject, MAIN } from '../support/project';
import { complete } from './support';

async function architecture(fragment: string, others: Record<string, string> = {}) {
  const project = await fixtureProject({ ...others, [MAIN]: complete(fragment, 'architecture') });
  assert.deepEqual(
    project.diagnostics(MAIN).map(({ message }) => message),
    [],
  );
  return project.units(MAIN)[1];
}

async function checkHardware(fragment: string, expected: Record<string, string | undefined>, others = {}) {
  const unit = await architecture(fragment, others);
  const described = Object.keys(expected).map((name) => {
    const { entity } = unit.references.find((reference) => reference.entity.name === name)!;
    return [name, describeHardware(unit, entity)?.replace(/^\*\*Hardware:\*\*\s+|`/g, '')];
  });
  assert.deepEqual(Object.fromEntries(described), expected);
}

async function checkMachine(fragment: string, expected: string[]) {
  const [machine, ...others] = stateMachines(await architecture(fragment));
  assert.deepEqual(others, []);
  const initial = machine.states.filter((state) => state.initial).map(({ name }) => name);
  const arrows = machine.transitions.map(({ from = '*', to, condition }) => `${from} -> ${to} ${condition}`.trim());
  assert.deepEqual([`${machine.name} starts in ${initial.join()}`, ...arrows], expected);
  return machine;
}

describe('hardware inference', () => {
  it('finds registers with their resets and enables', () =>
    checkHardware(
      `
      signal Count : Natural range 0 to 9;
      begin
      Store : process (Clk, Reset_N) begin
         if Reset_N = '0' then Q <= X"00";
         elsif Rising_Edge(Clk) then
            if Enable = '1' then Q <= Data; end if;
         end if;
      end process;
      process
         variable Temporary, Kept : Std_Logic;
      begin
         wait until Clk = '0';
         Temporary := Kept;
         Kept := A;
         Y <= Temporary;
         if Reset_N = '0' then Count <= 0; else Count <= (Count + 1) mod 10; end if;
      end process;`,
      {
        Q: "8 flip-flops on the rising edge of Clk, asynchronous reset (Reset_N = '0'), enable",
        Store: "Q: 8 flip-flops on the rising edge of Clk, asynchronous reset (Reset_N = '0'), enable",
        Count: "4 flip-flops on the falling edge of Clk, synchronous reset (Reset_N = '0')",
        Kept: '1 flip-flop on the falling edge of Clk',
        Temporary: 'combinational logic: it is always written before it is read',
      },
    ));

  it('finds latches, three-state drivers, memories and logic', () =>
    checkHardware(
      `
      type Words is array (0 to 3) of Std_Logic_Vector(7 downto 0);
      signal Memory : Words;
      signal Held, Both : Std_Logic;
      begin
      Held <= A when Enable = '1';
      Both <= A and B;
      Y <= A when Enable = '1' else 'Z';
      Memory(To_Integer(Unsigned(Sel))) <= Data when Rising_Edge(Clk);
      Q(2 downto 0) <= Data(2 downto 0) when Rising_Edge(Clk);`,
      {
        Held: '1 latch, since some paths keep the old value',
        Both: 'combinational logic',
        Y: 'a three-state driver',
        Memory: 'a RAM of 4 words of 8 bits, written on the rising edge of Clk',
        Q: '3 flip-flops on the rising edge of Clk',
      },
    ));

  it('knows each way to write an edge', () =>
    checkHardware(
      `
      signal Tick : Boolean;
      signal Negated, Awaited, Nested, Named, Listed, Stepped, Shielded : Std_Logic;
      function Rises(signal S : Std_Logic) return Boolean is begin return S'Event and S = '1'; end;
      begin
      Negated <= A when not Tick and Tick'Event;
      process begin wait until Tick; Awaited <= A; end process;
      process (Clk) begin if Clk'Event then if Clk = '0' then Nested <= A; end if; end if; end process;
      Named <= A when Rises(Clk);
      process begin wait on Clk until Clk = '1' and Enable = '1'; Listed <= A; end process;
      Steps : process
         variable Carried : Std_Logic;
      begin
         wait until Clk = '1';
         Carried := A;
         Stepped <= B;
         wait until Clk = '1';
         Stepped <= Carried;
      end process;
      Stage : block (Rising_Edge(Clk)) begin Shielded <= guarded A; end block;`,
      {
        Negated: '1 flip-flop on the falling edge of Tick',
        Awaited: '1 flip-flop on the rising edge of Tick',
        Nested: '1 flip-flop on the falling edge of Clk',
        Named: '1 flip-flop on the rising edge of Clk',
        Listed: '1 flip-flop on the rising edge of Clk, enable',
        Shielded: '1 flip-flop on the rising edge of Clk',
        Steps: [
          '- a state machine that steps through 2 wait statements',
          '- Carried: 1 flip-flop on the rising edge of Clk, enable',
          '- Stepped: 1 flip-flop on the rising edge of Clk',
        ].join('\n'),
      },
    ));

  it('tells resets, sets, loads and enables apart', () =>
    checkHardware(
      `
      signal First, Both, Loaded, Inverse, Counted, Held, Fed : Std_Logic;
      begin
      Both <= '0' when Reset_N = '0' else '1' when B = '1' else A when Rising_Edge(Clk);
      Loaded <= B when Enable = '1' else A when Rising_Edge(Clk);
      Fed <= A when Enable = '1' else Fed;
      process (Clk) begin
         if Rising_Edge(Clk) then
            if Reset_N = '1' then Inverse <= '1'; else Inverse <= '0'; end if;
            if First = '1' then Counted <= '0'; else Counted <= A; end if;
            if Enable = '1' then Held <= A; else Held <= Held; end if;
         end if;
      end process;`,
      {
        Both: "1 flip-flop on the rising edge of Clk, asynchronous reset (Reset_N = '0'), asynchronous set (B = '1')",
        Loaded: "1 flip-flop on the rising edge of Clk, asynchronous load (Enable = '1')",
        Fed: '1 latch, since some paths keep the old value',
        Inverse: "1 flip-flop on the rising edge of Clk, synchronous reset (Reset_N = '0')",
        Counted: '1 flip-flop on the rising edge of Clk',
        Held: '1 flip-flop on the rising edge of Clk, enable',
      },
    ));

  it('reads a call as its body, in the names of the caller', async () => {
    const parts = `
      library IEEE; use IEEE.Std_Logic_1164.all;
      package Parts is
         procedure Store(signal C, R : Std_Logic; D : Std_Logic_Vector; signal O : out Std_Logic_Vector);
      end;
      package body Parts is
         procedure Store(signal C, R : Std_Logic; D : Std_Logic_Vector; signal O : out Std_Logic_Vector) is
            variable Inverse : Std_Logic_Vector(D'Range) := not D;
         begin
            if R = '0' then O <= (O'Range => '0'); elsif Rising_Edge(C) then O <= Inverse; end if;
         end;
      end;`;
    await checkHardware(
      `
      procedure Forever(signal O : out Std_Logic) is begin Forever(O); end;
      begin
      Work.Parts.Store(Clk, Reset_N, Data(3 downto 0), Q(3 downto 0));
      Forever(Y);`,
      { Q: "4 flip-flops on the rising edge of Clk, asynchronous reset (Reset_N = '0')", Y: undefined },
      { 'parts.vhd': parts },
    );
  });

  it('finds memories through address variables, and without a clock', () =>
    checkHardware(
      `
      constant Depth : Natural := Natural(IEEE.Math_Real.Ceil(3.5));
      type Words is array (0 to Depth - 1) of Std_Logic_Vector(7 downto 0);
      signal Clocked, Level, Line : Words;
      begin
      process (Clk)
         variable Address, Tap : Natural;
      begin
         if Rising_Edge(Clk) then
            Address := To_Integer(Unsigned(Sel));
            Clocked(Address) <= Data;
            Tap := 0;
            for I in Line'Range loop Line(Tap) <= Data; Tap := Tap + 1; end loop;
         end if;
      end process;
      Level(To_Integer(Unsigned(Sel))) <= Data when Enable = '1';`,
      {
        Clocked: 'a RAM of Depth words of 8 bits, written on the rising edge of Clk',
        Level: 'a RAM of Depth words of 8 bits, made of latches, as it is written without a clock',
        Line: 'flip-flops on the rising edge of Clk',
      },
    ));
});

describe('state machines', () => {
  it('follows the state through a record and two processes', () =>
    checkMachine(
      `
      type Phase is (Idle, Busy, Done);
      type Registers is record State : Phase; Flag : Std_Logic; end record;
      constant Initial : Registers := (Done, '0');
      signal R, Rin : Registers;
      begin
      process (all)
         variable V : Registers;
      begin
         V := R;
         case R.State is
            when Idle => if A = '1' then V.State := Busy; else V.State := Done; end if;
            when others => V.State := Idle;
         end case;
         if B = '1' then V.State := Done; end if;
         if Reset_N = '0' then V := Initial; end if;
         Rin <= V;
      end process;
      R <= Rin when Rising_Edge(Clk);`,
      [
        'R.State starts in Done',
        "Idle -> Busy A = '1'",
        "Idle -> Done A = '0'",
        'Busy -> Idle',
        'Done -> Idle',
        "* -> Done B = '1'",
      ],
    ));

  it('knows states that are constants', () =>
    checkMachine(
      `
      constant Off : Bit_Vector := "01";
      constant Lit : Bit_Vector := "10";
      signal State : Bit_Vector(0 to 1) := Off;
      begin
      process begin
         wait until Rising_Edge(Clk);
         case State is
            when Off => State <= Lit;
            when Lit => State <= Off;
            when others => null;
         end case;
      end process;`,
      ['State starts in Off', 'Off -> Lit', 'Lit -> Off'],
    ));

  it('knows states that are bare codes', async () => {
    await checkMachine(
      `
      signal State, Following : Std_Logic_Vector(1 downto 0);
      begin
      State <= (others => '0') when B = '1' else Following when Rising_Edge(Clk);
      Following <= "01" when A = '1' and State = "00" else "11" when State = "01" else State;`,
      ['State starts in "00"', `"00" -> "01" A = '1'`, '"01" -> "11"'],
    );
    await checkMachine(
      `
      signal State : Natural range 1 to 3;
      begin
      process begin
         wait until Rising_Edge(Clk);
         case State is
            when 1 => State <= 2;
            when 2 => State <= 3;
            when others => State <= 1;
         end case;
      end process;`,
      ['State starts in 1', '1 -> 2', '2 -> 3', '3 -> 1'],
    );
  });

  it('takes no counter for a machine', async () => {
    const unit = await architecture(`
      constant Low : Natural := 2;
      constant High : Natural := 9;
      signal Count, Digit : Natural range 0 to 9;
      begin
      process begin
         wait until Rising_Edge(Clk);
         if Count = 9 then Count <= 0; elsif Count = 3 then Count <= 5; else Count <= Count + 1; end if;
         if Digit = High then Digit <= Low; else Digit <= Digit + 1; end if;
      end process;`);
    assert.deepEqual(stateMachines(unit), []);
  });

  it('draws an if chain, with each transition leading to its line', async () => {
    const machine = await checkMachine(
      `
      type Phase is (Idle, Busy);
      signal State : Phase;
      begin
      process (Clk) begin
         if Rising_Edge(Clk) then
            if State = Idle and Unsigned(Data) < 3 then
               State <= Busy;
            elsif State = Busy then
               State <= Idle;
            end if;
         end if;
      end process;`,
      ['State starts in Idle', 'Idle -> Busy Unsigned(Data) < 3', 'Busy -> Idle'],
    );
    const svg = stateDiagramSvg(machine);
    const lines = [...svg.matchAll(/class="transition" data-line="(\d+)"/g)].map(([, line]) =>
      machine.location.source.lineText(Number(line)).trim(),
    );
    assert.deepEqual(lines, ['State <= Busy;', 'State <= Idle;']);
    assert.match(svg, />Unsigned\(Data\) &#60; 3</);
    assert.doesNotMatch(svg, /NaN|undefined/);
  });
});
