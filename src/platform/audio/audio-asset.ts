import type { Asset, AssetFile, AssetSource } from '../../core/asset.js';
import { unsupportedFormat } from './audio-format.js';
import { useSpeakers } from './speakers.js';

/** A decoded sound. */
export interface Sound {
  /** The file's name, for error messages. */
  readonly name: string;
  /** @internal Absent where there is no audio or the browser lacks the format, and then the sound is silent. */
  readonly buffer?: AudioBuffer;
}

/** The samples, or the media type of a format that this browser lacks. */
async function decode(file: AssetFile): Promise<AudioBuffer | string> {
  // Before the download, which may outlast the gesture that lets the context start.
  const { context } = useSpeakers(file.signal);
  const bytes = await file.bytes();
  file.signal.throwIfAborted();
  try {
    // Decoding takes its buffer away, so it gets a copy.
    return await context.decodeAudioData(bytes.slice().buffer);
  } catch (cause) {
    const format = unsupportedFormat(bytes);
    if (format) return format;
    throw new Error('it is damaged, or is not audio that this browser can play.', { cause });
  }
}

/** Takes the first file that plays. If none does, a missing or damaged one is the author's to mend, and so an error. */
async function loadFirst(files: readonly AssetFile[]): Promise<Sound> {
  const [{ name, headless }] = files;
  if (headless || typeof AudioContext === 'undefined') return { name };
  const errors: unknown[] = [];
  const formats: string[] = [];
  for (const file of files) {
    try {
      const buffer = await decode(file);
      if (typeof buffer !== 'string') return { name: file.name, buffer };
      formats.push(buffer);
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors.pop();
  console.warn(
    `<game-canvas>: ${name} is silent, since this browser cannot play ${formats.join(' or ')}. ` +
      'Give Asset.audio an MP3 or WAV file as a fallback.',
  );
  return { name };
}

const loadSound = (file: AssetFile) => loadFirst([file]);

// One loader for each list of fallbacks, since an asset is known by its loader and address.
const loaders = /* @__PURE__ */ new Map<string, Asset<Sound>['load']>();

/** A sound or a piece of music. If it cannot be loaded or played, each fallback is tried in turn. */
export function audio(source: AssetSource, ...fallbacks: AssetSource[]): Asset<Sound> {
  if (fallbacks.length === 0) return { source, load: loadSound };
  // A relative fallback is written like the source, and must be in its folder.
  const folder = typeof source === 'string' ? source.slice(0, source.lastIndexOf('/') + 1) : '';
  const others = fallbacks.map((fallback) =>
    typeof fallback === 'string' && fallback.startsWith(folder) ? fallback.slice(folder.length) : fallback,
  );
  const key = JSON.stringify(others);
  if (!loaders.has(key)) loaders.set(key, (file) => loadFirst([file, ...others.map((other) => file.sibling(other))]));
  return { source, load: loaders.get(key)! };
}
