import type { ast, Span } from '../../syntax';

/** Where a design unit stood when its file was analysed. Names are keys. */
export interface CompiledUnit extends Span {
  readonly kind: ast.LibraryUnit['kind'];
  readonly name: string;
  /** Of a secondary unit, or of a verification unit that binds itself. */
  readonly primary?: string;
}

/** A file as a library remembers it. Plain data. */
export interface CompiledSource {
  readonly path: string;
  /** Its name on the command line, by which messages know it. */
  readonly given: string;
  /** Of its text. */
  readonly fingerprint: string;
  /** Otherwise it was only imported. */
  readonly analysed: boolean;
  /** Its comments may hold PSL. */
  readonly psl: boolean;
  readonly units: readonly CompiledUnit[];
}

export interface Member {
  readonly library: string;
  readonly source: CompiledSource;
  readonly unit: CompiledUnit;
}

/** Primary units have one name space, and so have the secondary units of each. */
function slotOf({ kind, name, primary }: CompiledUnit): string {
  return primary === undefined ? '' : `${kind} ${name}`;
}

/** A design library as the language has it: units enter in order, and each replaces the one of its name. */
export class Library {
  private readonly byPath = new Map<string, CompiledSource>();
  /** By the name of the primary unit, and then by slot, the most recently analysed last. */
  private readonly families = new Map<string, Map<string, Member>>();

  constructor(
    readonly name: string,
    sources: readonly CompiledSource[] = [],
  ) {
    for (const source of sources) this.add(source);
  }

  /** In order, each with the units that have not been replaced. */
  get sources(): CompiledSource[] {
    return [...this.byPath.values()]
      .map((source) => ({ ...source, units: source.units.filter((unit) => this.holds(unit)) }))
      .filter(({ units }) => units.length > 0);
  }

  sourceAt(path: string): CompiledSource | undefined {
    return this.byPath.get(path);
  }

  primary(key: string): Member | undefined {
    return this.families.get(key)?.get('');
  }

  secondaries(key: string, kind: CompiledUnit['kind']): Member[] {
    return [...(this.families.get(key)?.values() ?? [])].filter(
      ({ unit }) => unit.kind === kind && unit.primary !== undefined,
    );
  }

  primaryNames(): string[] {
    return [...this.families.keys()].filter((key) => this.primary(key));
  }

  /** Takes a file in place of what it held before. `entered` hears of each unit before the next one enters. */
  add(source: CompiledSource, entered?: (member: Member, replaced: Member | undefined) => void): void {
    for (const unit of this.byPath.get(source.path)?.units ?? []) {
      if (this.holds(unit)) this.familyOf(unit).delete(slotOf(unit));
    }
    this.byPath.delete(source.path);
    this.byPath.set(source.path, source);
    for (const unit of source.units) {
      const [family, slot] = [this.familyOf(unit), slotOf(unit)];
      const replaced = family.get(slot);
      // The body or the architectures beside a primary unit were written for that one.
      if (replaced && slot === '') {
        for (const [key, other] of family) if (other.source === replaced.source) family.delete(key);
      }
      const member = { library: this.name, source, unit };
      family.delete(slot);
      family.set(slot, member);
      entered?.(member, replaced);
    }
  }

  private holds(unit: CompiledUnit): boolean {
    return this.familyOf(unit).get(slotOf(unit))?.unit === unit;
  }

  private familyOf({ name, primary = name }: CompiledUnit): Map<string, Member> {
    const family = this.families.get(primary) ?? new Map<string, Member>();
    this.families.set(primary, family);
    return family;
  }
}
