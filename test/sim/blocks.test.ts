import assert from 'node:assert/strict';
import { fixtureProject } from '../support/project';
import { runIn, simulated } from './support';

const CONTEXT = 'library ieee; use ieee.std_logic_1164.all;';
const TYPES = `${CONTEXT} package types is type words is array (natural range <>) of std_logic_vector(7 downto 0); end;`;

function design(declarations: string, statements: string, units: readonly string[] = []) {
  const context = `${CONTEXT} use work.types.all;`;
  return `${TYPES} ${units.map((unit) => `${context} ${unit}`).join('\n')} ${context}
entity bench is end; architecture test of bench is ${declarations} begin ${statements} end;`;
}

function messages(output: string) {
  return [...output.matchAll(/@(\w+)(?::\(\w+ \w+\): (.*))?/g)].map(([, time, text]) => `${time} ${text ?? 'end'}`);
}

/** The messages of a design with the signal `s`, and its end. `simulated` has compared them among the modes. */
async function reports(statements: string, declarations = '', units: readonly string[] = []) {
  const all = `signal s : words(0 to 15) := (others => x"00"); ${declarations}`;
  return messages((await simulated(design(all, statements, units))).output);
}

const SHOW = 'process begin wait on s; report to_hstring(s(0)) & to_hstring(s(15)); end process;';

describe('a signal that is held as a block', () => {
  it('may have more words than nets could hold', async () => {
    const text = design(
      'signal s : words(0 to 5_000_000);',
      `process begin
         for i in 1 to 3 loop s(1_500_000 * i)(3 downto 0) <= x"A" after i * 1 ns; end loop;
         wait on s; report to_string(s(1_500_000)) & to_string(s(3_000_000)); wait;
       end process;`,
    );
    const { output } = runIn('all', await fixtureProject(text));
    assert.deepEqual(messages(output), ['1ns UUUU1010UUUUUUUU', '3ns end']);
  });

  it('rejects pulses element by element', async () => {
    const found = await reports(
      `process begin
         s <= (others => x"FF") after 5 ns; wait for 1 ns; s <= (15 => x"FF", others => x"0F") after 5 ns; wait;
       end process; ${SHOW}`,
    );
    assert.deepEqual(found, ['5ns 0FFF', '6ns end']);
  });

  it('rejects what the next delta cycle would bring', async () => {
    const found = await reports(
      `process begin s <= (others => x"FF"); s(0) <= x"31" after 1 ns; wait; end process; ${SHOW}`,
    );
    assert.deepEqual(found, ['0ms 31FF', '1ns end']);
  });

  it('stops looking back only at a transaction that all earlier ones agree with', async () => {
    const found = await reports(
      `process begin
         s <= transport (others => x"11") after 1 ns, (others => x"22") after 2 ns;
         s <= (others => x"22") after 3 ns; s <= (others => x"22") after 4 ns; s(0) <= x"02" after 5 ns; wait;
       end process; ${SHOW}`,
    );
    assert.deepEqual(found, ['2ns 0222', '5ns end']);
  });

  it('ends the run at its last transaction that is not deleted', async () => {
    const found = await reports(
      `process begin
         s(0) <= x"00" after 2 ns; s(1 to 2) <= (x"01", x"02") after 9 ns;
         s(1)(3 downto 0) <= x"0"; s(1)(7 downto 4) <= x"0"; s(2) <= x"00"; wait;
       end process;`,
    );
    assert.deepEqual(found, ['2ns end']);
  });

  it('has no event for a value that is taken back, or for the sign of a zero', async () => {
    const found = await reports(
      `process variable zero : real := 0.0; begin
         s(0) <= x"01"; s(0) <= x"00"; r <= (others => -zero); wait for 1 ns; r(3) <= 1.0; wait;
       end process;
       process begin wait on s, r; report to_string(r(3)); end process;`,
      'signal r : real_vector(0 to 15) := (others => 0.0);',
    );
    assert.deepEqual(found, ['1ns 1.0', '1ns end']);
  });

  it('tells weak values apart after it has long had none', async () => {
    const found = await reports(
      `process begin
         s <= (others => "UXZWLH-1"); wait for 1 ns;
         for i in 1 to 200 loop s <= (others => x"00"); wait for 0 ns; s <= (others => x"FF"); wait for 0 ns; end loop;
         s(0) <= "1111111H"; wait on s; s <= s(0) & s(0 to 14); wait on s; report to_string(s(1)) & to_string(s(2)); wait;
       end process;`,
    );
    assert.deepEqual(found, ['1ns 1111111H11111111', '1ns end']);
  });

  it('keeps the value that a procedure was given while that waits', async () => {
    const found = await reports(
      `process begin big(70) <= x"01"; later(big); wait; end process;
       process (big) begin report to_hstring(item(big)); end process;`,
      `signal big : words(0 to 99) := (others => x"00");
       function item(list : words) return std_logic_vector is begin return list(70); end;
       procedure later(list : words) is begin wait for 1 ns; report to_hstring(list(70)); end;`,
    );
    assert.deepEqual(found, ['0ms 00', '0ms 01', '1ns 00', '1ns end']);
  });

  it('starts with the defaults of the innermost outputs', async () => {
    const found = await reports(
      `unit : entity work.outer port map (big(20 to 59));
       process begin report to_hstring(big(19) & big(20) & big(39) & big(40) & big(60)); wait; end process;`,
      'signal big : words(0 to 99) := (others => x"00");',
      [
        'entity inner is port (q : out words(0 to 19) := (others => x"22")); end; architecture a of inner is begin end;',
        `entity outer is port (q : out words(0 to 39) := (others => x"11")); end;
         architecture a of outer is begin unit : entity work.inner port map (q(0 to 19)); end;`,
      ],
    );
    assert.deepEqual(found, ['0ms 0022221100', '0ms end']);
  });

  it('is named among the signals that keep changing', async () => {
    const { output } = await simulated(
      design('signal s : integer_vector(0 to 15) := (others => 0);', 's <= (s(0) + 1) & s(1 to 15);'),
    );
    assert.match(output, /these signals keep changing: :bench:s/);
  });
});

