import assert from 'node:assert/strict';
import { describeHardware, stateDiagramSvg, stateMachines } from '../../server/src/lint';
import { fixtureProject, MAIN } from '../support/project';
import { complete } from './support';

async function architecture(fragment: string) {
  const project = await fixtureProject(complete(fragment, 'architecture'));
  assert.deepEqual(
    project.diagnostics(MAIN).map(({ message }) => message),
    [],
  );
  return project.units(MAIN)[1];
}

async function checkHardware(fragment: string, expected: Record<string, string>) {
  const unit = await architecture(fragment);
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
