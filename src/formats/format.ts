// The members of `Format` that need no browser. Each takes an address, and gives an asset that also loads the files it
// refers to. platform/formats/format.ts adds `tiled` and `bitmapFont`.
export { aseprite } from './sheets/aseprite.js';
export { atlas } from './sheets/atlas.js';
