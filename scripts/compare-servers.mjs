// Drives `dvhdl lsp` and `vhdl_ls` over LSP on one project, one after the other, and compares them.
//
//   node scripts/compare-servers.mjs speed|definitions FOLDER [--samples N] [--libraries VHDL_LIBRARIES]
//
// FOLDER needs a vhdl_ls.toml, which both servers read. --libraries is passed to vhdl_ls. Memory is read from /proc.
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { samples: { type: 'string' }, libraries: { type: 'string' } },
});
const folder = path.resolve(positionals[1] ?? '.');
const COMMANDS = {
  dvhdl: [process.execPath, path.join(import.meta.dirname, '../dist/cli.js'), 'lsp', '--stdio'],
  vhdl_ls: ['vhdl_ls', '--silent', ...(values.libraries ? ['--libraries', values.libraries] : [])],
};
const PATIENCE_MILLISECONDS = 10_000;

class Server {
  constructor(name) {
    const [command, ...args] = COMMANDS[name];
    this.child = spawn(command, args, { cwd: folder, stdio: ['pipe', 'pipe', 'ignore'] });
    this.connection = createMessageConnection(
      new StreamMessageReader(this.child.stdout),
      new StreamMessageWriter(this.child.stdin),
    );
    this.connection.onRequest(() => null);
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => this.onDiagnostics?.(params));
    this.connection.listen();
    this.version = 0;
  }

  async initialize() {
    const completion = { completionItem: { snippetSupport: true } };
    const capabilities = { textDocument: { completion, publishDiagnostics: { relatedInformation: true } } };
    await this.connection.sendRequest('initialize', {
      processId: process.pid,
      rootUri: pathToFileURL(folder).href,
      capabilities,
    });
    await this.connection.sendNotification('initialized', {});
  }

  notify(method, { uri }, document, more) {
    const textDocument = { uri, version: ++this.version, ...document };
    return this.connection.sendNotification(`textDocument/${method}`, { textDocument, ...more });
  }

  open(file, text = file.text) {
    return this.notify('didOpen', file, { languageId: 'vhdl', text });
  }

  /** Replaces the first characters of a line. */
  edit(file, line, length, text) {
    const range = { start: { line, character: 0 }, end: { line, character: length } };
    return this.notify('didChange', file, {}, { contentChanges: [{ range, text }] });
  }

  ask(method, { uri }, position) {
    return this.connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, position });
  }

  /** Whether a diagnostic that names a word comes in time. */
  reports(file, word, patience = PATIENCE_MILLISECONDS) {
    const reported = new Promise((resolve) => {
      this.onDiagnostics = ({ uri, diagnostics }) =>
        fileURLToPath(uri) === file.path && diagnostics.some(({ message }) => message.includes(word)) && resolve(true);
    });
    return Promise.race([reported, sleep(patience, false, { ref: false })]);
  }

  cpuSeconds() {
    const fields = fs.readFileSync(`/proc/${this.child.pid}/stat`, 'utf8').split(' ');
    return (Number(fields[13]) + Number(fields[14])) / 100;
  }

  async idle() {
    for (let before; before !== this.cpuSeconds(); await sleep(1500)) before = this.cpuSeconds();
  }

  peakMegabytes() {
    return Number(/VmHWM:\s*(\d+)/.exec(fs.readFileSync(`/proc/${this.child.pid}/status`, 'utf8'))[1]) / 1024;
  }

  stop() {
    this.connection.dispose();
    this.child.kill();
  }
}

const sources = fs
  .readdirSync(folder, { recursive: true })
  .filter((name) => /\.vhdl?$/i.test(name))
  .sort()
  .map((name) => {
    const file = path.join(folder, name);
    const text = fs.readFileSync(file, 'latin1');
    return { name, path: file, uri: pathToFileURL(file).href, text, lines: text.split(/\r\n?|\n/) };
  });

/** The same choice in every run. */
function sample(items, count) {
  let seed = 1076;
  const random = () => (seed = (seed * 48271) % 2147483647);
  return items
    .map((item) => [random(), item])
    .sort(([a], [b]) => a - b)
    .slice(0, count)
    .map(([, item]) => item);
}

function percentile(times, fraction) {
  return times.toSorted((a, b) => a - b)[Math.ceil(times.length * fraction) - 1];
}

