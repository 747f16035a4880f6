// Each is far above real use, and is checked before the memory or time that it guards is spent.

/** Characters in one text file. */
export const MAX_TEXT = 256 * 2 ** 20;

/** Levels of elements or objects inside each other. */
export const MAX_DEPTH = 100;

/** Files that one asset refers to, directly or not. */
export const MAX_FILES = 10_000;

/** Tiles along either side of a map, and from its origin to the furthest chunk. */
export const MAX_SIDE = 1_000_000;

/** Cells in all the layers of a map together. At four bytes each, this also caps decompressed data at 256 MiB. */
export const MAX_CELLS = 64 * 2 ** 20;

/** Tiles in all the tilesets of a map together, and frames in a sheet. */
export const MAX_TILES = 2 ** 18;

/** Pixels along the side of a tile or a frame. */
export const MAX_PIXELS = 65_536;

/** Kerning pairs in a binary font. Its characters count as tiles do. */
export const MAX_KERNINGS = 2 ** 20;

/** Warnings that are shown for one asset. */
export const MAX_WARNINGS = 20;
