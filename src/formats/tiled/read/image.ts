import type { Picture } from '../../../core/asset.js';
import type { RGBA } from '../../../math/rgba.js';
import type { Fields } from '../../files/fields.js';
import type { FormatFile } from '../../files/format-file.js';
import { readColor } from './properties.js';

/** A copy of a picture in which one colour is transparent, which lasts until `signal` aborts. */
export type RemoveColor = (picture: Picture, color: RGBA, signal: AbortSignal) => Picture;

/** The image of a tileset, a tile or an image layer, if it has one. */
export type ReadImage = (owner: Fields, file: FormatFile) => Promise<Picture | undefined>;

export function imageReader(removeColor: RemoveColor): ReadImage {
  // The tiles of a collection may all be cut from one image.
  const copies = new Map<Picture, Record<string, Picture>>();

  return async (owner, file) => {
    const fields = owner.tag ? owner.optional('image') : owner;
    if (!fields) return undefined;
    const color = readColor(fields, owner.tag ? 'trans' : 'transparentcolor');
    const embedded = owner.tag && fields.optional('data')?.text.replace(/\s/g, '');
    const reference = embedded
      ? `data:image/png;base64,${embedded}`
      : fields.string(owner.tag ? 'source' : 'image', '');
    if (!reference) return undefined;

    const picture = await file.image(reference, fields);
    const [width, height] = owner.tag ? ['width', 'height'] : ['imagewidth', 'imageheight'];
    file.checkSize(picture, fields, width, height, 'Check it in Tiled, and save again.');
    if (!color) return picture;
    const byColor = copies.get(picture) ?? copies.set(picture, {}).get(picture)!;
    return (byColor[JSON.stringify(color)] ??= removeColor(picture, color, file.root.signal));
  };
}
