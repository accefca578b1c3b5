import { hasColour, standardOutput } from '../../host';
import type { Time } from '../../sim';
import {
  countOfWarnings,
  OUTPUT_FILE,
  placeOf,
  remarksOn,
  type Test,
  type TestEvent,
  type TestResult,
} from '../../testing';
import { show } from '../open-project';

export interface TestReporter {
  listed(test: Test): void;
  started(id: string): void;
  /** Absent where the output is not wanted as it comes. */
  readonly output?: (id: string, text: string) => void;
  readonly progress?: (id: string, time: Time) => void;
  /** `tail` is the end of the test's output. */
  finished(result: TestResult, tail: string): void;
  /** Of what may have kept a testbench from being run. */
  omitted(result: TestResult): void;
  summary(results: readonly TestResult[], milliseconds: number): void;
}

const TAIL_LINES = 15;
const LABELS = { passed: ['pass', 32], failed: ['FAIL', 31], error: ['ERROR', 35], skipped: ['skip', 33] } as const;

function seconds(milliseconds: number): string {
  return `${(milliseconds / 1000).toFixed(1)} s`;
}

function printNow(text: string): void {
  standardOutput.write(text);
  standardOutput.flush();
}

export function eventReporter(withProgress: boolean): TestReporter {
  const emit = (event: TestEvent): void => printNow(`${JSON.stringify(event)}\n`);
  return {
    listed: ({ id, location }) => emit({ event: 'test', id, place: placeOf(location) }),
    started: (id) => emit({ event: 'start', id }),
    output: (id, text) => emit({ event: 'output', id, text }),
    progress: withProgress ? (id, time): void => emit({ event: 'progress', id, time: String(time) }) : undefined,
    finished: (result) => emit({ event: 'result', ...result }),
    omitted: (result) => emit({ event: 'result', ...result }),
    summary: () => undefined,
  };
}

export function textReporter(total: number, verbose: boolean): TestReporter {
  const colour = hasColour();
  const print = (line: string): void => printNow(`${line}\n`);
  const label = ({ verdict }: TestResult): string => {
    const [word, code] = LABELS[verdict];
    return colour ? `\x1b[${code}m${word}\x1b[0m` : word;
  };
  const reason = ({ failure }: TestResult): string =>
    failure ? `${show(failure.place.file)}:${failure.place.line}:${failure.place.column}: ${failure.message}` : '';
  const indented = (prefix: string, text: string): string => text.replace(/^/gm, prefix);
  let done = 0;
  let omitted = 0;
  return {
    listed: ({ id }) => print(id),
    started: () => undefined,
    output: verbose ? (_, text): void => printNow(text) : undefined,
    finished(result, tail) {
      const { id, verdict, milliseconds, failure, folder } = result;
      const progress = `[${String(++done).padStart(String(total).length)}/${total}]`;
      print(
        `${progress} ${label(result)} ${id} (${verdict === 'skipped' ? failure?.message : [seconds(milliseconds), ...remarksOn(result)].join(', ')})`,
      );
      if (verdict === 'passed' || verdict === 'skipped') return;
      print(indented('  ', reason(result)));
      if (tail && !verbose) print(indented('  | ', tail.trimEnd().split('\n').slice(-TAIL_LINES).join('\n')));
      if (folder) print(`  all output: ${show(`${folder}/${OUTPUT_FILE}`)}`);
    },
    omitted: () => void omitted++,
    summary(results, milliseconds) {
      const having = (...verdicts: TestResult['verdict'][]): TestResult[] =>
        results.filter(({ verdict }) => verdicts.includes(verdict));
      const [passed, failed, skipped] = [having('passed'), having('failed', 'error'), having('skipped')];
      print('');
      if (total > 1 || omitted > 0) {
        for (const result of passed.filter((each) => remarksOn(each).length > 0))
          print(`${label(result)} ${result.id} (${remarksOn(result).join(', ')})`);
        for (const result of failed) print(`${label(result)} ${result.id}\n${indented('  ', reason(result))}`);
      }
      for (const guess of new Set(results.flatMap(({ guesses }) => guesses ?? []))) print(`warning: ${guess}`);
      const warnings = results.reduce((sum, result) => sum + (result.warnings ?? 0), 0);
      // A search of the log for "fail" finds nothing after a good run.
      const others = Object.entries({ failed, skipped }).filter(([, { length }]) => length > 0);
      const counts = [`${passed.length} passed`, ...others.map(([word, { length }]) => `${length} ${word}`)].join(', ');
      print(`${counts} in ${seconds(milliseconds)}${warnings > 0 ? `, with ${countOfWarnings(warnings)}` : ''}`);
    },
  };
}
