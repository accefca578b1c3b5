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
function arcs(site: Site, word: boolean, bus: boolean) {
  const arc = word && bus ? site.random.pick(['CrossArc', 'ParallelArc', 'SubwordArc']) : 'CrossArc';
  const width = bus ? (arc === 'ParallelArc' ? WORD : SUBWORDS) : undefined;
  return { arc, width, pairs: (word ? WORD : 1) * (arc === 'ParallelArc' ? 1 : (width ?? 1)) };
}

/** An array with a descending range, as the signals have. */
function array(site: Site, { name, type }: Parameter, length: number, element: () => string) {
  return site.variable(name, `${type}(${length - 1} downto 0) := ${aggregate(length, element)}`);
}

function conditions(site: Site, parameter: Parameter, length: number) {
  return array(site, parameter, length, () => String(!site.random.oneIn(4)));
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
    if (name === 'pathconditionarray') return conditions(site, parameter, SUBWORDS);
    if (name === 'outputretainbehavior') return site.random.pick(['BitCorrupt', 'WordCorrupt']);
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
  const { arc, width, pairs } = arcs(site, word, has(signature, 'refsignal', /vector/));
  const range = `(${word ? WORD - 1 : 0} downto 0)`;
  const statement = call(site, signature, (parameter) => {
    const { name, type } = parameter;
    if (name === 'violation') return site.variable(name, type === 'x01' ? type : type + range);
    if (name === 'timingdata') return site.variable(name, `${type} := VitalMemoryTimingDataInit`);
    if (name === 'perioddata') return site.variable(name, `${type}${range} := (others => VitalPeriodDataInit)`);
    if (name === 'testsignal') return site.input(name, word ? WORD : undefined);
    if (name === 'refsignal') return site.input(name, width);
    if (name === 'numbitspersubword') return String(arc === 'SubwordArc' ? SUBWORD : 1);
    if (type === 'vitalboolarrayt') return conditions(site, parameter, arc === 'SubwordArc' ? SUBWORDS : pairs);
    if (type !== 'vitaldelayarraytype') return name === 'arctype' ? arc : constant(site, parameter);
    const length = { testdelay: WORD, refdelay: width }[name] ?? pairs;
    return array(site, parameter, length, () => `${name.endsWith('delay') ? 0 : site.random.between(0, 12)} ns`);
  });
  const text = has(signature, 'violation', /array/) ? 'std_logic_vector(violation)' : 'violation';
  return site.process(statement + site.print(`to_string(${text})`));
}

const FLAGS = `VitalPortFlagVectorType(${SUBWORDS - 1} downto 0)`;

/** Declares a memory and a port, and gives statements that print both. */
function memory(site: Site, subwords: boolean) {
  site.variable(
    'memorydata',
    `VitalMemoryDataType := VitalDeclareMemory(${WORDS}, ${WORD}${subwords ? `, ${SUBWORD}` : ''})`,
  );
  site.variable('dataoutbus', logicType(WORD));
  site.variable('flags', subwords ? FLAGS : 'VitalPortFlagVectorType(0 downto 0)');
  site.input('datainbus', WORD, '0101010101X');
  const flag = ['MemoryCurrent', 'MemoryPrevious', 'DataCurrent', 'DataPrevious', 'OutputDisable'];
  const words = Array.from({ length: WORDS }, (_, i) => `std_logic_vector(memorydata.MemoryArrayPtr(${i}).all)`);
  const parts = ['dataoutbus', ...words, ...flag.map((field) => `flags(0).${field}`)];
  return site.print(parts.map((part) => `to_string(${part})`).join(" & ' ' & "));
}

