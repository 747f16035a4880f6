import type { Howl } from 'howler';
import type { Asset, AssetFile, AssetSource } from '../../core/asset.js';
import { onAbort } from '../on-abort.js';
import { useHowler } from './howler.js';

/** A decoded sound. */
export interface Sound {
  /** For messages. */
  readonly name: string;
  /** @internal Absent where there is no audio, and then the sound is silent. */
  readonly howl?: Howl;
}

// howler takes only addresses, and data: is the one kind that it reads without a request.
const toDataUrl = (bytes: Uint8Array<ArrayBuffer>) =>
  new Promise<string>((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.readAsDataURL(new Blob([bytes], { type: 'audio/wav' }));
  });

async function loadSound(file: AssetFile): Promise<Sound> {
  const { name, signal } = file;
  if (file.headless || typeof AudioContext === 'undefined') return { name };
  const src = await toDataUrl(await file.bytes());
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    // The format only has to pass howler's check. The browser tells the real one from the bytes.
    const howl: Howl = new (useHowler(signal).Howl)({
      src,
      format: ['wav'],
      volume: 0,
      onload: () => resolve({ name, howl }),
      onloaderror: () => reject(new Error('it is damaged, or is not audio that this browser can play.')),
    });
    onAbort(signal, () => {
      howl.unload();
      reject(signal.reason);
    });
  });
}

// One loader for each list of fallbacks, since an asset is known by its loader and address.
const loaders = /* @__PURE__ */ new Map<string, Asset<Sound>['load']>();

/** A sound or a piece of music. If it cannot be loaded or played, each fallback is tried in turn. */
export function audio(source: AssetSource, ...fallbacks: AssetSource[]): Asset<Sound> {
  if (fallbacks.length === 0) return { source, load: loadSound };
  // A relative fallback is written like the source, and must be in its folder.
  const folder = typeof source === 'string' ? source.slice(0, source.lastIndexOf('/') + 1) : '';
  const besideFirst = (fallback: AssetSource) =>
    typeof fallback === 'string' && fallback.startsWith(folder) ? fallback.slice(folder.length) : fallback;
  const load = (file: AssetFile) =>
    fallbacks.reduce(
      (attempt, fallback) => attempt.catch(() => loadSound(file.sibling(besideFirst(fallback)))),
      loadSound(file),
    );
  const key = JSON.stringify(fallbacks.map(besideFirst));
  if (!loaders.has(key)) loaders.set(key, load);
  return { source, load: loaders.get(key)! };
}
