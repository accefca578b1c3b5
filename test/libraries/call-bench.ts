import type { Standard } from '../../server/src/syntax';
import { Arguments, ENUMERATIONS } from './arguments';
import { DEPTH, Random } from './random';
import { describeSignature, type Signature } from './signatures';

const CALLS_AT_A_SITE = 12;

const OTHER_PACKAGES: Record<string, string[]> = {
  fixed_pkg: ['numeric_std', 'fixed_float_types'],
  float_pkg: ['numeric_std', 'fixed_float_types', 'fixed_pkg'],
  vital_primitives: ['vital_timing'],
};

/** The type whose `get` and `show` serve a subtype. */
function baseOf(subtype: string, standard: Standard) {
  const name = subtype.replace(/\d*(\(.*)?$/, '');
  if (/^(std_logic|u?x(01z)?)$/.test(name)) return 'std_ulogic';
  if (/^(natural|positive|width|small_int)$/.test(name)) return 'integer';
  if (/^(positive_real|principal_value)$/.test(name)) return 'real';
  if (name === 'vitaldelaytype01z') return name;
  return name === 'std_logic_vector' && standard >= 2008 ? 'std_ulogic_vector' : name;
}

function qualified(unit: string) {
  return `${unit === 'textio' ? 'std' : 'ieee'}.${unit}`;
}

const ARRAY = /vector|signed|fixed$|float|^string|delaytype/;

function getter(type: string) {
  const header = `procedure get(x : inout ${type}) is variable n : integer; variable r : real; begin`;
  if (type in ENUMERATIONS) return `${header} get(n); x := ${type}'val(n); end;`;
  if (type === 'complex') return `${header} get(x.re); get(x.im); end;`;
  if (type === 'complex_polar') return `${header} get(r); x.mag := r; get(r); x.arg := r; end;`;
  return ARRAY.test(type) ? `${header} for i in x'range loop get(x(i)); end loop; end;` : '';
}

function shower(type: string) {
  const header = `procedure show(x : ${type}) is begin`;
  if (type === 'complex') return `${header} show(x.re); show(x.im); end;`;
  // An angle of pi and one just above -pi are the same number, and zero has no angle.
  if (type === 'complex_polar') return `${header} show(x.mag * cos(x.arg)); show(x.mag * sin(x.arg)); end;`;
  if (!ARRAY.test(type)) return `${header} put(${type}'image(x) & ' '); end;`;
  if (type.includes('delay')) return `${header} for i in x'range loop put(time'image(x(i))); end loop; end;`;
  const bounds = `integer'image(x'left) & ':' & integer'image(x'right) & ' '`;
  return `${header} if x'length > 0 then put(${bounds}); end if; for i in x'range loop put(x(i)); end loop; put(' '); end;`;
}

const BASICS = `
  file arguments : text open read_mode is "arguments.txt";
  variable given, shown : line;
  variable zero : integer := 0;
  constant logic : string(1 to 9) := "UX01ZWLH-";
  procedure put(x : string) is begin std.textio.write(shown, x); end;
  procedure put(x : character) is begin std.textio.write(shown, x); end;
  procedure put(x : bit) is begin std.textio.write(shown, x); end;
  procedure put(x : std_ulogic) is begin put(logic(std_ulogic'pos(x) + 1)); end;
  procedure show(x : real) is begin put('#' & real'image(x) & ' '); end;
  procedure show(x : inout line) is begin if x /= null then put('[' & x.all & "] "); end if; end;
  procedure get(x : inout character) is begin loop std.textio.read(given, x); exit when x /= ' '; end loop; end;
  procedure get(x : inout integer) is begin std.textio.read(given, x); end;
  procedure get(x : inout real) is variable m, e : integer; begin get(m); get(e); x := real(m) * 2.0 ** e; end;
  procedure get(x : inout line) is begin readline(arguments, x); end;
  procedure get(x : inout bit) is begin std.textio.read(given, x); end;
  procedure get(x : inout std_ulogic) is variable c : character; begin
    get(c);
    for i in logic'range loop if logic(i) = c then x := std_ulogic'val(i - 1); end if; end loop;
  end;`;

/**
 * A testbench that calls each subprogram with named associations, and prints a line that starts with `=` for each call.
 * `calls` describes those calls, in order.
 */
export function callBench(unit: string, signatures: Signature[], standard: Standard) {
  const lines: string[] = [];
  const calls: string[] = [];
  const read = new Set<string>();
  const shown = new Set<string>(['integer']);

  const site = (signature: Signature, round: number) => {
    const description = describeSignature(signature);
    const random = new Random(description + round);
    const choose = new Arguments(random, unit, signature, round % 2 === 1 ? ' + zero' : '');
    const shapesResult = /^(right_index|.*_width)$/;
    const parameters = signature.parameters
      .filter(({ name, optional }) => !optional || shapesResult.test(name) || round % 2 === 1)
      .map((parameter) => ({ ...parameter, actual: choose.actual(parameter) }));
    const variables = parameters.flatMap(({ actual, ...rest }) => ('value' in actual ? [{ ...rest, ...actual }] : []));
    const inputs = variables.filter(({ mode }) => mode !== 'out');
    const outputs = variables.filter(({ mode }) => mode !== 'in');
    for (const { subtype } of inputs) read.add(baseOf(subtype, standard));
    for (const { subtype } of outputs) shown.add(baseOf(subtype, standard));

    const literals = parameters.flatMap(({ name, actual }) => ('literal' in actual ? `${name}=${actual.literal}` : []));
    for (let i = 0; i < CALLS_AT_A_SITE; i++) {
      const values = inputs.map((input) => ({ ...input, text: input.value() }));
      const textOf = (line: boolean) =>
        values.filter(({ subtype }) => (subtype === 'line') === line).map((v) => v.text);
      lines.push(textOf(false).join(' '), ...textOf(true));
      const range = (subtype: string) => /\(.*/.exec(subtype)?.[0] ?? '';
      const given = values.map(({ name, subtype, text }) => `${name}${range(subtype)}=${text}`);
      calls.push([description, ...given, ...literals].join(' '));
    }

    const associations = parameters.map(({ name, type, actual }) => {
      const text = 'literal' in actual ? actual.literal : `a_${name}${type === 'string' ? '.all' : ''}`;
      return `${name} => ${text}`;
    });
    const call = `${qualified(unit)}.${signature.name}${associations.length > 0 ? `(${associations.join(', ')})` : ''}`;
    if (signature.result) shown.add(baseOf(signature.result, standard));
    return `is ${variables.map(({ name, subtype }) => `variable a_${name} : ${subtype};`).join(' ')} begin
    for i in 1 to ${CALLS_AT_A_SITE} loop
      readline(arguments, given); ${inputs.map(({ name }) => `get(a_${name});`).join(' ')} put('=');
      ${signature.result ? `show(${signature.result}'(${call}))` : call};
      ${outputs.map(({ name }) => `show(a_${name});`).join(' ')} writeline(output, shown);
    end loop;
  end;`;
  };

  const sites = signatures.flatMap((signature) => Array.from({ length: 2 * DEPTH }, (_, i) => site(signature, i)));
  const used = [
    'std_logic_1164',
    ...(unit === 'math_complex' ? ['math_real'] : []),
    ...(OTHER_PACKAGES[unit] ?? []),
    unit,
  ];
  const vhdl = `use std.textio.all;
library ieee;
${used.map((name) => `use ${qualified(name)}.all;`).join('\n')}
entity bench is end;
architecture calls of bench is begin process ${BASICS}
  ${[...read].map(getter).join('\n  ')}
  ${[...shown]
    .filter((type) => type !== 'real' && type !== 'line')
    .map(shower)
    .join('\n  ')}
  ${sites.map((text, i) => `procedure site${i} ${text}`).join('\n  ')}
begin
  readline(arguments, given); get(zero);
  ${sites.map((_, i) => `site${i};`).join('\n  ')}
  wait;
end process; end;
`;
  return { files: { 'bench.vhd': vhdl, 'arguments.txt': ['0', ...lines, ''].join('\n') }, calls };
}

/** The result of each call, with the severities of what it reported. */
export function callResults(output: string) {
  const results: string[] = [];
  const severities = new Set<string>();
  for (const line of output.split('\n')) {
    const severity = /\((?:assertion|report) (\w+)\)|\b(note|warning|error|failure): /.exec(line);
    if (severity) severities.add((severity[1] ?? severity[2]).toLowerCase());
    if (!line.startsWith('=')) continue;
    results.push(line.slice(1).replaceAll('\0', ' ') + [...severities].sort().join(' '));
    severities.clear();
  }
  return results;
}

/** Real numbers may differ by a part in `1 / tolerance`. */
export function sameResult(a: string, b: string, tolerance: number) {
  const [ours, theirs] = [a, b].map((text) => text.split(/#(\S+)/));
  const close = (x: number, y: number) => Math.abs(x - y) <= tolerance * Math.max(Math.abs(x), tolerance * 1e6);
  return (
    ours.length === theirs.length &&
    ours.every((part, i) => (i % 2 === 0 ? part === theirs[i] : close(Number(part), Number(theirs[i]))))
  );
}
