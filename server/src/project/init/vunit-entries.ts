import { paths, type FileSystem } from '../../host';
import { readSource } from '../read-source';

const IMPORT = /^[ \t]*(?:from|import)[ \t]+([\w.]+)/gm;
/** VUnit's project, or tsfpga's around it. */
const MAKES_PROJECT = /\b(?:VUnit\s*\.\s*from_arg[sv]|SimulationProject)\s*\(/;
const STARTS_TESTS = /(?<!\bunittest|\bpytest)\.main\s*\(/;
/** A module that only defines things has no call at its margin. */
const ACTS = /^(?:if\s+__name__\s*==|[\w.]+\s*\(|with\b|try\b)/m;

/** Whether a Python file makes a VUnit project of VHDL and starts it, itself or through a module beside or above it. */
export function startsVunit(files: FileSystem, path: string): boolean {
  const code = codeOf(files, path);
  if (!ACTS.test(code) || /\bTestCase\b|\bvunit\.verilog\b/.test(code)) return false;
  const modules = [...code.matchAll(IMPORT)]
    .map(([, name]) => name)
    .filter((name) => !/^(?:vunit|tsfpga)\b/.test(name));
  const places = paths.ancestors(paths.dirname(path)).slice(0, 3);
  const helpers = modules
    .flatMap((name) => places.map((folder) => `${folder}/${name.replaceAll('.', '/')}.py`))
    .filter((helper) => files.stat(helper))
    .map((helper) => codeOf(files, helper));
  const all = [code, ...helpers.filter((helper) => MAKES_PROJECT.test(helper))].join('\n');
  return (
    MAKES_PROJECT.test(all) && STARTS_TESTS.test(all) && (all.includes('vhd') || !all.includes('add_verilog_builtins'))
  );
}

/** Without comments and long strings, which may hold examples. */
function codeOf(files: FileSystem, path: string): string {
  return readSource(files, path).source.text.replace(/"""[^]*?"""|'''[^]*?'''|^[ \t]*#.*/gm, '');
}
