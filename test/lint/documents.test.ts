import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { disk } from '../../server/src/host';
import { assess, FMF_MODEL_SNIPPET, Linter, profileMarkdown, PROFILES, REQUIREMENTS } from '../../server/src/lint';
import { openProject } from '../../server/src/project';
import { fixtureProject, ROOT } from '../support/project';
import { summary } from './support';

describe('the rule pages', () => {
  it('are what `npm run docs:rules` writes', () => {
    for (const profile of PROFILES)
      assert.equal(readFileSync(`docs/rules/${profile.name}.md`, 'utf8'), profileMarkdown(profile));
  });
});

describe('what we ship', () => {
  it('has an example that is clean, and violates no requirement', async () => {
    const project = await openProject(disk, { folder: `${process.cwd()}/examples/uart` });
    const linter = new Linter(project);
    const paths = project.selectedPaths();
    assert.deepEqual([...linter.problems, ...paths.flatMap((path) => linter.lint(path).diagnostics)].map(summary), []);
    for (const { requirement, status } of assess(linter, paths).verdicts) {
      if (status !== 'not applicable')
        assert.equal(status, requirement.manual ? 'needs review' : 'met', requirement.text);
    }
  });

  it('has an FMF snippet that meets its profile', async () => {
    const text = FMF_MODEL_SNIPPET.replaceAll('${TM_FILENAME_BASE}', 'std74').replace(/\$\{(?:\d:)?(.*?)\}|\$0/g, '$1');
    const linter = new Linter(await fixtureProject({ 'std74.vhd': text }), { profiles: ['recommended', 'fmf'] });
    assert.deepEqual(linter.lint(`${ROOT}/std74.vhd`).diagnostics.map(summary), []);
  });
});

describe('the compliance report', () => {
  it('has a rule or a manual check for each requirement, and a requirement for each rule', () => {
    assert.deepEqual(
      REQUIREMENTS.filter(({ rules, manual }) => rules.length === 0 && !manual),
      [],
    );
    const cited = new Set(REQUIREMENTS.flatMap(({ rules }) => rules.map((name) => `cenelec/${name}`)));
    assert.deepEqual(cited, new Set(PROFILES.find(({ name }) => name === 'cenelec')!.rules.map(({ id }) => id)));
  });

  async function statuses(rules: string, text: string, ...wanted: string[]) {
    const project = await fixtureProject({
      'dvhdl.toml': `[style]\nprofiles = ["cenelec"]\n[style.rules]\n${rules}`,
      'p.vhd': text,
    });
    const { verdicts } = assess(new Linter(project), project.selectedPaths());
    return wanted.map((name) => verdicts.find(({ requirement }) => requirement.rules[0] === name)?.status);
  }

  it('holds all files to one casing and one indentation', async () => {
    const project = await fixtureProject({
      'dvhdl.toml': `[style]\nprofiles = ["cenelec"]\n[[style.overrides]]\nfiles = ["b.vhd"]\nrules."cenelec/indentation" = { size = 4 }`,
      'a.vhd': 'package a is\nend a;',
      'b.vhd': 'PACKAGE b IS\nEND b;',
      'c.vhd': 'package c is\nend c;',
    });
    const { verdicts } = assess(new Linter(project), project.selectedPaths());
    const [casing, indentation] = ['keyword-case', 'indentation'].map((name) =>
      verdicts.find(({ requirement }) => requirement.rules[0] === name),
    );
    assert.deepEqual(casing?.violations, [
      { where: 'b.vhd:1:1', message: 'the reserved words are in upper case here, but in lower case in a.vhd' },
    ]);
    assert.equal(indentation?.status, 'needs review');
  });

  it('shows as met only what was checked as the guidelines state it', async () => {
    const text = 'package p is\n\tconstant c : natural := 16#a#; -- dvhdl: ignore cenelec/hex-case\nend p;';
    const rules = '"cenelec/end-name" = "off"\n"cenelec/line-length" = { max = 200 }';
    assert.deepEqual(
      await statuses(
        rules,
        text,
        'keyword-case',
        'no-tab',
        'hex-case',
        'end-name',
        'line-length',
        'top-buffer-port',
        'global-signal',
      ),
      ['met', 'violated', 'waived', 'needs review', 'needs review', 'needs review', 'needs review'],
    );
    assert.deepEqual(await statuses('', 'package p is constant', 'keyword-case'), ['needs review']);
  });
});
