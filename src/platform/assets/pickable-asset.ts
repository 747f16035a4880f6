import { loadAsset } from '../../core/asset-file.js';
import type { Asset, AssetFile, Picture } from '../../core/asset.js';
import { refuseArguments } from '../../math/arguments.js';
import { pngCoverage } from './png-coverage.js';

type Load = Asset['load'];

async function loadCovered(file: AssetFile): Promise<Picture> {
  const [picture, bytes] = await Promise.all([file.picture(), file.bytes()]);
  return { ...picture, coverage: await pngCoverage(bytes, picture.width, picture.height) };
}

/** The same file, but its picture and those of its siblings know their transparent pixels. */
const withCoverage = (file: AssetFile): AssetFile => ({
  ...file,
  picture: () => loadAsset({ source: file.url, load: loadCovered }, file),
  sibling: (reference) => withCoverage(file.sibling(reference)),
});

// One loader for each that is wrapped, since assets are shared by their loader and address.
const loaders = /* @__PURE__ */ new WeakMap<Load, Load>();

/** A PNG image or a sprite sheet whose transparent pixels `pick` sees through. Use it in the place of `asset`. */
export function pickable<Value>(asset: Asset<Value>): Asset<Value> {
  if (!asset?.load) refuseArguments('Asset.pickable(asset)', 'an Asset.image or a sprite sheet');
  if (!loaders.has(asset.load)) loaders.set(asset.load, (file) => asset.load(withCoverage(file)));
  return { source: asset.source, load: loaders.get(asset.load) as Asset<Value>['load'] };
}
