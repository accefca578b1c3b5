import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes, type TextEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { simulateWaves } from '../waves/simulate';
import { Client, uriOf } from './client';

const PACKAGE = 'package p is constant c : integer := 1; end;';
const USER = 'use work.p.all;\nentity u is begin assert c = 1; end;';
const FIX_ALL = { context: { diagnostics: [], only: ['source.fixAll'] } };

const edited = (text: string, edits: TextEdit[]) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits);
const files = (problems: string[]) => [...new Set(problems.map((problem) => problem.replace(/:\d+ .*/, '')))];

describe('the language server', () => {
  it('follows edits into closed files, and back when the document closes', async () => {
    const client = await Client.start({ 'p.vhd': PACKAGE, 'u.vhd': USER });
    client.type('p.vhd', 'package p is end;');
    assert.deepEqual(files(await client.problems()), ['u.vhd']);
    assert.deepEqual(client.published[0], { uri: uriOf('p.vhd'), version: 1, diagnostics: [] });
    client.close('p.vhd');
    assert.deepEqual(await client.problems(), []);
  });

  it('follows files and folders on disk', async () => {
    const client = await Client.start({ 'lib/p.vhd': PACKAGE, 'u.vhd': USER, 'lib/bad.vhd': 'entity' });
    assert.deepEqual(files(await client.problems()), ['lib/bad.vhd']);
    client.changeOnDisk('lib');
    assert.deepEqual(files(await client.problems()), ['u.vhd']);
    client.changeOnDisk('P2.VHD', PACKAGE);
    assert.deepEqual(await client.problems(), []);
  });

  it('follows the project file, and reports its mistakes', async () => {
    const client = await Client.start({ 'a.vhd': 'entity a is begin process (all) begin end process; end;' });
    client.type('a.vhd');
    client.changeOnDisk('dvhdl.toml', 'standard = "1993"\nrelaxed = false\n[style]\nprofiles = ["cenelek"]');
    assert.deepEqual(await client.problems(), ['a.vhd:1 newer-standard', 'dvhdl.toml:4 project-file']);
    const { standard, library } = await client.request('dvhdl/fileStatus', { uri: uriOf('a.vhd') });
    assert.deepEqual([library, standard], ['work', 'VHDL-93']);
    client.changeOnDisk('dvhdl.toml');
    assert.deepEqual(await client.problems(), []);
  });

  it('keeps folders and nested projects apart, and serves untitled and stray files', async () => {
    const client = await Client.start(
      {
        'p.vhd': PACKAGE,
        'sub/dvhdl.toml': '',
        'sub/u.vhd': USER,
        '/other/u.vhd': USER,
        '/stray/p.vhd': PACKAGE,
        '/stray/u.vhd': USER,
      },
      { folders: ['file:///project', 'file:///other'] },
    );
    client.type('untitled:Untitled-1', `${USER} oops`);
    client.type('file:///stray/u.vhd', USER);
    assert.deepEqual(files(await client.problems()), ['file:///other/u.vhd', 'sub/u.vhd', 'untitled:Untitled-1']);
    assert.equal((await client.ask('definition', 'untitled:Untitled-1', 'c = 1'))[0].uri, uriOf('p.vhd'));
    assert.equal((await client.ask('definition', 'file:///stray/u.vhd', 'c = 1'))[0].uri, 'file:///stray/p.vhd');
  });

  it('works without a folder', async () => {
    const client = await Client.start({}, { folders: [] });
    client.type('untitled:1', `${PACKAGE}\n${USER}`);
    assert.equal((await client.ask('definition', 'untitled:1', 'c = 1'))[0].uri, 'untitled:1');
    assert.deepEqual(await client.problems(), []);
  });

  it('keeps positions after non-ASCII text and CR, and odd names in URIs', async () => {
    const name = 'my%20dir/caf%C3%A9.vhd';
    const client = await Client.start({
      'my dir/café.vhd': Buffer.from('-- é\rpackage p is /* é */ constant c : integer := 1; end;', 'latin1'),
    });
    client.type('u.vhd', USER.replace('assert', '/* 😀 */ assert'));
    const range = { start: { line: 1, character: 30 }, end: { line: 1, character: 31 } };
    assert.deepEqual(await client.ask('definition', 'u.vhd', 'c = 1'), [{ uri: uriOf(name), range }]);
  });

  it("keeps users' text as text in a hover", async () => {
    const client = await Client.start({});
    client.type('a.vhd', 'package p is constant c : string := "```"; -- [x](command:y) <b>\nend;');
    const { contents } = await client.ask('hover', 'a.vhd', 'c : ');
    assert.match(contents.value, /^````vhdl\n.*\n````\n\n\\\[x\\\]\(command:y\) \\<b\\>/);
  });

  it('fixes style on save, and leaves a broken file alone', async () => {
    const text = 'ENTITY a is\r\nend;\r\n';
    const client = await Client.start({ 'dvhdl.toml': '[style]\nprofiles = ["cenelec"]', 'a.vhd': text });
    client.type('a.vhd');
    const [{ kind, edit }] = await client.ask('codeAction', 'a.vhd', '', FIX_ALL);
    assert.equal(kind, 'source.fixAll.dvhdl');
    assert.match(edited(text, edit.changes[uriOf('a.vhd')]), /^entity a is\r\nend (entity )?a;\r\n$/);
    assert.ok((await client.problems()).includes('a.vhd:1 cenelec/keyword-case'));
    client.type('a.vhd', `${text} (`);
    assert.deepEqual(await client.ask('codeAction', 'a.vhd', '', FIX_ALL), []);
  });

  it("formats with the editor's indentation, unless a profile has its own", async () => {
    const text = 'package p is\nconstant c:bit;\nend;\n';
    const client = await Client.start({});
    client.type('p.vhd', text);
    const format = async () =>
      edited(
        text,
        await client.ask('formatting', 'p.vhd', 'constant', { options: { tabSize: 4, insertSpaces: true } }),
      );
    assert.equal(await format(), 'package p is\n    constant c : bit;\nend;\n');
    client.changeOnDisk('dvhdl.toml', '[style]\nprofiles = ["cenelec"]');
    assert.equal(await format(), 'package p is\n   constant c : bit;\nend;\n');
  });

  it('draws a state machine, with its names as text', async () => {
    const client = await Client.start({}, { commands: ['dvhdl.showStateDiagram'] });
    client.type(
      'm.vhd',
      `entity m is port (clk : bit); end;
      architecture a of m is type t is (idle, \\<b>\\); signal s : t; begin
        process (clk) begin if rising_edge(clk) then
          case s is when idle => s <= \\<b>\\; when others => s <= idle; end case;
        end if; end process;
      end;`,
    );
    const [{ command }] = await client.ask('codeLens', 'm.vhd');
    assert.equal(command.title, 'State diagram (2 states)');
    const { svg } = await client.request('dvhdl/stateDiagram', command.arguments[0]);
    assert.match(svg, /data-line="3"/);
    assert.doesNotMatch(svg, /<b>/);
  });

  it('puts lenses over a testbench, and lists what an edit affects', async () => {
    const testbench = (name: string, use: string) =>
      `${use} entity ${name} is end; architecture a of ${name} is begin assert true; end;`;
    const client = await Client.start({
      'p.vhd': PACKAGE,
      'a.vhd': testbench('a_tb', 'use work.p.all;'),
      'b.vhd': testbench('b_tb', ''),
    });
    client.type('a.vhd');
    const lenses = await client.ask('codeLens', 'a.vhd');
    assert.deepEqual(
      lenses.map(({ command }) => command.title),
      ['Run testbench', 'Debug testbench'],
    );
    assert.deepEqual(lenses[0].command.arguments, [{ cwd: '/project', id: 'work.a_tb' }]);
    const affected = await client.request('dvhdl/testbenches', { affectedBy: [uriOf('p.vhd')] });
    assert.deepEqual(
      affected.map(({ id }) => id),
      ['work.a_tb'],
    );
  });

  it('counts a test as affected by the edit that takes its package away', async () => {
    const client = await Client.start({
      'p.vhd': PACKAGE,
      'a.vhd': 'use work.p.all; entity a_tb is end; architecture t of a_tb is begin assert true; end;',
    });
    await client.request('dvhdl/testbenches', { affectedBy: [] });
    client.type('p.vhd', 'package other is end;');
    const affected = await client.request('dvhdl/testbenches', { affectedBy: [uriOf('p.vhd')] });
    assert.deepEqual(
      affected.map(({ id }) => id),
      ['work.a_tb'],
    );
  });

  it('tells which sources have changed since a dump was recorded', async () => {
    const files = {
      'p.vhd': "package p is constant c : bit := '1'; end; -- é\n",
      'tb.vhd': 'entity tb is end; architecture t of tb is signal s : bit := work.p.c; begin end;',
      'unused.vhd': 'package unused is end;',
    };
    const { inputs } = (await simulateWaves(files)).dump;
    assert.deepEqual(inputs.map(({ file }) => file).sort(), ['../p.vhd', '../tb.vhd']);
    const client = await Client.start(files);
    const sources = [...inputs, { file: '../elsewhere.vhd', fingerprint: '0' }];
    const changed = () => client.request('dvhdl/changedSources', { dump: uriOf('out/tb.vcd'), sources });
    client.type('p.vhd', files['p.vhd'].replace('é\n', '\ufffd\r\n'));
    client.type('unused.vhd', '');
    assert.deepEqual(await changed(), []);
    client.type('p.vhd', files['p.vhd'].replace('1', '0'));
    assert.deepEqual(await changed(), [uriOf('p.vhd')]);
  });

  it('renames across files, and says why it will not', async () => {
    const client = await Client.start({ 'p.vhd': PACKAGE, 'u.vhd': USER });
    client.type('u.vhd');
    const { changes } = await client.ask('rename', 'u.vhd', 'c = 1', { newName: 'limit' });
    assert.equal(edited(PACKAGE, changes[uriOf('p.vhd')]), PACKAGE.replace(' c ', ' limit '));
    await assert.rejects(client.ask('rename', 'u.vhd', 'c = 1', { newName: 'if' }), /if is a reserved word/);
  });

  it('gives snippets as plain text to a client without them, and documents an item on demand', async () => {
    const client = await Client.start({ 'p.vhd': PACKAGE });
    client.type('u.vhd', `${USER}\narchitecture a of u is begin\n\nend;`);
    const { items } = await client.ask('completion', 'u.vhd', '\nend;');
    const item = (label: string) => items.find((each) => each.label === label);
    assert.equal(item('block')?.textEdit?.newText, 'name : block\nbegin\n\t\nend block name;');
    const { items: names } = await client.ask('completion', 'u.vhd', 'c = 1');
    const resolved = await client.connection.sendRequest<{ documentation: { value: string } }>(
      'completionItem/resolve',
      names.find(({ label }) => label === 'c'),
    );
    assert.match(resolved.documentation.value, /constant c : integer := 1;/);
  });

  it('colours names by what they denote', async () => {
    const client = await Client.start({});
    client.type('p.vhd', PACKAGE);
    const { data } = await client.ask('semanticTokens/full', 'p.vhd');
    assert.deepEqual(
      [0, 1, 2].map((token) => [data[5 * token + 2], data[5 * token + 4]]),
      [
        [1, 1],
        [1, 3],
        [7, 4],
      ],
    );
  });

  it('drops a cancelled request, and outlives bad ones', async () => {
    const client = await Client.start({ 'p.vhd': PACKAGE, 'u.vhd': USER });
    const cancellation = new CancellationTokenSource();
    cancellation.cancel();
    const request = client.connection.sendRequest('workspace/symbol', { query: 'c' }, cancellation.token);
    await assert.rejects(request, { code: LSPErrorCodes.RequestCancelled });
    assert.equal(await client.ask('hover', 'absent.vhd'), null);
    assert.equal(await client.ask('hover', 'u.vhd', '', { position: undefined }), null);
    assert.equal((await client.connection.sendRequest<unknown[]>('workspace/symbol', { query: 'c' })).length, 1);
  });
});
