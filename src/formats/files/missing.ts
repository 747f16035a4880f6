/** Throws for a name that a loaded file does not hold, and lists some that it does. */
export function missing(file: string, kind: string, wanted: string | number, names: Iterable<string>): never {
  const known = [...new Set(names)].filter(Boolean);
  const advice =
    known.length > 0 ? `Use one of: ${known.slice(0, 30).join(', ')}.` : 'Name one there, and export again.';
  throw new Error(`${file} has no ${kind} ${JSON.stringify(wanted)}. ${advice}`);
}
