import assert from 'node:assert/strict';
import { printValue, viewpointAt, type Argument, type Expression } from '../../server/src/semantics';
import type { ast } from '../../server/src/syntax';
import { diagnosticLines, fixtureProject, MAIN } from '../support/project';

async function analysed(text: string) {
  const project = await fixtureProject(text);
  assert.deepEqual(diagnosticLines(project), []);
  return project.units(MAIN).at(-1)!;
}

/** An expression with its implicit steps spelled out, and the type of each call. */
function show(value: Expression | Argument): string {
  switch (value?.kind) {
    case undefined:
      return 'default';
    case 'literal':
      return printValue(value.value, value.type);
    case 'object':
      return value.object.origin ? `${value.object.origin.instance.name}.${value.object.name}` : value.object.name;
    case 'call':
      return `${value.callee.name}(${value.arguments.map(show).join(', ')}):${value.type.name}`;
    case 'conversion':
      return `${value.type.name}(${show(value.operand)})`;
    case 'indexed':
      return `${show(value.prefix)}[${value.indexes.map(show).join(', ')}]`;
    case 'dereference':
      return `${show(value.prefix)}.all`;
    case 'record-aggregate':
      return `{${value.values.map(show).join(', ')}}`;
    default:
      return value!.kind;
  }
}

async function checkValue(declarations: string, type: string, text: string, expected: string) {
  const { unit } = await analysed(`package p is ${declarations} constant c : ${type} := ${text}; end;`);
  const constant = unit.kind === 'package' ? unit.declarations.at(-1) : undefined;
  assert.equal(constant?.kind === 'constant' && show(constant.value), expected);
}

describe('the resolved model', () => {
  it('converts a universal expression as a whole', () =>
    checkValue('', 'integer', '2**31 - 1', 'integer("-"("**"(2, 31):universal_integer, 1):universal_integer)'));

  it('prefers a declared operator to the universal one', () =>
    checkValue('function "+" (a, b : integer) return integer;', 'integer', '1 + 2', '"+"(1, 2):integer'));

  it('keeps large physical literals exact', () => checkValue('', 'time', '9000.000001 sec', '9000000001 us'));

  it('puts arguments in the order of the parameters', () =>
    checkValue(
      "function f (a, b, c : bit := '0') return bit;",
      'bit',
      "f(c => '1', a => '0')",
      "f('0', default, '1'):bit",
    ));

  it('indexes the result of a call without arguments, through an access value', () =>
    checkValue('type r is access string; function f return r;', 'character', 'f(2)', 'f():r.all[2]'));

  it('orders the values of a record aggregate', () =>
    checkValue('type r is record a, b, c : integer; end record;', 'r', '(b => 1, others => 2)', '{2, 1, 2}'));

  it('gives each package instance its own declarations', () =>
    checkValue(
      `package g is generic (type t; initial : t); constant k : t := initial; end package;
       package i is new g generic map (bit, '1');`,
      'bit',
      'not i.k',
      '"not"(i.k):bit',
    ));

  it('tells the role of each reference', async () => {
    const { references, source } = await analysed(`entity e is end; architecture a of e is
      signal s : bit_vector(1 to 2);
      procedure p (signal i : in bit; signal o : out bit; signal io : inout bit) is begin end;
    begin
      s(s'left) <= s(2) when false;
      assert s'length = 2;
      b : block is signal t, u, v : bit; begin p(t, u, v); end block b;
    end;`);
    const roles = references.filter((each) => /^[stuvb]$/.test(source.slice(each)));
    assert.equal(
      roles.map((each) => `${each.entity.name}:${each.role}`).join(' '),
      's:declaration s:write s:mention s:read s:mention b:declaration t:declaration u:declaration v:declaration ' +
        't:read u:write v:update b:repeat',
    );
  });
});

describe('a viewpoint', () => {
  const text = `entity e is port (clk : bit); end; architecture a of e is
    type pair is record low, high : bit; end record;
    signal early : pair;
    signal late : pair;
  begin
    process variable early : integer; begin wait; end process;
  end;`;
  const name = (key: string): ast.Identifier => ({ kind: 'identifier', start: 0, end: 0, text: key, key });
  const before = async (mark: string) => viewpointAt(await analysed(text), text.indexOf(mark));

  it('sees only what is declared before it', async () => {
    const names = (await before('signal late')).visibleEntities().map((entity) => entity.name);
    assert.deepEqual(
      ['clk', 'early', 'late', 'boolean'].filter((each) => names.includes(each)),
      ['clk', 'early', 'boolean'],
    );
  });

  it('resolves names in the innermost scope', async () => {
    const viewpoint = await before('wait');
    assert.equal(viewpoint.resolveName(name('early'))[0].kind, 'variable');
    assert.deepEqual(
      viewpoint.members(name('late')).map((element) => element.name),
      ['low', 'high'],
    );
  });
});
