import { connectToParent, disk, FileError, LiveOutput, residentMemory, tuneForAnalysis, type Parent } from '../host';
import { openProject, type Project } from '../project';
import { withoutRepeatedWarnings } from '../run';
import { KeptCode, type Time } from '../sim';
import type { Job } from './jobs';
import type { PoolMessage, RunSetup, WorkerMessage } from './pool';
import { runJob } from './run-job';

/** Past this, a test's output goes only to its file, so that a flood cannot swamp whoever listens. */
const MAX_STREAMED_CHARACTERS = 4 * 2 ** 20;

type PoolConnection = Parent<undefined, PoolMessage, WorkerMessage>;

/** A worker of `dvhdl test`. One project serves all of its jobs, so a unit is analysed again only after a change. */
export async function serveJobs(): Promise<void> {
  const parent: PoolConnection = connectToParent();
  const keptCode = new KeptCode();
  let run: { readonly project: Project; readonly setup: RunSetup } | undefined;
  for (;;) {
    const message = parent.receive();
    tuneForAnalysis();
    if (message.kind === 'run') {
      // Until the event loop turns, weak references hold on to the units that edits have replaced.
      await new Promise((resolve) => setTimeout(resolve));
      run?.project.reopen(message.project);
      run = { project: run?.project ?? (await openProject(disk, message.project)), setup: message };
    } else if (message.kind === 'job' && run)
      parent.post(resultOf(run.project, message.job, run.setup, keptCode, parent));
  }
}

function resultOf(
  project: Project,
  job: Job,
  setup: RunSetup,
  keptCode: KeptCode,
  parent: PoolConnection,
): WorkerMessage {
  const decoder = new TextDecoder();
  const stream = new LiveOutput({ write: (bytes) => parent.post({ kind: 'output', text: decoder.decode(bytes) }) });
  const goOn = (now: () => Time): boolean => {
    const message = parent.poll();
    if (message?.kind === 'tick') {
      stream.flush();
      parent.post({ kind: 'progress', time: now() });
    }
    return message?.kind !== 'stop';
  };
  const thin = withoutRepeatedWarnings(setup.maxRepeats);
  let room = setup.streamOutput ? MAX_STREAMED_CHARACTERS : -1;
  const onOutput = (text: string): void => {
    const shown = room < 0 ? '' : thin(text);
    room -= shown.length;
    if (shown) stream.write(room < 0 ? `(the rest of the output is in ${job.folder})\n` : shown);
  };
  try {
    return { kind: 'done', ...runJob(project, job, onOutput, { goOn, keptCode }), memory: residentMemory() };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { kind: 'file-error', message: error.message };
  } finally {
    stream.flush();
  }
}
