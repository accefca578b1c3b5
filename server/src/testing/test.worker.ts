import { connectToParent, disk, FileError, LiveOutput, resetTuning, tuneForAnalysis } from '../host';
import { openProject } from '../project';
import type { Job } from './jobs';
import type { WorkerData, WorkerMessage } from './pool';
import { runJob } from './run-job';

/** Past this, a test's output goes only to its file, so that a flood cannot swamp whoever listens. */
const MAX_STREAMED_CHARACTERS = 4 * 2 ** 20;

const parent = connectToParent<WorkerData, Job, WorkerMessage>();
const decoder = new TextDecoder();
const stream = new LiveOutput({ write: (bytes) => parent.post({ kind: 'output', text: decoder.decode(bytes) }) });

// The flags are shared by all workers, so they are tuned only until the first simulation starts.
tuneForAnalysis();

// One project serves all of this worker's jobs, so each unit is analysed once.
void openProject(disk, parent.data.project).then((project) =>
  parent.onMessage((job) => {
    let room = parent.data.streamOutput ? MAX_STREAMED_CHARACTERS : -1;
    const onOutput = (text: string): void => {
      if (room < 0) return;
      room -= text.length;
      stream.write(room < 0 ? `(the rest of the output is in ${job.folder})\n` : text);
    };
    let message: WorkerMessage;
    try {
      message = { kind: 'done', ...runJob(project, job, onOutput, { onStart: resetTuning }) };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      message = { kind: 'file-error', message: error.message };
    }
    resetTuning();
    stream.flush();
    parent.post(message);
  }),
);
