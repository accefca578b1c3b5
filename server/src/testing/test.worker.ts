import { connectToParent, disk, FileError, LiveOutput, type Parent } from '../host';
import { openProject, type Project } from '../project';
import { withoutRepeatedWarnings } from '../run';
import type { Time } from '../sim';
import type { Job } from './jobs';
import type { PoolMessage, WorkerData, WorkerMessage } from './pool';
import { runJob } from './run-job';

/** Past this, a test's output goes only to its file, so that a flood cannot swamp whoever listens. */
const MAX_STREAMED_CHARACTERS = 4 * 2 ** 20;

/** A worker of `dvhdl test`. One project serves all of its jobs, so each unit is analysed once. */
export async function serveJobs(): Promise<void> {
  const parent = connectToParent<WorkerData, PoolMessage, WorkerMessage>();
  const project = await openProject(disk, parent.data.project);
  for (;;) {
    const message = parent.receive();
    if (message.kind === 'job') parent.post(resultOf(project, message.job, parent));
  }
}

function resultOf(project: Project, job: Job, parent: Parent<WorkerData, PoolMessage, WorkerMessage>): WorkerMessage {
  const decoder = new TextDecoder();
  const stream = new LiveOutput({ write: (bytes) => parent.post({ kind: 'output', text: decoder.decode(bytes) }) });
  const goOn = (time: Time): boolean => {
    const message = parent.poll();
    if (message?.kind === 'tick') {
      stream.flush();
      parent.post({ kind: 'progress', time });
    }
    return message?.kind !== 'stop';
  };
  const thin = withoutRepeatedWarnings(parent.data.maxRepeats);
  let room = parent.data.streamOutput ? MAX_STREAMED_CHARACTERS : -1;
  const onOutput = (text: string): void => {
    const shown = room < 0 ? '' : thin(text);
    room -= shown.length;
    if (shown) stream.write(room < 0 ? `(the rest of the output is in ${job.folder})\n` : shown);
  };
  try {
    return { kind: 'done', ...runJob(project, job, onOutput, { goOn }) };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return { kind: 'file-error', message: error.message };
  } finally {
    stream.flush();
  }
}
