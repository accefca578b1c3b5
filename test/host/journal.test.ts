import assert from 'node:assert/strict';
import fs from 'node:fs';
import { disk, Journal, MemoryFileSystem, type OpenMode } from '../../server/src/host';
import { Workspace } from '../support/command';

describe("the debugger's journal", () => {
  it('puts back what a design has made and deleted', () => {
    const base = new MemoryFileSystem({ '/run/old/data': 'kept' });
    const journal = new Journal(base);
    journal.files.remove('/run/old');
    journal.files.makeDirectory('/run/new/inner');
    journal.files.open('/run/new/inner/log', 'write').close();
    journal.restore();
    assert.equal(base.stat('/run/new'), undefined);
    assert.equal(new TextDecoder().decode(base.readFile('/run/old/data')), 'kept');
  });

  it('knows a file by any of its names, and keeps links', function () {
    if (process.platform === 'win32') this.skip();
    const workspace = new Workspace({ a: 'first', b: 'first' });
    fs.symlinkSync('a', workspace.path('soft'));
    fs.linkSync(workspace.path('b'), workspace.path('hard'));
    fs.symlinkSync('new', workspace.path('ahead'));
    const journal = new Journal(disk);
    for (const name of ['soft', 'hard']) journal.files.open(workspace.path(name), 'read').close();
    for (const name of ['a', 'b', 'ahead']) journal.files.open(workspace.path(name), 'write').close();
    journal.restore();
    assert.deepEqual([workspace.read('a'), workspace.read('b')], ['first', 'first']);
    assert.deepEqual(fs.readdirSync(workspace.folder), ['a', 'ahead', 'b', 'hard', 'soft']);
  });

  it('puts back whatever a replay could read', () => {
    const orders: OpenMode[][] = [
      ['append', 'append'],
      ['read', 'write'],
      ['append', 'read', 'write', 'append'],
      ['update'],
    ];
    for (const modes of orders) {
      const base = new MemoryFileSystem({ '/data': 'first' });
      const journal = new Journal(base);
      for (const mode of modes) {
        const handle = journal.files.open('/data', mode);
        if (mode !== 'read') handle.write(new Uint8Array(2));
        handle.close();
      }
      journal.restore();
      assert.equal(new TextDecoder().decode(base.readFile('/data')), 'first', modes.join());
    }
  });
});