function tableSite(site: Site, signature: Signature) {
  const subwords = has(signature, 'enablebus');
  const print = memory(site, subwords);
  const widths: Record<string, number> = { enablebus: SUBWORDS, addressbus: 2, datainbus: WORD };
  const control = '01/\\PN*XBS------------';
  const actions = subwords ? ['wwwwsssscleCLE01', 'mmmmMtZSleLE01'] : ['wwwwsssscle01', 'mmmmMtZSle01'];
  const controls = Array<string>(subwords ? 3 : 2).fill(control);
  const good = [...controls, 'gG', 'gGuU*S------', ...actions];
  const bad = [...controls, 'uUiI*S-', 'gGuU*S------', 'sssc', 'lZSt'];
  const statement = call(site, signature, (parameter) => {
    const { name, type } = parameter;
    if (/^(dataoutbus|memorydata|datainbus)$/.test(name)) return name;
    if (name === 'prevcontrols') return site.variable(name, `${type}(0 to 1)`);
    if (name === 'controls')
      return `(${site.input('first', undefined, LEVELS)}, ${site.input('second', undefined, LEVELS)})`;
    if (name.startsWith('prev')) return site.variable(name, logicType(widths[name.slice(4)]));
    if (name.startsWith('portflag')) return 'flags';
    if (name in widths) return site.input(name, widths[name], LEVELS);
    if (name === 'addressvalue') return site.variable(name, type);
    if (name === 'memorytable') return table(site.random, 10, good, good, bad);
    return { porttype: 'RDNWR', msgon: 'false', headermsg: '""', portname: '""' }[name] ?? constant(site, parameter);
  });
  return site.process(statement + print + site.print('to_string(addressvalue)'));
}

/** VitalMemoryCrossPorts and VitalMemoryViolation, on a memory that is filled anew before each call. */
function corruptionSite(site: Site, signature: Signature) {
  const { random } = site;
  const print = memory(site, true);
  const states = () => `VitalPortStateType'(${random.pick(['READ', 'READ', 'WRITE', 'WRITE', 'CORRUPT'])})`;
  const flags = (length: number) =>
    aggregate(length, () => `(${states()}, READ, ${states()}, READ, ${random.oneIn(2)})`);
  const vectors = has(signature, 'violationflagsarray');
  const actual = (parameter: Parameter) => {
    const { name } = parameter;
    if (/^(dataoutbus|memorydata|datainbus)$/.test(name)) return name;
    if (name.endsWith('portflag')) return 'flags';
    if (name.endsWith('addressvalue')) return '1';
    if (name === 'crossportflagarray') return flags(2 * SUBWORDS);
    if (name === 'crossportaddressarray') return aggregate(2, () => random.pick('1112'));
    if (name === 'crossportmode') return `VitalCrossPortModeType'val(${random.between(0, 4)})`;
    if (name === 'violationflags') return site.input(name, 2, '00X');
    if (name === 'violationflagsarray') return `X01ArrayT(${site.input(name, WORD + SUBWORDS, '00000X')})`;
    if (name === 'violationsizesarray') return `(${WORD}, ${SUBWORDS})`;
    if (name === 'porttype') return random.pick(['READ', 'WRITE', 'RDNWR']);
    if (name !== 'violationtable')
      return { msgon: 'false', headermsg: '""', portname: '""' }[name] ?? constant(site, parameter);
    const actions = vectors ? ['scldeCLDE', 'SldeLDE'] : ['scleCLE', 'SleLE'];
    return table(random, 5, [...Array<string>(vectors ? 4 : 2).fill('XX0--'), ...actions]);
  };
  const statement = call(site, signature, actual);
  return site.process(`for i in 0 to ${WORDS - 1} loop memorydata.MemoryArrayPtr(i).all := "0110"; end loop;
    dataoutbus := "1100"; flags := ${flags(SUBWORDS)}; ${statement} ${print}`);
}

/** A site for a procedure of VITAL_Memory. The sites of the others call those that have none. */
export const MEMORY_SITES: Record<string, ((site: Site, signature: Signature) => string) | undefined> = {
  vitalmemoryaddpathdelay: pathSite,
  vitalmemorysetupholdcheck: checkSite,
  vitalmemoryperiodpulsecheck: checkSite,
  vitalmemorytable: tableSite,
  vitalmemorycrossports: corruptionSite,
  vitalmemoryviolation: corruptionSite,
};
