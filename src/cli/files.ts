import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { decodeText } from '../core/decode-text.js';
import { messageOf } from '../core/error.js';
import { shown } from './text.js';

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Reads UTF-8 or UTF-16, as editors on any system save it. */
export const readText = (file: string): string => decodeText(readFileSync(file));

/** Writes a file, and the folders that lead to it. */
export function writeFile(file: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (cause) {
    throw new Error(`Cannot write ${shown(file)} (${messageOf(cause)}). Choose another place.`, { cause });
  }
}
