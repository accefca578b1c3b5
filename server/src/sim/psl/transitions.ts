// `psl-transitions`: what a cycle makes of the pending properties of a directive depends only on the Booleans that it asks
// for. So each answer is noted in a tree, and the derivatives are worked out only for answers that are new. For
//
//     always request -> next grant
//
// there soon is a state that asks for `request`, and one that asks for `request` and `grant`. The Booleans are evaluated
// as often and in the same order as without the tree.
import { FAILED, type Asker, type Property, type Test } from './terms';

/** Of one directive. Past this many, as with a long count, nothing more is noted. */
const MAX_QUESTIONS = 4096;

interface State {
  readonly pending: readonly Property[];
  /** It has a link at 0 only. */
  readonly links: Links;
}

/** By the answer. */
type Links = (Question | Outcome | undefined)[];

interface Question {
  readonly test: Test;
  readonly links: Links;
}

interface Outcome {
  readonly test: undefined;
  readonly next: State;
  readonly fails: boolean;
}

/** The pending properties of one directive. */
export class Transitions {
  private readonly states = new Map<string, State>();
  private state: State = { pending: [], links: [] };
  private room: number;
  /** Those that the tree has got in this cycle. */
  private readonly answers: number[] = [];

  constructor(
    private readonly asker: Asker,
    remembers: boolean,
  ) {
    this.room = remembers ? MAX_QUESTIONS : 0;
  }

  get pending(): readonly Property[] {
    return this.state.pending;
  }

  set pending(pending: readonly Property[]) {
    this.state = this.stateOf(pending);
  }

  /** Takes a cycle, and tells whether a property fails in it. */
  step(): boolean {
    let count = 0;
    let node = this.state.links[0];
    while (node?.test !== undefined) node = node.links[(this.answers[count++] = node.test() ? 1 : 0)];
    const { next, fails } = node ?? this.derive(count);
    this.state = next;
    return fails;
  }

  /** The first `answered` Booleans have been evaluated. */
  private derive(answered: number): Outcome {
    const { asker, answers } = this;
    const { ask } = asker;
    let links: Links | undefined = this.state.links;
    let [answer, asked] = [0, 0];
    asker.ask = (test): boolean => {
      if (links && !links[answer] && this.room-- > 0) links[answer] = { test, links: [] };
      links = (links?.[answer] as Question | undefined)?.links;
      answer = asked < answered ? answers[asked++] : Number(test());
      return answer === 1;
    };
    try {
      const rests = new Set(this.pending.flatMap((property) => property.step()));
      const fails = rests.delete(FAILED);
      const outcome = { test: undefined, next: this.stateOf([...rests]), fails };
      if (links && this.room-- > 0) links[answer] = outcome;
      return outcome;
    } finally {
      asker.ask = ask;
    }
  }

  private stateOf(pending: readonly Property[]): State {
    if (this.room <= 0) return { pending, links: [] };
    const key = pending.map(({ id }) => id).join();
    let state = this.states.get(key);
    if (!state) this.states.set(key, (state = { pending, links: [] }));
    return state;
  }
}
