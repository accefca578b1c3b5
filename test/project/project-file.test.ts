import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { jsonSchema, SCHEMA_PATH } from '../../scripts/project-schema';
import { Linter } from '../../server/src/lint';
import { sdfSchema } from '../../server/src/run';
import { readTestEntries } from '../../server/src/testing';
import { fixtureProject } from '../support/project';

/** Each problem is its line, the text that it marks, its severity and its message. */
async function read(text: string, name = 'dvhdl.toml') {
  const project = await fixtureProject({ [name]: text, 'a.vhd': 'entity a is end;' });
  const config = project.config!;
  const linter = new Linter(project);
  const tests = readTestEntries(config);
  const sdf = config.section('sdf', sdfSchema);
  const problems = [...project.configProblems, ...linter.problems, ...tests.problems, ...sdf.problems].map(
    ({ location: at, severity, message }) =>
      `${at.source.positionAt(at.start).line + 1} «${at.source.slice(at)}» ${severity}: ${message}`,
  );
  return { config, style: linter.style, tests: tests.entries, problems };
}

describe('the project file', () => {
  it('has the JSON schema that `npm run docs:schema` writes', () =>
    assert.equal(readFileSync(SCHEMA_PATH, 'utf8'), jsonSchema()));

  it('takes a lone value for a list, and a number or a text for one another', async () => {
    const { config, style, tests, problems } = await read(`standard = 93
      libraries.prototype.files = "a.vhd"
      style = { profiles = "esa", top = "A", rules."esa/line-length" = { max = 90 } }
      test = { name = 8, skip = "true", timeout = 5, generics = { constructor = 1.5, on = true } }`);
    assert.deepEqual(problems, []);
    assert.deepEqual(
      [config.standard, config.libraries[0].name, config.libraries[0].files],
      [1993, 'prototype', ['a.vhd']],
    );
    const [{ profiles, rules }] = style.layers;
    assert.deepEqual(
      [profiles?.[0].name, style.top, rules?.get('cenelec/line-length')?.options],
      ['cenelec', ['a'], { max: 90 }],
    );
    const [{ name, skip, settings }] = tests;
    assert.deepEqual([name, skip, settings.timeoutMilliseconds], ['8', true, 5000]);
    assert.deepEqual(Object.fromEntries(settings.generics!), { constructor: '1.5', on: 'true' });
  });

  it('applies what is right beside what is wrong', async () => {
    const { config, style, problems } = await read(`relaxed = "no"
      exclude = ["old", 5]
      colour = true
      libraries = { a = { files = ["a.vhd"], third = true }, b = {}, c = 1 }
      style.profiles = ["fmf", "mfm"]
      style.rules = { unused = { severity = "hint", max = 1 }, no-wait = 3 }`);
    assert.deepEqual(problems, [
      '1 «relaxed» error: relaxed must be true or false',
      '2 «5» error: exclude must be a list of paths or patterns in quotes',
      '4 «third» warning: unknown key third; expected files, exclude, is_third_party, standard',
      '4 «c» error: library c needs its files, as in c.files = ["src/*.vhd"]',
      '3 «colour» warning: unknown key colour; expected standard, relaxed, import, top, exclude, libraries, style, test, sdf, targets',
      '5 «"mfm"» error: unknown profile "mfm"; expected recommended, cenelec, synthesis, fmf, vital or esa',
      '6 «no-wait» error: unknown severity "3"; expected off, on, error, warning, info or hint',
      '6 «max» error: unknown key "max"; expected severity',
    ]);
    assert.deepEqual([config.exclude, config.libraries.map(({ name }) => name)], [['old'], ['a', 'b']]);
    const [{ profiles, rules }] = style.layers;
    assert.deepEqual([profiles?.map(({ name }) => name), rules?.get('unused')?.level], [['fmf'], 'hint']);
  });

  it('places a mistake at its key, whatever else is spelled alike', async () => {
    const { problems } = await read(`exclude = ["skip", "overrides"] # files
      [[style.overrides]]
      files = "a.vhd"
      [[style.overrides]]
      profiles = []
      [[test]]
      name = "skip"
      [[test]]
      pass_on = "😀 skip"
      'skip' = 1
      [test.generics]
      n = []
      [sdf]
      a = ["a.sdf", "max="]`);
    assert.deepEqual(
      problems.map((problem) => problem.replace(/ error.*/, '')),
      ['4 «style.overrides»', '12 «n»', "10 «'skip'»", '14 «"max="»'],
    );
  });

  it('says where and why it is not TOML, and reads no value amiss', async () => {
    const reasons = {
      'exclude = ["a" "b"]': 'expected comma (,) token',
      'standard = "1993";': 'unexpected character',
      'test.generics.n = 9007199254740993': 'this integer would lose digits; write it in quotes',
      '__proto__.relaxed = false': 'no key may be __proto__',
    };
    for (const [line, reason] of Object.entries(reasons))
      assert.deepEqual((await read(`\r\n${line}`)).problems, [`2 «» error: this is not valid TOML: ${reason}`]);
  });

  it("may be VHDL-LS's, with keys of its own", async () =>
    assert.deepEqual((await read('lint.unused = false\nlibraries.a.files = ["a.vhd"]', 'vhdl_ls.toml')).problems, []));
});
