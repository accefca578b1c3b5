// `outline`: moves the statements of a long process into functions of their own. V8 optimises no function past a size,
// and throws a function's optimised code away when a branch is taken for the first time, so small ones are fast far sooner.
//
//     function process() { if (a) { A; B; } else { C; } }
//
// becomes
//
//     function f1() { A; B; }  function f2() { C; }  function process() { if (a) { f1(); } else { f2(); } }
//
// The process must not wait, and a statement is moved only if it uses no local and no label from outside.
import { NO_SITE } from '../../reporter';
import type { Context } from '../context/context';
import { framed } from '../context/frames';
import * as js from '../js/expressions';
import { AT, type Block, type Label, type Local, type Statement } from '../js/tree';
import { freeNames, sizeOfBlock } from '../js/walk';

/** In nodes of the tree. */
const LONGEST_WHOLE_PROCESS = 800;
const SHORTEST_PART = 130;
const LONGEST_PART = 1000;

/** Gives the body of a process that does not wait with calls in it, and adds the functions that those call to `parts`. */
export function outline(cx: Context, title: string, process: Block, parts: Statement[]): Block {
  const { eager } = cx.compiler.switches;
  if (!cx.optimises('outline') || (!eager && sizeOfBlock(process) <= LONGEST_WHOLE_PROCESS)) return process;
  const everywhere = new Set<Local | Label>([AT, ...cx.code.passed]);

  const call = (statements: Block): Block => {
    const name = cx.code.local('constant');
    everywhere.add(name);
    const body = framed(cx, title, () => cx.emitAll(statements));
    parts.push({ kind: 'function', name, generator: false, parameters: [], body });
    // The part adds the frame of a failure, so the process must not.
    return [
      { kind: 'site', site: NO_SITE },
      { kind: 'do', value: js.invoke(name, []) },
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
      if (statement.kind === 'group' && freeNames(statement.body).every((name) => everywhere.has(name))) {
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

  // A call in a loop would cost more than it saves.
  const splitInside = (statement: Statement): Statement => {
    switch (statement.kind) {
      case 'if':
        return { ...statement, body: split(statement.body), otherwise: split(statement.otherwise) };
      case 'switch':
        return { ...statement, cases: statement.cases.map(({ labels, body }) => ({ labels, body: split(body) })) };
      case 'block':
      case 'group':
        return { ...statement, body: split(statement.body) };
      default:
        return statement;
    }
  };

  return split(process);
}
