import type { PackageOutline } from '../semantics';
import { walk, type ast, type ParsedFile, type Standard } from '../syntax';
import { append } from './declarers';

// The build parses the most used built-in sources ahead, since that would otherwise be the larger part of a short run.
// A snapshot is lines of JSON: a head, and then the declarations of each designator that a package or its body defers.

interface Head {
  readonly text: string;
  /** Without the deferred declarations. */
  readonly units: readonly ast.DesignUnit[];
  readonly deferred: readonly string[];
}

export function snapshotPath(path: string, standard: Standard): string {
  return path.replace(/vhd$/, `${standard}.jsonl`);
}

function isOutlined(unit: ast.LibraryUnit): unit is ast.PackageDeclaration | ast.PackageBody {
  return unit.kind === 'package' || unit.kind === 'package-body';
}

export function writeSnapshot({ source: { text }, units }: ParsedFile): string {
  const [first, ...rest] = units;
  const { unit } = first;
  if (!isOutlined(unit)) return JSON.stringify({ text, units, deferred: [] } satisfies Head);
  const groups = deferrable(unit.declarations);
  const deferred = new Set([...groups.values()].flat());
  const declarations = unit.declarations.filter((item) => !deferred.has(item));
  const head: Head = {
    text,
    units: [{ ...first, unit: { ...unit, declarations } }, ...rest],
    deferred: [...groups.keys()],
  };
  return [head, ...groups.values()].map((line) => JSON.stringify(line)).join('\n');
}

/** Subprograms and their aliases, by designator, if nothing else in the package names them. */
function deferrable(declarations: readonly ast.Declaration[]): Map<string, ast.Declaration[]> {
  const groups = new Map<string, ast.Declaration[]>();
  const eager: ast.Declaration[] = [];
  for (const item of declarations) {
    if (item.kind === 'subprogram-declaration' || item.kind === 'subprogram-body')
      append(groups, item.specification.name.key, item);
    else if (item.kind === 'alias-declaration' && item.signature) append(groups, item.name.key, item);
    else eager.push(item);
  }
  for (const item of eager) {
    walk(item, (node) => {
      if (node.kind !== 'identifier') return;
      eager.push(...(groups.get(node.key) ?? []));
      groups.delete(node.key);
    });
  }
  return groups;
}

export function readSnapshot(snapshot: string): Pick<Head, 'text' | 'units'> & { outline?: PackageOutline } {
  const [head, ...lines] = snapshot.split('\n');
  const { text, units, deferred: keys } = JSON.parse(head) as Head;
  const { unit } = units[0];
  if (!isOutlined(unit) || keys.length === 0) return { text, units };
  const eager = unit.declarations;
  const deferred = new Map(keys.map((key, i) => [key, once(() => JSON.parse(lines[i]) as ast.Declaration[])]));
  const get = once(() =>
    [...eager, ...[...deferred.values()].flatMap((read) => read())].sort((a, b) => a.start - b.start),
  );
  Object.defineProperty(unit, 'declarations', { get });
  return { text, units, outline: { eager, deferred } };
}

function once<Value>(compute: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= compute());
}
