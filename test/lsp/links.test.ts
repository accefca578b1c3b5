import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import { pathToFileURL } from 'node:url';
import { disk, readAsset } from '../../server/src/host';
import { Answers } from '../../server/src/lsp/builds/answers';
import { ProjectOpener } from '../../server/src/lsp/builds/project-opener';
import { Workspace } from '../../server/src/lsp/workspace';
import { initParser } from '../../server/src/syntax';

describe('a file that is opened through a linked folder', () => {
  it('is the file that the project knows', async () => {
    const root = fs.mkdtempSync(`${os.tmpdir()}/dvhdl-links-`);
    try {
      fs.mkdirSync(`${root}/src`);
      fs.writeFileSync(`${root}/src/p.vhd`, 'package p is end;');
      fs.symlinkSync(`${root}/src`, `${root}/link`, 'junction');
      await initParser(readAsset);
      const workspace = new Workspace(new ProjectOpener(disk, new Answers(disk, assert.fail)));
      workspace.changeFolders([pathToFileURL(root).href]);
      const uri = pathToFileURL(`${root}/link/p.vhd`).href;
      workspace.setText(uri, 'package q is end;');
      const documents = workspace.documents().map(({ source }) => [workspace.uriOf(source.path), source.text]);
      assert.deepEqual(documents, [[uri, 'package q is end;']]);
    } finally {
      fs.rmSync(root, { recursive: true });
    }
  });
});
