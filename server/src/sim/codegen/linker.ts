import { unboxed } from '../runtime/layout';
import type { Compiler } from './compiler';
import { readableCode } from './dump';
import { LiteralLifter } from './literals';

type Factory = (...captures: unknown[]) => unknown;

/** V8 takes at most 65,535 parameters. */
const MAX_PARAMETERS = 20_000;

/**
 * Turns generated text into functions. Objects, users' strings among them, enter the text only as references, and
 * become the parameters of a factory; so instances that differ in nothing else share one compiled function.
 */
export class Linker {
  private readonly references = new Map<unknown, string>();
  private readonly objects: unknown[] = [];
  private readonly lifter: LiteralLifter;
  private readonly factories = new Map<string, Factory>();

  constructor(private readonly compiler: Compiler) {
    this.lifter = new LiteralLifter(compiler.eager);
  }

  reference(object: unknown): string {
    let reference = this.references.get(object);
    if (reference === undefined) {
      reference = `$${this.objects.push(object) - 1}`;
      this.references.set(object, reference);
    }
    return reference;
  }

  /** Runs the body of a function, and gives what it returns. With a `title` it is part of a dump of the code. */
  run(body: string, title?: string): unknown {
    const { compiler } = this;
    if (title) compiler.options.dumpCode?.(title, readableCode(title, body, this.objects, compiler.reporter));
    const names = new Map<string, string>();
    const captures: unknown[] = [];
    let text = body.replace(/\$\d+/g, (reference) => {
      let name = names.get(reference);
      if (name === undefined) {
        name = `c${captures.push(this.objects[Number(reference.slice(1))]) - 1}`;
        names.set(reference, name);
      }
      return name;
    });
    if (!this.factories.has(text) && compiler.optimises('lift-literals'))
      text = this.lifter.lift(text, (value) => `c${captures.push(unboxed(value)) - 1}`);
    const many = captures.length > MAX_PARAMETERS;
    let factory = this.factories.get(text);
    if (!factory) {
      const list = captures.map((_, i) => `c${i}`).join();
      const source = many ? `"use strict";var [${list}]=c;${text}` : `"use strict";${text}`;
      factory = new Function(many ? 'c' : list, source) as Factory;
      if (compiler.optimises('share-code')) this.factories.set(text, factory);
    }
    return many ? factory(captures) : factory(...captures);
  }
}
