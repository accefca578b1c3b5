import assert from 'node:assert/strict';
import { diagnosticLines, fixtureProject, ROOT } from '../support/project';
import { PROGRAMS, runIn } from './support';

function config(thirdParty: boolean): string {
  return `[libraries]\nkit.files = ["kit.vhd"]\nkit.is_third_party = ${thirdParty}\nown.files = ["bench.vhd"]`;
}

interface Design {
  readonly before?: string;
  readonly declared: string;
  readonly body: string;
  readonly does: string;
}

function files({ before = '', declared, body, does }: Design, thirdParty = true) {
  return {
    'dvhdl.toml': config(thirdParty),
    'kit.vhd': `${before} package kit is ${declared} end;\npackage body kit is\n${body}\nend;`,
    'bench.vhd': `library kit; use kit.kit.all; entity bench is end;
      architecture test of bench is signal probe : bit; begin process begin ${does} report "done"; wait; end process; end;`,
  };
}

async function outputOf(design: Design, lazyBodies = true, thirdParty = true): Promise<string> {
  const project = await fixtureProject(files(design, thirdParty), { lazyBodies });
  const [usual, ...others] = ['all', 'none', 'eager', 'all'].map((mode) => runIn(mode, project));
  for (const other of others) assert.deepEqual(other, usual);
  return `${usual.kind} ${usual.output}`;
}

/** It must run as it does when all is analysed at once. */
async function expectAlike(design: Design, expected: RegExp): Promise<void> {
  const output = await outputOf(design);
  assert.match(output, expected);
  assert.equal(output, await outputOf(design, false));
}

