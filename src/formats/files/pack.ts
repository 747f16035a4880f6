// A built game carries a format's files in the fragment of its address:
//   <address of the file>#files#<path>#<address>#<path>#<address>…
// The address stays good for any other loader, and the build can join it from strings that several assets share.
// No part holds a # of its own: paths are percent-encoded, and addresses have no fragment.
// Firefox refuses a long http: address, so a file that is not inlined goes under the path `.` of an empty data: address.
// The build renames such a file, so the name that it had goes under `..`.

export const PACK_MARK = '#files#';

/** A file of a built game, and those that travel with it. */
export interface Pack {
  /** The file's own address. */
  readonly own: string;
  /** Its name before the build, if that changed. */
  readonly name?: string;
  /** Addresses by path. */
  readonly files: ReadonlyMap<string, string>;
}

export function unpack(address: string): Pack | undefined {
  const [own, packed] = address.split(PACK_MARK);
  if (packed === undefined) return undefined;
  const files = new Map([...packed.matchAll(/([^#]+)#([^#]+)/g)].map(([, path, source]) => [path, source]));
  return { own: files.get('.') ?? own, name: decodeURIComponent(files.get('..') ?? ''), files };
}
