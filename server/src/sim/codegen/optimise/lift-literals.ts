// `lift-literals`: thousands of instances with different generics, or of statements in a flat netlist, give code that
// differs only in its numbers. V8 would have to warm up and keep each, so those numbers are captured too:
//
//     q(5) <= d(4);   q(6) <= d(5);   …   all become   c0.drivePart((c1.value >> c2 & 1) << c3, c4)

/** So many members of a family are compiled each for itself, which gives the best code. */
const MAX_SPECIALISATIONS = 16;

interface Family {
  members: number;
  /** The numbers of the first member. */
  readonly first: readonly number[];
  readonly varying: Set<number>;
}

export class LiteralLifter {
  private readonly families = new Map<object, Family>();

  constructor(private readonly eager: boolean) {}

  /** Takes the numbers of a member that has not been compiled. `key` stands for the code that the members share. */
  positionsToLift(key: object, numbers: readonly number[]): ReadonlySet<number> | undefined {
    const family = this.families.get(key) ?? { members: 0, first: numbers, varying: new Set<number>() };
    this.families.set(key, family);
    numbers.forEach((value, i) => value !== family.first[i] && family.varying.add(i));
    return ++family.members > (this.eager ? 1 : MAX_SPECIALISATIONS) ? family.varying : undefined;
  }
}
