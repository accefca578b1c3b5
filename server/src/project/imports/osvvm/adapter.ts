import { version } from '../../../../../package.json';
import { assetPath, environmentVariable, paths, Script, scriptSeconds } from '../../../host';
import { identifierKey, type Standard } from '../../../syntax';
import type { BuildSource, Import, ScriptContext } from '../build';
import { withOutput } from '../problems';

/** Where a script is. The adapter knows only strings. */
export interface Place {
  readonly file?: string;
  readonly line?: string;
}

export interface Remark extends Place {
  readonly message: string;
}

interface NotedSource {
  readonly library: string;
  readonly standard: string;
  readonly path: string;
  readonly lifetime?: string;
}

export interface NotedTest extends Place {
  readonly suite: string;
  /** With the values of its generics, as OSVVM names its reports. */
  readonly name: string;
  readonly library: string;
  /** As `simulate` got it. */
  readonly unit: string;
  readonly generics: Readonly<Record<string, string>>;
  /** How many of the sources come before it. */
  readonly moment: string;
  readonly reportedName?: string;
  readonly allowsNoChecks?: string;
  readonly stopTime?: string;
  /** The reason. */
  readonly skip?: string;
}

export type NotedChange = { readonly tests: string } & (
  { readonly path: string; readonly kept: string } | { readonly started: string }
);

/** What some scripts would do. */
export interface Notes {
  readonly sources: readonly NotedSource[];
  readonly tests: readonly NotedTest[];
  readonly changes: readonly NotedChange[];
  readonly warnings: readonly Remark[];
  readonly inputs: readonly string[];
  readonly failure?: Remark;
}

type Failure = Remark & { readonly kind: 'error' | 'timeout' };
type Message =
  | (Place & { readonly kind: 'waits' })
  | (Omit<Notes, 'failure'> & { readonly kind: 'done'; readonly failure?: Failure });

export interface Request extends ScriptContext {
  readonly scripts: readonly Import[];
  /** The folder that holds OSVVM's libraries. */
  readonly home?: string;
  /** They can start no program and write no file, and one that fails only gives a warning. */
  readonly confined: boolean;
}

/** The adapter interrupts a script itself. Only one that waits for something else is ended from here. */
const GRACE_SECONDS = 2;

/** Runs scripts in one tclsh, as if each were given to OSVVM's `build` in turn. */
export async function takeNotes(request: Request): Promise<Notes> {
  const { directory, signal } = request;
  const named = environmentVariable('DVHDL_TCLSH');
  const own = named && /[\\/]/.test(named) ? paths.resolve(directory, named) : named;
  for (const tclsh of own ? [own] : ['tclsh', 'tclsh8.6', 'tclsh86', 'tclsh9.0', 'tclsh90']) {
    const process = new Script(tclsh, commandLine(request), { directory, signal });
    const notes = await listen(process).finally(() => process.close());
    if (notes) return notes;
  }
  return failed({
    message: named
      ? `this script needs Tcl, and DVHDL_TCLSH names ${named}, which is not there`
      : 'this script needs Tcl, and there is no tclsh on PATH; install it, or name it in DVHDL_TCLSH',
  });
}

function commandLine({ scripts, directory, outputFolder, home, confined, standard }: Request): string[] {
  const adapter = `${assetPath('adapters')}/osvvm`;
  const settings = {
    adapter,
    version,
    confined,
    root: directory,
    output: outputFolder,
    home: home ?? `${directory}/OsvvmLibraries`,
    settingsFolder: environmentVariable('OSVVM_SETTINGS_DIR') ?? '',
    standard: Math.max(standard, 2008),
    seconds: Math.ceil(scriptSeconds()),
  };
  return [
    `${adapter}/main.tcl`,
    ...Object.entries(settings).flatMap(([name, value]) => [name, hexadecimal(String(value))]),
    '--',
    ...scripts.flatMap(({ path, args }) => [hexadecimal(path), args.map((each) => `x${hexadecimal(each)}`).join('')]),
  ];
}

function hexadecimal(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** Nothing if there is no such interpreter. */
async function listen(process: Script): Promise<Notes | undefined> {
  const seconds = scriptSeconds();
  const told = (reason: string): string => withOutput(`the script ${reason}`, process.takeOutput());
  for (let place: Place = {}; ;) {
    const reply = await process.receive<Message>(seconds + GRACE_SECONDS);
    if (reply.kind === 'no-interpreter') return undefined;
    if (reply.kind === 'failed') return failed({ ...place, message: told(reply.reason) });
    const { message } = reply;
    if (message.kind === 'waits') {
      place = message;
      continue;
    }
    const { failure } = message;
    const overdue = `was still running after ${seconds} s; DVHDL_SCRIPT_TIMEOUT gives it more seconds`;
    const reason = failure?.kind === 'error' ? `failed: ${failure.message}` : overdue;
    return { ...message, failure: failure && { ...failure, message: told(reason) } };
  }
}

export function sourcesOf({ sources }: Notes, { outputFolder }: ScriptContext): BuildSource[] {
  return sources.map(({ path, library, standard, lifetime }) => ({
    path: paths.normalize(path),
    library: identifierKey(library),
    standard: (standard === '93' ? 1993 : Number(standard)) as Standard,
    thirdParty: paths.contains(outputFolder, paths.normalize(path)),
    lifetime: lifetime === undefined ? undefined : Number(lifetime),
  }));
}

function failed(failure: Remark): Notes {
  return { sources: [], tests: [], changes: [], warnings: [], inputs: [], failure };
}
