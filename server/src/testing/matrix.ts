/** The values of each generic, by its key. Each combination of them is a test. */
export type Matrix = ReadonlyMap<string, readonly string[]>;

/** A value for each generic of a matrix. */
export type Combination = readonly (readonly [key: string, value: string])[];

export function sizeOf(matrix: Matrix): number {
  return [...matrix.values()].reduce((size, { length }) => size * length, 1);
}

/** The last generic changes fastest. An empty matrix has one combination, of nothing. */
export function combinationsOf(matrix: Matrix): Combination[] {
  return [...matrix].reduce<Combination[]>(
    (starts, [key, values]) => starts.flatMap((start) => values.map((value) => [...start, [key, value] as const])),
    [[]],
  );
}

/** As in `width=8,depth=2`. It is one line, and stays the same when other values are added. */
export function nameOfCombination(combination: Combination): string {
  return combination.map(([key, value]) => `${key}=${value.replace(/\p{Cc}/gu, ' ')}`).join(',');
}
