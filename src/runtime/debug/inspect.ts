const MOST_ITEMS = 20;
const MOST_VALUES = 400;
const DEEPEST = 5;
const LINE_LENGTH = 44;

const clip = (text: string) => (text.length > 60 ? `${text.slice(0, 60)}…` : text);

/** A value as text. A model may be huge or cyclic, so only so much of it is read. */
export function inspect(value: unknown, lineLength = LINE_LENGTH): string {
  let budget = MOST_VALUES;

  function write(value: unknown, depth: number): string {
    budget--;
    if (typeof value === 'number') return `${Number(value.toFixed(3))}`;
    if (typeof value === 'string') return JSON.stringify(clip(value));
    if (typeof value === 'function') return 'ƒ';
    if (typeof value !== 'object' || value === null) return String(value);
    if (value instanceof URL || value instanceof Date) return clip(String(value));

    const isList = Symbol.iterator in value;
    const [open, close] = isList ? '[]' : '{}';
    const items: string[] = [];
    for (const item of isList ? (value as Iterable<unknown>) : Object.entries(value)) {
      if (items.length === MOST_ITEMS || depth === DEEPEST || budget <= 0) {
        items.push('…');
        break;
      }
      const [key, member] = isList ? [] : (item as [string, unknown]);
      items.push(isList ? write(item, depth + 1) : `${key}: ${write(member, depth + 1)}`);
    }
    const line = items.join(', ');
    if (line.length <= lineLength && !line.includes('\n')) return open + line + close;
    return `${open}\n${items.join(',\n').replace(/^/gm, '  ')}\n${close}`;
  }

  return write(value, 0);
}
