import type { Asset } from '../../core/asset.js';
import { Rectangle, type RectangleLike } from '../../math/rectangle.js';
import type { SceneEnvironment } from '../../scene/environment.js';
import { NineSlice, Stretch } from '../../scene/fill-type.js';
import { SceneNode } from '../../scene/node.js';
import type { Painter } from '../../scene/painter.js';
import { plainMaterial, type MaterialMaker } from '../materials.js';
import { paintFrame } from './paint-frame.js';
import type { SpriteSheet } from './sprite-sheet.js';

interface SliceData {
  readonly asset: Asset<SpriteSheet>;
  readonly name: string;
  readonly material: MaterialMaker;
  readonly frame?: number;
  readonly size?: { readonly width: number; readonly height: number };
}

/** A slice of a sheet, with its pivot at the origin. */
class SliceNode extends SceneNode<SliceData> {
  /** Stretches the slice. If it has a nine-slice centre, its corners keep their size. */
  withSize(width: number, height: number): this {
    return this.withData({ size: { width, height } });
  }

  /** Cuts the slice from another frame, counted from 0. */
  withFrame(frame: number): this {
    return this.withData({ frame });
  }

  withMaterial(material: MaterialMaker): this {
    return this.withData({ material });
  }

  localBounds({ assets }: SceneEnvironment): Rectangle {
    const { asset, name, frame: index, size } = this.data;
    const { bounds, pivot, frame } = assets.get(asset).slice(name, index);
    const { width, height } = size ?? { width: bounds.width / frame.scale, height: bounds.height / frame.scale };
    const share = (along = 0, length: number) => (length > 0 ? along / length : 0);
    return Rectangle(
      0 - share(pivot?.x, bounds.width) * width,
      0 - share(pivot?.y, bounds.height) * height,
      width,
      height,
    );
  }

  /** @internal */
  override isPicture(): true {
    return true;
  }

  paint(painter: Painter): void {
    const { asset, name, frame: index, material } = this.data;
    const { bounds, center, frame } = painter.assets.get(asset).slice(name, index);
    const fill = center
      ? NineSlice(center.y, bounds.width - center.right, bounds.height - center.bottom, center.x)
      : Stretch;
    // Borders are in the image's pixels, so the box is cut up in those too.
    for (const piece of fill(scaled(this.localBounds(painter), frame.scale), bounds)) {
      paintFrame(painter, frame, { ...scaled(piece, 1 / frame.scale), crop: piece.crop }, material);
    }
  }
}

const scaled = ({ x, y, width, height }: RectangleLike, by: number) =>
  Rectangle(x * by, y * by, width * by, height * by);

export type SliceGraphic = SliceNode;

/** Draws an Aseprite slice, or an atlas frame that has nine-slice borders. */
/* @__NO_SIDE_EFFECTS__ */
export const SliceGraphic = (asset: Asset<SpriteSheet>, name: string): SliceGraphic =>
  new SliceNode({ asset, name, material: plainMaterial });
