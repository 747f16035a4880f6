/** Whether a path with forward slashes starts at a root, a drive, a home folder or another site. */
export const isAbsolute = (path: string): boolean => /^([a-z][a-z\d+.-]*:|\/|~\/)/i.test(path);

/** Where a reference leads from the file at `from`. Paths are relative to the asset's first file. */
export function join(from: string, reference: string): string {
  const path = from.split('/').slice(0, -1);
  for (const part of reference.split('/')) {
    if (part === '..' && (path.at(-1) ?? '..') !== '..') path.pop();
    else if (part && part !== '.') path.push(part);
  }
  return path.join('/');
}

/** A path names a file, so its #, ? and % mean nothing. Half a surrogate pair cannot be encoded at all. */
export const encodePath = (path: string): string =>
  encodeURIComponent(path.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('%2F', '/');

/** The last part of a path or an address. Only an address has a query and escapes. */
export function fileName(reference: string): string {
  const last = (path: string) => path.split(/[/\\]/).at(-1)!;
  if (!/^(https?|file):/i.test(reference)) return last(reference);
  const name = last(reference.split(/[?#]/, 1)[0]);
  try {
    return last(decodeURIComponent(name));
  } catch {
    return name;
  }
}

export const withoutExtension = (name: string): string => name.replace(/\.[a-z][a-z\d]*$/i, '');
