import type { RectangleLike } from '../math/rectangle.js';
import type { Camera } from './camera.js';
import type { Nodes } from './node.js';
import type { Blend } from './painter.js';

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
}

/** Nodes that share a camera, a magnification, lights and a way of blending. */
export class SceneLayer {
  constructor(
    readonly nodes: Nodes,
    readonly settings: LayerSettings = {},
    readonly lights: readonly Light[] = [],
  ) {}

  addNodes(...nodes: Nodes[]): Layer {
    return new SceneLayer([this.nodes, nodes], this.settings, this.lights);
  }

  /** A layer takes eight lights. More are reported, and do not shine. */
  addLights(...lights: Light[]): Layer {
    return new SceneLayer(this.nodes, this.settings, [...this.lights, ...lights]);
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

  #with(settings: LayerSettings): Layer {
    return new SceneLayer(this.nodes, { ...this.settings, ...settings }, this.lights);
  }
}

export type Layer = SceneLayer;

/** Makes a layer from nodes or lists of nodes. */
/* @__NO_SIDE_EFFECTS__ */
export const Layer = (...nodes: Nodes[]): Layer => new SceneLayer(nodes);

/** Adds a layer to a list, or joins it to the one there that has its key. */
export function addLayer(layers: Layer[], layer: Layer): void {
  const { key } = layer.settings;
  const first = key === undefined ? undefined : layers.find(({ settings }) => settings.key === key);
  if (!first) layers.push(layer);
  else {
    const settings = { ...layer.settings, ...first.settings };
    const lights = [...first.lights, ...layer.lights];
    layers[layers.indexOf(first)] = new SceneLayer([first.nodes, layer.nodes], settings, lights);
  }
}
