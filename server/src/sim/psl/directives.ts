import type { PslDirective } from '../../semantics';
import { locate, type Context } from '../codegen';
import type { Net } from '../kernel/net';
import { Process } from '../kernel/process';
import { Unsupported } from '../runtime/errors';
import { SEVERITY_LEVELS } from '../runtime/reports';
import { toDisplay } from '../runtime/text';
import { Builder, needsCycles, netsRead } from './builder';
import { clockOf } from './clock';
import type { Leaves } from './leaves';
import { FAILED } from './terms';
import { Transitions } from './transitions';

/** The PSL directives of a design. One that cannot be simulated ends the run, as skipping it would be a false pass. */
export class Directives {
  private readonly instances: (() => void)[] = [];
  private readonly endings: (() => void)[] = [];

  add(cx: Context, directive: PslDirective): void {
    // These two only guide formal tools.
    if (directive.verb === 'restrict' || directive.verb === 'fairness') return;
    if (directive.verb === 'restrict_guarantee')
      throw new Unsupported('the PSL directive restrict_guarantee', directive);
    this.instances.push(() => locate(directive, () => this.compile(cx, directive)));
  }

  /** Once the whole hierarchy exists, as for processes. */
  start(): void {
    for (const start of this.instances) start();
  }

  /** Reports the strong properties that the end of the simulation leaves unfulfilled. */
  finish(): void {
    for (const ending of this.endings) ending();
  }

  private compile(cx: Context, directive: PslDirective): void {
    const { kernel } = cx.compiler;
    const builder = new Builder();
    const { terms, leaves } = builder;
    const [operand] = directive.operands;
    const transitions = new Transitions(terms, cx.optimises('psl-transitions'));
    // A cover directive reports where `never` would fail.
    transitions.pending = [
      directive.verb === 'cover'
        ? terms.implication(terms.sometime(builder.sequence(cx, operand)), FAILED)
        : builder.property(cx, operand),
    ];
    const clock = clockOf(directive);
    if (needsCycles(clock))
      throw new Unsupported('a clock of PSL that calls a function with a past, such as rose', clock);
    const ticks = builder.test(cx, clock);
    const report = reporterOf(cx, directive, leaves);
    const start = (nets: Iterable<Net>, first: () => void, later: () => void): Process => {
      const place = { label: directive.label?.name, path: cx.scope.path.slice(0, -1), location: directive };
      const started = new Process(kernel, false, place);
      started.run = (): void => {
        first();
        started.run = later;
      };
      kernel.addProcess(started);
      for (const net of nets) net.addReader(started);
      return started;
    };
    const cycle = (): void => {
      if (!ticks()) return;
      probe?.();
      for (const step of leaves.before) step();
      if (transitions.step()) report('');
      for (const step of leaves.after) step();
    };
    const process = start(netsRead(cx, clock), () => leaves.initially.forEach((step) => step()), cycle);
    const probe = probeOf(cx, process, directive);
    // It is a process of its own, as a clock such as `clk = '1'` still holds when the abort's signals change.
    const abort = (): void =>
      void (transitions.pending = transitions.pending.filter((property) => !property.aborted?.()));
    if (builder.aborters.size > 0) start(builder.aborters, () => undefined, abort);
    this.endings.push(() => {
      kernel.current = process;
      if (transitions.pending.some(({ strong }) => strong)) report(' at the end of the simulation');
    });
  }
}

/** In a debug run each cycle of a directive is a step. */
function probeOf({ compiler, scope }: Context, process: Process, location: PslDirective): (() => void) | undefined {
  const debug = compiler.options.debugger;
  if (!debug) return undefined;
  const frame = debug.tracker.start(process, { name: 'PSL directive', location, scope, compiler });
  const site = debug.sites.siteOf(location);
  return () => frame.at(site);
}

function reporterOf(cx: Context, directive: PslDirective, leaves: Leaves): (when: string) => void {
  const { reporter } = cx.compiler;
  const { verb, label } = directive;
  const message = directive.report && leaves.value(cx, directive.report);
  const severity = directive.severity && leaves.value(cx, directive.severity);
  const cover = verb === 'cover';
  const usual = `PSL ${verb === 'assert' ? 'assertion' : 'assumption'}${label ? ` ${label.name}` : ''} fails`;
  return (when) => {
    if (cover && !message) return;
    reporter.report(
      cover ? 'report' : 'assertion',
      severity ? (severity.read() as number) : SEVERITY_LEVELS.indexOf(cover ? 'note' : 'error'),
      message ? toDisplay(message.read() as number[]) : usual + when,
      reporter.siteOf(directive),
    );
  };
}
