/** FNV-1a of 32 bits over a text's UTF-16 units. Names of folders and comments of wave files hold it, so it must not change. */
export function fnv1a(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value >>> 0;
}

/** The same, as eight hexadecimal digits. */
export function hash(text: string): string {
  return fnv1a(text).toString(16).padStart(8, '0');
}