/** Types a faulty statement above an `if`, anywhere in the project, so that big files weigh by their size. */
async function timeServer(name, places) {
  const statement = (word) => `assert ${word};`;
  const [first] = places;
  const started = performance.now();
  const server = new Server(name);
  const opened = server.reports(first.file, 'unknown_0', 10 * PATIENCE_MILLISECONDS);
  await server.initialize();
  await server.open(
    first.file,
    first.file.lines.with(first.line, statement('unknown_0') + first.file.lines[first.line]).join('\n'),
  );
  if (!(await opened)) throw new Error(`${name} did not report the error in ${first.file.name}`);
  const start = performance.now() - started;
  await server.edit(first.file, first.line, statement('unknown_0').length, '');
  await server.idle();
  const load = server.cpuSeconds();

  const [edits, completions] = [[], []];
  const open = new Set([first.file]);
  const missed = new Set();
  for (const { file, line } of places) {
    if (!open.has(file)) await server.open(file);
    open.add(file);
    await server.ask('hover', file, { line, character: 0 });
    let typed = '';
    for (const word of ['unknown_1', 'unknown_2', 'unknown_3']) {
      await sleep(100);
      const reported = server.reports(file, word);
      const before = performance.now();
      await server.edit(file, line, typed.length, (typed = statement(word)));
      if (await reported) edits.push(performance.now() - before);
      else {
        missed.add(`${file.name}:${line + 1}`);
        break;
      }
    }
    await sleep(100);
    const before = performance.now();
    await server.edit(file, line, typed.length, (typed = 'assert u'));
    await server.ask('completion', file, { line, character: typed.length });
    completions.push(performance.now() - before);
    await server.edit(file, line, typed.length, '');
  }
  const figures = {
    'start to diagnostics, ms': start,
    'edit to diagnostics, median ms': percentile(edits, 0.5),
    'edit to diagnostics, 95th percentile ms': percentile(edits, 0.95),
    'edit to completion, median ms': percentile(completions, 0.5),
    'edit to completion, 95th percentile ms': percentile(completions, 0.95),
    'peak memory, MB': server.peakMegabytes(),
    'processor time to check all, ms': load * 1000,
  };
  server.stop();
  for (const place of missed) console.log(`${name} reported nothing at ${place}, which is left out`);
  return Object.fromEntries(Object.entries(figures).map(([label, value]) => [label, Math.round(value)]));
}

async function compareSpeed() {
  const candidates = sources.flatMap((file) =>
    file.lines.flatMap((text, line) => (/^\s*if\b[^-]*\bthen\s*$/i.test(text) ? [{ file, line }] : [])),
  );
  const places = sample(candidates, Number(values.samples ?? 60));
  const ours = await timeServer('dvhdl', places);
  const theirs = await timeServer('vhdl_ls', places);
  console.log(
    `${sources.reduce((sum, { lines }) => sum + lines.length, 0)} lines in ${sources.length} files, edited at ${places.length} places`,
  );
  console.table(
    Object.fromEntries(Object.keys(ours).map((label) => [label, { dvhdl: ours[label], vhdl_ls: theirs[label] }])),
  );
}

/** A place in the project, or else the name at a place in the server's own standard libraries. */
function describe(result) {
  const { uri, range } = [result].flat()[0] ?? {};
  if (!uri) return 'nothing';
  const file = fileURLToPath(uri);
  const { line, character } = range.start;
  if (file.startsWith(folder + path.sep)) return `${path.relative(folder, file)}:${line + 1}:${character + 1}`;
  const text = fs.readFileSync(file, 'latin1').split(/\r\n?|\n/)[line];
  return `standard ${text.slice(character, range.end.character).toLowerCase()}`;
}

async function compareDefinitions() {
  const words = sources.flatMap((file) =>
    file.lines.flatMap((text, line) =>
      [...text.replace(/--.*|\w*"[^"]*"|'.'/g, (skipped) => ' '.repeat(skipped.length)).matchAll(/\b[a-z]\w*/gi)].map(
        ({ 0: word, index }) => ({ file, word, position: { line, character: index } }),
      ),
    ),
  );
  const wanted = Number(values.samples ?? 2000);
  const servers = [new Server('dvhdl'), new Server('vhdl_ls')];
  await Promise.all(servers.map((server) => server.initialize()));
  let [compared, agreed] = [0, 0];
  for (const { file, word, position } of sample(words, words.length)) {
    const [ours, theirs] = await Promise.all(
      servers.map(async (server) => describe(await server.ask('definition', file, position))),
    );
    // Reserved words and library names lead nowhere in either.
    if (ours === 'nothing' && theirs === 'nothing') continue;
    if (ours === theirs) agreed++;
    else
      console.log(
        `${file.name}:${position.line + 1}:${position.character + 1} ${word}: dvhdl ${ours}, vhdl_ls ${theirs}`,
      );
    if (++compared === wanted) break;
  }
  for (const server of servers) server.stop();
  console.log(`${agreed} of ${compared} definitions agree (${((100 * agreed) / compared).toFixed(2)}%)`);
}

const comparison = { speed: compareSpeed, definitions: compareDefinitions }[positionals[0]];
if (!comparison || !fs.existsSync(path.join(folder, 'vhdl_ls.toml'))) {
  console.error('usage: compare-servers.mjs speed|definitions FOLDER, where FOLDER holds a vhdl_ls.toml');
  process.exit(2);
}
await comparison();
