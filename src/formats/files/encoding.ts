/** The encoding that the start of an XML file declares. */
export const declaredEncoding = (head: string): string | undefined =>
  /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1];

/** Nothing if the encoding is unknown, or the bytes are not in it. */
export function decodeAs(encoding: string | undefined, bytes: Uint8Array): string | undefined {
  try {
    // Unless it is asked to stream, Node takes Windows-1252 for Latin-1.
    return encoding && new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}
