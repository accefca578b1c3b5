import assert from 'node:assert/strict';
import { testbench, Workspace } from '../support/command';

const GOOD = { 'good.vhd': testbench('good_tb', '') };
const run = (files: Record<string, string>, flags = '') =>
  new Workspace({ ...GOOD, ...files }).dvhdl(`test -j 1${flags}`);

describe('no testbench drops out in silence', () => {
  const LOST: Record<string, [string, RegExp]> = {
    'a file that does not parse': [`/* ${testbench('lost_tb', '')}`, /this file has an error/],
    'an architecture of no entity': [
      'architecture a of lost_tb is begin end;',
      /there is no entity lost_tb for architecture a/,
    ],
    'a configuration of no entity': [
      'configuration c of lost_tb is for a end for; end;',
      /no entity lost_tb for configuration c/,
    ],
    'an entity without an architecture': ['entity lost_tb is end;', /testbench lost_tb has no architecture/],
  };
  for (const [what, [source, reason]] of Object.entries(LOST)) {
    it(`in ${what}`, () => {
      const { status, stdout } = run({ 'lost.vhd': source });
      assert.equal(status, 1);
      assert.match(stdout, /^FAIL lost.vhd:1\n/m);
      assert.match(stdout, reason);
      assert.match(stdout, /^1 passed, 1 failed/m);
    });
  }

  it('whose heading is misspelt', () => {
    const { status, stdout } = run({ 'lost.vhd': testbench('lost_tb', '').replace('entity', 'entiy') });
    assert.equal(status, 1);
    assert.match(stdout, /^FAIL work.lost_tb\n.*expected 'entity' instead of 'entiy'/m);
  });

  it('of a list, a report or a filter that could mean it', () => {
    const workspace = new Workspace({ ...GOOD, 'lost.vhd': LOST['a file that does not parse'][0] });
    const flags = ['--list', '--filter lost*', '--filter good*', '--test work.good_tb', '--junit j.xml'];
    assert.deepEqual(
      flags.map((flag) => workspace.dvhdl(`test ${flag}`).status),
      [1, 1, 0, 0, 1],
    );
    assert.match(workspace.read('j.xml'), /tests="2" failures="1"/);
  });

  it('where two have one name', () => {
    const { status, stdout } = run({ 'twice.vhd': testbench('tb', 'assert false;') + testbench('tb', '') });
    assert.equal(status, 1);
    assert.match(stdout, /there are two tests work.tb, of which only one can be run/);
  });

  it('but a file of a third party may be damaged', () => {
    const config = '[libraries]\nmine.files = ["good.vhd"]\ntheirs = { files = ["bad.vhd"], is_third_party = true }';
    assert.equal(run({ 'bad.vhd': 'entiy', 'dvhdl.toml': config }).status, 0);
  });

  it('for its ports', () => {
    const { status, stderr } = run({
      'p.vhd': 'entity led_tb is port (led : out bit); end; architecture a of led_tb is begin end;',
    });
    assert.equal(status, 0);
    assert.match(stderr, /^p.vhd:1:8: warning: entity led_tb is not run, as it has ports/);
  });

  it('for want of a configuration', () => {
    const { stdout, stderr } = run({
      'h.vhd': `entity harness is end;
architecture one of harness is begin assert true; end;
architecture two of harness is begin assert false; end;
configuration first of harness is for one end for; end;`,
    });
    assert.match(stdout, /pass work.first/);
    assert.match(stderr, /^h.vhd:3:14: warning: architecture two is not run, as its entity is run through conf/);
    assert.doesNotMatch(stderr, /architecture one is not/);
  });

  it('for want of generics', () => {
    const files = { 'check.vhd': testbench('checker', 'assert n = 1;', 'n : integer') };
    assert.match(run(files).stderr, /^check.vhd:1:8: warning: entity checker is not run/);
    const given = run({ ...files, 'dvhdl.toml': '[[test]]\nmatch = "check*"\ngenerics = { n = 2 }' });
    assert.match(given.stdout, /FAIL work.checker/);
  });

  it('where a [[test]] table matches nothing in the whole project', () => {
    const { status, stderr } = run({ 'dvhdl.toml': '[[test]]\nmatch = "good_tb"\n[[test]]\nmatch = "god_tb"' });
    assert.equal(status, 2);
    assert.match(stderr, /^dvhdl.toml:4:1: error: no test matches god_tb/);
    assert.equal(
      run({ 'other.vhd': testbench('other_tb', ''), 'dvhdl.toml': '[[test]]\nmatch = "other_tb"' }, ' good.vhd').status,
      0,
    );
  });
});
