import type { Asset } from '../../core/asset.js';
import { Rectangle } from '../../math/rectangle.js';
import { durationOf, frameIndexAt } from '../../scene/animation.js';
import type { SceneEnvironment } from '../../scene/environment.js';
import { SceneNode } from '../../scene/node.js';
import type { Painter } from '../../scene/painter.js';
import { plainMaterial, type MaterialMaker } from '../materials.js';
import { paintFrame } from './paint-frame.js';
import type { SheetFrame, SpriteSheet } from './sprite-sheet.js';

interface SheetSpriteData {
  readonly asset: Asset<SpriteSheet>;
  readonly name: string | undefined;
  readonly material: MaterialMaker;
  readonly startedAt: number;
  /** Seconds into the animation, when these do not follow the running time. */
  readonly held?: number | undefined;
}

/** The untrimmed frame in game pixels, with its pivot at the origin. */
const boxOf = ({ size, pivot, scale }: SheetFrame) =>
  Rectangle(0 - (pivot?.x ?? 0) / scale, 0 - (pivot?.y ?? 0) / scale, size.width / scale, size.height / scale);

/** An animation or a frame of a sheet. What shows follows from the time alone, so there is nothing to update. */
class SheetSpriteNode extends SceneNode<SheetSpriteData> {
  /** Plays a tag or an animation that began at the running time `startedAt`, or shows the frame of that name. */
  play(name: string, startedAt = 0): this {
    return this.withData({ name, startedAt, held: undefined });
  }

  /** Shows the animation as it is `seconds` in, whatever the running time: to hold a frame, or to play at any speed. */
  at(seconds: number): this {
    return this.withData({ held: seconds });
  }

  withMaterial(material: MaterialMaker): this {
    return this.withData({ material });
  }

  /** The frame that shows at a running time. */
  frameAt(assets: SceneEnvironment['assets'], time: number): SheetFrame {
    const { asset, name, startedAt, held } = this.data;
    const cycle = assets.get(asset).cycle(name);
    return cycle.frames[frameIndexAt(cycle, held ?? time - startedAt)];
  }

  /** Seconds until the animation comes to rest, or Infinity if it never does. */
  duration(assets: SceneEnvironment['assets']): number {
    return durationOf(assets.get(this.data.asset).cycle(this.data.name));
  }

  localBounds({ assets, time }: SceneEnvironment): Rectangle {
    return boxOf(this.frameAt(assets, time));
  }

  /** @internal */
  override isPicture(): true {
    return true;
  }

  paint(painter: Painter): void {
    const frame = this.frameAt(painter.assets, painter.time);
    const { x, y, width, height } = boxOf(frame);
    const crop = Rectangle(0, 0, frame.size.width, frame.size.height);
    paintFrame(painter, frame, { x, y, width, height, crop }, this.data.material);
  }
}

export type SheetSprite = SheetSpriteNode;

/** Draws a tag, an animation or a frame from `Format.aseprite` or `Format.atlas`. Without a name, it loops all frames. */
/* @__NO_SIDE_EFFECTS__ */
export const SheetSprite = (asset: Asset<SpriteSheet>, name?: string): SheetSprite =>
  new SheetSpriteNode({ asset, name, material: plainMaterial, startedAt: 0 });
