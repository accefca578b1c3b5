import assert from 'node:assert/strict';
import { Helpers, threadsFor } from '../../server/src/cli/helpers';
import { disk, paths } from '../../server/src/host';
import { Linter, type LinterOptions } from '../../server/src/lint';
import { openProject, renderDiagnostic, withoutRepeats, type Project } from '../../server/src/project';
import type { Diagnostic } from '../../server/src/syntax';
import { Workspace } from '../support/command';

const faulty = (name: string) => `library vendor; library ieee; use ieee.std_logic_1164.all;
entity ${name} is port (a, b : in std_logic; y : out std_logic); end;
architecture rtl of ${name} is
  signal spare : std_logic;
begin
  process (a) begin y <= a and b; end process; -- é
end;
package ${name}_pkg is constant width : integer := 1; constant depth : integer := widht; end;
`;
const FAULTY = Object.fromEntries([...'abcde'].map((name) => [`${name}.vhd`, faulty(`unit_${name}`)]));

function diagnoser(project: Project, style?: LinterOptions) {
  const linter = style && new Linter(project, style);
  return (path: string) => linter?.lint(path).diagnostics ?? project.diagnostics(path);
}

function shown(diagnostics: Diagnostic[]) {
  return diagnostics.map((each) => [
    renderDiagnostic(each, { show: paths.basename, colour: false }),
    each.fixes?.map(({ title, safe, edits }) => [title, safe, edits.map(({ start, end, text }) => [start, end, text])]),
  ]);
}

/**
 * Keeps the main thread in its first file until a helper has taken the file `until`. Checks that the result is that of
 * one thread, and gives the files that the main thread did.
 */
async function share(
  files: Record<string, string>,
  until: string,
  { jobs = 2, style, then }: { jobs?: number; style?: LinterOptions; then?: (helpers: Helpers) => void } = {},
) {
  const { folder } = new Workspace(files);
  const open = () => openProject(disk, { folder });
  const project = await open();
  const helpers = new Helpers(project, jobs, style);
  const { takers } = helpers['common'];
  const own = diagnoser(project, style);
  const done: string[] = [];
  try {
    const found = await helpers.diagnose((path) => {
      if (done.push(paths.basename(path)) === 1) {
        const index = Object.keys(files).indexOf(until);
        for (let tries = 0; tries < 3000 && Atomics.wait(takers, index, 0, 10) === 'timed-out';) tries++;
        assert.ok(takers[index] > 0, `no helper took ${until}`);
        then?.(helpers);
      }
      return own(path);
    });
    const alone = await open();
    assert.deepEqual(shown(found), shown(withoutRepeats(alone.selectedPaths().flatMap(diagnoser(alone, style)))));
    assert.notEqual(found.length, 0);
    return done;
  } finally {
    helpers.dismiss();
  }
}

describe('the helper threads of check and lint', () => {
  it('start only where there is enough to share', () => {
    const files = (count: number) => new Array(count).fill(20_000);
    assert.equal(threadsFor([], 8), 1);
    assert.equal(threadsFor(files(30), 8), 1);
    assert.equal(threadsFor(files(60), 8), 3);
    assert.equal(threadsFor(files(60), 1), 1);
    assert.equal(threadsFor(files(1000), 64), 4);
    assert.equal(threadsFor([...files(1000), 30_000_000], 8), 1);
  });

  it('give the errors that one thread would', async () => {
    assert.deepEqual(await share(FAULTY, 'b.vhd'), ['a.vhd']);
  });

  it('give the findings, related places and fixes that one thread would', async () => {
    const style = { profiles: ['recommended', 'cenelec'] };
    assert.deepEqual(await share(FAULTY, 'b.vhd', { jobs: 3, style }), ['a.vhd']);
  });

  it('leave a cycle to the main thread, which enters it in order', async () => {
    const using = (own: string, other: string) => `use work.${other}.all; package ${own} is end;`;
    const files = { 'a.vhd': faulty('a'), 'p.vhd': using('p', 'q'), 'q.vhd': using('q', 'p'), 'z.vhd': faulty('z') };
    assert.deepEqual(await share(files, 'q.vhd'), ['a.vhd', 'p.vhd', 'q.vhd']);
  });

  it('do not take a unit that names itself for a cycle', async () => {
    const tree = `entity tree is generic (n : natural := 1); end;
architecture a of tree is begin g : if n > 0 generate u : entity work.tree(a) generic map (n - 1); end generate; end;`;
    assert.deepEqual(await share({ 'a.vhd': faulty('a'), 'tree.vhd': tree }, 'tree.vhd'), ['a.vhd']);
  });

  it('lose nothing when one ends before its time', async () => {
    const long = Array.from({ length: 3000 }, (_, i) => faulty(`long${i}`)).join('');
    const then = (helpers: Helpers) => helpers.dismiss();
    assert.deepEqual(await share({ 'a.vhd': faulty('a'), 'z.vhd': long }, 'z.vhd', { then }), ['a.vhd', 'z.vhd']);
  });

  it('are set by --jobs, which changes no output', () => {
    const workspace = new Workspace(FAULTY);
    for (const line of ['check', 'lint --format sarif', 'lint --profile nonesuch']) {
      const alone = workspace.dvhdl(`${line} -j 1`);
      assert.equal(alone.status, line.endsWith('nonesuch') ? 2 : 1);
      assert.deepEqual(workspace.dvhdl(`${line} --jobs 3`), alone);
    }
    assert.match(workspace.dvhdl('check -j 0').stderr, /whole number above 0/);
  });
});
