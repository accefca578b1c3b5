import type { Breakpoint } from './breakpoints';
import type { Site } from './frames';

/** The statements that have been compiled and the breakpoints on lines, which may come in either order. */
export class Sites {
  /** By file and line: the first statement that starts there, once for each time that it was compiled. */
  private readonly sites = new Map<string, Map<number, Site[]>>();
  private readonly breakpoints = new Map<string, ReadonlyMap<number, Breakpoint>>();

  add(site: Site): void {
    const { source, start } = site.location;
    const { line } = source.positionAt(start);
    const lines = this.sites.get(source.path) ?? new Map<number, Site[]>();
    const others = lines.get(line) ?? [];
    // A statement is compiled before those that it holds or that follow it.
    if (others.length > 0 && others[0].location.start !== start) return;
    others.push(site);
    this.sites.set(source.path, lines.set(line, others));
    site.breakpoint = this.breakpoints.get(source.path)?.get(line);
  }

  /** Replaces those of a file. Lines are zero-based. */
  setBreakpoints(path: string, byLine: ReadonlyMap<number, Breakpoint>): void {
    this.breakpoints.set(path, byLine);
    for (const [line, sites] of this.sites.get(path) ?? [])
      for (const site of sites) site.breakpoint = byLine.get(line);
  }

  breakpointAt(path: string, line: number): Breakpoint | undefined {
    return this.breakpoints.get(path)?.get(line);
  }

  /** For a new run. */
  reset(): void {
    this.sites.clear();
    for (const byLine of this.breakpoints.values()) for (const breakpoint of byLine.values()) breakpoint.hits = 0;
  }
}
