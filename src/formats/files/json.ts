import { messageOf } from '../../core/error.js';
import { Fields, invalid, isRecord, lineAt, show } from './fields.js';

/** Parses a file that holds one JSON object. */
export function parseJson(text: string, file: string): Fields {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const message = messageOf(error);
    // Browsers give the place as an offset, as a line, or by quoting the text around it.
    const offset = /position (\d+)/.exec(message)?.[1] ?? (/end of/i.test(message) ? text.length : undefined);
    const place = offset === undefined ? '' : `line ${lineAt(text, Number(offset))}`;
    throw invalid(file, place, `it is not valid JSON (${message}). Export it again.`);
  }
  if (!isRecord(value)) throw invalid(file, 'line 1', `it holds ${show(value)}, but must hold an object.`);
  return new Fields(file, value);
}
