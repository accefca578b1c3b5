import type { Location } from '../../syntax';
import type { Breakpoint } from './breakpoints';
import type { Site } from './frames';

/** The statements that have been compiled and the breakpoints on lines, which may come in either order. */
export class Sites {
  private readonly sites = new Map<Location, Site>();
  /** By file and line: the first statement that starts there. */
  private readonly firsts = new Map<string, Map<number, Site>>();
  private readonly breakpoints = new Map<string, ReadonlyMap<number, Breakpoint>>();

  siteOf(statement: Location): Site {
    let site = this.sites.get(statement);
    if (site) return site;
    const { source, start } = statement;
    const { line } = source.positionAt(start);
    const lines = this.firsts.get(source.path) ?? new Map<number, Site>();
    // A statement is compiled before those that it holds or that follow it.
    const first = !lines.has(line);
    site = { location: statement, breakpoint: first ? this.breakpointAt(source.path, line) : undefined };
    if (first) this.firsts.set(source.path, lines.set(line, site));
    this.sites.set(statement, site);
    return site;
  }

  /** Replaces those of a file. Lines are zero-based. */
  setBreakpoints(path: string, byLine: ReadonlyMap<number, Breakpoint>): void {
    this.breakpoints.set(path, byLine);
    for (const [line, site] of this.firsts.get(path) ?? []) site.breakpoint = byLine.get(line);
  }

  breakpointAt(path: string, line: number): Breakpoint | undefined {
    return this.breakpoints.get(path)?.get(line);
  }

  forgetHits(): void {
    for (const byLine of this.breakpoints.values()) for (const breakpoint of byLine.values()) breakpoint.hits = 0;
  }
}
