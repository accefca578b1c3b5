import { print, type Spelling } from './print';
import type { Block } from './tree';

/** Takes the objects that some code captures, runs that code, and gives what it returns. */
export type Factory = (captures: readonly unknown[]) => unknown;

/** V8 takes at most 65,535 parameters. */
const MAX_PARAMETERS = 20_000;

/** The objects that one piece of code captures, each named by its position. */
export class Captures {
  readonly objects: unknown[] = [];
  private readonly names = new Map<unknown, string>();

  readonly capture = (object: unknown): string => {
    let name = this.names.get(object);
    if (name === undefined) this.names.set(object, (name = this.add(object)));
    return name;
  };

  /** A name of its own, even where an equal value has one. */
  add(object: unknown): string {
    return `c${this.objects.push(object) - 1}`;
  }

  /** `text` was printed with these names. The factory serves any other objects in their places too. */
  compile(text: string): Factory {
    const names = this.objects.map((_, i) => `c${i}`).join();
    if (this.objects.length > MAX_PARAMETERS)
      return new Function('c', `"use strict";var [${names}]=c;${text}`) as Factory;
    const run = new Function(names, `"use strict";${text}`) as (...captures: unknown[]) => unknown;
    return (captures) => run(...captures);
  }
}

/** Runs a block as the body of a function, and gives what it returns. */
export function execute(block: Block, slots?: Spelling['slots']): unknown {
  const captures = new Captures();
  const text = print(block, { capture: captures.capture, slots });
  return captures.compile(text)(captures.objects);
}
