export { FontChar, FontInfo, type FontGrid, type FontOptions } from './bitmap/font-info.js';
export { PixelFont } from './bitmap/pixel-font.js';
export { Text, type FontSource } from './bitmap/text.js';
export type { FlowNode } from './flow-node.js';
export { caretAt, caretIndexAt, selectionBoxes } from './layout/carets.js';
export type { TextAlign, TextLayout, TextLine } from './layout/layout.js';
export { RichText, type Span } from './rich/rich-text.js';
export type { TextContext } from './text-context.js';
