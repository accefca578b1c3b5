import assert from 'node:assert/strict';
import { MEMORY_SITES } from './memory-sites';
import { DEPTH } from './random';
import { describeSignature, signaturesOf, type Signature } from './signatures';
import { installed, runOurs, runPeer } from './simulators';
import { signalBench, Site, siteResults } from './site';
import { vitalSite } from './vital-sites';

async function compare(unit: string, rounds: number, chosen: (signature: Signature) => boolean) {
  const sites: Site[] = [];
  const blocks = (await signaturesOf(unit, 2008)).filter(chosen).flatMap((signature) =>
    Array.from({ length: rounds * DEPTH }, (_, round) => {
      const site = new Site(sites.length, `${describeSignature(signature)} ${round}`);
      sites.push(site);
      return (MEMORY_SITES[signature.name] ?? vitalSite)(site, signature);
    }),
  );
  const files = { 'bench.vhd': signalBench(blocks) };
  const [ours, theirs] = [await runOurs(files), runPeer('nvc', files)].map((output) => {
    assert.equal(/.*(fatal|error|fault).*/.exec(output)?.[0], undefined);
    return siteResults(output, sites.length);
  });
  assert.ok(theirs.flatMap(({ lines }) => lines).length > sites.length);
  sites.forEach(({ description }, i) => {
    assert.deepEqual(
      ours[i].lines,
      theirs[i].lines,
      `${ours[i].lines.join()}\n${theirs[i].lines.join()}\n${blocks[i]}`,
    );
    // NVC has one message for a whole vector that changes at once, where we have one for each bit.
    const count = ({ messages }: { messages: number }) =>
      description.includes('vector') ? Math.sign(messages) : messages;
    assert.equal(count(ours[i]), count(theirs[i]), blocks[i]);
  });
}

describe('VITAL on random waveforms, against NVC', () => {
  before(function () {
    if (!installed('nvc')) this.skip();
  });

  it('delays and timing checks', () => compare('vital_timing', 6, ({ result }) => !result));

  it('gates and tables', () => compare('vital_primitives', 2, ({ result, name }) => !result || name.includes('table')));

  it('memories', () =>
    compare('vital_memory', 2, (signature) => {
      const description = describeSignature(signature);
      if (signature.name === 'vitalmemoryaddpathdelay')
        return /vectortype/.test(description) && !/01z/.test(description);
      if (/setupholdcheck\[(x01,.*vector.*vector|.*vector.*vector.*boolarray)/.test(description)) return false;
      return signature.name in MEMORY_SITES && !signature.parameters.some(({ name }) => name === 'enablebus');
    }));
});
