import { viewpointAt, type Entity } from '../../semantics';
import {
  baseOf,
  coerce,
  compileAs,
  evaluateWith,
  isString,
  stringValue,
  type ArrayShape,
  type GenericOverride,
} from '../codegen';
import { BadOption, RuntimeError } from '../runtime/errors';
import { toText } from '../runtime/text';
import type { Elaboration } from './elaboration';
import { resolveText } from './text';

/** Gives the generics of the top the values of the command line. */
export function topGenerics(elaboration: Elaboration, entity: Entity): GenericOverride {
  const texts = new Map<string, string>();
  for (const [name, text] of elaboration.options.generics ?? []) {
    const key = name.startsWith('\\') ? name : name.toLowerCase();
    if (!entity.generics.some((generic) => generic.key === key && generic.kind === 'interface')) {
      const known = entity.generics.map((generic) => generic.name).join(', ');
      throw new BadOption(`entity ${entity.name} has no generic ${name}${known && `; it has ${known}`}`);
    }
    texts.set(key, text);
  }
  return (formal, shape, usual) => {
    const text = texts.get(formal.key);
    if (text === undefined) {
      if (!formal.value)
        throw new RuntimeError(
          `generic ${formal.name} of the top has no value; give it one with -g ${formal.name}=VALUE`,
          formal,
        );
      return usual();
    }
    const name = `generic ${formal.name}`;
    try {
      return evaluateWith(elaboration.context(elaboration.topScope), formal, (cx) => {
        if (isString(shape) && !/^".*"$/.test(text)) {
          return coerce(
            cx,
            stringValue(cx, baseOf(shape) as ArrayShape, toText(new TextEncoder().encode(text))),
            shape,
            name,
          );
        }
        // A shell takes the quotes off a literal, and people write `10ns`.
        const spaced = shape.type.kind === 'physical' ? text.replace(/^([-+\d._]+)([a-z]+)$/i, '$1 $2') : text;
        // Other languages write a real as `2` or `1e-09`.
        const pointed = text.replace(/(e[-+]?\d+)?$/i, '.0$&');
        const guesses = [
          spaced,
          shape.kind === 'array' ? `"${text}"` : shape.type.kind === 'floating' ? pointed : `'${text}'`,
        ];
        const unit = elaboration.options.design.analysisOf(entity);
        for (const guess of guesses) {
          const expression = resolveText(
            viewpointAt(unit, formal.end),
            unit.standard,
            name,
            guess,
            formal.subtype.type,
          );
          if (expression) return compileAs(cx, expression, shape, name);
        }
        throw new BadOption(`${text} is not a value of type ${shape.type.name}, which ${name} has`);
      });
    } catch (error) {
      throw error instanceof RuntimeError ? new BadOption(error.message) : error;
    }
  };
}
