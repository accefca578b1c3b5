/** One way to build a project. Two of them are alternatives, as the projects of two boards are. */
export interface FoundBuild {
  readonly path: string;
  /** The scripts that must run before it. */
  readonly after: readonly string[];
}
