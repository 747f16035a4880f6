/** A relative string resolves against the game's base address. The build inlines a `new URL(…, import.meta.url)`. */
export type AssetSource = string | URL;

/** A file and its loader. The asset object itself is the key under which the loaded value is found. */
export interface Asset<Value = unknown> {
  readonly source: AssetSource;
  /** Reads the file. What it throws is reported with the file's address. The value may be shared by several games. */
  load(file: AssetFile): Promise<Value>;
}

/** The file that `Asset.load` reads, with the same interface in a browser and in Node. */
export interface AssetFile {
  /** The absolute address. */
  readonly url: string;
  /** The address as messages show it: short, even for an inlined file. */
  readonly name: string;
  /** Aborts when no game wants the asset any more: the moment to free whatever the loader made. */
  readonly signal: AbortSignal;
  /** True where nothing is seen or heard, so a loader can skip what needs a browser. */
  readonly headless: boolean;
  bytes(): Promise<Uint8Array<ArrayBuffer>>;
  /** Decodes UTF-8 or UTF-16, without the byte-order mark. */
  text(): Promise<string>;
  /** Decodes an image. Headless, only its size is read. */
  picture(): Promise<Picture>;
  /** Another file, named relative to this one. */
  sibling(reference: AssetSource): AssetFile;
}

/** A decoded image. Its identity is the key of its texture. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** The file's name, for error messages. */
  readonly name: string;
  /** @internal The pixels, premultiplied. Absent when headless. */
  readonly source?: TexImageSource | Uint8Array;
  /** @internal From `Asset.pickable`: a byte for each pixel, which is 0 where it is transparent. */
  readonly coverage?: Uint8Array;
}

/** The assets that a game has loaded. */
export interface AssetCollection {
  has(asset: Asset): boolean;
  /** Throws `asset-not-loaded` if the game has not loaded it. */
  get<Value>(asset: Asset<Value>): Value;
}
