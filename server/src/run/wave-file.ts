import { BufferedOutput, gzipped, paths, standardOutput, type FileHandle, type FileSystem } from '../host';
import { GhwWriter, WaveWriter, type WaveOptions, type Waves } from '../sim';

export interface WaveSettings extends WaveOptions {
  /** A relative one starts at the folder that the design runs in. Whoever chooses it asks `objectionToOutput` first. */
  readonly path: string;
  /** By default a file of VCD. */
  readonly form?: 'gzipped-vcd' | 'printed-vcd' | 'ghw';
}

/** A wave file that is being written. Its owner closes it, as Ctrl-C skips the simulator's own cleaning up. */
export class WaveFile {
  readonly writer: Waves;
  private readonly handle?: FileHandle;

  constructor(
    { fileSystem, root }: { fileSystem: FileSystem; root: string },
    settings: WaveSettings,
    directory: string,
  ) {
    const path = paths.resolve(directory, settings.path);
    const folder = paths.dirname(path);
    let output = standardOutput;
    if (settings.form !== 'printed-vcd') {
      fileSystem.makeDirectory(folder);
      this.handle = fileSystem.open(path, 'write');
      output = new BufferedOutput(settings.form === 'gzipped-vcd' ? gzipped(this.handle) : this.handle);
    }
    // Relative names keep a dump inside a project true when the project moves.
    const show = (source: string): string =>
      paths.contains(root, path) && paths.contains(root, source) ? paths.relative(folder, source) : source;
    this.writer = settings.form === 'ghw' ? new GhwWriter(output, settings) : new WaveWriter(output, settings, show);
  }

  /** A time step that a failure cuts short is dumped as it is. One that the design ends in is not, as in GHDL. */
  close(endedWell: boolean): void {
    try {
      this.writer.flush(!endedWell);
    } finally {
      this.handle?.close();
    }
  }
}
