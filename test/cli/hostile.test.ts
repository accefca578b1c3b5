import assert from 'node:assert/strict';
import fs from 'node:fs';
import { VcdParser } from '../../client/src/waves/vcd';
import { testbench, Workspace } from '../support/command';

describe("users' text", () => {
  const TEXT = "<b>&amp;]]>`${process.exit(9)}`');*/ $end";
  const NAME = `\\${TEXT}\\`;
  const workspace = new Workspace({
    'tb.vhd': `entity tb is end; architecture a of tb is
      type e is (${NAME}, other); type r is record ${NAME} : e; end record;
      signal s : r; signal \\s${TEXT}\\ : string(1 to ${TEXT.length}) := "${TEXT}";
      function \\f${TEXT}\\ (${NAME} : string) return string is begin return ${NAME} & "\\"; end;
    begin \\p${TEXT}\\ : process begin
      wait for 1 ns; -- dvhdl: ignore cenelec/indentation ${TEXT}
      report \\f${TEXT}\\(\\s${TEXT}\\) & e'image(s.${NAME}) severity error;
    end process; end;`,
  });
  const MESSAGE = `${TEXT}\\${NAME}`;

  it('stays text in generated code and in VCD', () => {
    const { status, stdout } = workspace.dvhdl('run tb --wave w.vcd');
    assert.equal(status, 1);
    assert.ok(stdout.includes(`(report error): ${MESSAGE}\n`), stdout);
    const parser = new VcdParser();
    parser.push(fs.readFileSync(workspace.path('w.vcd')));
    parser.finish();
    const { problem, reports, variables } = parser.dump;
    assert.deepEqual([problem, reports.map(({ message }) => message)], [undefined, [MESSAGE]]);
    assert.deepEqual(
      [...variables.values()].map(({ trace }) => trace.value(0)),
      [TEXT, TEXT],
    );
  });

  it('stays text in JUnit and in the HTML report', () => {
    workspace.dvhdl('test --junit j.xml');
    workspace.dvhdl('lint --report r.html');
    for (const name of ['j.xml', 'r.html']) {
      assert.match(workspace.read(name), /process\.exit/);
      assert.doesNotMatch(workspace.read(name), /<b>|]]>|&amp;]/);
    }
  });
});

describe('a long chain', () => {
  it('is no nesting to any command', () => {
    const choices = Array.from({ length: 5000 }, (_, n) => `elsif n = ${n + 1} then report "${n + 1}";`).join('\n');
    const statements = `assert n${' + n'.repeat(4999)} = 5000 * n;\nif n = 0 then null;\n${choices}\nend if;`;
    const workspace = new Workspace({
      'tb.vhd': testbench('tb', statements).replace('process begin', 'process variable n : integer := 4999; begin'),
    });
    assert.match(workspace.dvhdl('run tb').stdout, /note\): 4999\nsimulation finished/);
    for (const line of ['lint --profile synthesis --profile recommended', 'fmt']) {
      const { status, stderr } = workspace.dvhdl(line);
      assert.equal(status, 0, stderr);
    }
  });
});