describe('a signal is split into nets', () => {
  it('where sources meet', async () => {
    const found = await reports(`s <= (others => "0000ZZZZ"); s <= (others => "ZZZZ0011"); ${SHOW}`);
    assert.deepEqual(found, ['0ms 0303', '0ms end']);
  });

  it('where code that is compiled late asks for its past', async () => {
    const found = await reports(
      'process begin s <= (others => x"01"); wait for 1 ns; s(0) <= x"02"; wait for 2 ns; tell; wait; end process;',
      `procedure tell is begin report to_string(s(3)'last_event, ns) & " " & to_hstring(s(0)'last_value); end;`,
    );
    assert.deepEqual(found, ['3ns 3 ns 01', '3ns end']);
  });

  it('where a procedure drives it through a parameter', async () => {
    const found = await reports(
      `process begin fill(s); wait; end process; ${SHOW}`,
      'procedure fill(signal target : out words) is begin target(15) <= x"07"; end;',
    );
    assert.deepEqual(found, ['0ms 0007', '0ms end']);
  });

  it('where an external name forces it', async () => {
    const found = await reports(
      `s <= (others => x"01");
       process begin wait for 1 ns; << signal .bench.s : words(0 to 15) >>(15) <= force x"05"; wait; end process; ${SHOW}`,
    );
    assert.deepEqual(found, ['0ms 0101', '1ns 0105', '1ns end']);
  });

  it('where a function has read it during elaboration', async () => {
    const found = await reports(
      'process begin s(0) <= x"09"; wait for 1 ns; report to_hstring(first & at_start); wait; end process;',
      `impure function first return std_logic_vector is begin return s(0); end;
       constant at_start : std_logic_vector := first;`,
    );
    assert.deepEqual(found, ['1ns 0900', '1ns end']);
  });

  it('where an output is one of its words, and an alias was made before', async () => {
    const found = await reports(
      `unit : entity work.source port map (s(15)); tail(0 to 2) <= (others => x"04"); s(0 to 11) <= (others => x"02");
       process begin wait for 1 ns; report to_hstring(s(0) & tail(0) & tail(3)); wait; end process;`,
      'alias tail : words(0 to 3) is s(12 to 15);',
      [
        'entity source is port (q : out std_logic_vector(7 downto 0)); end; architecture a of source is begin q <= x"08"; end;',
      ],
    );
    assert.deepEqual(found, ['1ns 020408', '1ns end']);
  });

  it('where a port that is not collapsed is asked for its activity', async () => {
    const found = await reports(
      'unit : entity work.sink port map (n(3)); process begin wait for 1 ns; n <= n; wait; end process;',
      'signal n : integer_vector(0 to 15) := (others => 1);',
      [
        `entity sink is port (d : in positive); end;
         architecture a of sink is begin process begin wait on d'transaction; report "active"; end process; end;`,
      ],
    );
    assert.deepEqual(found, ['1ns active', '1ns end']);
  });
});
