import type { AssetFile, Picture } from '../../core/asset.js';
import { decodeText } from '../../core/decode-text.js';
import { gameError, isGameError, messageOf, toGameError } from '../../core/error.js';
import { declaredEncoding, decodeAs } from './encoding.js';
import { invalid, located, show, type Fields } from './fields.js';
import { parseJson } from './json.js';
import { MAX_FILES, MAX_TEXT, MAX_WARNINGS } from './limits.js';
import { otherImageKind } from './other-kinds.js';
import type { Pack } from './pack.js';
import type { Parts } from './parts.js';
import { encodePath, fileName, isAbsolute, join, withoutExtension } from './paths.js';

/** Who is told how the reading goes: the console, or the build. */
export interface Listener {
  warn(message: string): void;
  usePart?(name: keyof Parts): void;
}

/** What all the files of one asset share. */
export interface Family {
  readonly root: AssetFile;
  readonly pack?: Pack;
  readonly parts: Parts;
  readonly listener: Listener;
  /** By path, so that a file named many times is fetched and decoded once. */
  readonly opened: Map<string, FormatFile>;
  readonly warned: Set<string>;
}

export const codeOf = (error: unknown): string | undefined => (isGameError(error) ? error.code : undefined);

/** A file of a format, and the way to the files that it refers to, whether on a server, on disk or in a built game. */
export class FormatFile {
  #bytes?: Promise<Uint8Array<ArrayBuffer>>;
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

  /** The name that the artist gave the file, without its folder and extension. */
  get stem(): string {
    const { root, pack } = this.family;
    // An inlined file has only its name for messages.
    return withoutExtension(fileName(this.path || pack?.name || (root.url.startsWith('data:') ? root.name : root.url)));
  }

  async bytes(): Promise<Uint8Array<ArrayBuffer>> {
    const bytes = await (this.#bytes ??= this.#read((file) => file.bytes()));
    if (bytes.length > 2 * MAX_TEXT) throw invalid(this.name, '', `it is over the limit of ${2 * MAX_TEXT} bytes.`);
    return bytes;
  }

  /** `encodingOf` reads the start of a file that is not Unicode, and names its encoding if it can. */
  async text(encodingOf: (head: string) => string | undefined = declaredEncoding): Promise<string> {
    const bytes = await this.bytes();
    let text: string;
    try {
      text = decodeText(bytes);
    } catch (error) {
      const decoded = decodeAs(encodingOf(String.fromCharCode(...bytes.subarray(0, 512))), bytes);
      if (decoded === undefined) throw invalid(this.name, '', messageOf(error));
      text = decoded;
    }
    if (text.length > MAX_TEXT) throw invalid(this.name, '', `it is longer than the limit of ${MAX_TEXT} characters.`);
    if (!/\S/.test(text)) throw invalid(this.name, '', 'it is empty. Save it again.');
    return text;
  }

  /** Parses XML or JSON. It tells the two apart by content, since extensions vary. */
  async document(): Promise<Fields> {
    const text = await this.text();
    return (/^\s*</.test(text) ? this.part('xml') : parseJson)(text, this.name);
  }

  /** Code that this file calls for. The build leaves out whatever no file asks for here. */
  part<Name extends keyof Parts>(name: Name): NonNullable<Parts[Name]> {
    const part = this.family.parts[name];
    if (!part) throw invalid(this.name, '', `it uses ${name}, which Format.tiledJson leaves out. Use Format.tiled.`);
    this.family.listener.usePart?.(name);
    return part;
  }

  /** Reports what was passed over. A cause is given once for each file and `subject`, at its first place. */
  warn(place: Fields, cause: string, subject = ''): void {
    if (this.#isNews(`${place.file} ${subject} ${cause}`))
      this.family.listener.warn(located(place.file, place.place, cause));
  }

  /** Reports an error that the asset can do without. A lost connection says nothing of the files, and is thrown again. */
  forgive(error: unknown, outcome: string): void {
    if (this.root.signal.aborted || codeOf(error) === 'asset-timeout') throw error;
    if (this.#isNews(messageOf(error))) this.family.listener.warn(`${messageOf(error)} ${outcome}`);
  }

  /** A path that this file holds, as it is seen from the asset's first file. */
  resolve(reference: string): string {
    const slashed = reference.replaceAll('\\', '/');
    return slashed && this.path.includes('/') && !isAbsolute(slashed) ? join(this.path, slashed) || '.' : slashed;
  }

  /** The file that `reference` names at the place `from`. An absolute path is the artist's own: only its name counts. */
  sibling(reference: string, from: Fields): FormatFile {
    const { opened } = this.family;
    const slashed = reference.replaceAll('\\', '/');
    if (!/[^/.]/.test(slashed)) from.fail(`${show(reference)} does not name a file.`);
    const embedded = reference.startsWith('data:');
    const original = !embedded && isAbsolute(slashed) ? reference : undefined;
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

  /** The one image of a sheet or a font. If it is missing or unnamed, it is the image that is named like this file. */
  async onlyImage(reference: string, from: Fields): Promise<Picture> {
    const namesake = (extension: string) => this.image(`./${this.stem}${extension}`, from);
    if (!reference) return namesake('.png');
    return this.image(reference, from).catch(async (error: unknown) => {
      if (codeOf(error) !== 'asset-failed') throw error;
      return namesake(/\.\w+$/.exec(reference)?.[0] ?? '.png').catch(() => Promise.reject(error));
    });
  }

  /** Warns if an image is not of the size that was saved with its name. */
  checkSize(picture: Picture, saved: Fields, widthName: string, heightName: string, advice: string): void {
    const width = Number(saved.values[widthName]) || picture.width;
    const height = Number(saved.values[heightName]) || picture.height;
    if (width === picture.width && height === picture.height) return;
    const now = `${picture.width}×${picture.height}`;
    this.warn(saved, `${fileName(picture.name)} was ${width}×${height} when this was saved, but is ${now}. ${advice}`);
  }

  #isNews(key: string): boolean {
    const { warned, listener, root } = this.family;
    if (warned.size > MAX_WARNINGS || warned.has(key)) return false;
    if (warned.add(key).size <= MAX_WARNINGS) return true;
    listener.warn(`${root.name}: there are more than ${MAX_WARNINGS} warnings. The rest are not shown.`);
    return false;
  }

  async #read<Value>(read: (file: AssetFile) => Promise<Value>): Promise<Value> {
    const { referrer, original } = this;
    try {
      return await read(this.#open());
    } catch (error) {
      if (!referrer) throw toGameError(error, 'asset-invalid', this.name);
      const code = isGameError(error) ? error.code : 'asset-failed';
      const cause = (code === 'asset-invalid' && otherImageKind(this.path)) || messageOf(error);
      const why = original
        ? ` An absolute reference such as ${show(original)} is not followed: copy its file there.`
        : '';
      const message = `"${this.name}" could not be loaded. ${cause}${why}`;
      throw gameError(code, located(referrer.file, referrer.place, message), error);
    }
  }

  #open(): AssetFile {
    const { root, pack } = this.family;
    if (!this.referrer) return root;
    if (this.path.startsWith('data:')) return root.sibling(this.path);
    if (!pack && !root.url.startsWith('data:')) return root.sibling(encodePath(this.path));
    const source = pack?.files.get(encodePath(this.path));
    if (source) return root.sibling(source);
    if (pack) throw new Error('It was missing when the game was built.');
    throw new Error('It was not built into the game. Build with "game-canvas build", which follows references.');
  }
}
