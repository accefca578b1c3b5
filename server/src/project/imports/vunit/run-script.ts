import { assetPath, environmentVariable, isWindows, paths, Script, scriptSeconds } from '../../../host';
import { failedBuild, type Build, type Import, type ScriptContext, type ScriptRun } from '../build';
import { withOutput } from '../problems';
import { buildOf, pathSpeller, problemOf } from './listing';
import type { Failure, Listing, Start } from './protocol';

/** The adapter interrupts a script itself, to tell where it hangs. Only one that resists is ended from here. */
export const GRACE_SECONDS = 5;

const ENVIRONMENT = { PYTHONDONTWRITEBYTECODE: '1', PYTHONUNBUFFERED: '1', PYTHONIOENCODING: 'utf-8:replace' };

interface Attempt extends ScriptRun {
  /** Present if it has failed in a way that another working folder might mend. */
  readonly cause?: Extract<Failure['cause'], 'no-file' | 'other'>;
}

/** Nothing says where a script expects to be started, so one that fails here is tried in its own folder. */
export async function runVunitScript(imported: Import, context: ScriptContext): Promise<ScriptRun> {
  const first = await attempt(imported, context, context.directory);
  const own = paths.dirname(imported.path);
  if (!first.cause || own === context.directory) return first;
  first.process?.close();
  const second = await attempt(imported, context, own);
  // Of two failures, one that is not for want of a file says more.
  if (!second.cause || (first.cause === 'no-file' && second.cause === 'other')) return second;
  second.process?.close();
  return { build: first.build };
}

async function attempt({ path, args }: Import, context: ScriptContext, directory: string): Promise<Attempt> {
  const { outputFolder: output, signal } = context;
  const named = environmentVariable('DVHDL_PYTHON');
  // On Windows, python3 is often no more than a link to the store.
  const usual = isWindows ? ['python', 'py'] : ['python3', 'python'];
  for (const python of named ? [/[\\/]/.test(named) ? paths.resolve(context.directory, named) : named] : usual) {
    const adapter = `${assetPath('adapters')}/run_vunit.py`;
    const process = new Script(python, [adapter], { directory, environment: ENVIRONMENT, signal });
    const seconds = scriptSeconds();
    const seed = environmentVariable('DVHDL_SEED') ?? '';
    process.send({ script: path, args, output, seed, seconds } satisfies Start);
    const reply = await process.receive<Listing | Failure>(seconds + GRACE_SECONDS);
    const printed = process.takeOutput();
    if (reply.kind === 'message' && reply.message.kind === 'listed') {
      const build = buildOf(path, reply.message, context);
      const isEmpty = !build.tests?.length && build.sources.every(({ thirdParty }) => thirdParty);
      return { build, process, cause: isEmpty ? 'no-file' : undefined };
    }
    process.close();
    if (reply.kind === 'failed') return { build: failedBuild(path, withOutput(`the script ${reply.reason}`, printed)) };
    if (reply.kind === 'message' && reply.message.kind === 'failed') {
      const { cause } = reply.message;
      const build = failed(path, reply.message, printed, context);
      return { build, cause: cause === 'no-file' || cause === 'other' ? cause : undefined };
    }
  }
  const message = named
    ? `this script needs Python, and DVHDL_PYTHON names ${named}, which is not there`
    : 'this script needs Python, and there is none on PATH; install it, or name it in DVHDL_PYTHON';
  return { build: failedBuild(path, message) };
}

function failed(path: string, failure: Failure, printed: string, context: ScriptContext): Build {
  const { cause, fault, python, inputs } = failure;
  const spell = pathSpeller(context);
  const advice = cause === 'overdue' ? '; DVHDL_SCRIPT_TIMEOUT gives it more seconds' : '';
  const message =
    cause === 'no-vunit'
      ? `${python} has no VUnit; install it with "${python} -m pip install vunit_hdl", or name another Python in DVHDL_PYTHON`
      : withOutput(`the script ${fault.reason}${advice}`, printed);
  return {
    path,
    sources: [],
    problems: [problemOf('error', { ...fault, reason: message }, path, spell)],
    inputs: inputs.map(spell),
  };
}
