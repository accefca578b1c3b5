/** A generic of type TIME, of one of VITAL's delay types, or of an array of those. */
export interface TimingGeneric {
  /** How many times one delay has: 1, 2, 6 or 12. */
  readonly transitions: number;
  /** In femtoseconds, delay after delay from the left. */
  readonly values: readonly bigint[];
  /** The left and the right index, if it has a delay for each bit of a bus. */
  readonly bounds?: readonly [number, number];
}

/** What back-annotation needs to know of an instance. Names of generics and ports are in lower case. */
export interface TimedInstance {
  readonly generics: ReadonlyMap<string, TimingGeneric>;
  /** The left and the right bound of a vector port. A scalar port has none. */
  readonly ports: ReadonlyMap<string, readonly [number, number] | undefined>;
}

/** An instance's generics as annotation changes them. */
export class Generics {
  readonly changed = new Map<string, bigint[]>();

  constructor(readonly instance: TimedInstance) {}

  read(name: string): readonly bigint[] {
    return this.changed.get(name) ?? this.instance.generics.get(name)?.values ?? [];
  }

  edit(name: string): bigint[] {
    const values = this.changed.get(name) ?? [...this.read(name)];
    this.changed.set(name, values);
    return values;
  }

  transitions(name: string): number {
    return this.instance.generics.get(name)?.transitions ?? 1;
  }

  /** The generics that have one of the prefixes, with the first two ports that each names. */
  withPrefix(...prefixes: string[]): { name: string; ports: string[] }[] {
    return [...this.instance.generics.keys()].flatMap((name) => {
      const [prefix, ...words] = name.split('_');
      return prefixes.includes(prefix) ? [{ name, ports: [this.takePort(words), this.takePort(words)] }] : [];
    });
  }

  /** VITAL forbids underscores in the names of ports, but models have them. */
  private takePort(words: string[]): string {
    let count = words.length;
    while (count > 1 && !this.instance.ports.has(words.slice(0, count).join('_'))) count--;
    return words.splice(0, count).join('_');
  }
}
