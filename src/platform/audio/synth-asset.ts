import type { Asset, AssetFile } from '../../core/asset.js';
import { stringify } from '../../core/stringify.js';
import type { Sound } from './audio-asset.js';
import { useSpeakers } from './speakers.js';
import { SAMPLE_RATE, completeTone, synthesise, type Tone } from './tones.js';

// An asset is known by its address, so the tones are written there. Nothing is fetched.
const PREFIX = 'data:application/json;name=a%20synthesised%20sound,';

async function load({ url, name, headless, signal }: AssetFile): Promise<Sound> {
  if (headless || typeof AudioContext === 'undefined') return { name };
  const samples = synthesise(JSON.parse(decodeURIComponent(url.slice(PREFIX.length))));
  const buffer = useSpeakers(signal).context.createBuffer(1, samples.length, SAMPLE_RATE);
  buffer.copyToChannel(samples, 0);
  return { name, buffer };
}

/** A sound made from a few numbers instead of a file: `Asset.synth({ pitch: 300, to: 900 })` is a jump. */
export function synth(first: Tone = {}, ...more: Tone[]): Asset<Sound> {
  return { source: PREFIX + encodeURIComponent(stringify([first, ...more].map(completeTone))), load };
}
