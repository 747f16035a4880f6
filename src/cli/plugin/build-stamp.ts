import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Plugin } from 'rollup';
import { BUILD_STAMP } from '../../runtime/replay/build-stamp.js';
import { isFile } from '../files.js';
import { manifest } from '../package.js';
import { assetFileOf } from './assets.js';
import { isEngineModule } from './engine.js';

/**
 * Stamps a game that records replays with a hash of its sources, its assets and the engine's version. Those are the
 * same for every format and target, and in any folder.
 */
export const buildStamp = (): Plugin => ({
  name: 'game-canvas:build-stamp',

  renderChunk(code) {
    if (!code.includes(BUILD_STAMP)) return null;
    const hashOf = (content: string | Buffer) => createHash('sha256').update(content).digest('hex');
    const files = [...this.getModuleIds()].map((id) => assetFileOf(id) ?? id);
    const hashes = files
      .filter((id) => !id.startsWith('\0') && isFile(id) && !isEngineModule(id))
      .map((id) => hashOf(readFileSync(id)));
    // At the same length, the source map stays true.
    const stamp = hashOf([manifest().version, ...hashes.sort()].join()).slice(0, BUILD_STAMP.length);
    return { code: code.replaceAll(BUILD_STAMP, stamp), map: null };
  },
});
