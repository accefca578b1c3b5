import assert from 'node:assert/strict';
import { resolveTop } from '../../server/src/project';
import { EffectAnalysis, type Expression, type Process } from '../../server/src/semantics';
import { fixtureProject } from '../support/project';

const SURROUNDINGS = `use std.textio.all;
package tools is
  type counter is protected
    impure function peek return integer;
    impure function take return integer;
  end protected;
  type link is access integer;
  function twice(n : integer) return integer;
  function fresh return link;
end;
package body tools is
  type counter is protected body
    variable n : integer := 0;
    impure function peek return integer is begin return n; end;
    procedure step is begin n := n + 1; end;
    impure function take return integer is begin step; return n; end;
  end protected body;
  function twice(n : integer) return integer is begin return 2 * n; end;
  function fresh return link is begin return new integer'(1); end;
end;
package boxes is
  generic (function measure return integer);
  function size return integer;
  function one return integer;
end;
package body boxes is
  function size return integer is begin return measure; end;
  function one return integer is begin return 1; end;
end;
use std.textio.all, work.tools.all;
entity bench is end;
architecture test of bench is
  signal s : integer;
  shared variable ids : counter;
begin process
  variable v : integer;
  variable p : link;
  file log : text;`;

function check(title: string, declarations: string, expression: string, expected: string) {
  it(title, async () => {
    const text = `${SURROUNDINGS} ${declarations} begin v := ${expression}; wait; end process; end;`;
    const project = await fixtureProject(text);
    const found = resolveTop(project, 'bench');
    assert.ok(found.kind !== 'not-found' && found.top.kind === 'architecture');
    const errors = found.design.analysisOf(found.top).diagnostics.filter(({ severity }) => severity === 'error');
    assert.deepEqual(
      errors.map(({ message }) => message),
      [],
    );
    const { value } = (found.top.statements[0] as Process).statements[0] as { value: Expression };
    assert.equal([...new EffectAnalysis(found.design).ofExpression(value)].sort().join(' '), expected);
  });
}

/** A function `f` with the given declarations and statements. */
const f = (statements: string, declarations = '', purity = '') =>
  `${purity} function f return integer is ${declarations} begin ${statements} return 0; end;`;

describe('the effects of calls', () => {
  check('a function of its arguments', '', 'twice(s + v)', '');
  check('a function that is only called impure', f('', '', 'impure'), 'f', '');
  check('a method that reads', '', 'ids.peek', 'reads');
  check('a method that writes through a procedure', '', 'ids.take', 'reads writes');
  check('a pure function that reads a signal', f('if s = 0 then end if;'), 'f', 'reads');
  check('a pure function that reports', f('report "here";'), 'f', 'reports');
  check('a function that asks the time', f('if now > 0 ns then end if;', '', 'impure'), 'f', 'reads');
  check('a function that ends the run', f('std.env.finish;', '', 'impure'), 'f', 'reads writes');
  check('a default that reads', 'function g(n : integer := s) return integer is begin return n; end;', 'g', 'reads');
  check(
    'a default that is not taken',
    'function g(n : integer := s) return integer is begin return n; end;',
    'g(1)',
    '',
  );
  check('a write through an alias', f('a := 1;', 'alias a is v;', 'impure'), 'f', 'reads writes');
  check(
    'a write of its own variable',
    f('up;', 'variable n : integer; procedure up is begin n := n + 1; end;'),
    'f',
    '',
  );
  check(
    'a write through a parameter',
    `procedure set(n : out integer) is begin n := 1; end; ${f('set(v);', '', 'impure')}`,
    'f',
    'reads writes',
  );
  check('a line of its own', f('write(l, 1); deallocate(l);', 'variable l : line;'), 'f', '');
  check('a write through a copied pointer', f('q.all := 1;', 'variable q : link := p;', 'impure'), 'f', 'reads writes');
  check('a deallocation through a copy', f('deallocate(q);', 'variable q : link := p;', 'impure'), 'f', 'reads writes');
  check('output', f('writeline(output, l);', 'variable l : line;', 'impure'), 'f', 'reads writes');
  check('the end of a file', '', "boolean'pos(endfile(log))", 'reads');
  check('a new object', '', 'fresh.all', 'allocates');
  check('recursion', 'function g(n : integer) return integer is begin return g(n - 1); end;', 'g(1)', '');
  const instance = `${f('')} package box is new work.boxes generic map (f);`;
  check('a function of a package instance', instance, 'box.one', '');
  check('a generic subprogram', instance, 'box.size', 'allocates reads reports waits writes');
});
