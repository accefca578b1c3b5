// `share-code`: code that differs only in the objects that it captures is compiled once. Ten thousand instances of
//
//     y <= a nand b;
//
// all print as `c0.drive(c1[c2.value << 4 | c3.value])`, so they are closures of one function, which V8 optimises once.
// It needs no precondition, as nothing but the text is shared.
import { unboxed } from '../../runtime/layout';
import { Captures, type Factory } from '../js/factory';
import { numeral, print, type Spelling } from '../js/print';
import type { Block } from '../js/tree';
import type { KeptCode } from './keep-code';
import type { LiteralLifter } from './lift-literals';

/** Stands for a number. No other code has this character, as texts are captured. */
const NUMBER = '#';

export class SharedCode {
  /** By the text without its numbers, and then by the numbers. */
  private readonly factories = new Map<string, Map<string, Factory>>();

  constructor(
    private readonly lifter: LiteralLifter | undefined,
    private readonly kept: KeptCode | undefined,
  ) {}

  run(block: Block, slots: Spelling['slots']): unknown {
    const captures = new Captures();
    const numbers: number[] = [];
    const pattern = print(block, {
      capture: captures.capture,
      slots,
      number: (value) => (numbers.push(value), NUMBER),
    });
    let family = this.factories.get(pattern);
    if (!family) this.factories.set(pattern, (family = new Map<string, Factory>()));
    const exact = family.get(numbers.join());
    if (exact) return exact(captures.objects);
    const lifted = this.lifter?.positionsToLift(family, numbers);
    const spelled = numbers.map((value, i) => (lifted?.has(i) ? captures.add(unboxed(value)) : numeral(value)));
    const key = (lifted ? spelled : numbers).join();
    let factory = family.get(key);
    if (!factory) {
      let next = 0;
      const compile = (): Factory => captures.compile(pattern.replaceAll(NUMBER, () => spelled[next++]));
      factory = this.kept?.factoryFor(pattern, key, compile) ?? compile();
      family.set(key, factory);
    }
    return factory(captures.objects);
  }
}
