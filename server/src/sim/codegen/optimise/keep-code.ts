// `keep-code`: the simulations of one worker share the functions that V8 has compiled and warmed up. Each test of VUnit
// lowers `get_logger` to the same text as the last,
//
//     function t0(a0, a1, a2, a3) { … (c3.run ?? c3.link())(c4.value, a0) … }
//
// so only the first pays for its bytecode and its optimised code, and the others make a closure of it with their own
// captures. It needs no precondition: all state is captured, and nothing but text and its compiled form is kept. So an
// edit need not be told of either. Its code is asked for no more, and goes when the room is needed.
import { SiteNumbers } from '../../reporter';
import type { Factory } from '../js/factory';

/** Of text, in each of the two generations. A short test of VUnit or OSVVM has 300,000. */
const MAX_CHARACTERS = 8_000_000;

/** By the text without its numbers, and then by the numbers. */
type Generation = Map<string, Map<string, Factory>>;

/** What outlives a simulation. It refers to no model and no object of a design. */
export class KeptCode {
  /** The text has the number of each statement, so that must be the same in each simulation. */
  readonly sites = new SiteNumbers();
  private recent: Generation = new Map();
  private older: Generation = new Map();
  private characters = 0;

  constructor(private readonly maxCharacters = MAX_CHARACTERS) {}

  factoryFor(pattern: string, numbers: string, compile: () => Factory): Factory {
    const recent = this.recent.get(pattern)?.get(numbers);
    if (recent) return recent;
    const factory = this.older.get(pattern)?.get(numbers) ?? compile();
    if (this.characters > this.maxCharacters) [this.older, this.recent, this.characters] = [this.recent, new Map(), 0];
    this.characters += pattern.length + numbers.length;
    this.recent.set(pattern, (this.recent.get(pattern) ?? new Map<string, Factory>()).set(numbers, factory));
    return factory;
  }
}
