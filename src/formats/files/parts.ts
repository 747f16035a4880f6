import type { Blend } from '../../scene/painter.js';
import type { Fields } from './fields.js';
import type { otherKind } from './other-kinds.js';

/** The heavy code that only some files call for. It is handed to a reader, so that a game can go without it. */
export interface Parts {
  readonly xml?: (text: string, file: string) => Fields;
  readonly zstd?: (bytes: Uint8Array, size: number, write: (part: Uint8Array) => void) => void;
  /** The blend for a mode of Tiled's layers, if there is one. */
  readonly blendMode?: (mode: string) => Blend | undefined;
  /** Explains a refusal, so a file that the build has loaded has no need of it. */
  readonly otherKind?: typeof otherKind;
}
