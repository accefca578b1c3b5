import type { CodeLens, ServerCapabilities } from 'vscode-languageserver';
import type { Document } from '../ide';
import { stateDiagramSvg, stateMachines, type StateMachine } from '../lint';
import { append } from '../project';
import { TestFinder, type Test } from '../testing';
import type { Location } from '../syntax';
import { toRange } from './protocol-conversions';
import type { TestTarget } from './protocol';
import type { Session } from './session';

export function serveLenses(session: Session): ServerCapabilities {
  session.connection.onCodeLens(
    session.forDocument((document) =>
      session.settings.codeLens ? [...testLenses(session, document), ...diagramLenses(session, document)] : [],
    ),
  );
  session.onRequest('dvhdl/stateDiagram', ({ uri, name, line }) => {
    // Edits may have moved it, and two units may each have one of this name.
    const distance = ({ location }: StateMachine): number =>
      Math.abs(location.source.positionAt(location.start).line - line);
    const machine = machinesIn(session.workspace.document(uri))
      .filter((each) => each.name === name)
      .sort((a, b) => distance(a) - distance(b))
      .at(0);
    return machine ? { name, complete: machine.complete, svg: stateDiagramSvg(machine) } : null;
  });
  return { codeLensProvider: {} };
}

function lens(at: Location, title: string, command: string, argument: unknown): CodeLens {
  return { range: toRange(at.source, at), command: { title, command, arguments: [argument] } };
}

function testLenses({ workspace }: Session, { project, source }: Document): CodeLens[] {
  const tests = workspace.isRunnable(source.path) ? new TestFinder(project).testsOf(source.path) : [];
  const pair = (at: Location, id: string, noun: string, others: readonly Test[] = []): CodeLens[] => {
    const target: TestTarget = {
      cwd: project.root,
      id,
      target: project.config?.target,
      others: others.length > 0 ? others.map((test) => test.id) : undefined,
    };
    return [
      lens(at, `Run ${noun}`, 'dvhdl.runTestbench', target),
      lens(at, `Debug ${noun}`, 'dvhdl.debugTestbench', target),
    ];
  };
  const testbenches = [...new Set(tests.map(({ testbench }) => testbench))];
  // An entity with several architectures is one testbench for each.
  const nameOf = (id: string): string => (/\(.*\)/.test(id) ? `testbench ${/\(.*\)/.exec(id)?.[0]}` : 'testbench');
  // A case is one test in each configuration.
  const cases = new Map<number, Test[]>();
  for (const test of tests)
    if (test.vunitCase && test.location.source.path === source.path) append(cases, test.location.start, test);
  return [
    ...testbenches.flatMap(({ location, id }) => pair(location, id, nameOf(id))),
    ...[...cases.values()].flatMap(([{ location, id }, ...others]) =>
      pair(location, id, others.length > 0 ? `${others.length + 1} tests` : 'test', others),
    ),
  ];
}

function machinesIn({ units }: Document): StateMachine[] {
  return units.flatMap((unit) => stateMachines(unit));
}

function diagramLenses({ workspace, clientCommands }: Session, document: Document): CodeLens[] {
  if (!clientCommands.includes('dvhdl.showStateDiagram')) return [];
  const { source } = document;
  return machinesIn(document).map(({ name, location, states }) => {
    const machine = { uri: workspace.uriOf(source.path), name, line: source.positionAt(location.start).line };
    return lens(
      { ...location, end: location.start },
      `State diagram (${states.length} states)`,
      'dvhdl.showStateDiagram',
      machine,
    );
  });
}
