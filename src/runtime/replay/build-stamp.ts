/** The build puts a hash of the game's sources in the place of this text: src/cli/plugin/build-stamp.ts. */
export const BUILD_STAMP: string = 'game-canvas:unstamped';

/** Whether this build made a file with this stamp, if that can be told. A file from 0.1.0 has none. */
export function isThisBuild(stamp: string | undefined): boolean | undefined {
  if (stamp === undefined) return false;
  return [stamp, BUILD_STAMP].every((text) => /^[\da-f]+$/.test(text)) ? stamp === BUILD_STAMP : undefined;
}
