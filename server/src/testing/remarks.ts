import { formatTime } from '../sim';
import type { TestResult } from './protocol';

export function countOfWarnings(count: number): string {
  return `${count} warning${count === 1 ? '' : 's'}`;
}

/** What stands beside a verdict. */
export function remarksOn({ cutOffAt, warnings }: TestResult, image: (time: bigint) => string = formatTime): string[] {
  return [
    ...(cutOffAt === undefined ? [] : [`stopped at ${image(BigInt(cutOffAt))}`]),
    ...(warnings ? [countOfWarnings(warnings)] : []),
  ];
}
