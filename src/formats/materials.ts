import type { Picture } from '../core/asset.js';
import { Bitmap, type Material } from '../scene/material.js';

/** Makes the material for each image of a map or a sheet, such as a lit or a smooth one. */
export type MaterialMaker = (picture: Picture) => Material;

export const plainMaterial: MaterialMaker = (picture) => Bitmap(picture);

const made = /* @__PURE__ */ new WeakMap<MaterialMaker, WeakMap<Picture, Material>>();

/** Runs `make` once for each picture, so that what shares a picture shares a draw call too. */
export function materialFor(picture: Picture, make: MaterialMaker): Material {
  const materials = made.get(make) ?? made.set(make, new WeakMap()).get(make)!;
  return materials.get(picture) ?? materials.set(picture, make(picture)).get(picture)!;
}
