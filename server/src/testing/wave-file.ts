import { BufferedOutput, paths, type FileHandle } from '../host';
import type { Project } from '../project';
import { WaveWriter, type WaveOptions } from '../sim';

export interface WaveSettings extends WaveOptions {
  /** A relative one starts at the folder that the design runs in. */
  readonly path: string;
}

/** A wave file that is being written. Its owner closes it, as Ctrl-C skips the simulator's own cleaning up. */
export class WaveFile {
  readonly writer: WaveWriter;
  private readonly handle: FileHandle;

  constructor({ fileSystem, root }: Project, settings: WaveSettings, directory: string) {
    const path = paths.resolve(directory, settings.path);
    const folder = paths.dirname(path);
    fileSystem.makeDirectory(folder);
    this.handle = fileSystem.open(path, 'write');
    // Relative names keep a dump inside a project true when the project moves.
    const show = (source: string): string =>
      paths.contains(root, path) && paths.contains(root, source) ? paths.relative(folder, source) : source;
    this.writer = new WaveWriter(new BufferedOutput(this.handle), settings, show);
  }

  close(): void {
    try {
      this.writer.flush();
    } finally {
      this.handle.close();
    }
  }
}
