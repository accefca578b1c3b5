import { open, stat } from 'node:fs/promises';
import * as vscode from 'vscode';
import type { OpenFile } from './feed';

/** VS Code's file system reads only whole files, so a local one is read directly. Gives nothing if it is missing. */
export async function openFile(uri: vscode.Uri): Promise<OpenFile | undefined> {
  try {
    return await (uri.scheme === 'file' ? openLocal(uri.fsPath) : openVirtual(uri));
  } catch (error) {
    if (['ENOENT', 'FileNotFound'].includes((error as { code?: string }).code ?? '')) return undefined;
    throw error;
  }
}

/** Changes when the file does, even if it is replaced by a copy that keeps its size and time. */
export async function stampOf(uri: vscode.Uri): Promise<string> {
  try {
    if (uri.scheme !== 'file') return JSON.stringify(await vscode.workspace.fs.stat(uri));
    const { ino, size, mtimeMs, ctimeMs } = await stat(uri.fsPath);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return 'missing';
  }
}

async function openLocal(path: string): Promise<OpenFile> {
  const { size } = await stat(path);
  const handle = await open(path);
  return {
    size,
    async read(position: number, length: number): Promise<Uint8Array> {
      const { buffer, bytesRead } = await handle.read(new Uint8Array(length), 0, length, position);
      return buffer.subarray(0, bytesRead);
    },
    close: () => handle.close(),
  };
}

async function openVirtual(uri: vscode.Uri): Promise<OpenFile> {
  const bytes = await vscode.workspace.fs.readFile(uri);
  return {
    size: bytes.length,
    read: (position, length) => Promise.resolve(new Uint8Array(bytes.subarray(position, position + length))),
    close: () => Promise.resolve(),
  };
}
