import assert from 'node:assert/strict';
import { runDesign } from '../../server/src/run';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';

/** The ways in which people save one text. */
const FORMS: Record<string, (text: string) => string | Uint8Array> = {
  'UTF-8': (text) => text,
  'UTF-8 with a mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'a closing Ctrl-Z': (text) => `${text.replaceAll('\n', '\r\n')}\x1a`,
  'a Ctrl-Z on the last line': (text) => `${text.trimEnd()}\x1a`,
  'no last newline': (text) => text.trimEnd(),
};

const FILES = {
  'dvhdl.toml': '# Größe\n[libraries]\nlib.files = ["é/*.vhd"]\n',
  'é/TB.VHD': `-- Größe
    library ieee; use ieee.vital_timing.all; use std.textio.all;
    entity tb is generic (tpd_a_y : VitalDelayType := 0 ns); port (a : in bit := '0'; y : out bit); end;
    architecture a of tb is begin process
      file data : text open read_mode is "data.txt";
      variable l : line; variable n : integer;
    begin
      wait for tpd_a_y; report "café";
      while not endfile(data) loop readline(data, l); read(l, n); report integer'image(n) & l.all; end loop;
      wait;
    end process; end;\n`,
  'tb.sdf': '// Größe\n(DELAYFILE (CELL (CELLTYPE "tb") (INSTANCE)\n(DELAY (ABSOLUTE (IOPATH a y (7))))))\n',
  'data.txt': '1 µs\n2 ms\n',
};

async function outputOf(files: Record<string, string | Uint8Array>) {
  const project = await fixtureProject(files);
  let output = '';
  const print = (text: string) => void (output += text);
  const sdf = [{ path: `${ROOT}/tb.sdf`, corner: 'typ', instance: [] } as const];
  runDesign(project, { top: 'tb', directory: ROOT, sdf: files['tb.sdf'] ? sdf : [], output: print, errors: print });
  return [...diagnosticLines(project), output].join('\n');
}

describe('a source, a project file, an SDF file and the data of TEXTIO', () => {
  for (const [name, save] of Object.entries(FORMS)) {
    it(`mean the same with ${name}`, async () => {
      const files = Object.fromEntries(Object.entries(FILES).map(([path, text]) => [path, save(text)]));
      assert.deepEqual((await outputOf(files)).split('\n'), [
        'é/TB.VHD:8:25:@7ns:(report note): café',
        'é/TB.VHD:9:67:@7ns:(report note): 1 µs',
        'é/TB.VHD:9:67:@7ns:(report note): 2 ms',
        'simulation finished @7ns',
        '',
      ]);
    });
  }

  it('give a literal as many characters as it has bytes, as GHDL does', async () => {
    const text = `entity tb is end; architecture a of tb is constant s : string := "né"; begin
      assert false report s & integer'image(s'length) severity note; end;`;
    assert.match(await outputOf({ 'tb.vhd': text }), /: né3\n/);
    assert.match(await outputOf({ 'tb.vhd': FORMS['Latin-1'](text) }), /: né2\n/);
    assert.match(await outputOf({ 'tb.vhd': FORMS['Latin-1'](text.replace('n\xe9', '\xff\xfe\x80')) }), /: ÿþ€3\n/);
  });

  it('may be UTF-16 that is longer than a buffer', async () => {
    const text = `use std.textio.all; entity tb is end; architecture a of tb is begin process
      file data : text open read_mode is "data.txt"; variable l : line; variable n : natural := 0;
    begin while not endfile(data) loop readline(data, l); n := n + l'length; end loop; report to_string(n); wait;
    end process; end;`;
    assert.match(await outputOf({ 'tb.vhd': text, 'data.txt': FORMS['UTF-16']('1 µs\n'.repeat(20000)) }), /: 100000\n/);
  });
});
