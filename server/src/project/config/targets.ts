import { isTable, type KeyPath, type Table } from './toml';

/** The lists to which a target adds. It merges tables key by key, and replaces any other value. */
const GROWING = new Set<PropertyKey>(['import', 'exclude', 'files', 'test']);

/** The top level of a project file, with a target's table laid over it. */
export function overlaid(base: Table, target: Table): Table {
  const merged = (key: string): unknown => {
    const [below, above] = [base[key], target[key]];
    if (below === undefined || above === undefined) return above ?? below;
    if (isGrowing(key, below, above)) return [below, above].flat();
    return isTable(below) && isTable(above) ? overlaid(below, above) : above;
  };
  return Object.fromEntries(Object.keys({ ...base, ...target }).map((key) => [key, merged(key)]));
}

/** Where the target has what stands at a path of the overlaid table; nothing if that comes from the top level. */
export function pathInTarget(base: Table, target: Table, path: KeyPath): KeyPath | undefined {
  const [key, index, ...rest] = path as [string, ...KeyPath];
  const [below, above] = [base[key], target[key]];
  if (above === undefined) return undefined;
  if (below === undefined || path.length === 1) return path;
  if (isGrowing(key, below, above)) {
    const own = Number(index) - [below].flat().length;
    return own < 0 ? undefined : [key, own, ...rest];
  }
  if (!isTable(below) || !isTable(above)) return path;
  const inner = pathInTarget(below, above, path.slice(1));
  return inner && [key, ...inner];
}

/** A library may be called `test`, and is then a table like any other. */
function isGrowing(key: string, ...values: unknown[]): boolean {
  return GROWING.has(key) && !values.some((value) => isTable(value) && ('files' in value || 'standard' in value));
}
