/** A VHDL string as text with one UTF-16 unit for each CHARACTER. */
export function toText(characters: ArrayLike<number>): string {
  let text = '';
  for (let i = 0; i < characters.length; i++) text += String.fromCharCode(characters[i]);
  return text;
}

export function fromText(text: string): number[] {
  const characters: number[] = [];
  for (let i = 0; i < text.length; i++) characters.push(text.charCodeAt(i) & 0xff);
  return characters;
}

const UTF8 = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** A VHDL string for people to read. It has the bytes of its source file, so it is UTF-8 if it can be, else Latin-1. */
export function toDisplay(characters: ArrayLike<number>): string {
  const text = toText(characters);
  if (!/[\x80-\xff]/.test(text)) return text;
  try {
    return UTF8.decode(Uint8Array.from(characters));
  } catch {
    return text;
  }
}
