import type { Random } from './random';
import type { Parameter, Signature } from './signatures';
import type { Site } from './site';

const EDGES = '/\\PNrfpnRF^vEAD*';

/** An aggregate that may have one element. */
export function aggregate(length: number, element: (index: number) => string) {
  return length === 1 ? `(0 => ${element(0)})` : `(${Array.from({ length }, (_, i) => element(i)).join(', ')})`;
}

/** Each column has its own symbols. */
export function table(random: Random, rows: number, ...layouts: string[][]) {
  return aggregate(
    rows,
    () =>
      `(${random
        .pick(layouts)
        .map((symbols) => `'${random.pick(symbols)}'`)
        .join(', ')})`,
  );
}

/** A literal of a VITAL delay type. Some sites have delays of zero. */
export function delay({ random, round }: Site, type: string) {
  const count = { '01': 2, '01z': 6, '01zx': 12 }[/01z?x?$/.exec(type)?.[0] ?? ''] ?? 1;
  const time = () => `${round % 4 === 3 && random.oneIn(2) ? 0 : random.between(1, 9)} ns`;
  return `${type}'(${Array.from({ length: count }, time).join(', ')})`;
}

/** A literal for the constants that mean the same in every VITAL procedure. */
export function constant(site: Site, { name, type }: Parameter) {
  const { random } = site;
  switch (type) {
    case 'string':
      return `"<${site.id}>${name.slice(0, 4)}${name.replace(/\D/g, '')}"`;
    case 'boolean':
      return String(/enable|on$|condition/.test(name) && !name.startsWith('neg') ? !random.oneIn(5) : random.oneIn(2));
    case 'severity_level':
      return random.pick(['note', 'warning', 'error']);
    case 'time':
      return `${name.endsWith('delay') ? random.pick('00012') : random.between(random.oneIn(8) ? -3 : 0, 12)} ns`;
    case 'vitaledgesymboltype':
      return `'${random.pick(random.oneIn(2) ? '/\\' : EDGES)}'`;
    case 'vitalglitchkindtype':
      return random.pick(['OnEvent', 'OnEvent', 'OnDetect', 'OnDetect', 'VitalInertial', 'VitalTransport']);
    case 'vitalmemorymsgformattype':
      return random.pick(['Vector', 'Scalar', 'VectorEnum']);
    case 'vitaloutputmaptype':
      return random.pick(['VitalDefaultOutputMap', '"UX0ZZWLH-"', '"XWLHHX01X"']);
    case 'vitalresultmaptype':
      return random.pick(['"UX01"', '"UX01"', '"UX0Z"', '"UWLH"', '"XXZ1"']);
    case 'vitalresultzmaptype':
      return random.pick(['"UX01Z"', '"UX01Z"', '"UX01H"', '"UWLHZ"']);
    default:
      return delay(site, type);
  }
}

/** In turn, a call by position, one by name, and one that leaves out some of the parameters that have defaults. */
export function call(site: Site, signature: Signature, actual: (parameter: Parameter) => string) {
  const { name, parameters } = signature;
  site.calls.add(signature);
  const form = site.round % 3;
  const needed = ({ optional, name }: Parameter) => {
    if (form < 2 || !optional || /^(headermsg|portname|(out|test|ref)signalname|arctype|numbitspersubword)$/.test(name))
      return true;
    // NVC overflows when it adds a delay to a skew's default limit.
    return !/^signal\ddelay$/.test(name) && site.random.oneIn(2);
  };
  const associations = parameters
    .filter(needed)
    .map((parameter) => (form === 0 ? '' : `${parameter.name} => `) + actual(parameter));
  return `${name}(${associations.join(', ')});`;
}

/** An array with a range as the signals have. */
export function array(site: Site, { name, type }: Parameter, length: number, element: () => string) {
  return site.variable(name, `${type}${site.range(length)} := ${aggregate(length, element)}`);
}

