/** A Boolean of PSL, as it is in this cycle. */
export type Test = () => boolean;

/** A step evaluates its Booleans through this. */
export interface Asker {
  ask: (test: Test) => boolean;
}

/** What is still to be matched of a sequential regular expression. */
export interface Sequence {
  readonly id: number;
  /** It matches no cycles at all, among others. */
  readonly matchesEmpty: boolean;
  /** Takes this cycle, and gives what may be left for the next. */
  step(): readonly Sequence[];
}

/** What is still to be shown of a property. */
export interface Property {
  readonly id: number;
  /** It fails if the simulation ends now. */
  readonly strong: boolean;
  /** Takes this cycle, and gives all that must hold from the next on. `FAILED` among those is a failure now. */
  step(): readonly Property[];
  /** Whether an asynchronous abort holds, between two cycles. */
  aborted?(): boolean;
}

export const EMPTY: Sequence = { id: 0, matchesEmpty: true, step: () => [] };
export const FAILED: Property = { id: 0, strong: false, step: () => [FAILED] };

/**
 * Makes the terms of one directive, which is checked by taking their derivatives cycle by cycle. Equal terms are one
 * object, so attempts that have come to the same point merge, and the work of a cycle does not grow with time.
 */
export class Terms implements Asker {
  ask = (test: Test): boolean => test();
  private readonly sequences = new Map<string, Sequence>();
  private readonly properties = new Map<string, Property>();
  private count = 0;
  readonly anyCycle: Sequence = { id: ++this.count, matchesEmpty: false, step: () => [EMPTY] };

  cycle(test: Test): Sequence {
    return { id: ++this.count, matchesEmpty: false, step: () => (this.ask(test) ? [EMPTY] : []) };
  }

  /** `a ; b` */
  concatenation(a: Sequence, b: Sequence): Sequence {
    if (a === EMPTY || b === EMPTY) return a === EMPTY ? b : a;
    return this.sequence(`${a.id};${b.id}`, a.matchesEmpty && b.matchesEmpty, () => [
      ...a.step().map((rest) => this.concatenation(rest, b)),
      ...(a.matchesEmpty ? b.step() : []),
    ]);
  }

  /** `a : b` */
  fusion(a: Sequence, b: Sequence): Sequence {
    return this.sequence(`${a.id}:${b.id}`, false, () =>
      a
        .step()
        .flatMap((rest) => [...(rest === EMPTY ? [] : [this.fusion(rest, b)]), ...(rest.matchesEmpty ? b.step() : [])]),
    );
  }

  /** `a | b` */
  either(a: Sequence, b: Sequence): Sequence {
    return this.sequence(`${a.id}|${b.id}`, a.matchesEmpty || b.matchesEmpty, () => [...a.step(), ...b.step()]);
  }

  /** `a && b` */
  both(a: Sequence, b: Sequence): Sequence {
    const pair = (x: Sequence, y: Sequence): Sequence[] =>
      x !== EMPTY && y !== EMPTY ? [this.both(x, y)] : x.matchesEmpty && y.matchesEmpty ? [EMPTY] : [];
    return this.sequence(`${a.id}&${b.id}`, a.matchesEmpty && b.matchesEmpty, () => {
      const others = b.step();
      return a.step().flatMap((rest) => others.flatMap((other) => pair(rest, other)));
    });
  }

  /** `a[*low to high]` */
  repetition(a: Sequence, low = 0, high = Infinity): Sequence {
    if (high === 0) return EMPTY;
    return this.sequence(`${a.id}*${low},${high}`, low === 0 || a.matchesEmpty, () =>
      a.step().map((rest) => this.concatenation(rest, this.repetition(a, Math.max(0, low - 1), high - 1))),
    );
  }

  /** `[*] ; a` */
  sometime(a: Sequence): Sequence {
    return this.concatenation(this.repetition(this.anyCycle), a);
  }

  /** `test[->low to high]` */
  goto(test: Test, low = 1, high = low): Sequence {
    return this.repetition(this.concatenation(this.without(test), this.cycle(test)), low, high);
  }

  /** `(not test)[*]` */
  without(test: Test): Sequence {
    return this.repetition(this.cycle(() => !test()));
  }

  /** One of the sequences matches from now on. */
  matching(sequences: readonly Sequence[], strong: boolean): Property {
    const ids = sequences.map(({ id }) => id).sort();
    return this.property(`${ids.join()}${strong ? '!' : ''}`, strong, () => {
      const rests = [...new Set(sequences.flatMap((sequence) => sequence.step()))];
      if (rests.length === 0) return [FAILED];
      return rests.some((rest) => rest.matchesEmpty) ? [] : [this.matching(rests, strong)];
    });
  }

  /** `cause |-> effect` */
  implication(cause: Sequence, effect: Property): Property {
    return this.property(`${cause.id}>${effect.id}`, false, () => {
      const rests = cause.step();
      const waiting = rests.filter((rest) => rest !== EMPTY).map((rest) => this.implication(rest, effect));
      return rests.some((rest) => rest.matchesEmpty) ? [...waiting, ...effect.step()] : waiting;
    });
  }

  /** `a and b` */
  conjunction(a: Property, b: Property): Property {
    return this.property(`${a.id}&${b.id}`, a.strong || b.strong, () => [...a.step(), ...b.step()]);
  }

  /** Gives what puts a property under one `abort`. */
  aborting(test: Test, asynchronous: boolean): (property: Property) => Property {
    const id = ++this.count;
    const under = (inner: Property): Property =>
      this.property(
        `${inner.id}/${id}`,
        inner.strong,
        () => (this.ask(test) ? [] : inner.step().map((rest) => (rest === FAILED ? rest : under(rest)))),
        () => (asynchronous && test()) || !!inner.aborted?.(),
      );
    return under;
  }

  private sequence(key: string, matchesEmpty: boolean, step: Sequence['step']): Sequence {
    let term = this.sequences.get(key);
    if (!term) this.sequences.set(key, (term = { id: ++this.count, matchesEmpty, step }));
    return term;
  }

  private property(key: string, strong: boolean, step: Property['step'], aborted?: () => boolean): Property {
    let term = this.properties.get(key);
    if (!term) this.properties.set(key, (term = { id: ++this.count, strong, step, aborted }));
    return term;
  }
}
