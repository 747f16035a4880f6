import { keyAt, type SheetFrame, type SheetSlice, type SpriteSheet } from './sprite-sheet.js';

/** The slices that a frame has, or those of one name, which several may share. Each is as it is in that frame. */
export function slicesAt(sheet: SpriteSheet, frame: SheetFrame | number, name?: string): SheetSlice[] {
  return (sheet.allSlices ?? [...sheet.slices.values()])
    .filter((keys) => name === undefined || keys[0].name === name)
    .map((keys) => keyAt(sheet, keys, frame))
    .filter(({ bounds }) => bounds.width > 0 && bounds.height > 0);
}
