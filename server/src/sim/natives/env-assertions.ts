import { fromDisplay, toDisplay, type Characters } from '../runtime/text';
import type { NativeContext, NativePackage, Reference } from './native';

const FAILING = [1, 2, 3];

function count({ assertions }: NativeContext, level: number | undefined): number {
  return (level === undefined ? FAILING : [level]).reduce((sum, each) => sum + assertions.counts[each], 0);
}

export const ASSERTIONS: NativePackage = {
  isvhdlassertfailed: (_, context) => (level?: number) => Number(count(context, level) > 0),
  getvhdlassertcount: (_, context) => (level?: number) => count(context, level),
  clearvhdlassert:
    (_, { assertions }) =>
    () =>
      void assertions.counts.fill(0),
  setvhdlassertenable:
    (_, { assertions }) =>
    (first: number, enable?: number): undefined => {
      if (enable === undefined) assertions.enabled.fill(first === 1);
      else assertions.enabled[first] = enable === 1;
    },
  getvhdlassertenable:
    (_, { assertions }) =>
    (level: number) =>
      Number(assertions.enabled[level]),
  setvhdlassertformat:
    (_, context) =>
    (level: number, characters: Characters, valid?: Reference<number>): undefined => {
      const format = toDisplay(characters);
      const accepted = context.assertions.setFormat(level, format);
      if (valid) valid.value = Number(accepted);
      else if (!accepted) context.assertion('failure', `"${format}" is not a format for reports`);
    },
  getvhdlassertformat:
    (_, { assertions }) =>
    (level: number) =>
      fromDisplay(assertions.formats[level]),
  setvhdlreadseverity:
    (_, { assertions }) =>
    (level: number) =>
      void (assertions.readSeverity = level),
  getvhdlreadseverity:
    (_, { assertions }) =>
    () =>
      assertions.readSeverity,
};
