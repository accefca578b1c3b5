import { Hierarchy, type Instance } from '../../design';
import {
  standardTypes,
  type ExternalName,
  type Package,
  type PackageBody,
  type Process as ProcessStatement,
  type Signal,
} from '../../semantics';
import type { Location } from '../../syntax';
import {
  Compiler,
  Context,
  locate,
  Scope,
  SharedFunctions,
  LOWERING,
  type Elaborator,
  type Place,
  type SignalObject,
} from '../codegen';
import { Kernel } from '../kernel/kernel';
import { WATCHDOG_TRIALS } from '../kernel/process';
import type { NativeContext } from '../natives';
import type { SimulationOptions } from '../options';
import { Directives } from '../psl/directives';
import { Reporter } from '../reporter';
import { FileTable, VhdlFile } from '../runtime/files';
import { fromText } from '../runtime/text';
import type { Time } from '../runtime/time';
import { Actuals } from './actuals';
import { decideBlocks } from './blocks';
import { Drivers } from './drivers';
import { CompilingEvaluator } from './evaluator';
import { resolveExternalName } from './external-names';
import { declareProcess, startProcess, type ProcessInstance, type Summary } from './processes';
import { placeOfPart, SharablePort } from './sharable-port';
import { Sharing, type Source } from './sharing';
import { declareSignal, splitSignal } from './signals';
import { prepareSignals, signalUsesOf, type SignalUses } from './signal-uses';
import { refuseVerificationUnits, warnOfUncheckedComments } from './unchecked-psl';
import { Units } from './units';
import { wire, type Link } from './wiring';

/** The elaboration of a design, and the state of its simulation. */
export class Elaboration implements Elaborator {
  readonly compiler: Compiler;
  readonly units: Units;
  readonly drivers: Drivers;
  readonly directives = new Directives();
  topScope: Scope | undefined = undefined;
  /** These two gather what is to be wired, and are emptied then. */
  readonly connections: (SharablePort | Link)[] = [];
  actuals = new Actuals();
  /** They are compiled once the whole hierarchy exists, as external names may reach anywhere. */
  readonly processes: ProcessInstance[] = [];
  readonly summaries = new Map<ProcessStatement, Summary>();
  readonly functions = new SharedFunctions();
  private readonly warned = new Set<object>();

  constructor(readonly options: SimulationOptions) {
    const kernel = new Kernel(options.maxDeltas);
    const reporter = new Reporter(kernel, options, options.keptCode?.sites);
    const files = new FileTable(options.outside, options.directory);
    const { standard } = standardTypes(options.design.analysisOf(options.top));
    const output = new VhdlFile('output', files);
    output.open(fromText('STD_OUTPUT'), 1);
    const natives: NativeContext = {
      standard,
      output,
      get now(): Time {
        return kernel.now;
      },
      assertion: (severity, message, topic) => reporter.assertion(severity, message, topic),
      files,
      assertions: reporter.assertions,
      caller: () => reporter.locationOf(reporter.site),
      callPath: () => reporter.callPath(),
    };
    reporter.site = reporter.siteOf(options.top);
    this.compiler = new Compiler(LOWERING, kernel, reporter, files, natives, this, options);
    kernel.watchdogTrials = this.compiler.switches.eager ? 1 : WATCHDOG_TRIALS;
    this.units = new Units(this.compiler, options.design, options.warn);
    this.drivers = new Drivers();
  }

  /** Evaluates all that the design declares, then decides which ports share nets, and only then wires and compiles. */
  elaborate(): Instance<Scope> {
    const { design, top, annotator, warn } = this.options;
    this.units.require(top);
    const root = locate(top, () => new Hierarchy(design, new CompilingEvaluator(this)).elaborate(top));
    for (const warning of annotator?.diagnostics() ?? []) warn?.(warning);
    const uses = signalUsesOf(this);
    const sources = this.processes.map((process) => declareProcess(this, process));
    this.connect(sources, uses);
    prepareSignals(this, uses);
    this.processes.forEach((process, i) => startProcess(this, process, sources[i]));
    refuseVerificationUnits(this.units);
    warnOfUncheckedComments(this);
    this.directives.start();
    this.drivers.finish();
    return root;
  }

  /** `sources` are those of each process. */
  private connect(sources: readonly (readonly Source[])[], uses: SignalUses): void {
    const sharing = new Sharing();
    const { connections } = this;
    this.actuals = new Actuals();
    this.listPorts();
    for (const connection of connections) sharing.addConnection(connection);
    for (const ofProcess of sources) sharing.addProcess(ofProcess);
    sharing.decide(
      connections,
      ({ declaration }) => uses.has(declaration, 'force'),
      this.compiler.optimises('collapse-ports'),
    );
    wire(this, connections);
    connections.length = 0;
    decideBlocks(this.compiler, uses, sharing.contested.keys(), sources);
  }

  /** Adds the sharable ports to the signals at once, as a list that grows by steps leaves twice its size as garbage. */
  private listPorts(): void {
    const { signals } = this.compiler;
    let count = signals.length;
    signals.length += this.connections.length;
    for (const port of this.connections) if (port instanceof SharablePort) signals[count++] = port;
    signals.length = count;
  }

  context(scope: Scope = new Scope(undefined)): Context {
    return new Context(this.compiler, scope);
  }

  /** Once for each `cause`. */
  warn(cause: object, location: Location, rule: string, message: string): void {
    if (this.warned.has(cause)) return;
    this.warned.add(cause);
    this.options.warn?.({ location, severity: 'warning', rule, message });
  }

  libraryPackage(unit: Package): Scope {
    return this.units.scopeOf(unit);
  }

  supplyOnDemand(cx: Context, unit: Package): void {
    this.units.supplyOnDemand(cx, unit);
  }

  packageBody(unit: Package): PackageBody | undefined {
    return this.units.bodyOf(unit);
  }

  declareSignal(cx: Context, declaration: Signal): void {
    if (!cx.scope.bindings.has(declaration)) declareSignal(cx, declaration);
  }

  externalName(cx: Context, name: ExternalName): Place {
    return resolveExternalName(this, cx, name);
  }

  currentPlace(place: Place): Place {
    return placeOfPart(place);
  }

  holdNets(signal: SignalObject): void {
    if (signal instanceof SharablePort && signal.state === 'apart') signal.state = 'held';
    splitSignal(signal);
  }
}
