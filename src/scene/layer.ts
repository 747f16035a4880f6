import { refuseArguments } from '../math/arguments.js';
import type { RectangleLike } from '../math/rectangle.js';
import type { Camera } from './camera.js';
import type { Nodes } from './node.js';
import { drawBlended, type Blend, type Painter } from './painter.js';

/** One of `Light`. It shines on the lit materials of its layer. */
export interface Light {
  /** The light as a shader reads it. */
  readonly values: readonly number[];
}

/** A setting that is absent is taken from a later layer with the same key. */
export interface LayerSettings {
  readonly key?: string;
  readonly magnification?: number;
  readonly camera?: Camera;
  readonly visible?: boolean;
  readonly clip?: RectangleLike;
  readonly blend?: Blend;
  /** @internal The running time for its sprites and shaders, if that is not the game's. */
  readonly time?: number;
}

/** What the renderer needs of a layer. Loose nodes get just this, so a game with no `Layer` carries none of the rest. */
export class PlainLayer {
  constructor(
    readonly nodes: Nodes,
    readonly settings: LayerSettings = {},
    readonly lights: readonly Light[] = [],
  ) {}

  /** @internal Takes its place in a list of layers. */
  addTo(layers: PlainLayer[]): void {
    layers.push(this);
  }

  /** @internal Draws the nodes, once the painter has the layer's magnification. */
  paint(painter: LayerPainter): void {
    painter.draw(this.nodes);
  }
}

/** @internal */
export interface LayerPainter extends Painter {
  /** The screen's size in the layer's pixels. */
  readonly viewport: RectangleLike;
}

export const MAX_LIGHTS = 8;

/** Nodes that share a camera, a magnification, lights and a way of blending. */
class LayerClass extends PlainLayer {
  addNodes(...nodes: Nodes[]): Layer {
    return new LayerClass([this.nodes, nodes], this.settings, this.lights);
  }

  /** A layer takes eight lights. More are reported, and do not shine. */
  addLights(...lights: Light[]): Layer {
    return new LayerClass(this.nodes, this.settings, [...this.lights, ...lights]);
  }

  /** Layers with one key are drawn as one, at the place of the first. */
  withKey(key: string): Layer {
    return this.#with({ key });
  }

  /** Replaces the game's magnification for this layer. */
  withMagnification(magnification: number): Layer {
    return this.#with({ magnification });
  }

  withCamera(camera: Camera): Layer {
    if (camera && !camera.transform) refuseArguments('withCamera(camera)', 'a Camera or a FollowCamera.view');
    return this.#with({ camera });
  }

  withVisibility(visible: boolean): Layer {
    return this.#with({ visible });
  }

  /** Hides what lies outside a rectangle of the screen, in the layer's pixels. The camera does not move it. */
  withClip(clip: RectangleLike): Layer {
    return this.#with({ clip });
  }

  withBlend(blend: Blend): Layer {
    return this.#with({ blend });
  }

  /** @internal Joins the layer that has its key, if there is one. */
  override addTo(layers: PlainLayer[]): void {
    const { key } = this.settings;
    const first = key === undefined ? undefined : layers.find(({ settings }) => settings.key === key);
    if (!first) return super.addTo(layers);
    const settings = { ...this.settings, ...first.settings };
    layers[layers.indexOf(first)] = new LayerClass([first.nodes, this.nodes], settings, [
      ...first.lights,
      ...this.lights,
    ]);
  }

  /** @internal */
  override paint(painter: LayerPainter): void {
    const { key, camera, visible = true, clip, blend } = this.settings;
    if (!visible) return;
    if (this.lights.length > MAX_LIGHTS) {
      const name = key ? `Layer "${key}"` : 'A layer';
      painter.warn(
        `${name} has ${this.lights.length} lights, and only the first ${MAX_LIGHTS} shine. Remove the rest.`,
      );
    }
    painter.clip(clip, () => {
      const { transform, viewport } = painter;
      if (camera) Object.assign(transform, camera.transform(viewport, transform.a, transform.d));
      drawBlended(painter, this.nodes, blend);
    });
  }

  #with(settings: LayerSettings): Layer {
    return new LayerClass(this.nodes, { ...this.settings, ...settings }, this.lights);
  }
}

export type Layer = LayerClass;

/** Makes a layer from nodes or lists of nodes. */
/* @__NO_SIDE_EFFECTS__ */
export const Layer = (...nodes: Nodes[]): Layer => new LayerClass(nodes);
