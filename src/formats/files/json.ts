import { messageOf } from '../../core/error.js';
import { Fields, invalid, isRecord, lineAt, show } from './fields.js';

const QUOTED_BEFORE = 10;

/** Where the parser stopped, or -1. V8 gives an offset or quotes the text around it; Firefox's message has the line. */
function offsetOf(message: string, text: string): number {
  const [, token, cut, quoted] = /^Unexpected token '(.)', (\.{3})?"(.*)"/s.exec(message) ?? [];
  if (quoted) return text.indexOf(quoted) + (cut ? QUOTED_BEFORE : quoted.indexOf(token));
  return /end of/i.test(message) ? text.length : Number(/position (\d+)/.exec(message)?.[1] ?? -1);
}

/** The members of the object `name` at the top of valid JSON, each as the text `"key": value`. */
function memberTexts(text: string, name: string): string[] {
  let members: string[] = [];
  let [depth, start, key] = [0, 0, ''];
  for (const { 0: token, index } of text.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\],]/g)) {
    if (depth === 1 && token[0] === '"') key = JSON.parse(token);
    if (key === name && depth === 1 && token === '{') [members, start] = [[], index + 1];
    if (key === name && depth === 2 && (token === ',' || token === '}')) {
      members.push(text.slice(start, index));
      start = index + 1;
    }
    if (token === '{' || token === '[') depth++;
    if (token === '}' || token === ']') depth--;
  }
  return members;
}

/** The object at the top of a file. */
class JsonRoot extends Fields {
  constructor(
    file: string,
    values: Record<string, unknown>,
    private readonly source: string,
  ) {
    super(file, values);
  }

  /** In the file's order. `JSON.parse` moves keys that are numbers to the front, and keeps one of a key that repeats. */
  override members(name: string): [string, Fields][] {
    return memberTexts(this.source, name)
      .flatMap((member) => Object.entries(JSON.parse(`{${member}}`)))
      .map(([key, value]) => [key, this.inner(value, `${name}.${key}`)]);
  }
}

/** Parses a file that holds one JSON object. */
export function parseJson(text: string, file: string): Fields {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    const offset = offsetOf(message, text);
    const place = offset < 0 ? '' : `line ${lineAt(text, offset)}`;
    throw invalid(file, place, `it is not valid JSON (${message.replace(/\s+/g, ' ')}). Export it again.`);
  }
  if (!isRecord(value)) throw invalid(file, 'line 1', `it holds ${show(value)}, but must hold an object.`);
  return new JsonRoot(file, value, text);
}
