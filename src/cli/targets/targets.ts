import type { Plugin } from 'rollup';
import { MB, MIB, type Rule, assetsIncluded, fileCount, fileSize, names } from './rules.js';
import { noFullScreen, noMentionOf, noOutsideRequests, reportsPlay, totalSize } from './rules.js';
import { withoutBrowserState } from './without-browser-state.js';

/** Somewhere that a game is published. */
export interface Target {
  readonly title: string;
  /** The address of its SDK. A target that has one has an adapter of its name in src/runtime/targets. */
  readonly sdk?: string;
  readonly plugins?: readonly Plugin[];
  readonly rules: readonly Rule[];
}

const assetsInZip = assetsIncluded('Name its folder with --public.');

export const TARGETS = {
  page: {
    title: 'a page of its own',
    rules: [assetsIncluded("Name it as new URL('./file', import.meta.url).")],
  },
  itch: {
    title: 'itch.io',
    rules: [
      totalSize(500 * MB),
      fileSize(200 * MB),
      fileCount(1000),
      names('At most 240 characters a path', /^.{1,240}$/su),
      assetsInZip,
    ],
  },
  poki: {
    title: 'Poki',
    sdk: 'https://game-cdn.poki.com/scripts/v2/poki-sdk.js',
    rules: [totalSize(8 * MB, 'in all (advised)', 'check'), assetsInZip, noOutsideRequests, reportsPlay],
  },
  crazygames: {
    title: 'CrazyGames',
    sdk: 'https://sdk.crazygames.com/crazygames-sdk-v3.js',
    rules: [
      totalSize(250 * MB),
      totalSize(50 * MB, 'before play', 'check'),
      totalSize(20 * MB, 'before play, for the mobile home page', 'check'),
      fileCount(1500),
      assetsInZip,
      reportsPlay,
      noFullScreen,
    ],
  },
  youtube: {
    title: 'YouTube Playables',
    sdk: 'https://www.youtube.com/game_api/v1',
    plugins: [withoutBrowserState()],
    rules: [
      totalSize(250 * MIB),
      totalSize(30 * MIB, 'before the game is ready', 'check'),
      fileSize(30 * MIB),
      fileSize(512 * 1024, 'check'),
      names('Names of letters, digits, _, - and . only', /^[\w./-]+$/),
      assetsInZip,
      noOutsideRequests,
      noMentionOf('No page visibility', /\b(visibilitychange|visibilityState|document\.hidden)\b/g),
      noMentionOf("No storage but YouTube's", /\b(localStorage|sessionStorage|indexedDB|document\.cookie)\b/g),
      noMentionOf("No language but YouTube's", /\bnavigator\.languages?\b/g),
      noMentionOf(
        'No workers, WebAssembly or eval (may be refused)',
        /\b(new Worker|WebAssembly|eval(?=\())/g,
        'check',
      ),
    ],
  },
} satisfies Record<string, Target>;

export type TargetName = keyof typeof TARGETS;
