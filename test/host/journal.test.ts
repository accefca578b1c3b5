import assert from 'node:assert/strict';
import { Journal, MemoryFileSystem, type OpenMode } from '../../server/src/host';

describe('the journal of a run', () => {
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
