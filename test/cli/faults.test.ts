import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { testbench, Workspace } from '../support/command';

describe('a disk that fills up', () => {
  const untidy = (name: string, constants: number) =>
    `PACKAGE ${name} is\n${Array.from({ length: constants }, (_, n) => `constant c${n}:bit:='0';\n`).join('')}end;\n`;
  const files = { 'a.vhd': untidy('a', 500), 'b.vhd': untidy('b', 1) };

  /** The system refuses to let any file grow past a few kilobytes. */
  function withLittleRoom(workspace: Workspace, line: string, redirection = '') {
    const script = `ulimit -f 4; exec "$@" ${redirection}`;
    const options = { cwd: workspace.folder, encoding: 'utf8' } as const;
    return spawnSync('sh', ['-c', script, 'sh', process.execPath, ...workspace.arguments(line)], options);
  }

  before(function () {
    if (process.platform === 'win32') this.skip();
  });

  for (const line of ['fmt', 'lint --profile cenelec --fix']) {
    it(`loses no source in ${line}, and does not hold up the other files`, () => {
      const workspace = new Workspace(files);
      const { status, stderr } = withLittleRoom(workspace, line);
      assert.equal(status, 2);
      assert.match(stderr, /^error: cannot write .*a.vhd: it would be larger/);
      assert.equal(workspace.read('a.vhd'), files['a.vhd']);
      assert.notEqual(workspace.read('b.vhd'), files['b.vhd']);
      assert.deepEqual(fs.readdirSync(workspace.folder), ['a.vhd', 'b.vhd']);
    });
  }

  it('loses no source that has a second name', () => {
    const workspace = new Workspace(files);
    fs.linkSync(workspace.path('a.vhd'), workspace.path('twin'));
    assert.equal(withLittleRoom(workspace, 'fmt').status, 2);
    assert.equal(workspace.read('twin'), files['a.vhd']);
    assert.deepEqual(fs.readdirSync(workspace.folder), ['a.vhd', 'b.vhd', 'twin']);
  });

  it('gives the exit code even where the message cannot be written', () => {
    assert.equal(withLittleRoom(new Workspace(files), 'lint --profile cenelec', '>log 2>&1').status, 2);
  });

  it('costs only the test whose output does not fit', () => {
    const workspace = new Workspace({
      'loud.vhd': testbench('loud', 'for i in 1 to 999 loop report "more"; end loop;'),
      'quiet.vhd': testbench('quiet', ''),
    });
    const { stdout } = withLittleRoom(workspace, 'test --jobs 1');
    assert.match(
      stdout,
      /ERROR work.loud .*\n.*:1:8: cannot write .*output.txt: it would be larger[^]*pass work.quiet/,
    );
  });
});
