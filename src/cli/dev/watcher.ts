import { type FSWatcher, watch } from 'node:fs';
import { dirname, join } from 'node:path';
import { isFolder } from '../files.js';

/** An editor's save is often several events. */
const SETTLE_MS = 30;

/** Watches folders, not files: editors save by replacing a file, and a missing file cannot be watched. */
export class Watcher {
  readonly #watchers = new Map<string, FSWatcher>();
  readonly #onChange: (files: ReadonlySet<string>) => void;
  #changed = new Set<string>();
  #timer?: NodeJS.Timeout;

  constructor(onChange: (files: ReadonlySet<string>) => void) {
    this.#onChange = onChange;
  }

  /** Reports every change in the folder of this file, or in the nearest folder above it that exists. */
  add(file: string): void {
    let folder = dirname(file);
    while (!isFolder(folder) && folder !== dirname(folder)) folder = dirname(folder);
    if (this.#watchers.has(folder)) return;
    const watcher = watch(folder, (_, name) => this.#note(join(folder, name ?? '')));
    this.#watchers.set(
      folder,
      watcher.on('error', () => this.#forget(folder)),
    );
  }

  #note(file: string): void {
    // A folder that was replaced, as git does on a checkout, sends no more events to its old watcher.
    for (const folder of this.#watchers.keys()) if (folder === file || !isFolder(folder)) this.#forget(folder);
    this.#changed.add(file);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      const files = this.#changed;
      this.#changed = new Set();
      this.#onChange(files);
    }, SETTLE_MS);
  }

  #forget(folder: string): void {
    this.#watchers.get(folder)?.close();
    this.#watchers.delete(folder);
  }
}
