// Times 200 short VUnit tests on two workers, from source to the last verdict, beside VUnit's own runner with NVC:
// npm run bench:regression -- [--runs 3]
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { DVHDL, measureInTurns, printHead, printRow, works } from './bench-support.mjs';

const BENCHES = 20;
const CASES = 10;
const TESTS = BENCHES * CASES;

const RUN_PY = `from vunit import VUnit

project = VUnit.from_argv()
project.add_vhdl_builtins()
project.add_library("lib").add_source_files("*.vhd")
project.main()
`;

const counting = (length) => Array.from({ length }, (_, index) => index + 1);

/** Each case sends some bursts through the FIFO of `crc.vhd`, whose width differs from one testbench to the next. */
const testbench = (width) => `library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

library vunit_lib;
context vunit_lib.vunit_context;

entity tb_fifo_${width} is
  generic (runner_cfg : string);
end entity;

architecture bench of tb_fifo_${width} is
  signal clk, put, take, full, empty : std_logic := '0';
  signal data_in, data_out           : std_logic_vector(${width - 1} downto 0) := (others => '0');
begin
  clk <= not clk after 5 ns;
  test_runner_watchdog(runner, 1 ms);

  dut : entity work.fifo generic map (${width}, 5) port map (clk, put, take, data_in, data_out, full, empty);

  main : process
    constant expected : queue_t := new_queue;

    procedure send_bursts (length : positive) is
    begin
      for burst in 1 to 4 loop
        for i in 1 to length loop
          put     <= '1';
          data_in <= std_logic_vector(to_unsigned(7 * i + burst, data_in'length));
          wait until rising_edge(clk);
          push(expected, data_in);
        end loop;
        put  <= '0';
        take <= '1';
        while not is_empty(expected) loop
          wait until rising_edge(clk);
          check_equal(data_out, pop_std_ulogic_vector(expected), "word of burst " & to_string(burst));
        end loop;
        take <= '0';
        wait until rising_edge(clk);
        check_equal(empty, '1', "after the burst");
        info("burst " & to_string(burst) & " came through");
      end loop;
    end procedure;
  begin
    test_runner_setup(runner, runner_cfg);
    while test_suite loop
      ${counting(CASES)
        .map((step) => `if run("bursts of ${3 * step}") then send_bursts(${3 * step});`)
        .join('\n      els')}
      end if;
    end loop;
    test_runner_cleanup(runner);
  end process;
end architecture;
`;

const { values } = parseArgs({ options: { runs: { type: 'string', default: '3' } } });
const python = process.env.DVHDL_PYTHON || 'python3';
if (!works(python, '-c', 'from vunit import VUnit'))
  throw new Error(`${python} has no VUnit; install vunit_hdl, or name another Python in DVHDL_PYTHON`);
if (!works('nvc', '--version')) throw new Error('nvc is not on PATH');
process.env.VUNIT_SIMULATOR = 'nvc';

const files = {
  'run.py': RUN_PY,
  'crc.vhd': fs.readFileSync(path.join(import.meta.dirname, '../test/bench/crc.vhd')),
  ...Object.fromEntries(counting(BENCHES).map((step) => [`tb_fifo_${8 * step}.vhd`, testbench(8 * step)])),
};
printHead(`Time, median of ${values.runs}`, ['VUnit tests', 'dvhdl test -j 2', 'run.py -p 2, NVC', 'ratio']);
const [own, peer] = measureInTurns(
  [
    { files, commands: [[...DVHDL, 'test', 'run.py', '-j', '2']], expected: `${TESTS} passed in ` },
    { files, commands: [[python, 'run.py', '-p', '2', '--no-color']], expected: `pass ${TESTS} of ${TESTS}\n` },
  ],
  values.runs,
).map(({ seconds }) => seconds);
printRow([String(TESTS), `${own.toFixed(2)} s`, `${peer.toFixed(2)} s`, (own / peer).toFixed(2)]);
