/** A number in generated text. It has no strings or comments with digits in them. */
const LITERAL = /(?<![\w$.])(\d+(?:\.\d+)?(?:e[+-]?\d+)?)(?!\w)/;

/** Up to so many texts that differ only in their numbers are compiled each for itself, which gives the best code. */
const MAX_SPECIALISATIONS = 16;

interface Family {
  members: number;
  /** The numbers of the first member; nothing where another has differed. */
  readonly fixed: (string | undefined)[];
}

/**
 * Thousands of instances with different generics, or of statements in a flat netlist, give texts that differ only in
 * their numbers. V8 would have to warm up and keep the code of each, so those numbers become parameters.
 */
export class LiteralLifter {
  private readonly families = new Map<string, Family>();

  constructor(private readonly eager: boolean) {}

  /** Takes a text that has not been compiled. `capture` gives the name that stands for a number. */
  lift(text: string, capture: (value: number) => string): string {
    // The numbers are at the odd places.
    const parts = text.split(LITERAL);
    const skeleton = parts.filter((_, i) => i % 2 === 0).join('#');
    let family = this.families.get(skeleton);
    if (!family) this.families.set(skeleton, (family = { members: 0, fixed: parts.filter((_, i) => i % 2 === 1) }));
    const lifts = ++family.members > (this.eager ? 1 : MAX_SPECIALISATIONS);
    for (let i = 1; i < parts.length; i += 2) {
      if (family.fixed[i >> 1] === parts[i]) continue;
      family.fixed[i >> 1] = undefined;
      if (lifts) parts[i] = capture(Number(parts[i]));
    }
    return lifts ? parts.join('') : text;
  }
}
