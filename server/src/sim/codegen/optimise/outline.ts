// `outline`: moves the statements of a long process or subprogram into functions of their own. V8 optimises no function past a size,
// and throws a function's optimised code away when a branch is taken for the first time, so small ones are fast far sooner.
//
//     function process() { if (a) { A; B; } else { C; } }
//
// becomes
//
//     function f1() { A; B; }  function f2() { C; }  function process() { if (a) { f1(); } else { f2(); } }
//
// A statement is moved only if it neither waits nor returns, and uses no temporary or label of those around it.
import { NO_SITE } from '../../reporter';
import type { Context } from '../context/context';
import { framed } from '../context/frames';
import * as js from '../js/expressions';
import { AT, type Block, type Label, type Local, type Statement } from '../js/tree';
import { blocksOf, freeNames, sizeOfBlock } from '../js/walk';

/** In nodes of the tree. */
const LONGEST_WHOLE_PROCESS = 800;
/** Of a loop, a subprogram or a process that waits, where parts cost more or gain less. */
const LONGEST_WHOLE = 5000;
const SHORTEST_PART = 130;
const LONGEST_PART = 1000;

/** Counts its returns and its waits. */
function exitsOf(block: Block): number {
  let count = 0;
  for (const statement of block) {
    if (statement.kind === 'return' || statement.kind === 'yield') count++;
    for (const inner of blocksOf(statement)) count += exitsOf(inner);
  }
  return count;
}

function longestWhole({ routine }: Context, whole: Block): number {
  if (routine?.call) return LONGEST_WHOLE;
  // A process with many waits is a script, most of which runs once.
  return routine?.canWait ? LONGEST_WHOLE * exitsOf(whole) : LONGEST_WHOLE_PROCESS;
}

/** Gives a body with calls in it, and adds the functions that those call to `parts`. */
export function outline(cx: Context, title: string, whole: Block, parts: Statement[]): Block {
  const { eager } = cx.compiler.switches;
  if (!cx.optimises('outline') || (!eager && sizeOfBlock(whole) <= longestWhole(cx, whole))) return whole;
  const everywhere = new Set<Local | Label>([AT, ...freeNames(whole).filter(({ kind }) => kind === 'local')]);
  const mayMove = ({ body }: { body: Block }): boolean =>
    freeNames(body).every((name) => everywhere.has(name)) && exitsOf(body) === 0;

  /** Those of the loops that are split. A part is passed the ones that it uses. */
  const indexes = new Set<Local | Label>();

  const call = (statements: Block): Block => {
    const parameters = indexes.size > 0 ? (freeNames(statements).filter((each) => indexes.has(each)) as Local[]) : [];
    const name = cx.code.local('constant');
    everywhere.add(name);
    const body = framed(cx, title, () => cx.emitAll(statements));
    parts.push({ kind: 'function', name, generator: false, parameters, body });
    // The part adds the frame of a failure, so its caller must not.
    return [
      { kind: 'site', site: NO_SITE },
      { kind: 'do', value: js.invoke(name, parameters) },
    ];
  };

  const split = (block: Block): Block => {
    const result: Statement[] = [];
    let [run, size] = [[] as Statement[], 0];
    const endRun = (): void => {
      for (const statement of size >= (eager ? 1 : SHORTEST_PART) ? call(run) : run) result.push(statement);
      [run, size] = [[], 0];
    };
    for (const statement of block.map(splitInside)) {
      if (statement.kind === 'group' && mayMove(statement)) {
        run.push(statement);
        size += sizeOfBlock(statement.body);
        if (eager || size >= LONGEST_PART) endRun();
      } else {
        endRun();
        result.push(statement);
      }
    }
    endRun();
    return result;
  };

  const splitInside = (statement: Statement): Statement => {
    switch (statement.kind) {
      case 'if':
        return { ...statement, body: split(statement.body), otherwise: split(statement.otherwise) };
      case 'switch':
        return { ...statement, cases: statement.cases.map(({ labels, body }) => ({ labels, body: split(body) })) };
      case 'loop':
        // A call in a loop would cost more than it saves, unless the loop alone is too long.
        if (!eager && sizeOfBlock(statement.body) <= LONGEST_WHOLE) return statement;
        for (const { local } of statement.start ?? []) for (const set of [indexes, everywhere]) set.add(local);
        return { ...statement, body: split(statement.body) };
      case 'block':
      case 'group':
        return { ...statement, body: split(statement.body) };
      default:
        return statement;
    }
  };

  return split(whole);
}
