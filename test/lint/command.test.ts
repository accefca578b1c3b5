import assert from 'node:assert/strict';
import fs from 'node:fs';
import { Workspace } from '../support/command';

const STYLE = '[style]\nprofiles = []\nrules."cenelec/hex-case" = "on"\n';
const constants = (...values: string[]) =>
  `package p is\n${values.map((value) => `constant c${value} : natural := 16#${value}#;\n`).join('')}end;\n`;

describe('dvhdl lint', () => {
  it('fixes files in their own encoding', () => {
    const latin1 = (value: string) => Buffer.from(`-- Größe\r\n${constants('a').replace('#a', `#${value}`)}`, 'latin1');
    const workspace = new Workspace({ 'dvhdl.toml': STYLE, 'p.vhd': latin1('a') });
    assert.equal(workspace.dvhdl('lint').status, 1);
    assert.equal(workspace.dvhdl('lint --fix').status, 0);
    assert.deepEqual(fs.readFileSync(workspace.path('p.vhd')), latin1('A'));
  });

  it('holds a code base with a baseline only to new findings', () => {
    const workspace = new Workspace({ 'dvhdl.toml': `${STYLE}baseline = "known.json"`, 'p.vhd': constants('a') });
    assert.match(workspace.dvhdl('lint').stderr, /cannot read the baseline known.json/);
    assert.equal(workspace.dvhdl('lint --update-baseline').status, 0);
    fs.writeFileSync(workspace.path('p.vhd'), constants('b', 'a'));
    const lines = (flags: string) =>
      JSON.parse(workspace.dvhdl(`lint --format json${flags}`).stdout).map(({ line }: { line: number }) => line);
    assert.deepEqual([lines(''), lines(' --no-baseline')], [[2], [2, 3]]);

    assert.equal(workspace.dvhdl('lint --update-baseline --baseline p.vhd').status, 2);
    assert.equal(workspace.read('p.vhd'), constants('b', 'a'));
  });

  it('writes SARIF, GitLab and compliance reports', () => {
    const workspace = new Workspace({ 'dvhdl.toml': STYLE, 'my src/p.vhd': constants('a', 'b') });
    const [{ tool, results }] = JSON.parse(workspace.dvhdl('lint --format sarif --report r.md').stdout).runs;
    assert.equal(tool.driver.rules[results[0].ruleIndex].id, 'cenelec/hex-case');
    assert.deepEqual(results[0].locations[0].physicalLocation, {
      artifactLocation: { uri: 'my%20src/p.vhd' },
      region: { startLine: 2, startColumn: 26, endLine: 2, endColumn: 31 },
    });
    assert.match(
      workspace.read('r.md'),
      /Hexadecimal digits are in upper case. \| violated \(2\)[^]*- my src\/p.vhd:3:26: /,
    );

    const [first, second] = JSON.parse(workspace.dvhdl('lint --format gitlab --report r.html').stdout);
    assert.deepEqual(first.location, { path: 'my src/p.vhd', lines: { begin: 2 } });
    assert.notEqual(first.fingerprint, second.fingerprint);
    assert.match(workspace.read('r.html'), /<td class="violated"><a href="#r\d+">violated \(2\)/);
  });

  it('refuses a mistyped profile, and fails on warnings only if strict', () => {
    const workspace = new Workspace({ 'p.vhd': "package p is end;\npackage body p is constant c : bit := '0'; end;" });
    const { status, stderr } = workspace.dvhdl('lint --profile synthesys');
    assert.equal(status, 2);
    assert.match(stderr, /did you mean "synthesis"/);
    assert.deepEqual([workspace.dvhdl('lint').status, workspace.dvhdl('lint --strict').status], [0, 1]);
  });
});
