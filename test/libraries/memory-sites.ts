import { delay } from './arguments';
import type { Parameter, Signature } from './signatures';
import { logicType, type Site } from './site';
import { aggregate, call, constant, table } from './vital-sites';

const WORD = 4;
const SUBWORD = 2;
const SUBWORDS = WORD / SUBWORD;
const WORDS = 3;
const LEVELS = '010101010101X';

function has(signature: Signature, name: string, type = /./) {
  return signature.parameters.some((parameter) => parameter.name === name && type.test(parameter.type));
}

/** Joins a word, or a bit, to another signal: the arc, that signal's width, and the number of pairs. */
function arcs(site: Site, word: boolean, bus: boolean, kinds = ['CrossArc', 'ParallelArc', 'SubwordArc']) {
  const arc = word && bus ? site.random.pick(kinds) : 'CrossArc';
  const width = bus ? (arc === 'ParallelArc' ? WORD : SUBWORDS) : undefined;
  return { arc, width, pairs: (word ? WORD : 1) * (arc === 'ParallelArc' ? 1 : (width ?? 1)) };
}

/** An array with a descending range, as the signals have. */
function array(site: Site, { name, type }: Parameter, length: number, element: () => string) {
  return site.variable(name, `${type}(${length - 1} downto 0) := ${aggregate(length, element)}`);
}

function pathSite(site: Site, signature: Signature) {
  const word = has(signature, 'scheduledataarray');
  const { arc, width, pairs } = arcs(site, word, has(signature, 'inputsignal', /vector/));
  const subwords = word && (arc === 'SubwordArc' || has(signature, 'pathconditionarray'));
  // The reference cannot start from TIME'LEFT.
  const start = "('U', -1, 0 ns, 'U', 'U', 0 ns, 0 ns, 0 ns)";
  const vector = `VitalMemoryScheduleDataVectorType(${WORD - 1} downto 0) := (others => ${start})`;
  site.variable('data', word ? vector : `VitalMemoryScheduleDataType := ${start}`);
  site.variable('value', logicType(word ? WORD : undefined));
  const statement = call(site, signature, (parameter) => {
    const { name, type } = parameter;
    if (name.startsWith('scheduledata')) return 'data';
    if (name === 'inputsignal') return site.input(name, width);
    if (name.startsWith('inputchange'))
      return site.variable(name, width ? `${type}(${width - 1} downto 0) := (others => 0 ns)` : 'time := 0 ns');
    if (name === 'pathdelayarray')
      return array(site, parameter, pairs, () => delay(site.random, type.replace('array', '')));
    if (name === 'pathconditionarray') return array(site, parameter, SUBWORDS, () => String(!site.random.oneIn(4)));
    return name === 'arctype' ? arc : constant(site, parameter);
  });
  site.input('source', word ? WORD : undefined, '010101XZ');
  site.output('q', word ? WORD : undefined);
  return site.process(`if inputsignal'event then value := source; end if;
    VitalMemoryInitPathDelay(data, value${subwords ? `, ${SUBWORD}` : ''});
    ${statement}
    VitalMemorySchedulePathDelay(OutSignal => q, ${word ? 'ScheduleDataArray' : 'ScheduleData'} => data);`);
}

function checkSite(site: Site, signature: Signature) {
  const word = has(signature, 'testsignal', /vector/);
  const { arc, width, pairs } = arcs(site, word, has(signature, 'refsignal', /vector/), ['ParallelArc']);
  const enabled = String(!site.random.oneIn(4));
  const range = `(${word ? WORD - 1 : 0} downto 0)`;
  const statement = call(site, signature, (parameter) => {
    const { name, type } = parameter;
    if (name === 'violation') return site.variable(name, type === 'x01' ? type : type + range);
    if (name === 'timingdata') return site.variable(name, `${type} := VitalMemoryTimingDataInit`);
    if (name === 'perioddata') return site.variable(name, `${type}${range} := (others => VitalPeriodDataInit)`);
    if (name === 'testsignal') return site.input(name, word ? WORD : undefined);
    if (name === 'refsignal') return site.input(name, width);
    if (name === 'numbitspersubword') return '1';
    if (type === 'vitalboolarrayt') return array(site, parameter, pairs, () => enabled);
    if (type !== 'vitaldelayarraytype') return name === 'arctype' ? arc : constant(site, parameter);
    const length = { testdelay: WORD, refdelay: width }[name] ?? pairs;
    return array(site, parameter, length, () => `${name.endsWith('delay') ? 0 : site.random.between(0, 12)} ns`);
  });
  const text = has(signature, 'violation', /array/) ? 'std_logic_vector(violation)' : 'violation';
  return site.process(statement + site.print(`to_string(${text})`));
}

function tableSite(site: Site, signature: Signature) {
  const controls = Array<string>(2).fill('01/\\PN*XBS------------');
  const data = 'gGuU*S------';
  const good = [...controls, 'gG', data, 'wwwwsssscle01', 'mmmmMtZSle01'];
  const bad = [...controls, 'uUiI*S-', data, 'sssc', 'lZSt'];
  const variables: Record<string, string> = {
    dataoutbus: logicType(WORD),
    memorydata: `VitalMemoryDataType := VitalDeclareMemory(${WORDS}, ${WORD})`,
    prevcontrols: 'std_logic_vector(0 to 1)',
    prevdatainbus: logicType(WORD),
    prevaddressbus: logicType(2),
    portflag: 'VitalPortFlagVectorType(0 downto 0)',
    addressvalue: 'integer',
  };
  const statement = call(site, signature, (parameter) => {
    const { name, type } = parameter;
    if (name in variables) return site.variable(name, variables[name]);
    if (name === 'controls') return `(${['first', 'second'].map((bit) => site.input(bit, undefined, LEVELS)).join()})`;
    if (type === 'std_logic_vector') return site.input(name, name === 'datainbus' ? WORD : 2, LEVELS);
    if (name === 'memorytable') return table(site.random, 10, good, good, bad);
    return { porttype: 'RDNWR', msgon: 'false' }[name] ?? constant(site, parameter);
  });
  const flags = ['MemoryCurrent', 'MemoryPrevious', 'DataCurrent', 'DataPrevious', 'OutputDisable'];
  const words = Array.from({ length: WORDS }, (_, i) => `std_logic_vector(memorydata.MemoryArrayPtr(${i}).all)`);
  const parts = ['dataoutbus', 'addressvalue', ...words, ...flags.map((field) => `portflag(0).${field}`)];
  return site.process(statement + site.print(parts.map((part) => `to_string(${part})`).join(" & ' ' & ")));
}

/** A site for a procedure of VITAL_Memory. Those that start and end a path delay are called from its site. */
export const MEMORY_SITES: Record<string, ((site: Site, signature: Signature) => string) | undefined> = {
  vitalmemoryaddpathdelay: pathSite,
  vitalmemorysetupholdcheck: checkSite,
  vitalmemoryperiodpulsecheck: checkSite,
  vitalmemorytable: tableSite,
};
