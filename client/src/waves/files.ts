import { open } from 'node:fs/promises';
import * as vscode from 'vscode';
import type { OpenFile } from './feed';

/** VS Code's file system reads only whole files, so a local one is read directly. */
export async function openFile(uri: vscode.Uri): Promise<OpenFile> {
  const { size, mtime: modified } = await vscode.workspace.fs.stat(uri);
  if (uri.scheme !== 'file') {
    const bytes = await vscode.workspace.fs.readFile(uri);
    return {
      size: bytes.length,
      modified,
      read: (position, length) => Promise.resolve(new Uint8Array(bytes.subarray(position, position + length))),
      close: () => Promise.resolve(),
    };
  }
  const handle = await open(uri.fsPath);
  return {
    size,
    modified,
    async read(position: number, length: number): Promise<Uint8Array> {
      const { buffer, bytesRead } = await handle.read(new Uint8Array(length), 0, length, position);
      return buffer.subarray(0, bytesRead);
    },
    close: () => handle.close(),
  };
}
