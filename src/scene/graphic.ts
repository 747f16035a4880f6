import { isNotNumeric, refuseArguments } from '../math/arguments.js';
import { Rectangle, type RectangleLike } from '../math/rectangle.js';
import type { Material, Patch } from './material.js';
import { SceneNode } from './node.js';
import type { Painter } from './painter.js';

interface GraphicData extends Patch {
  readonly material: Material;
}

/** A box covered by a material. */
export class GraphicNode extends SceneNode<GraphicData> {
  /** Shows one part of the picture. The graphic takes the crop's size, unless its material has a fill type. */
  withCrop(crop: RectangleLike): this {
    const { width, height } = this.data.material.fillType ? this.data : crop;
    return this.withData({ crop, width, height });
  }

  withSize(width: number, height: number): this {
    return this.withData({ width, height });
  }

  withMaterial(material: Material): this {
    return this.withData({ material });
  }

  localBounds(): Rectangle {
    return Rectangle(0, 0, this.data.width, this.data.height);
  }

  paint(painter: Painter): void {
    this.data.material.paint(painter, this.data);
  }
}

export type Graphic = GraphicNode;

/** Makes a graphic at the origin. Make it once, and move copies of it each frame. */
/* @__NO_SIDE_EFFECTS__ */
export function Graphic(width: number, height: number, material: Material): Graphic {
  if (isNotNumeric(width) || isNotNumeric(height) || (material && !material.paint)) {
    refuseArguments('Graphic(width, height, material)', 'two numbers and a Material.Bitmap(image)');
  }
  return new GraphicNode({ x: 0, y: 0, width, height, crop: undefined, material });
}
