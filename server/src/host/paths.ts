/**
 * Paths have one spelling on every platform, so that they can be compared and used as keys: forward slashes, no `.`
 * or `..` inside, no slash at the end, and a lower-case drive letter.
 */

const ROOT = /^(?:[a-z]:\/|\/\/[^/]+\/[^/]+\/?|\/)/i;

export function isAbsolute(path: string): boolean {
  return ROOT.test(path.replaceAll('\\', '/'));
}

export function normalize(path: string): string {
  const slashed = path.replaceAll('\\', '/').replace(/^\/?([a-z]):(?:\/|$)/i, (_, drive: string) => {
    return `${drive.toLowerCase()}:/`;
  });
  const root = ROOT.exec(slashed)?.[0] ?? '';
  const parts: string[] = [];
  for (const part of slashed.slice(root.length).split('/')) {
    if (part === '' || part === '.') continue;
    if (part !== '..') parts.push(part);
    else if (parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (!root) parts.push(part);
  }
  return (root && !root.endsWith('/') ? `${root}/` : root) + parts.join('/') || '.';
}

/** Each path is taken from the one before it, unless it is absolute. */
export function resolve(base: string, ...paths: string[]): string {
  return paths.reduce(
    (from, path) => normalize(isAbsolute(path) ? path : `${from.replace(/\/$/, '')}/${path}`),
    normalize(base),
  );
}

/** The parent of a root is that root. */
export function dirname(path: string): string {
  return resolve(path, '..');
}

export function basename(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** The last name without its extension. */
export function stem(path: string): string {
  return basename(path).replace(/(?<=.)\.[^.]*$/, '');
}

/** Whether `path` is `folder` or lies under it. */
export function contains(folder: string, path: string): boolean {
  return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}

/** The way from a folder to a path; the path itself if it is on another drive. */
export function relative(folder: string, path: string): string {
  if (ROOT.exec(folder)?.[0] !== ROOT.exec(path)?.[0]) return path;
  const [from, to] = [folder, path].map((whole) => whole.split('/').filter(Boolean));
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/') || '.';
}

/** How a path is shown to a user who works in `folder`: relative if it lies under it. */
export function display(folder: string, path: string): string {
  return contains(folder, path) ? relative(folder, path) : path;
}

/** The path and each folder above it, nearest first. */
export function ancestors(path: string): string[] {
  const parent = dirname(path);
  return parent === path || !isAbsolute(path) ? [path] : [path, ...ancestors(parent)];
}
