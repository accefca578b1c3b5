import { paths } from '../../host';
import type { Standard } from '../../syntax';

/** VUnit's marks: `2008p` is that standard or later, `2008m` that or earlier, and `93-2002` just those. */
const STANDARD_MARKS = /(?:[-_](?:93|2002|2008|2019)[pm]?)+$/;
/** OSVVM's packages that have a stand-in, `deprecated/NAME_c.vhd`, for the standards before 2019. */
const OSVVM_2019 = /^(?:AssertApiPkg|FileLinePathPkg|LanguageSupport2019Pkg|RandomPkg2019)(_c)?$/;
const OSVVM_FOR_OTHER_TOOLS = /^CoverageVendorApiPkg_(?!default)|\/deprecated\/\w+Pkg\w*$/;

/**
 * Frameworks ship several versions of a unit and pick one in a build script, by the file's name. This makes the same
 * choice. It counts only where there are several, so that a name that happens to end in a year means nothing.
 */
export function suitsStandard(path: string, standard: Standard): boolean {
  const stem = paths.stem(path);
  const osvvm = OSVVM_2019.exec(stem);
  if (osvvm) return (osvvm[1] === undefined) === standard >= 2019;
  if (OSVVM_FOR_OTHER_TOOLS.test(stem) || OSVVM_FOR_OTHER_TOOLS.test(path.replace(/\.\w+$/, ''))) return false;
  // Vivado writes an empty stand-in beside each core.
  if (stem.endsWith('_stub')) return false;
  const marks = STANDARD_MARKS.exec(stem)?.[0].split(/[-_]/).slice(1);
  return (
    marks?.some((mark) => {
      const year = mark.startsWith('93') ? 1993 : parseInt(mark);
      return mark.endsWith('p') ? standard >= year : mark.endsWith('m') ? standard <= year : standard === year;
    }) ?? true
  );
}

/** `2008p` is never a coincidence, so such a file needs no other version to be left out. */
export function needsLaterStandard(path: string, standard: Standard): boolean {
  return /[-_]\d+p$/.test(paths.stem(path)) && !suitsStandard(path, standard);
}

/**
 * Vivado, Quartus, Diamond and Gowin write these beside a core: lines to paste, with no design unit around them. GRLIB's
 * `.in.vhd` are lines that its scripts paste.
 */
export function isNamedAsSnippet(path: string): boolean {
  return /\.vho$|(?:_inst|_tmpl?|\.in)\.vhdl?$/i.test(path);
}