describe('a subprogram of a third-party package', () => {
  const faulty = (statement: string, does: string): Design => ({
    declared: 'function good return natural; function bad return natural; function worse return natural;',
    body: `function good return natural is begin return 1; end;
      function worse return natural is begin ${statement} return 3; end;
      function bad return natural is begin ${statement} return 2; end;`,
    does,
  });
  const MISTAKES = {
    'an unknown name': ['if false then return nowhere; end if;', /nowhere/],
    'a wrong type': ['if false then return "two"; end if;', /type-mismatch/],
    'a missing choice': ['case good is when 0 => null; end case;', /case/],
  } as const;

  for (const [name, [statement, message]] of Object.entries(MISTAKES)) {
    it(`with ${name} is refused at its call, and else does no harm`, async () => {
      assert.match(await outputOf(faulty(statement, 'assert good = 1;')), /^finished .*done/);
      const does = 'if now > 1 ns then assert good + worse = 4; end if; wait for 1 ns; assert bad = 2;';
      const output = await outputOf(faulty(statement, does));
      assert.match(output, /^analysis-errors .*kit\.vhd:5:/);
      assert.match(output, message);
    });

    it(`with ${name} is an error at once in the user's own library, and for a check`, async () => {
      const design = faulty(statement, 'assert good = 1;');
      assert.match(await outputOf(design, true, false), /^analysis-errors/);
      assert.notDeepEqual(diagnosticLines(await fixtureProject(files(design))), []);
    });
  }

  it('is an error at once in a file that is named, or that is no longer third-party', async () => {
    const design = faulty('return nowhere;', '');
    const options = { folder: ROOT, lazyBodies: true };
    const project = await fixtureProject(files(design), options);
    assert.equal(runIn('all', project).kind, 'finished');
    project.reopen({ ...options, paths: ['kit.vhd', 'bench.vhd'] });
    assert.equal(runIn('all', project).kind, 'analysis-errors');
    project.reopen(options);
    assert.equal(runIn('all', project).kind, 'finished');
    project.fileSystem.writeFile(`${ROOT}/dvhdl.toml`, new TextEncoder().encode(config(false)));
    project.reopen(options);
    assert.equal(runIn('all', project).kind, 'analysis-errors');
  });

  it('sees nothing that is declared or used after it', async () => {
    await expectAlike(
      {
        before: `package outer is constant size : natural := 1; function pick (n : natural) return natural; end;
          package body outer is function pick (n : natural) return natural is begin return 10; end; end;
          package rival is constant size : natural := 5; end; use work.outer.all;`,
        declared:
          'function early return natural; type box is protected impure function get return natural; end protected; shared variable one : box;',
        body: `function early return natural is begin assert 'a' & 'b' = "ab"; return size + pick(0); end;
          type box is protected body
            impure function get return natural is begin return size + pick(0); end;
            constant size : natural := 300;
          end protected body;
          type letters is array (natural range <>) of character;
          function pick (n : natural) return natural is begin return 20; end;
          use work.rival.all;
          constant size : natural := 2;`,
        does: 'report to_string(early) & " " & to_string(one.get);',
      },
      /: 11 11\n/,
    );
    const does = 'assert early = 1;';
    const body = 'function early return natural is begin return late; end; constant late : natural := 1;';
    assert.match(await outputOf({ declared: 'function early return natural;', body, does }), /^analysis-errors .*late/);
  });

  it('may be a method, recursive, or have subprograms of its own', async () => {
    await expectAlike(
      {
        declared: `type box is protected impure function get return natural; end protected; shared variable one : box;
          procedure pause;`,
        body: `function sum (n : natural) return natural is begin if n = 0 then return 0; end if; return n + sum(n - 1); end;
          type box is protected body
            variable count : natural := 0;
            impure function get return natural is
              impure function step return natural is begin count := count + 1; return count; end;
            begin return 100 * count + step + sum(4); end;
          end protected body;
          procedure pause is procedure inner is begin wait for 2 ns; end; begin inner; end;`,
        does: 'pause; report to_string(one.get) & " " & to_string(one.get) & " " & to_string(now, ns);',
      },
      /: 11 112 2 ns\n/,
    );
  });

  const ACTIVITY = "return s'active and s'last_event > 1 ns;";
  const WAYS_TO_A_SIGNAL: Record<string, Omit<Design, 'does'>> = {
    'of its package': {
      declared: 'signal s : bit;',
      body: `impure function is_active return boolean is begin ${ACTIVITY} end;`,
    },
    'by an alias': {
      declared: 'signal s : bit;',
      body: `alias t is s; impure function is_active return boolean is begin ${ACTIVITY.replaceAll("s'", "t'")} end;`,
    },
    'of a package that it uses': {
      before: 'package wires is signal w : bit; end; use work.wires.all;',
      declared: 'alias s is w;',
      body: `impure function is_active return boolean is begin ${ACTIVITY.replaceAll("s'", "w'")} end;`,
    },
    'by an external name': {
      declared: 'signal s : bit;',
      body: `impure function is_active return boolean is begin ${ACTIVITY.replaceAll("s'", "<<signal .bench.probe : bit>>'")} end;`,
    },
    'as a parameter': {
      declared: 'signal s : bit;',
      body: `function ask (signal p : bit) return boolean is begin ${ACTIVITY.replaceAll("s'", "p'")} end;
        impure function is_active return boolean is begin return ask(s); end;`,
    },
  };
  for (const [way, design] of Object.entries(WAYS_TO_A_SIGNAL)) {
    it(`has the activity of a signal that it names ${way}`, async () => {
      const assign = "s <= '1'; probe <= '1';";
      await expectAlike(
        {
          ...design,
          declared: `${design.declared} impure function is_active return boolean;`,
          does: `${assign} wait for 5 ns; ${assign} wait for 0 ns; report to_string(is_active);`,
        },
        /: true\n/,
      );
    });
  }

  it('follows an edit of a package that only it names', async () => {
    const body = 'function get return natural is begin return work.sizes.size; end;';
    const design = files({ declared: 'function get return natural;', body, does: 'report to_string(get);' });
    const sizes = (size: number) => `package sizes is constant size : natural := ${size}; end;`;
    const project = await fixtureProject(
      { ...design, 'dvhdl.toml': config(true).replace('"kit.vhd"', '"kit.vhd", "sizes.vhd"'), 'sizes.vhd': sizes(1) },
      { lazyBodies: true },
    );
    assert.match(runIn('all', project).output, /: 1\n/);
    project.setText(`${ROOT}/sizes.vhd`, sizes(2));
    assert.match(runIn('all', project).output, /: 2\n/);
  });

  it('runs alike in each test program that has a package body', async function () {
    this.timeout(600_000);
    const toml = 'standard = "2008"\n[libraries]\nwork.files = ["main.vhd"]\nwork.is_third_party = true';
    for (const [name, text] of [...PROGRAMS].filter(([, each]) => /^package body/im.test(each))) {
      const open = (lazyBodies: boolean) => fixtureProject({ 'dvhdl.toml': toml, 'main.vhd': text }, { lazyBodies });
      const lazy = runIn('all', await open(true));
      assert.match(lazy.output, /done/, name);
      assert.deepEqual(lazy, runIn('all', await open(false)), name);
    }
  });
});
