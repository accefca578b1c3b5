import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import {
  BufferedOutput,
  disk,
  MemoryFileSystem,
  paths,
  runInterruptibly,
  type FileSystem,
} from '../../server/src/host';

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);

describe('paths', () => {
  it('have one spelling', () => {
    assert.equal(paths.normalize('C:\\a\\.\\b\\..\\c\\'), 'c:/a/c');
    assert.equal(paths.normalize('/C:/a'), 'c:/a');
    assert.equal(paths.normalize('\\\\server\\share\\a\\..\\..'), '//server/share/');
    assert.equal(paths.normalize('../a//b/..'), '../a');
    assert.equal(paths.resolve('/', 'a', '../b'), '/b');
    assert.equal(paths.resolve('/a', 'D:\\b'), 'd:/b');
  });

  it('are related to a folder', () => {
    assert.equal(paths.relative('/a/b', '/a/c/d'), '../c/d');
    assert.equal(paths.relative('c:/a', 'd:/a'), 'd:/a');
    assert.equal(paths.display('/a', '/ab/c'), '/ab/c');
    assert.deepEqual(paths.ancestors('c:/a/b'), ['c:/a/b', 'c:/a', 'c:/']);
  });
});

for (const [name, files] of Object.entries<FileSystem>({ disk, memory: new MemoryFileSystem() })) {
  describe(`the ${name} file system`, () => {
    const root = paths.resolve(os.tmpdir(), `dvhdl-host-${process.pid}`);
    beforeEach(() => files.makeDirectory(`${root}/sub`));
    afterEach(() => files.remove(root));

    it('replaces a file and leaves nothing beside it', () => {
      files.writeFile(`${root}/a`, 'old');
      files.writeFile(`${root}/a`, 'né');
      assert.equal(text(files.readFile(`${root}/a`)), 'né');
      assert.deepEqual(files.stat(`${root}/a`), { kind: 'file', size: 3 });
      assert.deepEqual(
        files.readDirectory(root).map((entry) => `${entry.name} ${entry.kind}`),
        ['a file', 'sub directory'],
      );
    });

    it('appends and reads through handles', () => {
      for (const part of ['ab', 'c']) {
        const handle = files.open(`${root}/a`, 'append');
        const output = new BufferedOutput(handle);
        output.write(part);
        output.flush();
        handle.close();
      }
      const handle = files.open(`${root}/a`, 'read');
      const buffer = new Uint8Array(2);
      const parts = [0, 1, 2].map(() => text(buffer.subarray(0, handle.read(buffer))));
      handle.close();
      assert.deepEqual(parts, ['ab', 'c', '']);
    });

    it('says why it cannot', () => {
      assert.throws(() => files.readFile(`${root}/b`), /cannot read .*b: there is no such file or folder/);
      assert.throws(() => files.open(`${root}/sub`, 'read'), /it is a folder/);
      assert.throws(() => files.writeFile(`${root}/no/a`, ''), /cannot write .*no\/a: there is no such/);
    });

    if (files !== disk || process.platform === 'win32') return;
    it('leaves a read-only file alone, though its folder is open', () => {
      fs.writeFileSync(`${root}/a`, 'old', { mode: 0o444 });
      fs.chmodSync(root, 0o777);
      const user = process.geteuid!();
      // Nothing is read-only to root.
      process.seteuid!(user || 65534);
      try {
        assert.throws(() => files.writeFile(`${root}/a`, 'new'), /a: permission is denied/);
      } finally {
        process.seteuid!(user);
      }
      assert.equal(fs.readFileSync(`${root}/a`, 'utf8'), 'old');
    });

    it('writes through a link, and keeps the mode', () => {
      fs.writeFileSync(`${root}/a`, 'old', { mode: 0o750 });
      fs.symlinkSync('a', `${root}/link`);
      files.writeFile(`${root}/link`, 'new');
      assert.equal(fs.readFileSync(`${root}/a`, 'utf8'), 'new');
      assert.equal(fs.statSync(`${root}/a`).mode & 0o777, 0o750);
    });
  });
}

describe('runInterruptibly', () => {
  it('gives the result, or ends a loop that never yields', () => {
    assert.deepEqual(
      runInterruptibly(() => 7, {}),
      { kind: 'done', result: 7 },
    );
    const spin = () => {
      for (;;);
    };
    assert.deepEqual(runInterruptibly(spin, { timeoutMilliseconds: 10 }), { kind: 'timed-out' });
  });
});
