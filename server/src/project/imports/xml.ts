import type { XmlElement } from '@rgrove/parse-xml';
import { xmlParser } from '../../host';
import { SourceFile } from '../../syntax';
import type { Listing, Place } from './listing';

export class Element {
  constructor(
    private readonly node: XmlElement,
    private readonly source: SourceFile,
  ) {}

  get at(): Place {
    return { file: this.source.path, line: this.source.positionAt(this.node.start).line + 1 };
  }

  get(attribute: string): string | undefined {
    return this.node.attributes[attribute];
  }

  /** The children of the first name, their children of the second, and so on. */
  all(name: string, ...deeper: string[]): Element[] {
    const children = this.node.children
      .filter((child): child is XmlElement => 'name' in child && 'children' in child && child.name === name)
      .map((child) => new Element(child, this.source));
    return deeper.length === 0 ? children : children.flatMap((child) => child.all(deeper[0], ...deeper.slice(1)));
  }
}

/** The root of a file, if that is well-formed and has the expected name. `kind` is what it then is. */
export function readXml(listing: Listing, file: string, rootName: string, kind: string): Element | undefined {
  // Gowin's declaration gives a version that XML does not have, and the text is decoded already.
  const text = listing.read(file)?.replace(/^\s*<\?xml.*?\?>/s, (declaration) => declaration.replace(/\S/g, ' '));
  if (text === undefined) return undefined;
  const { parseXml, XmlError } = xmlParser();
  try {
    const { root } = parseXml(text, { includeOffsets: true });
    if (root?.name === rootName) return new Element(root, new SourceFile(file, text));
    listing.report('error', { file, line: 1 }, `this is not ${kind}, which starts with <${rootName}>`);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const reason = error.message.replace(/ \(line \d+[^]*/, '');
    listing.report('error', { file, line: error.line }, `this is not well-formed XML: ${reason}`);
  }
  return undefined;
}
