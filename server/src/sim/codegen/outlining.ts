import { NO_SITE } from '../reporter';
import type { Context } from './context';

/** In characters of generated code. */
const SHORTEST_PART = 400;
const LONGEST_PART = 3000;

/**
 * Moves the statements of a long process into functions of their own. V8 optimises no function past a size, and throws
 * a function's optimised code away when a branch is taken for the first time, so small ones are fast far sooner. This
 * is possible wherever the statements share no JavaScript variable: in a process that does not wait, outside loops.
 */
export class Outliner {
  /** The functions, which go before the process's own. */
  readonly parts: string[] = [];

  constructor(private readonly frame: (cx: Context, header: string, lines: readonly string[]) => void) {}

  /** Takes the code of a sequence of statements, one by one, and emits it. */
  emit(cx: Context, statements: readonly (readonly string[])[]): void {
    const { eager } = cx.compiler;
    let lines: string[] = [];
    let length = 0;
    for (const [index, statement] of statements.entries()) {
      lines.push(...statement);
      for (const line of statement) length += line.length;
      if (length < LONGEST_PART && !eager && index < statements.length - 1) continue;
      if (length < SHORTEST_PART && !eager) cx.emit(lines);
      else this.outline(cx, lines);
      [lines, length] = [[], 0];
    }
  }

  private outline(cx: Context, lines: readonly string[]): void {
    const name = cx.name('f');
    this.parts.push(cx.collect(() => this.frame(cx, `function ${name}()`, lines)).lines.join('\n'));
    cx.line(`at=${NO_SITE};${name}();`);
  }
}
