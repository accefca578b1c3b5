import { delay } from './arguments';
import type { Random } from './random';
import type { Parameter, Signature } from './signatures';
import { logicType, type Site } from './site';

const EDGES = '/\\PNrfpnRF^vEAD*';

/** An aggregate that may have one element. */
export function aggregate(length: number, element: (index: number) => string) {
  return `(${Array.from({ length }, (_, i) => `${i} => ${element(i)}`).join(', ')})`;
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

/** A literal for the constants that mean the same in every VITAL procedure. */
export function constant(site: Site, { name, type }: Parameter) {
  const { random } = site;
  switch (type) {
    case 'string':
      return `"<${site.id}>"`;
    case 'boolean':
      return String(/enable|on$|condition/.test(name) && !name.startsWith('neg') ? !random.oneIn(5) : random.oneIn(2));
    case 'severity_level':
      return 'warning';
    case 'time':
      return `${random.between(0, name.endsWith('delay') ? 2 : 12)} ns`;
    case 'vitaledgesymboltype':
      return `'${random.pick(random.oneIn(2) ? '/\\' : EDGES)}'`;
    case 'vitalglitchkindtype':
      return random.pick(['OnEvent', 'OnEvent', 'OnDetect', 'OnDetect', 'VitalInertial', 'VitalTransport']);
    case 'vitalmemorymsgformattype':
      return random.pick(['Vector', 'Scalar', 'VectorEnum']);
    case 'vitaloutputmaptype':
      // VitalPathDelay01Z of the reference ignores its map.
      return 'VitalDefaultOutputMap';
    case 'vitalresultmaptype':
      return random.pick(['"UX01"', '"UX01"', '"UX0Z"', '"UWLH"']);
    case 'vitalresultzmaptype':
      return random.pick(['"UX01Z"', '"UX01H"']);
    default:
      return delay(random, type);
  }
}

/** A call with named associations. Odd sites leave out some of the parameters that have defaults. */
export function call(site: Site, { name, parameters }: Signature, actual: (parameter: Parameter) => string) {
  const needed = ({ optional, type, name }: Parameter) =>
    !optional || name === 'msgon' || /string|time|arc|integer/.test(type) || site.id % 2 === 0 || site.random.oneIn(2);
  const associations = parameters.filter(needed).map((parameter) => `${parameter.name} => ${actual(parameter)}`);
  return `${name}(${associations.join(', ')});`;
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
  const selector = random.between(1, 2);
  const widths: Record<string, number> = {
    dsel: selector,
    data: decoder ? random.between(1, 2) : random.between(2, 5),
    result: 2,
  };
  if (signature.name === 'vitalmux') widths.data = 2 ** selector;
  if (decoder) widths.q = 2 ** widths.data;
  for (const { name, type } of parameters) if (/vector\d/.test(type)) widths[name] = Number(type.at(-1));
  const widthOf = ({ name, type }: Parameter) => (type.includes('vector') ? (widths[name] ?? 3) : undefined);
  const outputs = (signature.result ?? parameters[0].type).includes('vector') ? 2 : 1;
  let after = '';

  const actual = (parameter: Parameter) => {
    const { name, type, signal, mode } = parameter;
    if (name === 'trigger') return site.feedback(name);
    if (signal && mode !== 'in') return site.output(name, widthOf(parameter));
    // Which limit the reference applies after metavalues and simultaneous edges follows no rule that we could find.
    if (/^signal\d$/.test(name)) return site.input(name, undefined, '01', (step) => 2 * step + Number(name.at(-1)));
    // With three or more changes in flight, a three-state gate of ours may start its 'X' at another time.
    if (/if[01]$/.test(signature.name) && signal) {
      return site.input(name, undefined, undefined, (step) => 20 * step + (name === 'data' ? 3 : site.id % 7));
    }
    if (name.startsWith('skews')) return `${random.between(3, 12)} ns`;
    if (signal || name === 'datain' || name === 'outtemp') return site.input(name, widthOf(parameter));
    if (name === 'violation') after = `if violation /= '0' then ${site.print('"X"')} end if;`;
    if (name === 'result') after = site.print('to_string(result)');
    if (type in STATES) return site.variable(name, type + STATES[type]);
    if (mode !== 'in') return site.variable(name, logicType(widthOf(parameter)));
    // On a vector, the reference finds no hold violation and ignores EnableSetupOnRef.
    if (/^hold|setuponref/.test(name) && parameters.some((other) => other.type === 'std_logic_vector')) {
      return type === 'time' ? '0 ns' : 'true';
    }
    if (name === 'numstates') return '1';
    if (name === 'truthtable')
      return table(random, 8, [...Array<string>(3).fill('01X-B-'), ...Array<string>(outputs).fill('01XZ-')]);
    if (name === 'statetable') {
      const inputs = Array<string>(3).fill(`${EDGES}0101XBS${'-'.repeat(25)}`);
      return table(random, 20, [...inputs, '01XB---', ...Array<string>(outputs).fill('0101XZS-')]);
    }
    if (name === 'paths') {
      const sources = ['outtemp', site.input('other')];
      const element = type.replace('patharray', 'delaytype').replace(/type$/, '');
      // One path always applies, because the reference has IgnoreDefaultDelay the wrong way round.
      const conditions = ["other /= '0'", 'true'];
      return aggregate(2, (i) => `(${sources[i]}'last_event, ${delay(random, element)}, ${conditions[i]})`);
    }
    if (type === 'vitaldelayarraytype01')
      return aggregate(widths[name.split('_')[1]], () => delay(random, 'vitaldelaytype01'));
    return constant(site, parameter);
  };

  const statement = call(site, signature, actual);
  if (signature.result) {
    const result = site.variable('result', logicType(outputs === 2 ? 2 : undefined));
    return site.process(`${result} := ${statement} ${site.print('to_string(result)')}`);
  }
  return parameters.some(({ signal, mode }) => !signal && mode !== 'in')
    ? site.process(statement + after)
    : site.concurrent(statement);
}
