/** Decodes text as editors save it: UTF-8, or UTF-16 with or without a byte-order mark. Other encodings are refused. */
export function decodeText(bytes: Uint8Array): string {
  // Without a mark, UTF-16 shows itself by the zero half of a first character that is ASCII.
  const [first, second] = bytes;
  const little = (first === 0xff && second === 0xfe) || (first > 0 && second === 0);
  const big = (first === 0xfe && second === 0xff) || (first === 0 && second > 0);
  try {
    return new TextDecoder(little ? 'utf-16le' : big ? 'utf-16be' : 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is not UTF-8 or UTF-16 text. Save it as UTF-8.');
  }
}
