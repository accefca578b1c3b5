import { paths } from '../host';
import { configText, convertedLibraries, Toml, type Project } from '../project';
import { Refusal } from './task';

/** The project file as it would be with some style profiles. The rest of its text stays as it is. */
export function withProfiles(
  { config, root, fileSystem }: Project,
  profiles: readonly string[],
): { path: string; text: string } {
  if (config?.fault) throw new Refusal(`Correct ${paths.basename(config.path)} first: ${config.fault.message}.`);
  // A `vhdl_ls.toml` stays for its own tool. The new file takes its place for us, so it must hold the libraries too.
  const old = config?.foreign
    ? configText(config.standard, convertedLibraries(fileSystem, config))
    : (config?.source.text ?? '');
  const list = `[${profiles.map((name) => JSON.stringify(name)).join(', ')}]`;
  const text = new Toml(old).withEntry('style', 'profiles', list);
  if (new Toml(text).mistake) throw new Refusal(`Set "profiles = ${list}" in the style table of dvhdl.toml yourself.`);
  return { path: paths.resolve(root, 'dvhdl.toml'), text };
}
