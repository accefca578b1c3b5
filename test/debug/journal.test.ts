import assert from 'node:assert/strict';
import { Journal } from '../../server/src/dap/journal';
import { MemoryFileSystem } from '../../server/src/host';

describe('the journal of a debug run', () => {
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
});
