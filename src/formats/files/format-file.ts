import type { Asset, AssetFile, AssetSource, Picture } from '../../core/asset.js';
import { gameError, isGameError, messageOf, toGameError } from '../../core/error.js';
import { invalid, show, type Fields } from './fields.js';
import { MAX_FILES, MAX_TEXT } from './limits.js';
import { unpack } from './pack.js';

/** What all the files of one asset share. */
interface Family {
  readonly root: AssetFile;
  readonly packed?: Map<string, string>;
  /** By path, so that a file named many times is fetched and decoded once. */
  readonly opened: Map<string, FormatFile>;
}

const ABSOLUTE = /^([a-z][a-z\d+.-]*:|\/|~\/)/i;

/** Where a reference leads from the file at `from`. Paths are relative to the asset's first file. */
function join(from: string, reference: string): string {
  const path = from.split('/').slice(0, -1);
  for (const part of reference.split('/')) {
    if (part === '..' && (path.at(-1) ?? '..') !== '..') path.pop();
    else if (part && part !== '.') path.push(part);
  }
  return path.join('/');
}

// A path names a file, so its #, ? and % mean nothing. Half a surrogate pair cannot be encoded at all.
const encodePath = (path: string) => encodeURIComponent(path.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('%2F', '/');

/** A file of a format, and the way to the files that it refers to, whether on a server, on disk or in a built game. */
export class FormatFile {
  #text?: Promise<string>;
  #picture?: Promise<Picture>;

  constructor(
    /** For messages. */
    readonly name: string,
    private readonly path: string,
    private readonly family: Family,
    private readonly referrer?: Fields,
    /** The absolute path or address that this file stands in for. */
    private readonly original?: string,
  ) {}

  /** The asset's first file, for its `signal` and `headless`. */
  get root(): AssetFile {
    return this.family.root;
  }

  /** The paths of the files that the build found for this asset. There are none outside a built game. */
  get builtIn(): string[] {
    return [...(this.family.packed?.keys() ?? [])].filter((path) => path !== '.').map(decodeURIComponent);
  }

  bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#read((file) => file.bytes());
  }

  async text(): Promise<string> {
    const text = await (this.#text ??= this.#read((file) => file.text()));
    if (text.length > MAX_TEXT) throw invalid(this.name, '', `it is longer than the limit of ${MAX_TEXT} characters.`);
    if (!/\S/.test(text)) throw invalid(this.name, '', 'it is empty. Save it again.');
    return text;
  }

  /** The file that `reference` names at the place `from`. An absolute path is the artist's own: only its name counts. */
  sibling(reference: string, from: Fields): FormatFile {
    const { opened } = this.family;
    const slashed = reference.replaceAll('\\', '/');
    if (!/[^/.]/.test(slashed)) from.fail(`${show(reference)} does not name a file.`);
    const embedded = reference.startsWith('data:');
    const original = !embedded && ABSOLUTE.test(slashed) ? reference : undefined;
    const path = embedded ? reference : join(this.path, original ? fileName(slashed) : slashed);
    if (!opened.has(path)) {
      if (opened.size >= MAX_FILES) from.fail(`the asset refers to more than the limit of ${MAX_FILES} files.`);
      opened.set(path, new FormatFile(embedded ? 'an embedded file' : path, path, this.family, from, original));
    }
    return opened.get(path)!;
  }

  /** The image that `reference` names at the place `from`, or else the image of that name beside this file. */
  async image(reference: string, from: Fields): Promise<Picture> {
    const decode = (file: FormatFile) => (file.#picture ??= file.#read((source) => source.picture()));
    const named = this.sibling(reference, from);
    return decode(named).catch(async (error: unknown) => {
      if (reference.startsWith('data:')) throw error;
      return decode(this.sibling(fileName(reference), from)).catch(() => Promise.reject(error));
    });
  }

  async #read<Value>(read: (file: AssetFile) => Promise<Value>): Promise<Value> {
    const { referrer, original } = this;
    try {
      return await read(this.#open());
    } catch (error) {
      if (!referrer) throw toGameError(error, 'asset-invalid', this.name);
      const place = [referrer.file, referrer.place].filter(Boolean).join(', ');
      const code = isGameError(error) ? error.code : 'asset-failed';
      const why = original
        ? ` An absolute reference such as ${show(original)} is not followed: copy its file there.`
        : '';
      throw gameError(code, `${place}: "${this.name}" could not be loaded. ${messageOf(error)}${why}`, error);
    }
  }

  #open(): AssetFile {
    const { root, packed } = this.family;
    if (!this.referrer) return root;
    if (this.path.startsWith('data:')) return root.sibling(this.path);
    if (!packed && !root.url.startsWith('data:')) return root.sibling(encodePath(this.path));
    const source = packed?.get(encodePath(this.path));
    if (!source)
      throw new Error('It was not built into the game. Build with "game-canvas build", which follows references.');
    return root.sibling(source);
  }
}

/** The last part of a path or an address. Only an address has a query and escapes. */
function fileName(reference: string): string {
  const last = (path: string) => path.split(/[/\\]/).at(-1)!;
  if (!/^(https?|file):/i.test(reference)) return last(reference);
  const name = last(reference.split(/[?#]/, 1)[0]);
  try {
    return last(decodeURIComponent(name));
  } catch {
    return name;
  }
}

/** Makes the asset for a format. `game-canvas build` inlines whatever `read` reads, for every member of `Format`. */
export const formatAsset = <Value>(source: AssetSource, read: (file: FormatFile) => Promise<Value>): Asset<Value> => ({
  source,
  load(file) {
    const [own, packed] = unpack(String(source));
    const root = packed ? file.sibling(own) : file;
    return read(new FormatFile(root.name, '', { root, packed, opened: new Map() }));
  },
});
