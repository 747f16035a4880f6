import { messageOf } from '../../core/error.js';
import { Fields, invalid, isRecord, lineAt, show } from './fields.js';

const QUOTED_BEFORE = 10;

/** Where the parser stopped, or -1. V8 gives an offset or quotes the text around it; Firefox's message has the line. */
function offsetOf(message: string, text: string): number {
  const [, token, cut, quoted] = /^Unexpected token '(.)', (\.{3})?"(.*)"/s.exec(message) ?? [];
  if (quoted) return text.indexOf(quoted) + (cut ? QUOTED_BEFORE : quoted.indexOf(token));
  return /end of/i.test(message) ? text.length : Number(/position (\d+)/.exec(message)?.[1] ?? -1);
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
  return new Fields(file, value);
}
