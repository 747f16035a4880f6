// A built game carries a format's files in the fragment of its address:
//   <address of the file>#files#<path>#<address>#<path>#<address>…
// The address stays good for any other loader, and the build can join it from strings that several assets share.
// No part holds a # of its own: paths are percent-encoded, and addresses have no fragment.
// Firefox refuses a long http: address, so a file that is not inlined goes under the path `.` of an empty data: address.

export const PACK_MARK = '#files#';

/** The file's own address, and the addresses of the files that travel with it by path, if any do. */
export function unpack(address: string): [own: string, files?: Map<string, string>] {
  const [own, packed] = address.split(PACK_MARK);
  if (packed === undefined) return [own];
  const files = new Map(Array.from(packed.matchAll(/([^#]+)#([^#]+)/g), ([, path, source]) => [path, source]));
  return [files.get('.') ?? own, files];
}
