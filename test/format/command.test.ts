import assert from 'node:assert/strict';
import fs from 'node:fs';
import { Workspace } from '../support/command';

const UNTIDY = 'package p is -- é\r\nconstant c:bit;\r\nend;\r\n';

describe('dvhdl fmt', () => {
  it('lists with --check, and otherwise rewrites in the same encoding and by the profile', () => {
    const workspace = new Workspace({ 'p.vhd': Buffer.from(UNTIDY, 'latin1'), 'q.vhd': 'package q is\nend;\n' });
    const read = () => fs.readFileSync(workspace.path('p.vhd'), 'latin1');
    assert.deepEqual(workspace.dvhdl('fmt --check'), {
      status: 1,
      stdout: 'p.vhd\n',
      stderr: 'would format 1 of 2 files\n',
    });
    assert.equal(read(), UNTIDY);
    assert.equal(workspace.dvhdl('fmt --profile cenelec').status, 0);
    assert.equal(read(), 'package p is -- é\r\n   constant c : bit;\r\nend;\r\n');
  });

  it('says why it leaves a file, and formats the others', () => {
    const broken = 'package  q is\nconstant c : bit\nend;\n';
    const workspace = new Workspace({ 'a.vhd': broken, 'p.vhd': UNTIDY, '.editorconfig': '[*]\nindent_size = 5' });
    const { status, stderr } = workspace.dvhdl('fmt');
    assert.equal(status, 1);
    assert.match(stderr, /^a.vhd:2:14: error: expected ';' after 'bit'/);
    assert.equal(workspace.read('a.vhd'), broken);
    assert.match(workspace.read('p.vhd'), /^ {5}constant/m);
  });
});