const STATES: Record<string, string> = {
  x01: '',
  vitalglitchdatatype: '',
  vitaltimingdatatype: ' := VitalTimingDataInit',
  vitalperioddatatype: ' := VitalPeriodDataInit',
  vitalskewdatatype: ' := VitalSkewDataInit',
};

/** A site for a procedure of VITAL_Timing or VITAL_Primitives, or for a function that takes a table. */
export function vitalSite(site: Site, signature: Signature) {
  const { random } = site;
  const { parameters } = signature;
  const decoder = signature.name.includes('decoder');
  const selector = random.between(1, 3);
  const outputs = (signature.result ?? parameters[0].type).includes('vector') ? random.between(2, 3) : 1;
  const states = outputs === 1 ? 1 : random.between(0, outputs);
  const widths: Record<string, number> = {
    dsel: selector,
    // NVC crashes on the parity of one bit.
    data: decoder ? random.between(1, 4) : random.between(signature.name.includes('x') ? 2 : 1, 6),
    // A state table may have more or fewer outputs than its result.
    result: outputs + (outputs > states && signature.name === 'vitalstatetable' ? random.pick([0, 0, 0, -1, 1]) : 0),
    previousdatain: random.between(3, 4),
  };
  if (signature.name === 'vitalmux')
    widths.data = 2 ** selector - random.pick([0, 0, random.between(0, 2 ** selector - 1)]);
  if (decoder) widths.q = 2 ** widths.data;
  for (const { name, type } of parameters) if (/vector\d/.test(type)) widths[name] = Number(type.at(-1));
  const widthOf = ({ name, type }: Parameter) => (type.includes('vector') ? (widths[name] ?? 3) : undefined);
  let after = '';

  const actual = (parameter: Parameter) => {
    const { name, type, signal, mode } = parameter;
    if (name === 'trigger') return site.feedback(name);
    if (signal && mode !== 'in') return site.output(name, widthOf(parameter));
    if (name.startsWith('skews') || name === 'dly') return `${random.between(0, 12)} ns`;
    if (signal || name === 'datain' || name === 'outtemp') return site.input(name, widthOf(parameter));
    if (/^(violation|result|previousdatain)$/.test(name)) after += site.print(name, `to_string(${name})`);
    if (type in STATES) return site.variable(name, type + STATES[type]);
    if (mode !== 'in') return site.variable(name, site.logic(widthOf(parameter)));
    if (name === 'numstates') return String(states);
    if (name === 'truthtable')
      return table(random, 8, [...Array<string>(3).fill('01X-B-'), ...Array<string>(outputs).fill('01XZ-')]);
    if (name === 'statetable') {
      const inputs = Array<string>(3).fill(`${EDGES}0101XBS${'-'.repeat(25)}`);
      const present = Array<string>(states).fill('01XB------');
      return table(random, 20, [...inputs, ...present, ...Array<string>(outputs).fill('0101XZS-')]);
    }
    if (name === 'paths') {
      const sources = ['outtemp', site.input('other'), 'outtemp'];
      const element = type.replace('patharray', 'delaytype').replace(/type$/, '');
      const condition = () => random.pick(["other /= '0'", "other = '0'", 'true', 'false']);
      return aggregate(
        random.between(1, 3),
        (i) => `(${sources[i]}'last_event, ${delay(site, element)}, ${condition()})`,
      );
    }
    if (type === 'vitaldelayarraytype01')
      return aggregate(widths[name.split('_')[1]], () => delay(site, 'vitaldelaytype01'));
    return constant(site, parameter);
  };

  const statement = call(site, signature, actual);
  if (signature.result) {
    const result = site.variable('result', site.logic(outputs > 1 ? outputs : undefined));
    return site.process(`${result} := ${statement} ${site.print(result, 'to_string(result)')}`);
  }
  return parameters.some(({ signal, mode }) => !signal && mode !== 'in')
    ? site.process(statement + after)
    : site.concurrent(statement);
}
