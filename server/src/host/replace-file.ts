import fs from 'node:fs';
import { FileError } from './file-system';
import { dirname } from './paths';

/** Gives a file new content, so that a full disk cannot leave half of it. `path` has its links followed. */
export function replaceFile(path: string, old: fs.Stats | undefined, bytes: Uint8Array): void {
  if (old && !old.isFile()) return fs.writeFileSync(path, bytes);
  // A rename would get round the file's own protection.
  if (old) fs.closeSync(fs.openSync(path, fs.constants.O_WRONLY));
  const spare = `${dirname(path)}/.dvhdl-${Math.random().toString(36).slice(2)}.tmp`;
  let isOnlyCopy = false;
  try {
    fs.writeFileSync(spare, bytes, { flag: 'wx', mode: old?.mode });
    if (!old || (old.nlink <= 1 && takesPlaceOf(spare, old))) return fs.renameSync(spare, path);
    // A rename would part the file from its other names or from its owner. The spare has shown that the new content fits
    // in a file, and now holds the old while that is overwritten.
    const original = fs.readFileSync(path);
    fs.writeFileSync(spare, original);
    try {
      overwrite(path, bytes);
    } catch (error) {
      isOnlyCopy = !succeeds(() => overwrite(path, original));
      throw isOnlyCopy
        ? new FileError('write', path, 'EIO', `it is damaged, and its old content is in ${spare}`)
        : error;
    }
  } finally {
    if (!isOnlyCopy) fs.rmSync(spare, { force: true });
  }
}

/** Gives a new file the owner and the mode of an old one, if we may. */
function takesPlaceOf(path: string, { uid, gid, mode }: fs.Stats): boolean {
  const own = fs.statSync(path);
  return succeeds(() => {
    if (own.uid !== uid || own.gid !== gid) fs.chownSync(path, uid, gid);
    fs.chmodSync(path, mode);
  });
}

/** It does not empty the file first, so the old content keeps its room on the disk. */
function overwrite(path: string, bytes: Uint8Array): void {
  fs.writeFileSync(path, bytes, { flag: 'r+' });
  fs.truncateSync(path, bytes.length);
}

function succeeds(work: () => void): boolean {
  try {
    work();
    return true;
  } catch {
    return false;
  }
}
