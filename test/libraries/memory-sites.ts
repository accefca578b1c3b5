import type { Parameter, Signature } from './signatures';
import type { Site } from './site';
import { aggregate, array, call, constant, delay, table } from './vital-sites';

const WORDS = 3;
const ARCS = ['CrossArc', 'ParallelArc', 'SubwordArc'];
const EVERY_EDGE = '010X1X0';
const LEVELS = '010101010101X';
const FLAG_FIELDS = ['MemoryCurrent', 'MemoryPrevious', 'DataCurrent', 'DataPrevious', 'OutputDisable'];

type Builder = (site: Site, signature: Signature, all: Signature[]) => string;

function has(signature: Signature, name: string, type = /./) {
  return signature.parameters.some((parameter) => parameter.name === name && type.test(parameter.type));
}

/** A word of subwords, of which the last may be short. NVC's memories crash on such a one. */
function layout({ random }: Site, even = false) {
  const [word, subword] = random.pick([[4, 2], [4, 2], [6, 2], even ? [6, 3] : [5, 3], [3, 1]]);
  return { word, subword, subwords: Math.ceil(word / subword) };
}

/** The three steps of a path delay, with two inputs. The signature is one of them, and the others fit it. */
function pathSite(site: Site, signature: Signature, all: Signature[]) {
  const { random } = site;
  const wide = has(signature, 'scheduledataarray');
  const [start, add, schedule] = ['init', 'add', 'schedule'].map((step) => {
    const name = `vitalmemory${step}pathdelay`;
    const fitting = all.filter((other) => other.name === name && has(other, 'scheduledataarray') === wide);
    return signature.name === name ? signature : random.pick(fitting);
  });
  const { word, subword, subwords } = layout(site);
  const outputs = wide ? word : undefined;
  const bus = has(add, 'inputsignal', /vector/);
  const arc = random.pick(wide && bus ? ARCS : ['CrossArc']);
  const inputs = { CrossArc: random.between(1, 3), ParallelArc: outputs ?? 1, SubwordArc: subwords }[arc]!;
  const pairs = (outputs ?? 1) * (bus && arc !== 'ParallelArc' ? inputs : 1);
  const divided =
    arc === 'SubwordArc' || has(schedule, 'portflag', /vector/) || has(add, 'pathconditionarray') || random.oneIn(2);
  // Where NVC corrupts a whole word, it can crash on a range that does not start at 0.
  const wholeWord = site.low === 0 && random.oneIn(2);
  // NVC crashes on TIME'LEFT, so nothing starts from its default.
  const initial = "('U', -1, 0 ns, 'U', 'U', 0 ns, 0 ns, 0 ns)";
  const subtype = wide ? `VectorType${site.range(word)} := (others => ${initial})` : `Type := ${initial}`;
  site.variable('data', `VitalMemoryScheduleData${subtype}`);
  site.variable('value', site.logic(outputs));
  site.input('source', outputs, random.pick(['01', '010101XZ', '0101UXZLH']));
  site.input('disable', undefined, '00001');
  // NVC crashes on a scalar output that is disabled.
  const flag = () => `(READ, READ, READ, READ, ${wide && random.oneIn(2) ? "disable = '1'" : 'false'})`;
  const actual = (suffix: string) => (parameter: Parameter) => {
    const { name, type } = parameter;
    const own = { ...parameter, name: name + suffix };
    if (name.startsWith('scheduledata')) return 'data';
    if (name.startsWith('outputdata')) return 'value';
    if (name === 'outsignal') return site.output(name, outputs);
    if (name === 'inputsignal') return site.input(own.name, bus ? inputs : undefined);
    if (name === 'inputchangetime') return site.variable(own.name, 'time := 0 ns');
    if (name === 'inputchangetimearray')
      return site.variable(own.name, `${type}${site.range(inputs)} := (others => 0 ns)`);
    if (name === 'pathdelayarray') return array(site, own, pairs, () => delay(site, type.replace('array', '')));
    if (name === 'pathconditionarray') return array(site, own, subwords, () => String(!random.oneIn(4)));
    if (name === 'portflag')
      return `${type}'(${type.includes('vector') ? aggregate(subwords, flag) : flag()})`.replace(/'\((.*)\)$/, "'$1");
    if (name === 'numbitspersubword') return divided ? String(subword) : 'DefaultNumBitsPerSubword';
    if (name === 'outputretainbehavior') return wholeWord ? 'WordCorrupt' : 'BitCorrupt';
    return name === 'arctype' ? arc : constant(site, parameter);
  };
  const calls = [start, add, add, schedule].map((step, i) => call(site, step, actual(String(i))));
  return site.process(`if inputsignal1'event or inputsignal2'event then value := source; end if;\n${calls.join('\n')}`);
}

function checkSite(site: Site, signature: Signature) {
  const { random } = site;
  const { word, subword, subwords } = layout(site);
  const tests = has(signature, 'testsignal', /vector/) ? word : undefined;
  const bus = has(signature, 'refsignal', /vector/);
  const arc = has(signature, 'arctype') ? random.pick(ARCS) : 'CrossArc';
  const refs = bus ? { CrossArc: random.between(2, 3), ParallelArc: word, SubwordArc: subwords }[arc] : undefined;
  // NVC overflows or crashes if it checks a crossed pair with a bit that has not changed yet.
  const crossed = bus && arc === 'CrossArc';
  const pairs = (tests ?? 1) * (arc === 'ParallelArc' ? 1 : (refs ?? 1));
  const conditions =
    has(signature, 'checkenabled', /array/) && (refs ?? (tests ? (arc === 'SubwordArc' ? subwords : word) : 2));
  const statement = call(site, signature, (parameter) => {
    const { name, type } = parameter;
    if (name === 'violation')
      return site.variable(name, type === 'x01' ? type : type + site.range(crossed ? refs! : (tests ?? 2)));
    if (name === 'timingdata') return site.variable(name, `${type} := VitalMemoryTimingDataInit`);
    if (name === 'perioddata')
      return site.variable(name, `${type}${site.range(word)} := (others => VitalPeriodDataInit)`);
    if (name === 'testsignal') return site.input(name, tests, undefined, crossed ? EVERY_EDGE : '');
    if (name === 'refsignal') return site.input(name, refs, undefined, crossed ? EVERY_EDGE : '');
    if (name === 'numbitspersubword') return String(arc === 'SubwordArc' ? subword : 1);
    if (name === 'checkenabled' && conditions)
      return array(site, parameter, conditions, () => String(!random.oneIn(4)));
    if (type !== 'vitaldelayarraytype') return name === 'arctype' ? arc : constant(site, parameter);
    const length = { testdelay: word, refdelay: refs }[name] ?? pairs;
    return array(site, parameter, length, () => constant(site, { ...parameter, type: 'time' }));
  });
  const text = has(signature, 'violation', /array/) ? 'std_logic_vector(violation)' : 'violation';
  return site.process(statement + site.print('violation', `to_string(${text})`));
}

/** Declares a memory and the variables of a port, and gives the statements that print them. */
function port(site: Site, word: number, subword: number, flags: number) {
  // NVC crashes on other ranges.
  [site.ascending, site.low] = [false, 0];
  site.variable('memorydata', `VitalMemoryDataType := VitalDeclareMemory(${WORDS}, ${word}, ${subword})`);
  site.variable('dataoutbus', site.logic(word));
  site.variable('flags', `VitalPortFlagVectorType${site.range(flags)}`);
  const words = Array.from(
    { length: WORDS },
    (_, i) => `to_string(std_logic_vector(memorydata.MemoryArrayPtr(${i}).all))`,
  );
  const fields = FLAG_FIELDS.map((field) => `to_string(flags(i).${field})`);
  return `${site.print('state', ['to_string(dataoutbus)', ...words].join(" & ' ' & "))}
    for i in flags'range loop ${site.print('state', fields.join(" & ' ' & "))} end loop;`;
}

function tableSite(site: Site, signature: Signature) {
  const { random } = site;
  const { word, subword, subwords } = layout(site, true);
  const enables = has(signature, 'enablebus') ? random.between(1, 2) : 0;
  const controls = Array<string>(2 + enables).fill(`01/\\PN*XBSrfpnRF^vEAD${'-'.repeat(40)}`);
  const data = 'gGuU*S------';
  const good = [...controls, 'gG', data, 'wwwwwwsssscldeCLDE01', 'mmmmmMtZSldeCLDE01'];
  const bad = [...controls, 'uUiI*S-', data, 'ssscwl', 'lZSt'];
  const show = port(site, word, enables ? subword : word, enables ? subwords : 1);
  const widths: Record<string, number> = { controls: 2, datainbus: word, addressbus: 2, enablebus: enables * subwords };
  const statement = call(site, signature, (parameter) => {
    const { name } = parameter;
    if (name.startsWith('portflag')) return 'flags';
    if (name === 'dataoutbus' || name === 'memorydata') return name;
    if (name === 'addressvalue') return site.variable(name, 'integer');
    if (name.startsWith('prev')) return site.variable(name, site.logic(widths[name.slice(4)]));
    if (name in widths) return site.input(name, widths[name], random.pick([LEVELS, `${LEVELS.repeat(2)}UZLH`]));
    if (name === 'memorytable') return table(random, 10, good, good, bad);
    return name === 'porttype' ? random.pick(['UNDEF', 'READ', 'WRITE', 'RDNWR']) : constant(site, parameter);
  });
  return site.process(statement + show + site.print('state', 'to_string(addressvalue)'));
}

/** Statements that give the memory, the output and the flags new values from inputs. */
function scramble(site: Site, word: number, flags: number) {
  site.input('contents', word, '01');
  site.input('states', 2 * flags, '01XZ');
  return `for i in 0 to ${WORDS - 1} loop memorydata.MemoryArrayPtr(i).all := MemoryWordType(contents rol i); end loop;
    dataoutbus := contents ror 1;
    for i in flags'range loop
      flags(i) := (state(states(states'low + i - flags'low)), READ, state(states(states'high - i + flags'low)), READ, contents(contents'low) = '1');
    end loop;`;
}

function crossSite(site: Site, signature: Signature) {
  const { random } = site;
  const { word, subword, subwords } = layout(site, true);
  const ports = random.between(2, 3);
  const show = port(site, word, subword, subwords);
  const start = scramble(site, word, subwords);
  const element = (name: string, i: number) => `${name}(${name}'low + ${i})`;
  // Without a port of its own, NVC crashes on an unknown address.
  site.input('addresses', ports + 1, has(signature, 'sameportflag') ? '000011X' : '001', '0');
  site.input('others_states', ports * subwords, '0111XZ');
  const statement = call(site, signature, (parameter) => {
    const { name, type } = parameter;
    if (name === 'sameportflag') return 'flags';
    if (name === 'dataoutbus' || name === 'memorydata') return name;
    if (name === 'sameportaddressvalue') return `address(${element('addresses', ports)})`;
    if (name === 'crossportflagarray') return site.variable(name, type + site.range(ports * subwords));
    if (name === 'crossportaddressarray') return site.variable(name, type + site.range(ports));
    const modes = 'CpRead WriteContention ReadWriteContention CpReadAndWriteContention CpReadAndReadContention';
    return name === 'crossportmode' ? random.pick(modes.split(' ')) : constant(site, parameter);
  });
  const flags = aggregate(ports * subwords, (i) => `(state(${element('others_states', i)}), READ, READ, READ, false)`);
  const addresses = aggregate(ports, (i) => `address(${element('addresses', i)})`);
  return site.process(
    `${start} crossportflagarray := ${flags}; crossportaddressarray := ${addresses};\n${statement}\n${show}`,
  );
}

function violationSite(site: Site, signature: Signature) {
  const { random } = site;
  const { word, subword, subwords } = layout(site, true);
  const sizes = has(signature, 'violationflagsarray') ? [0, 1].map(() => random.pick([word, subwords, 2])) : [];
  const show = port(site, word, subword, subwords);
  const start = scramble(site, word, subwords);
  const statement = call(site, signature, (parameter) => {
    const { name } = parameter;
    if (name === 'portflag') return 'flags';
    if (name === 'dataoutbus' || name === 'memorydata') return name;
    if (name === 'datainbus') return site.input(name, word, LEVELS);
    if (name === 'addressvalue') return random.pick(['0', '2']);
    if (name === 'violationflags') return site.input(name, 2, '00X', '0');
    if (name === 'violationflagsarray') return site.variable(name, `X01ArrayT${site.range(sizes[0] + sizes[1])}`);
    if (name === 'violationsizesarray') return `(${sizes.join()})`;
    if (name === 'violationtable')
      return table(random, 5, [...Array<string>(2 + sizes.length).fill('X0--'), 'scldeCLDE01', 'SZldeCLDE01']);
    return name === 'porttype' ? random.pick(['UNDEF', 'READ', 'WRITE', 'RDNWR']) : constant(site, parameter);
  });
  const vectors = sizes.length > 0 && site.input('vectors', sizes[0] + sizes[1], '0000X', '0');
  const fill = vectors ? 'violationflagsarray := X01ArrayT(to_x01(vectors));' : '';
  return site.process(`${start} ${fill}\n${statement}\n${show}`);
}

/** What the sites above need of their architecture. */
export const MEMORY_DECLARATIONS = `
  function state(value : std_ulogic) return VitalPortStateType is begin
    case value is when '0' => return READ; when '1' => return WRITE; when 'X' => return CORRUPT; when 'Z' => return HIGHZ;
      when others => return UNDEF; end case;
  end;
  function address(value : std_ulogic) return integer is begin
    case value is when '1' => return 2; when 'X' => return -1; when others => return 0; end case;
  end;`;

export const MEMORY_SITES: Record<string, Builder | undefined> = {
  vitalmemoryinitpathdelay: pathSite,
  vitalmemoryaddpathdelay: pathSite,
  vitalmemoryschedulepathdelay: pathSite,
  vitalmemorysetupholdcheck: checkSite,
  vitalmemoryperiodpulsecheck: checkSite,
  vitalmemorytable: tableSite,
  vitalmemorycrossports: crossSite,
  vitalmemoryviolation: violationSite,
};
