export * from '../formats/index.js';
/** Assets that read the files of Tiled, Aseprite, atlas packers and BMFont. */
export * as Format from '../formats/browser/format.js';
