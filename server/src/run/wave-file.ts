import { BufferedOutput, paths, type FileHandle } from '../host';
import type { Project } from '../project';
import { WaveWriter, type WaveOptions } from '../sim';

export interface WaveSettings extends WaveOptions {
  /** A relative one starts at the folder that the design runs in. Whoever chooses it asks `objectionToOutput` first. */
  readonly path: string;
}

/** A wave file that is being written. Its owner closes it, as Ctrl-C skips the simulator's own cleaning up. */
export class WaveFile {
  readonly writer: WaveWriter;
  private readonly handle: FileHandle;

  constructor(project: Project, settings: WaveSettings, directory: string) {
    const { fileSystem, root } = project;
    const path = paths.resolve(directory, settings.path);
    const folder = paths.dirname(path);
    fileSystem.makeDirectory(folder);
    this.handle = fileSystem.open(path, 'write');
    // Relative names keep a dump inside a project true when the project moves.
    const show = (source: string): string =>
      paths.contains(root, path) && paths.contains(root, source) ? paths.relative(folder, source) : source;
    this.writer = new WaveWriter(new BufferedOutput(this.handle), settings, show);
  }

  /** A time step that a failure cuts short is dumped as it is. One that the design ends in is not, as in GHDL. */
  close(endedWell: boolean): void {
    try {
      this.writer.flush(!endedWell);
    } finally {
      this.handle.close();
    }
  }
}
