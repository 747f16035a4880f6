import { messageOf } from '../../core/error.js';
import type { GlobalEvent } from '../../core/event.js';
import { fromJson, toJson, type Json } from '../../core/plain-data.js';
import { stringify } from '../../core/stringify.js';
import { type StoreFailure, type StoreRequest, failed, reasonOf } from './store-events.js';

/** Of the record around a value. The value's own `version` is the game's business. */
const FORMAT = 1;

export const ANSWER = /* @__PURE__ */ Symbol.for('game-canvas.answer');

/** One game's saved texts. Any member may throw. */
export interface Texts {
  get(key: string): string | undefined;
  set(key: string, text: string): unknown;
  delete(key: string): unknown;
  clear(): void;
  keys(): Iterable<string>;
  /** Keeps a copy of a damaged text that is about to be replaced. */
  setAside?(key: string, text: string): void;
}

/** Carries out one request with the game's own engine, the only one that knows the game's points and rectangles. */
export type Answerer = (texts: Texts) => GlobalEvent;

const ADVICE: Record<StoreFailure, string> = {
  blocked: 'the browser allows no storage on this page. The game can go on without saves.',
  full: 'the storage is full. Delete a save, or save less.',
  damaged: 'the saved text is damaged. Save again to start afresh.',
  newer: 'a newer version of the game saved it. Reload the page, or delete the save.',
  unsaveable: 'Save only plain data.',
};

export const writeRecord = (value: unknown, version = 1): string =>
  stringify({ format: FORMAT, version, value: toJson(value) });

export function readRecord(text: string): { value: unknown; version: number } | 'damaged' | 'newer' {
  try {
    const { format, version, value } = JSON.parse(text) as { format: number; version: number; value?: Json };
    if (format > FORMAT) return 'newer';
    const isWhole = format === FORMAT && typeof version === 'number' && value !== undefined;
    return isWhole ? { value: fromJson(value), version } : 'damaged';
  } catch {
    return 'damaged';
  }
}

const refused = (request: StoreRequest, reason: StoreFailure, detail = '') =>
  failed(request, reason, detail + ADVICE[reason]);

function save(request: StoreRequest, texts: Texts): GlobalEvent {
  const { key } = request;
  let text: string;
  try {
    text = writeRecord(request.value, request.version);
  } catch (error) {
    return refused(request, 'unsaveable', `${messageOf(error)}. `);
  }
  const old = texts.get(key);
  const before = old && readRecord(old);
  if (before === 'newer') return refused(request, before);
  if (before === 'damaged') texts.setAside?.(key, old!);
  // A write that fails leaves the old text as it was.
  texts.set(key, text);
  return { type: 'StoreSaved', key };
}

function load(request: StoreRequest, texts: Texts): GlobalEvent {
  const text = texts.get(request.key);
  const found = text !== undefined;
  const record = found ? readRecord(text) : { value: undefined, version: 0 };
  if (typeof record === 'string') return refused(request, record);
  return { type: 'StoreLoaded', key: request.key, found, ...record };
}

/** Carries out a request, and gives the event that answers it. It never throws. */
export function answer(request: StoreRequest, texts: Texts): GlobalEvent {
  try {
    switch (request.action) {
      case 'save':
        return save(request, texts);
      case 'load':
        return load(request, texts);
      case 'delete':
        texts.delete(request.key);
        return { type: 'StoreDeleted', key: request.key };
      case 'clear':
        texts.clear();
        return { type: 'StoreCleared' };
      case 'list':
        return { type: 'StoreListed', keys: [...texts.keys()].sort() };
    }
  } catch (error) {
    return refused(request, reasonOf(error));
  }
}
