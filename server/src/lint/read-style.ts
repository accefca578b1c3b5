import { MODEL_KINDS } from './conventions';
import {
  CHECKER_WARNINGS,
  findProfile,
  findRule,
  PROFILES,
  unknownName,
  unknownRuleMessage,
  type Profile,
} from './profiles';
import type { Option, OptionValue, Rule } from './rule';
import type { RuleSetting, Style, StyleLayer } from './style';

export interface StyleProblem {
  /** Within the `[style]` table. Empty for a profile that was named elsewhere. */
  readonly keyPath: readonly string[];
  readonly message: string;
}

type Table = Readonly<Record<string, unknown>>;

const LEVELS = ['off', 'on', 'error', 'warning', 'info', 'hint'] as const;

/** Validates the `[style]` table of a project file. What is wrong is reported and left out. */
export function readStyle(
  table: unknown,
  { profiles }: { readonly profiles?: readonly string[] } = {},
): { style: Style; problems: StyleProblem[] } {
  const reader = new StyleReader();
  return { style: reader.style(table ?? {}, profiles), problems: reader.problems };
}

class StyleReader {
  readonly problems: StyleProblem[] = [];

  style(value: unknown, chosen: readonly string[] | undefined): Style {
    const table = this.table(value, [], ['profiles', 'model', 'top', 'rules', 'overrides', 'baseline']);
    return {
      layers: [this.layer(table, []), ...this.overrides(table.overrides)],
      chosen: chosen?.length ? this.profiles(chosen, []) : undefined,
      model: this.choice(table.model, ['model'], 'model', MODEL_KINDS),
      top: this.strings(table.top, ['top'])?.map((name) => name.toLowerCase()) ?? [],
      baseline: this.string(table.baseline, ['baseline']),
    };
  }

  private overrides(value: unknown): StyleLayer[] {
    if (value === undefined) return [];
    const path = ['overrides'];
    if (!Array.isArray(value)) return this.fail(path, 'write each override as [[style.overrides]]') ?? [];
    return value.map((item: unknown) => {
      const table = this.table(item, path, ['files', 'profiles', 'rules']);
      const files = this.strings(table.files, [...path, 'files'])?.filter(Boolean) ?? [];
      if (files.length === 0) this.fail(path, 'an override needs "files", a list of globs');
      return { ...this.layer(table, path), files };
    });
  }

  private layer(table: Table, path: readonly string[]): StyleLayer {
    const rules = new Map<string, RuleSetting>();
    for (const [id, value] of Object.entries(this.table(table.rules ?? {}, [...path, 'rules']))) {
      const rule = findRule(id) ?? (CHECKER_WARNINGS.includes(id) ? { id } : undefined);
      if (rule) rules.set(rule.id, this.setting(rule, value, [...path, 'rules', id]));
      else this.fail([...path, 'rules', id], unknownRuleMessage(id));
    }
    return { profiles: this.profiles(table.profiles, [...path, 'profiles']), rules };
  }

  private profiles(value: unknown, path: readonly string[]): Profile[] | undefined {
    const known = [...PROFILES.map(({ name }) => name), 'esa'];
    return this.strings(value, path)?.flatMap(
      (name) => findProfile(name) ?? this.fail(path, unknownName('profile', name, known)) ?? [],
    );
  }

  private setting(rule: Pick<Rule, 'id' | 'options'>, value: unknown, path: readonly string[]): RuleSetting {
    if (typeof value !== 'object') return { level: this.choice(value, path, 'severity', LEVELS), options: {} };
    const table = this.table(value, path, ['severity', ...Object.keys(rule.options ?? {})]);
    const options: Record<string, OptionValue> = {};
    for (const [name, option] of Object.entries(rule.options ?? {})) {
      const given = name in table ? this.option(option, table[name], [...path, name]) : undefined;
      if (given !== undefined) options[name] = given;
    }
    return { level: this.choice(table.severity, [...path, 'severity'], 'severity', LEVELS), options };
  }

  private option(option: Option, value: unknown, path: readonly string[]): OptionValue | undefined {
    const name = path[path.length - 1];
    if (option.choices) return this.choice(value, path, name, option.choices);
    if (typeof option.default === 'number') {
      const { limit } = option;
      if (Number.isInteger(value) && Number(value) >= 1 && Number(value) <= (limit ?? Infinity)) return Number(value);
      return this.fail(path, `"${name}" must be a whole number from 1${limit ? ` to ${limit}` : ' up'}`);
    }
    const pattern = this.string(value, path);
    try {
      return pattern && new RegExp(pattern).source;
    } catch {
      return this.fail(path, `"${name}" is not a valid regular expression`);
    }
  }

  private table(value: unknown, path: readonly string[], keys?: readonly string[]): Table {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      return this.fail(path, `"${path.at(-1) ?? 'style'}" must be a table`) ?? {};
    }
    for (const key of Object.keys(value)) {
      if (keys && !keys.includes(key)) this.fail([...path, key], unknownName('key', key, keys));
    }
    return value as Table;
  }

  private choice<Choice extends string>(
    value: unknown,
    path: readonly string[],
    what: string,
    choices: readonly Choice[],
  ): Choice | undefined {
    if (value === undefined) return undefined;
    const written = typeof value === 'string' ? value : JSON.stringify(value);
    return choices.find((choice) => choice === value) ?? this.fail(path, unknownName(what, written, choices));
  }

  private string(value: unknown, path: readonly string[]): string | undefined {
    return value === undefined || typeof value === 'string'
      ? value
      : this.fail(path, `"${path.at(-1)}" must be a string`);
  }

  private strings(value: unknown, path: readonly string[]): string[] | undefined {
    if (value === undefined) return undefined;
    const items: unknown[] = Array.isArray(value) ? value : [value];
    if (items.every((item) => typeof item === 'string')) return items;
    return this.fail(path, `"${path.at(-1)}" must be a list of strings`);
  }

  private fail(keyPath: readonly string[], message: string): undefined {
    this.problems.push({ keyPath, message });
    return undefined;
  }
}
