/** The positions of STD_ULOGIC's values. */
export const [U, X, ZERO, ONE, Z] = [0, 1, 2, 3, 4];

const X01 = [X, X, ZERO, ONE, X, X, ZERO, ONE, X];

export function toX01(value: number): number {
  return X01[value];
}

export function toX01Z(value: number): number {
  return value === Z ? Z : X01[value];
}
