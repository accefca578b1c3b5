import { isComposite, parseTime, type Dump, type Scope, type SourcePlace } from './dump';
import { Trace, type TraceKind } from './trace';

const MAX_WIDTH = 1 << 20;
const MAX_DEPTH = 1000;

/** Applies the `$keyword … $end` commands of a VCD file to its dump. */
export class Declarations {
  private readonly scopes: Scope[];
  private readonly files = new Map<unknown, string>();
  /** Where the next scope or variable is declared. */
  private source: SourcePlace | undefined;

  constructor(
    private readonly dump: Dump,
    /** Gives the trace of an identifier code, which is `fresh` unless another variable has the code. */
    private readonly share: (code: string, fresh: Trace) => Trace,
  ) {
    this.scopes = [dump.root];
  }

  /** Returns what is wrong with the command, if anything. */
  apply(keyword: string, words: readonly string[]): string | undefined {
    switch (keyword) {
      case '$timescale': {
        const tick = parseTime(words.join(''));
        if (!tick || !Number.isFinite(tick)) return `'${words.join(' ').slice(0, 40)}' is not a timescale`;
        this.dump.femtosecondsPerTick = tick;
        break;
      }
      case '$scope':
        return this.enter(words[0] ?? 'module', words.slice(1).join(' '));
      case '$upscope':
        if (this.scopes.length === 1) return '$upscope has no $scope to close';
        this.scopes.pop();
        break;
      case '$var':
        return this.declare(words);
      case '$enddefinitions':
        this.dump.defined = true;
        break;
      case '$comment':
        if (words[0] === 'dvhdl') this.annotate(words[1], words.slice(2).join(' '));
    }
    return undefined;
  }

  private enter(type: string, name: string): string | undefined {
    if (this.scopes.length > MAX_DEPTH) return `scopes are nested more than ${MAX_DEPTH} deep`;
    const parent = this.scopes[this.scopes.length - 1];
    // Some tools open the same scope again for each variable.
    const last = parent.children.at(-1);
    if (last?.kind === 'scope' && last.name === name) this.scopes.push(last);
    else {
      const scope: Scope = { kind: 'scope', type, name, ...this.namesOf(name), source: this.source, children: [] };
      parent.children.push(scope);
      this.scopes.push(scope);
    }
    this.source = undefined;
    return undefined;
  }

  private declare([type, size, code, ...reference]: readonly string[]): string | undefined {
    const source = this.source;
    this.source = undefined;
    if (reference.length === 0 || !/^\d+$/.test(size)) return '$var needs a type, a size, a code and a name';
    if (Number(size) > MAX_WIDTH) return `a variable is wider than ${MAX_WIDTH} bits`;
    const spelt = reference.join('');
    const bounds = /\[(-?\d+):(-?\d+)\]$/.exec(spelt);
    // The slices of a bus may be dumped one by one, and then only their ranges tell them apart.
    const bare = bounds ? spelt.slice(0, bounds.index) : spelt;
    const name = this.dump.variables.has(this.namesOf(bare).path) ? spelt : bare;
    const trace = this.share(code, new Trace(traceKind(type), Math.max(1, Number(size)), type === 'event'));
    const range = bounds ? ([Number(bounds[1]), Number(bounds[2])] as const) : undefined;
    const variable = { kind: 'variable', type, name, ...this.namesOf(name), range, source, trace } as const;
    this.scopes[this.scopes.length - 1].children.push(variable);
    this.dump.variables.set(variable.path, variable);
    return undefined;
  }

  private namesOf(name: string): { path: string; label: string } {
    const parent = this.scopes[this.scopes.length - 1];
    // An element repeats the name of its array.
    const suffix = name.startsWith(`${parent.name}(`) ? name.slice(parent.name.length) : `.${name}`;
    return {
      path: parent.path ? `${parent.path}.${name}` : name,
      label: isComposite(parent) ? parent.label + suffix : name,
    };
  }

  /** Our simulator's comments hold a JSON array each; docs/waveforms.md lists them. Others are only comments. */
  private annotate(what: string | undefined, json: string): void {
    const fields = parseArray(json);
    if (what === 'file') this.files.set(fields[0], String(fields[1]));
    else if (what === 'input' && fields.length >= 2)
      this.dump.inputs.push({ file: String(fields[0]), fingerprint: String(fields[1]) });
    else if (what === 'source') this.source = this.place(fields);
    else if (what === 'report' && fields.length >= 2)
      this.dump.reports.push({
        time: this.dump.endTime,
        severity: String(fields[0]),
        message: String(fields[1]),
        source: this.place(fields.slice(2)),
      });
  }

  private place([number, line, column]: readonly unknown[]): SourcePlace | undefined {
    const file = this.files.get(number);
    return file && typeof line === 'number' && typeof column === 'number' ? { file, line, column } : undefined;
  }
}

function traceKind(type: string): TraceKind {
  if (type === 'string') return 'text';
  return type.includes('real') ? 'real' : 'bits';
}

function parseArray(json: string): unknown[] {
  try {
    const value: unknown = JSON.parse(json);
    return Array.isArray(value) ? value.filter((field) => typeof field !== 'object') : [];
  } catch {
    return [];
  }
}
