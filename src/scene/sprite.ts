import { gameError } from '../core/error.js';
import { refuseArguments } from '../math/arguments.js';
import { Rectangle } from '../math/rectangle.js';
import { times } from '../math/times.js';
import type { XY } from '../math/vector2.js';
import { durationOf, frameIndexAt, type Cycle, type Frame } from './animation.js';
import type { SceneEnvironment } from './environment.js';
import type { Material, Piece } from './material.js';
import { SceneNode } from './node.js';
import { FLIP_DIAGONAL, FLIP_Y, type Painter } from './painter.js';

interface SpriteData {
  readonly material: Material;
  readonly cycles: Readonly<Record<string, Cycle>>;
  readonly cycle: Cycle;
  readonly startedAt: number;
  /** Seconds into the cycle, when these do not follow the running time. */
  readonly held: number | undefined;
}

/** An animation. Its frame follows from the time alone, so there is nothing to update. */
class SpriteNode<Name extends string> extends SceneNode<SpriteData> {
  /** Plays a cycle that began at the running time `startedAt`. */
  play(name: Name, startedAt = 0): this {
    return this.withData({ cycle: cycleOf(this.data.cycles, name), startedAt, held: undefined });
  }

  /** Shows the cycle as it is `seconds` in, whatever the running time: to hold a frame, or to play at any speed. */
  at(seconds: number): this {
    return this.withData({ held: seconds });
  }

  /** Seconds until the cycle comes to rest, or Infinity if it never does. */
  get duration(): number {
    return durationOf(this.data.cycle);
  }

  /** The frame that shows at a running time. */
  frameAt(time: number): Frame {
    const { cycle, startedAt, held } = this.data;
    return cycle.frames[frameIndexAt(cycle, held ?? time - startedAt)];
  }

  withMaterial(material: Material): this {
    return this.withData({ material });
  }

  /** The untrimmed frame, so that a sprite flips in the same place however it was packed. */
  localBounds({ time }: SceneEnvironment): Rectangle {
    const frame = this.frameAt(time);
    const { width, height } = frame.size ?? pieceOf(frame);
    return Rectangle(0 - (frame.pivot?.x ?? 0), 0 - (frame.pivot?.y ?? 0), width, height);
  }

  /** @internal */
  override isPicture(): true {
    return true;
  }

  paint(painter: Painter): void {
    const frame = this.frameAt(painter.time);
    (frame.material ?? this.data.material).paint(painter, pieceOf(frame));
  }
}

const pieceOf = ({ crop, rotated, offset, pivot }: Frame): Piece => ({
  x: (offset?.x ?? 0) - (pivot?.x ?? 0),
  y: (offset?.y ?? 0) - (pivot?.y ?? 0),
  width: rotated ? crop.height : crop.width,
  height: rotated ? crop.width : crop.height,
  crop,
  flags: rotated ? FLIP_DIAGONAL | FLIP_Y : 0,
});

function cycleOf(cycles: SpriteData['cycles'], name: string): Cycle {
  if (cycles[name]?.frames?.length > 0) return cycles[name];
  const known = Object.keys(cycles).filter((key) => cycles[key].frames.length > 0);
  const advice = known.length > 0 ? `Use one of: ${known.join(', ')}.` : 'Give it a cycle with at least one frame.';
  throw gameError('bad-scene', `The sprite has no frames in a cycle named "${name}". ${advice}`);
}

export type Sprite<Name extends string = string> = SpriteNode<Name>;

/** Makes a sprite from named cycles. It plays the first until told otherwise. */
/* @__NO_SIDE_EFFECTS__ */
export function Sprite<Name extends string>(material: Material, cycles: Readonly<Record<Name, Cycle>>): Sprite<Name> {
  if ((material && !material.paint) || !cycles) {
    refuseArguments('Sprite(material, cycles)', 'a Material.Bitmap(image) and cycles such as { walk: { frames } }');
  }
  return new SpriteNode({
    material,
    cycles,
    cycle: cycleOf(cycles, Object.keys(cycles)[0]),
    startedAt: 0,
    held: undefined,
  });
}

/** How the frames of a sheet are laid out, in pixels. */
export interface FrameLayout {
  /** Frames in a row. The default is all of them. */
  readonly columns?: number;
  /** The border above and left of all the frames. It is added to the place of the first. */
  readonly margin?: number | XY;
  /** The gap between two frames. */
  readonly spacing?: number | XY;
}

/** The frames of a strip: `count` crops like `first`, left to right, going on below after each `columns`. */
export function framesOf(first: Frame['crop'], count: number, layout: number | FrameLayout = {}): Frame[] {
  const { columns = count, margin = 0, spacing = 0 } = typeof layout === 'object' ? layout : { columns: layout };
  const [border, gap] = [margin, spacing].map((each) => (typeof each === 'number' ? { x: each, y: each } : each));
  const { x, y, width, height } = first;
  return times(count, (index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    return {
      crop: Rectangle(x + border.x + column * (width + gap.x), y + border.y + row * (height + gap.y), width, height),
    };
  });
}
