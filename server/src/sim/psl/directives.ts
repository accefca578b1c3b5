import type { AnalysedUnit, PslDirective } from '../../semantics';
import type { Context } from '../codegen/context';
import type { Elaboration } from '../elaborate/elaboration';
import { netsOf } from '../elaborate/processes';
import { Process } from '../kernel/process';
import { SEVERITY_LEVELS } from '../options';
import { toDisplay } from '../runtime/text';
import { CompiledLeaves, Names } from './leaves';
import { Parser } from './parser';
import { FAILED, Terms, type Property } from './terms';
import { definitionIn, expand, scan, Skipped, tokensAt, type Tokens } from './tokens';

/** A directive, taken apart. */
interface Parts {
  readonly names: Names;
  readonly verb: string;
  readonly body: Tokens;
  readonly report: Tokens;
  readonly severity: Tokens;
}

function partsOf(directive: PslDirective, unit: AnalysedUnit): Parts {
  const names = new Names(unit, directive.start);
  const tokens = tokensAt(directive).slice(directive.label ? 2 : 0, -1);
  const find = (...keys: string[]): number => scan(tokens, 0, (at) => keys.includes(tokens[at].key));
  const [report, severity] = [find('report', 'severity'), find('severity')];
  return {
    names,
    verb: tokens[0].key,
    body: expand(tokens.slice(1, report), (name) => names.lookUp(name)),
    report: tokens.slice(report + 1, severity),
    severity: tokens.slice(severity + 1),
  };
}

/**
 * The PSL directives of a design. Analysis checks only their syntax, so they get their meaning here, and one that has
 * none, or none that we can check, is skipped with a warning.
 */
export class Directives {
  private readonly instances: (() => void)[] = [];
  private readonly parts = new Map<PslDirective, Parts>();
  private readonly endings: (() => void)[] = [];

  constructor(private readonly elaboration: Elaboration) {}

  add(cx: Context, directive: PslDirective, unit: AnalysedUnit): void {
    this.instances.push(() => {
      try {
        const parts = this.parts.get(directive) ?? partsOf(directive, unit);
        this.parts.set(directive, parts);
        // The others only guide formal tools.
        if (['assert', 'assume', 'assume_guarantee', 'cover'].includes(parts.verb)) this.compile(cx, directive, parts);
      } catch (error) {
        if (!(error instanceof Skipped)) throw error;
        this.elaboration.warn(
          directive,
          directive,
          'psl-skipped',
          `this PSL directive is not simulated: ${error.message}`,
        );
      }
    });
  }

  /** Once the whole hierarchy exists, as for processes. */
  start(): void {
    for (const start of this.instances) start();
  }

  /** Reports the strong properties that the end of the simulation leaves unfulfilled. */
  finish(): void {
    for (const ending of this.endings) ending();
  }

  private compile(cx: Context, directive: PslDirective, parts: Parts): void {
    const { kernel } = cx.compiler;
    const terms = new Terms();
    const leaves = new CompiledLeaves(cx, parts.names, terms, directive, !!directive.defaultClock);
    const parser = new Parser(parts.body, terms, leaves);
    // A cover directive reports where `never` would fail.
    let pending: readonly Property[] = [
      parts.verb === 'cover' ? terms.implication(terms.sometime(parser.sequence()), FAILED) : parser.property(),
    ];
    const clock = leaves.clockTokens ?? (directive.defaultClock && definitionIn(tokensAt(directive.defaultClock)));
    if (!clock) throw new Skipped('it has no clock');
    const ticks = leaves.watching(() => leaves.condition(clock));
    const report = reporterOf(cx, directive, parts, leaves);
    const cycle = (): void => {
      if (!ticks()) return void (pending = pending.filter((property) => !property.aborted?.()));
      probe?.();
      for (const step of leaves.before) step();
      const rests = new Set(pending.flatMap((property) => property.step()));
      if (rests.delete(FAILED)) report('');
      pending = [...rests];
      for (const step of leaves.after) step();
    };
    const process = new Process(kernel, false, {
      label: directive.label?.name,
      path: cx.scope.path.slice(0, -1),
      location: directive,
    });
    const probe = probeOf(cx, process, directive);
    process.run = (): void => {
      for (const step of leaves.initially) step();
      process.run = cycle;
    };
    for (const name of leaves.sensitivity) for (const net of netsOf(cx, name)) net.addReader(process);
    kernel.processes.push(process);
    this.endings.push(() => {
      kernel.current = process;
      if (pending.some(({ strong }) => strong)) report(' at the end of the simulation');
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

function reporterOf(
  cx: Context,
  directive: PslDirective,
  parts: Parts,
  leaves: CompiledLeaves,
): (when: string) => void {
  const { reporter } = cx.compiler;
  const { std } = parts.names;
  const message = parts.report.length > 0 && leaves.value(parts.report, std.string);
  const severity = parts.severity.length > 0 && leaves.value(parts.severity, std.severityLevel);
  const cover = parts.verb === 'cover';
  const usual = `PSL ${parts.verb === 'assert' ? 'assertion' : 'assumption'}${directive.label ? ` ${directive.label.name}` : ''} fails`;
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
