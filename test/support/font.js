// For tests in the browser that depend on the shapes of letters: a system's own `sans-serif` may be anything.
export const TEST_FONT = 'Test Outfit';

const FILE = '/node_modules/@fontsource-variable/outfit/files/outfit-latin-wght-normal.woff2';

/** Call once in a `describe`, whose tests then have the family `TEST_FONT` in every weight. */
export function useTestFont() {
  const face = new FontFace(TEST_FONT, `url(${FILE})`, { weight: '100 900' });
  before(async () => document.fonts.add(await face.load()));
  after(() => document.fonts.delete(face));
}
