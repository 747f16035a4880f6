import type { Asset, AssetFile, AssetSource } from '../../core/asset.js';
import { onAbort } from '../../platform/on-abort.js';
import { fingerprint } from './recording.js';

/** A font file that `TextBox` and `FontSheet` can draw with. */
export interface Font {
  /** @internal Names the file's contents, and so is the same wherever the game runs. */
  readonly id: string;
  /** The CSS family under which the browser knows it. No other font has this name. */
  readonly family: string;
}

const SIGNATURES = ['wOF2', 'wOFF', 'OTTO', '\0\x01\0\0', 'true', 'ttcf'];

/** A variable font shows its weights only if its face declares a range, and any other is made bold only if it does not. */
function isVariable(bytes: Uint8Array, signature: string): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (signature !== 'wOF2') {
    const end = signature === 'wOFF' ? 44 + 20 * view.getUint16(12) : 12 + 16 * view.getUint16(4);
    return String.fromCharCode(...bytes.subarray(0, Math.min(end, 4096))).includes('fvar');
  }
  // A WOFF2 entry is a flag byte, a tag unless the flags number a known one, and one or two lengths in base 128.
  const [GLYF, LOCA, FVAR, OTHER] = [10, 11, 47, 63];
  for (let table = 0, at = 48; table < view.getUint16(12) && at < bytes.length; table++) {
    const [tag, transform] = [bytes[at] & 63, bytes[at] >> 6];
    if (tag === FVAR) return true;
    at += tag === OTHER ? 5 : 1;
    const transformed = transform !== (tag === GLYF || tag === LOCA ? 3 : 0);
    for (let lengths = transformed ? 2 : 1; lengths > 0;) if (!(bytes[at++] & 128)) lengths--;
  }
  return false;
}

async function loadFont(file: AssetFile): Promise<Font> {
  const bytes = await file.bytes();
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (bytes.length < 48 || !SIGNATURES.includes(signature)) {
    throw new Error('it is not a WOFF2, WOFF, TTF or OTF font. For a bitmap font, use Format.bitmapFont.');
  }
  const id = `game-canvas-${fingerprint(bytes)}`;
  if (file.headless) return { id, family: 'sans-serif' };

  // A face made from bytes asks nothing of the page's content security policy.
  const face = new FontFace(id, bytes, isVariable(bytes, signature) ? { weight: '1 1000' } : {});
  await face.load().catch((cause: unknown) => {
    throw new Error('the font is damaged or cut short, and the browser refused it. Export it again.', { cause });
  });
  // A canvas sees only the document's fonts, never those of a shadow root.
  document.fonts.add(face);
  onAbort(file.signal, () => document.fonts.delete(face));
  return { id, family: id };
}

/** A WOFF2, WOFF, TTF or OTF font, for `TextBox(…).withFontFamily`. */
export const font = (source: AssetSource): Asset<Font> => ({ source, load: loadFont });
