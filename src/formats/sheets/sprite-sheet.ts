import type { Picture } from '../../core/asset.js';
import { Rectangle } from '../../math/rectangle.js';
import type { Point } from '../../math/vector2.js';
import type { Cycle, Frame } from '../../scene/animation.js';
import { missing } from '../files/missing.js';
import { withoutExtension } from '../files/paths.js';

/** One picture of a sheet. Its measures are in the image's pixels. */
export interface SheetFrame extends Frame {
  readonly name: string;
  readonly picture: Picture;
  readonly crop: Rectangle;
  readonly size: { readonly width: number; readonly height: number };
  readonly offset: Point;
  /** Image pixels to a game pixel: 2 for an atlas packed at twice the size. */
  readonly scale: number;
  /** @internal Its place in the timeline, if the sheet has one. */
  readonly number?: number;
  /** @internal The layers that are drawn over it, where an export has split them. */
  readonly above?: readonly SheetFrame[];
}

/** An Aseprite tag, or an animation of an atlas. */
export interface SheetCycle extends Cycle {
  readonly frames: readonly SheetFrame[];
  /** What the artist typed as the tag's user data. */
  readonly data?: string;
}

/** A named part of a frame: an Aseprite slice, or an atlas frame with nine-slice borders. */
export interface SheetSlice {
  readonly name: string;
  readonly frame: SheetFrame;
  /** Within the untrimmed frame. */
  readonly bounds: Rectangle;
  /** The part that stretches in a nine-slice, from the top left of `bounds`. */
  readonly center?: Rectangle;
  /** From the top left of `bounds`. */
  readonly pivot?: Point;
  /** What the artist typed as the slice's user data. */
  readonly data?: string;
}

/** What the files of a sheet say. */
export interface SheetData {
  /** The file, for messages. */
  readonly name: string;
  readonly frames: readonly SheetFrame[];
  readonly cycles: ReadonlyMap<string, SheetCycle>;
  /** The keys of each slice, in the order of their frames. */
  readonly slices: ReadonlyMap<string, readonly SheetSlice[]>;
  /** @internal The keys of every slice, those that share a name too. */
  readonly allSlices?: readonly (readonly SheetSlice[])[];
  /** @internal The frames as the artist numbers them, where an export has left some out or split them. */
  readonly timeline?: readonly SheetFrame[];
}

/** A loaded Aseprite export or atlas. */
export interface SpriteSheet extends SheetData {
  /** A frame by its place, or by its name with or without the extension. Throws if there is none. */
  frame(nameOrIndex: string | number): SheetFrame;
  /** The tag or animation of that name, else that one frame, or all frames without a name. Throws if there is none. */
  cycle(name?: string): SheetCycle;
  /** A slice as it is in a frame, by default the first that has it. Before that, it is empty. Throws if there is none. */
  slice(name: string, frame?: SheetFrame | number): SheetSlice;
}

/** A slice as it is in a frame. A key holds until the next one, and before the first there is nothing. */
export function keyAt(sheet: SpriteSheet, keys: readonly SheetSlice[], at: SheetFrame | number): SheetSlice {
  const numberOf = (frame: SheetFrame) => frame.number ?? sheet.frames.indexOf(frame);
  const frame = typeof at === 'number' ? (sheet.timeline?.[at] ?? sheet.frame(at)) : at;
  const number = numberOf(frame);
  // A frame of another sheet has no place here, and takes the first key.
  const key = number < 0 ? keys[0] : keys.findLast((each) => numberOf(each.frame) <= number);
  return { ...(key ?? { ...keys[0], bounds: Rectangle.zero, center: undefined }), frame };
}

export function spriteSheet(data: SheetData): SpriteSheet {
  const { frames, cycles, slices } = data;
  const all: SheetCycle = { frames: data.timeline ?? frames };
  const names = frames.map(({ name }) => name);
  // Of two entries with one key the later wins: so a whole name beats a short one, and the first frame beats the rest.
  const stills = new Map(
    [...names, ...names.map(withoutExtension)]
      .map((name, index): [string, SheetCycle] => [name, { frames: [frames[index % frames.length]] }])
      .reverse(),
  );

  const frame = (key: string | number) =>
    (typeof key === 'number' ? frames[key] : stills.get(key)?.frames[0]) ?? missing(data.name, 'frame', key, names);

  const sheet: SpriteSheet = {
    ...data,
    frame,
    cycle: (name) =>
      name === undefined
        ? all
        : (cycles.get(name) ??
          stills.get(name) ??
          missing(data.name, 'animation or frame', name, [...cycles.keys(), ...names])),
    slice(name, at) {
      const keys =
        slices.get(name) ?? slices.get(withoutExtension(name)) ?? missing(data.name, 'slice', name, slices.keys());
      // The one key of an atlas frame holds whatever frame is asked for.
      if (at !== undefined && !data.allSlices) return { ...keys[0], frame: typeof at === 'number' ? frame(at) : at };
      return at === undefined ? keys[0] : keyAt(sheet, keys, at);
    },
  };
  return sheet;
}
