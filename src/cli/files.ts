import { type Stats, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { decodeText } from '../core/decode-text.js';
import { messageOf } from '../core/error.js';
import { shown } from './text.js';

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statOf(path)?.isFile() ?? false;

export const isFolder = (path: string): boolean => statOf(path)?.isDirectory() ?? false;

/** Reads UTF-8 or UTF-16, as editors on any system save it. */
export function readText(file: string): string {
  try {
    return decodeText(readFileSync(file));
  } catch (cause) {
    throw new Error(`Cannot read ${shown(file)}: ${messageOf(cause)}`, { cause });
  }
}

/** Writes a file, and the folders that lead to it. */
export function writeFile(file: string, content: string | Uint8Array): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (cause) {
    throw new Error(`Cannot write ${shown(file)} (${messageOf(cause)}). Choose another place.`, { cause });
  }
}
