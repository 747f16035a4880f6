import { messageOf } from '../core/error.js';
import type { GameConfig } from '../game/config.js';
import { flagKey, type FlagTexts } from '../game/flags/raw-flags.js';
import { readFlag, type FlagTypes } from '../game/flags/read-flags.js';
import { oneOf } from '../game/flags/simple-flags.js';
import { RESOLUTIONS, type ResolutionMode } from '../platform/resolution.js';

/**
 * The attribute, else the config. A game that declares a flag of that name keeps it. Another may read it undeclared,
 * so a bad value only warns.
 */
export function readResolution(
  config: GameConfig,
  declared: FlagTypes | undefined,
  flags: FlagTexts,
  warn: (message: string) => void,
): ResolutionMode {
  function read(texts: FlagTexts, fallback: ResolutionMode) {
    try {
      return readFlag(texts, 'resolution', oneOf(RESOLUTIONS, fallback));
    } catch (error) {
      warn(messageOf(error));
      return fallback;
    }
  }
  const configured = read({ resolution: `${config.resolution ?? 'auto'}` }, 'auto');
  return Object.keys(declared ?? {}).some((name) => flagKey(name) === 'resolution')
    ? configured
    : read(flags, configured);
}
