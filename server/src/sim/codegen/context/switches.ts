import type { Optimisation, Optimisations } from '../../optimisations';

/** They leave statements out, or move them to where a probe would not find its variables. */
const HIDING: readonly Optimisation[] = [
  'speculate',
  'inline',
  'outline',
  'deadlines',
  'clocked-waits',
  'edge-wake',
  'idle-skip',
  'share-processes',
  'share-functions',
];
/** Those that would hide a statement too, but may go on in our own packages, which have no probes. */
const HIDING_IN_DESIGN: readonly Optimisation[] = ['fold', 'fill', 'word-loops'];
/** The user may force any signal or port. A debugger's `eval` sees every `var`, which keeps them out of registers. */
const AGAINST_DEBUGGING: readonly Optimisation[] = ['collapse-ports', 'blocks', 'reuse-locals'];

/** The optimisations of one simulation: those that are asked for, less those that its probes rule out. */
export class Switches {
  /** They start at their smallest thresholds. */
  readonly eager: boolean;
  private readonly enabled: ReadonlySet<Optimisation>;
  private readonly probed: boolean;

  constructor({ enabled, eager }: Optimisations, covers: boolean, debugs: boolean) {
    this.eager = eager;
    this.probed = covers || debugs;
    const barred = [...(this.probed ? HIDING : []), ...(debugs ? AGAINST_DEBUGGING : [])];
    this.enabled = new Set(enabled.filter((name) => !barred.includes(name)));
  }

  /** `inOurs` is true for code of our own packages. */
  isOn(name: Optimisation, inOurs = false): boolean {
    return this.enabled.has(name) && (!this.probed || inOurs || !HIDING_IN_DESIGN.includes(name));
  }
}
