import { VcdParser, type Dump } from '../../client/src/waves/vcd';
import { runDesign, type RunRequest } from '../../server/src/run';
import { fixtureProject, ROOT } from '../support/project';

/** Simulates `tb`, and reads its waves back as the viewer does. */
export async function simulateWaves(files: string | Record<string, string>, request: Partial<RunRequest> = {}) {
  const project = await fixtureProject(files);
  let printed = '';
  const print = (text: string) => void (printed += text);
  runDesign(project, {
    top: 'tb',
    directory: ROOT,
    output: print,
    errors: print,
    wave: { path: 'out/tb.vcd' },
    ...request,
  });
  const parser = new VcdParser();
  if (project.fileSystem.stat(`${ROOT}/out/tb.vcd`)) parser.push(project.fileSystem.readFile(`${ROOT}/out/tb.vcd`));
  parser.finish();
  return { printed, dump: parser.dump, changes: changesOf(parser.dump) };
}

/** By path, as `time:value`, with times in nanoseconds. */
export function changesOf({ variables, femtosecondsPerTick }: Dump): Record<string, string> {
  return Object.fromEntries(
    [...variables].map(([path, { trace }]) => [
      path,
      Array.from(
        { length: trace.count },
        (_, at) => `${(trace.time(at) * femtosecondsPerTick) / 1e6}:${trace.value(at)}`,
      ).join(' '),
    ]),
  );
}
