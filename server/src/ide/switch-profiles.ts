import { parse, stringify } from 'smol-toml';
import { paths } from '../host';
import { isTable, type Project } from '../project';
import { Refusal } from './task';

/** The project file as it would be with some style profiles. The rest of its text stays as it is. */
export function withProfiles({ config, root }: Project, profiles: readonly string[]): { path: string; text: string } {
  const path = paths.resolve(root, 'dvhdl.toml');
  const old = config?.source.text ?? '';
  const table = parsed(old);
  if (!table) throw new Refusal(`${paths.basename(config?.path ?? path)} is not valid TOML. Correct it first.`);
  const lineEnd = /\r\n/.test(old) ? '\r\n' : '\n';
  const list = `[${profiles.map((name) => JSON.stringify(name)).join(', ')}]`;
  // A `vhdl_ls.toml` stays for its own tool. The new file takes its place for us, so it must hold the libraries too.
  const base = config?.foreign
    ? stringify({ standard: table.standard, libraries: ownLibraries(table.libraries) }).trimStart()
    : old;

  const candidates = [
    base.replace(/^([ \t]*(?:style\.)?profiles[ \t]*=[ \t]*)\[[^\]]*\]/m, (_, lead: string) => lead + list),
    base.replace(/^[ \t]*\[style\].*/m, (heading) => `${heading}${lineEnd}profiles = ${list}`),
    `${base.trim() ? base.trimEnd() + lineEnd + lineEnd : ''}[style]${lineEnd}profiles = ${list}${lineEnd}`,
  ];
  const text = candidates.find((candidate) => {
    const style = parsed(candidate)?.style;
    return isTable(style) && JSON.stringify(style.profiles) === JSON.stringify(profiles);
  });
  if (text === undefined) throw new Refusal(`Set "profiles = ${list}" in the style table of dvhdl.toml yourself.`);
  return { path, text };
}

function parsed(text: string): Record<string, unknown> | undefined {
  try {
    return parse(text);
  } catch {
    return undefined;
  }
}

function ownLibraries(libraries: unknown): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(isTable(libraries) ? libraries : {}).filter(([name]) => !/^(?:std|ieee)$/i.test(name)),
  );
}
