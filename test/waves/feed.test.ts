import assert from 'node:assert/strict';
import { Feed } from '../../client/src/waves/feed';
import { FileWatch } from '../../client/src/waves/file-watch';

/** What a view is sent of a file that holds each text in turn, or is missing. */
async function sentOf(...texts: (string | undefined)[]): Promise<string[]> {
  let text: string | undefined;
  const sent: string[] = [];
  const read = async (at: number, length: number) => new TextEncoder().encode(text!.slice(at, at + length));
  const open = async () => (text === undefined ? undefined : { size: text.length, read, close: async () => {} });
  const feed: Feed = new Feed(open, {
    begin: () => sent.push('begin'),
    post: (message) => {
      if (message.kind === 'piece') sent.push(new TextDecoder().decode(message.bytes));
      else sent.push(message.kind === 'lost' ? message.reason : message.kind);
      feed.acknowledge();
    },
  });
  for (text of texts) await feed.refresh();
  return sent;
}

describe('the feed', () => {
  it('sends only what a file has gained', async () => {
    assert.deepEqual(await sentOf('a\n', 'a\n', 'a\nb\n'), ['begin', 'a\n', 'end', 'end', 'b\n', 'end']);
  });

  it('sends all of a file that differs in one byte in its middle, at the same, a smaller or a larger size', async () => {
    const clock = '#1 1!\n'.repeat(10_000);
    const [first, other] = [`${clock}b0 "\n${clock}`, `${clock}b1 "\n${clock}`];
    for (const second of [other, other.slice(0, -6), other + clock])
      assert.deepEqual(await sentOf(first, second), ['begin', first, 'end', 'begin', second, 'end']);
  });

  it('starts again after a step back, and when a line that was cut goes on', async () => {
    assert.deepEqual((await sentOf('a\nb\n', 'a\n')).slice(3), ['begin', 'a\n', 'end']);
    assert.deepEqual((await sentOf('#1', '#1', '#10\n')).slice(3), ['end', 'begin', '#10\n', 'end']);
  });

  it('says that a file is gone or empty, until it is back', async () => {
    assert.deepEqual((await sentOf('a\n', undefined, '', 'a\n')).slice(3), ['has been deleted', 'is empty', 'end']);
  });
});

describe('the watch of a file', () => {
  it('tells of each new stamp, and once more when a write could no longer keep it', async () => {
    let stamp = '';
    let told = '';
    const watch = new FileWatch(
      async () => stamp,
      async () => void (told += stamp),
    );
    for (stamp of `aab${'c'.repeat(30)}`) await watch.poll();
    assert.equal(told, 'abcc');
  });
});
