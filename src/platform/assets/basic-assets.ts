import type { Asset, AssetFile, AssetSource, Picture } from '../../core/asset.js';

// One loader for each kind, since assets are shared by their loader and address.
const loadImage = (file: AssetFile) => file.picture();
const loadText = (file: AssetFile) => file.text();
const loadJson = async (file: AssetFile) => JSON.parse(await file.text());

/** A PNG, JPEG, WebP, GIF, AVIF or SVG image. */
export const image = (source: AssetSource): Asset<Picture> => ({ source, load: loadImage });

/** A text file in UTF-8 or UTF-16. */
export const text = (source: AssetSource): Asset<string> => ({ source, load: loadText });

/** A JSON file. Its shape is not checked, and games may share the value: do not change it. */
export const json = <Value = unknown>(source: AssetSource): Asset<Value> => ({ source, load: loadJson });
