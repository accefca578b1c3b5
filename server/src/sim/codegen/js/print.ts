import type { Scalar } from '../../../semantics';
import { AT, type Block, type Case, type Declare, type Js, type Local, type Node, type Statement } from './tree';

/** What the user of the printer decides. */
export interface Spelling {
  /** The name under which an object is passed to the code. */
  capture(object: unknown): string;
  /** Called in the order of the text. Default: `numeral`. */
  number?(value: number): string;
  /** Locals that share a `var` with others, each with the name of that. */
  readonly slots?: ReadonlyMap<Local, string>;
  /** For people: with it blocks are indented, and each site has this comment. */
  comment?(site: number): string;
}

export function numeral(value: Scalar): string {
  const digits = typeof value === 'bigint' ? `${value}n` : String(value);
  return value < 0 ? `(${digits})` : digits;
}

export function print(block: Block, spelling: Spelling): string {
  return new Printer(spelling).lines(block);
}

class Printer {
  private indent = '';

  constructor(private readonly spelling: Spelling) {}

  lines(block: Block): string {
    let text = '';
    for (const statement of block) {
      // Without locals of its own a group needs no braces.
      if (statement.kind === 'group' && !statement.body.some((inner) => this.isScoped(inner)))
        text += this.lines(statement.body);
      else text += `${this.indent}${this.statement(statement)}\n`;
    }
    return text;
  }

  private isScoped(statement: Statement): boolean {
    return (
      statement.kind === 'function' || (statement.kind === 'declare' && !this.spelling.slots?.has(statement.local))
    );
  }

  private braces(inside: () => string): string {
    const { indent } = this;
    if (this.spelling.comment) this.indent += '  ';
    const text = inside();
    this.indent = indent;
    return `{\n${text}${indent}}`;
  }

  private block(block: Block): string {
    return this.braces(() => this.lines(block));
  }

  private statement(statement: Statement): string {
    switch (statement.kind) {
      case 'declare': {
        const { local } = statement;
        const keyword = this.spelling.slots?.has(local) ? 'var' : local.role === 'constant' ? 'const' : 'let';
        return `${keyword} ${this.declarator(statement)};`;
      }
      case 'site': {
        const comment = this.spelling.comment ? `// ${this.spelling.comment(statement.site)}\n${this.indent}` : '';
        return `${comment}${AT.name} = ${this.expression(statement.site)};`;
      }
      case 'do':
        return `${this.bare(statement.value)};`;
      case 'return':
      case 'yield':
      case 'throw':
        return statement.value === undefined
          ? `${statement.kind};`
          : `${statement.kind} ${this.bare(statement.value)};`;
      case 'break':
      case 'continue':
        return `${statement.kind} ${statement.label.name};`;
      case 'if': {
        const { test, body, otherwise } = statement;
        return `if (${this.bare(test)}) ${this.block(body)}${otherwise.length > 0 ? ` else ${this.block(otherwise)}` : ''}`;
      }
      case 'switch':
        return `switch (${this.bare(statement.selector)}) ${this.braces(() => statement.cases.map((each) => this.case(each)).join(''))}`;
      case 'loop': {
        const { label, start, test, step, body } = statement;
        const first = start ? `let ${start.map((each) => this.declarator(each)).join(', ')}` : '';
        const rest = [test, step].map((part) => (part === undefined ? '' : ` ${this.bare(part)}`));
        return `${label.name}: for (${first};${rest.join(';')}) ${this.block(body)}`;
      }
      case 'block':
        return `${statement.label ? `${statement.label.name}: ` : ''}${this.block(statement.body)}`;
      case 'group':
        return this.block(statement.body);
      case 'try': {
        const { body, caught, finally: last } = statement;
        const attempt = `try ${this.block(body)}`;
        const handler = caught ? ` catch (${caught.error.name}) ${this.block(caught.body)}` : '';
        return `${attempt}${handler}${last ? ` finally ${this.block(last)}` : ''}`;
      }
      case 'function': {
        const { generator, name, parameters, body } = statement;
        return `function${generator ? '*' : ''} ${name.name}(${this.list(parameters)}) ${this.block(body)}`;
      }
    }
  }

  private case({ labels, body }: Case): string {
    const header =
      labels === 'default' ? 'default:' : labels.map((label) => `case ${this.expression(label)}:`).join(' ');
    return `${this.indent}${header} ${this.block(body)} break;\n`;
  }

  private declarator({ local, value }: Declare): string {
    return value === undefined ? this.expression(local) : `${this.expression(local)} = ${this.argument(value)}`;
  }

  private list(items: readonly Js[], from = 0): string {
    let text = '';
    for (let i = from; i < items.length; i++) text += (i > from ? ', ' : '') + this.argument(items[i]);
    return text;
  }

  /** Where a comma would end it. */
  private argument(code: Js): string {
    return typeof code === 'object' && code.kind === 'infix' && code.tag === ','
      ? this.expression(code)
      : this.bare(code);
  }

  /** As an operand. Each operator gets parentheses, so there is no table of precedence to get wrong. */
  private expression(code: Js): string {
    return typeof code === 'object' && PARENTHESISED.has(code.kind) ? `(${this.bare(code)})` : this.bare(code);
  }

  private bare(code: Js): string {
    const { spelling } = this;
    if (typeof code === 'number') return spelling.number ? spelling.number(code) : numeral(code);
    if (typeof code !== 'object') return typeof code === 'bigint' ? numeral(code) : String(code);
    switch (code.kind) {
      case 'local':
        return spelling.slots?.get(code) ?? code.name;
      case 'capture':
        return spelling.capture(code.object);
      case 'verbatim':
        return code.text;
      case 'lambda':
        return `function (${this.list(code.parameters)}) ${this.block(code.body)}`;
      case 'prefix':
        return code.tag + this.expression(code.operands[0]);
      case 'infix': {
        const { tag, operands } = code;
        let text = this.expression(operands[0]);
        for (let i = 1; i < operands.length; i++) text += ` ${tag} ${this.expression(operands[i])}`;
        return text;
      }
      case 'conditional': {
        const [test, ifTrue, ifFalse] = code.operands;
        return `${this.expression(test)} ? ${this.expression(ifTrue)} : ${this.expression(ifFalse)}`;
      }
      case 'field': {
        const [object] = code.operands;
        return `${typeof object === 'object' ? this.expression(object) : `(${this.bare(object)})`}.${code.tag}`;
      }
      case 'item':
        return `${this.expression(code.operands[0])}[${this.bare(code.operands[1])}]`;
      case 'call':
      case 'new':
        return `${code.kind === 'new' ? 'new ' : ''}${this.expression(code.operands[0])}(${this.list(code.operands, 1)})`;
      case 'list':
        return `[${this.list(code.operands)}]`;
    }
  }
}

const PARENTHESISED: ReadonlySet<Node['kind']> = new Set(['prefix', 'infix', 'conditional', 'lambda']);
