import assert from 'node:assert/strict';
import fc from 'fast-check';
import { indexUnits, SourceFile, walk, type ast, type Standard } from '../../server/src/syntax';
import { isLongRun, runs } from '../support/fuzz';
import { mutantOf } from './mutations';
import { checkClean, CORPUS, EXAMPLES, inArchitecture, indexText, parseText } from './support';

const STANDARDS: Standard[] = [1987, 1993, 2002, 2008, 2019];

const either = (newer: string, older: string) =>
  `\n\`if VHDL_VERSION >= "2019" then\n${newer}\n\`else\n${older}\n\`end if\n`;

/** Conditional analysis may cut through any construct. */
const CONDITIONAL = [
  `package body p is ${either('procedure q (a : t) is', 'procedure q is')} begin end; end;`,
  `${either('package p is', 'package q is')} end;`,
  `package body p is procedure q is begin ${either('end procedure;', 'end;')} package s is end; end;`,
  `architecture a of e is begin ${either('g : if x generate', 'g : if y generate')} end generate; end;`,
  `package p is ${either('procedure q (a : t;', 'procedure q (')} b : t); end;`,
  either('entity newer is end;', 'entity older is end;'),
  `\`if TOOL_NAME = "other" then\npackage ( of ; function is\n\`end if\n`,
].map((text) => `${text} package last is end;`);

const UNUSUAL = [
  'vunit v (work.e(a)) { assert {a; b}; } package p is end; vprop w (e) {} vmode free {} entity f is end;',
  'context c is library a, b; use a.p.all; context b.d; end; context work.c; entity e is end entity e;',
  'package g is generic (package q is new work.r generic map (<>); function f return t is <>); end; package i is new work.g;',
  'architecture a of work.e is begin g : if x : c generate begin end x; else generate end; end generate; end;',
  'entity e is end;\n`protect begin_protected\nentity hidden is end;\n`protect end_protected\npackage p is end;',
  'entity \\E 1\\ is end; configuration c of \\E 1\\ is for a for u : x use entity work.y; end for; end for; end;',
];

const BROKEN = [
  'use work.p.all entity e is end;',
  'entity e port (a : bit); end; architecture a of e begin end;',
  'entiy e is end; architecture of e is begin end;',
  'package p is package q is end; entity e is end;',
  'entity context is end; architecture default of context is begin end;',
  `package p is constant c : t := ${'('.repeat(2000)}1${')'.repeat(2000)}; end;`,
];

function entityOf(unit: ast.LibraryUnit) {
  const written = 'entity' in unit ? unit.entity : undefined;
  const name = written?.kind === 'selected-name' ? written.suffix : written;
  return name?.kind === 'identifier' ? name.key : '';
}

function checkAgreement(text: string, standard: Standard) {
  const units = parseText(text, standard).units.filter(({ unit }) => unit.name.key || entityOf(unit));
  assert.deepEqual(
    indexText(text, standard).map(({ kind, name, offset, end, entity }) => [kind, name, offset, end, entity ?? '']),
    units.map(({ unit, end }) => [unit.kind, unit.name.key, unit.name.start, end, entityOf(unit)]),
  );
}

describe('the unit index', function () {
  if (isLongRun) this.timeout(0);

  it('has the units that the parser finds, under each standard', () => {
    for (const text of [...CORPUS, ...CONDITIONAL, ...UNUSUAL, ...BROKEN]) {
      for (const standard of STANDARDS) checkAgreement(text, standard);
    }
  });

  it('has the units that the parser finds in mutated text', () => {
    const texts = [...CORPUS, ...EXAMPLES, ...CONDITIONAL, ...UNUSUAL];
    fc.assert(fc.property(mutantOf(texts), fc.constantFrom(...STANDARDS), checkAgreement), runs(600));
  });

  it('needs no parse of a faultless file', () => {
    for (const text of [...CORPUS, ...EXAMPLES, ...CONDITIONAL]) {
      const index = indexUnits(new SourceFile('', text), 2019, () => assert.fail(text));
      assert.equal(index.length, checkClean(text, 2019).units.length);
    }
  });

  it('has the components and the units of work that the syntax tree has', () => {
    for (const text of [...CORPUS, ...EXAMPLES]) {
      const index = indexText(text, 2019);
      parseText(text, 2019).units.forEach((unit, i) => {
        const components: string[] = [];
        walk(unit, (node) => {
          if (node.kind === 'component-declaration') components.push(node.name.key);
          if (node.kind !== 'selected-name' || node.prefix.kind !== 'identifier' || node.prefix.key !== 'work') return;
          const key = node.suffix.kind === 'identifier' ? node.suffix.key : 'all';
          assert.ok(index[i].references.some((each) => each.library === 'work' && each.unit === key));
        });
        assert.deepEqual(index[i].components, components);
      });
    }
  });

  it('takes only a declared library for the start of a reference', () => {
    const statements = 'x <= lib.p.c & other.q.c & r.work.f & "work.s"; -- work.prose\nu : entity Work . E;';
    const [unit] = indexText(`library lib; use lib.all; ${inArchitecture(statements)}`);
    assert.deepEqual(unit.libraries, ['lib']);
    assert.deepEqual(
      unit.references.map(({ library, unit }) => `${library}.${unit}`),
      ['lib.all', 'lib.p', 'work.e'],
    );
  });
});

describe('a file that is read as older code', () => {
  it('keeps the branches of its own standard', () => {
    const text = 'package p is\n`if VHDL_VERSION >= "2008" then\nconstant default : bit;\n`end if\nend;';
    const [{ unit }] = parseText(text).units;
    assert.equal(unit.kind === 'package' && unit.declarations.length, 1);
  });
});
