import assert from 'node:assert/strict';
import { callBench, callResults } from './call-bench';
import { declarationsBench } from './declarations-bench';
import { MEMORY_DECLARATIONS, MEMORY_SITES } from './memory-sites';
import { holdToNvc, type Results } from './nvc-results';
import { DEPTH, Random } from './random';
import { describeSignature, signaturesOf, type Signature } from './signatures';
import { runOurs, runPeer } from './simulators';
import { inOrder, signalBench, Site, siteResults } from './site';
import { vitalSite } from './vital-sites';

const UNITS = { vital_timing: 6, vital_primitives: 3, vital_memory: 2 };

/** The functions of plain values are in the first two tests, and those that make a state or a memory in the last two. */
function hasSite({ result, name }: Signature) {
  return !result || name.includes('table');
}

/** The overloads of one name are recorded together. */
const subprogramOf = (description: string) => description.split('[')[0];

function printed(output: string) {
  assert.equal(/.*(fatal|: error: \D|runtime error|Segmentation).*/.exec(output)?.[0], undefined);
  return output.split('\n').filter((line) => line.startsWith('='));
}

async function compareSites(unit: string, rounds: number) {
  const all = await signaturesOf(unit, 2008);
  const sites: Site[] = [];
  const blocks = all.filter(hasSite).flatMap((signature, index) =>
    Array.from({ length: rounds * DEPTH }, (_, round) => {
      const site = new Site(sites.length, describeSignature(signature), index + round);
      sites.push(site);
      const block = (MEMORY_SITES[signature.name] ?? vitalSite)(site, signature, all);
      assert.ok(site.calls.has(signature), `${site.description} is not called`);
      return block;
    }),
  );
  const files = { 'bench.vhd': signalBench(MEMORY_DECLARATIONS, blocks) };
  const resultsOf = (output: string): Results => {
    assert.ok(printed(output).length > 10 * sites.length);
    return siteResults(output, sites.length).flatMap((lines, i) => {
      const { description, round, stimuli } = sites[i];
      assert.notEqual(lines.length, 0, blocks[i]);
      return inOrder([...stimuli, ...lines]).map(
        (line) => [subprogramOf(description), `${description} ${round}: ${line}`] as const,
      );
    });
  };
  holdToNvc(`waveforms of ${unit}`, resultsOf(await runOurs(files)), () => resultsOf(runPeer('nvc', files)));
}

async function compare(bench: string, files: Record<string, string>, least: number) {
  const resultsOf = (output: string): Results => {
    assert.ok(printed(output).length >= least);
    return printed(output).map((line) => ['all', line]);
  };
  holdToNvc(bench, resultsOf(await runOurs(files)), () => resultsOf(runPeer('nvc', files)));
}

async function compareCalls(unit: string, except: RegExp) {
  const signatures = (await signaturesOf(unit, 2008)).filter(
    (signature) => !signature.parameters.some(({ signal }) => signal) && !except.test(describeSignature(signature)),
  );
  const { files, calls } = callBench(unit, signatures, 2008);
  const resultsOf = (output: string): Results => {
    const results = callResults(output);
    assert.equal(results.length, calls.length, output.slice(-500));
    return calls.map((call, i) => [subprogramOf(call), `${call}: ${results[i]}`]);
  };
  holdToNvc(`calls of ${unit}`, resultsOf(await runOurs(files)), () => resultsOf(runPeer('nvc', files)));
}

describe('VITAL against NVC', () => {
  it('each function of vital_timing', () => compareCalls('vital_timing', /datainit/));
  it('each function of vital_primitives', () => compareCalls('vital_primitives', /table/));

  for (const [unit, rounds] of Object.entries(UNITS))
    it(`each procedure of ${unit}, on random waveforms`, () => compareSites(unit, rounds));

  it('each type, constant and initial state', () =>
    compare('declarations', { 'bench.vhd': declarationsBench(Object.keys(UNITS)) }, 100));

  it('each way to declare a memory', async () => {
    const files: Record<string, string> = {};
    const declarers = (await signaturesOf('vital_memory', 2008)).filter(({ name }) => name === 'vitaldeclarememory');
    const steps = [...declarers, ...declarers, ...declarers, ...declarers].map(({ parameters }, i) => {
      const random = new Random(`memory ${i}`);
      const binary = i % 4 < 2;
      // NVC crashes on a hexadecimal digit that is not whole.
      const width = binary ? random.between(3, 12) : 4 * random.between(1, 3);
      const word = () => (binary ? random.text(width, '0101X') : random.text(width / 4, '0123456789abcDEF'));
      files[`${i}.txt`] = `@0 ${word()}\n@a ${word()}\n@3 ${word()}\n`;
      const actuals: Record<string, unknown> = {
        noofwords: 12,
        noofbitsperword: width,
        noofbitspersubword: random.between(1, 3),
        memoryloadfile: `"${i}.txt"`,
        binaryloadfile: binary,
      };
      const given = parameters.map(({ name }) => `${i < 4 ? `${name} => ` : ''}${String(actuals[name])}`);
      return `m := VitalDeclareMemory(${given.join(', ')}); show;`;
    });
    files['bench.vhd'] = signalBench('', [
      `process variable m : VitalMemoryDataType;
        procedure show is begin
          print(m.NoOfWords, to_string(m.NoOfBitsPerWord) & ' ' & to_string(m.NoOfBitsPerSubWord) & ' ' & to_string(m.NoOfBitsPerEnable));
          for i in m.MemoryArrayPtr'range loop
            print(i, to_string(m.MemoryArrayPtr(i)'left) & ' ' & to_string(std_logic_vector(m.MemoryArrayPtr(i).all)));
          end loop;
        end;
      begin ${steps.join('\n')} wait; end process;`,
    ]);
    await compare('memories', files, 13 * steps.length);
  });
});
