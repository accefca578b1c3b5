import type { DebugProtocol } from '@vscode/debugprotocol';
import { currentDirectory, disk, paths } from '../host';
import { readSource } from '../project';
import { breakableLines, Breakpoint, type BreakpointRequest, type Debugger, type SignalBreakpoint } from '../sim';
import { parse } from '../syntax';
import type { Coordinates } from './coordinates';
import type { Handlers } from './messages';

export const EXCEPTION_FILTERS: DebugProtocol.ExceptionBreakpointsFilter[] = [
  {
    filter: 'failure',
    label: 'Failed assertions and run-time errors',
    description: 'What ends the simulation',
    default: true,
  },
  { filter: 'error', label: 'Errors that the simulation goes on after' },
  { filter: 'warning', label: 'Warnings' },
  { filter: 'note', label: 'All reports' },
];

/** A signal's name, with the process in which it is looked up. */
export function signalId(thread: number, name: string): string {
  return `${thread} ${name}`;
}

export function breakpointHandlers(debug: Debugger, coordinates: Coordinates): Handlers {
  let count = 0;
  /** The client sends all of a file's breakpoints when one changes. The others keep their hits. */
  const keep = (
    old: Breakpoint | undefined,
    { condition, hitCondition, logMessage }: BreakpointRequest,
  ): Breakpoint => {
    const request = { condition, hitCondition, logMessage };
    return old && JSON.stringify(old.request) === JSON.stringify(request) ? old : new Breakpoint(++count, request);
  };
  const verdict = ({ id, problem }: Breakpoint): DebugProtocol.Breakpoint => ({
    id,
    verified: !problem,
    message: problem,
  });

  return {
    setBreakpoints({
      source,
      breakpoints = [],
    }: DebugProtocol.SetBreakpointsArguments): DebugProtocol.SetBreakpointsResponse['body'] {
      const path = paths.resolve(currentDirectory(), source.path ?? '');
      const lineOf = breakableLines(parse(readSource(disk, path).source, 2008));
      const byLine = new Map<number, Breakpoint>();
      const results = breakpoints.map((request) => {
        const line = lineOf(coordinates.lineFromClient(request.line));
        if (line === undefined) return { verified: false, message: 'No statement follows in this design unit.' };
        const breakpoint = keep(debug.sites.breakpointAt(path, line), request);
        byLine.set(line, breakpoint);
        return { ...verdict(breakpoint), source, line: coordinates.lineToClient(line) };
      });
      debug.sites.setBreakpoints(path, byLine);
      return { breakpoints: results };
    },

    setDataBreakpoints({
      breakpoints,
    }: DebugProtocol.SetDataBreakpointsArguments): DebugProtocol.SetDataBreakpointsResponse['body'] {
      const watches = breakpoints.map((request): SignalBreakpoint => {
        const [thread, ...name] = request.dataId.split(' ');
        return { thread: Number(thread), name: name.join(' '), breakpoint: keep(undefined, request) };
      });
      debug.setSignalBreakpoints(watches);
      return { breakpoints: watches.map(({ breakpoint }) => verdict(breakpoint)) };
    },

    setExceptionBreakpoints({ filters }: DebugProtocol.SetExceptionBreakpointsArguments): void {
      debug.pausesOnFailure = filters.length > 0;
      debug.reportLevel = (['note', 'warning', 'error'] as const).find((level) => filters.includes(level));
    },
  };
}
