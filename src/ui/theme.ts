import { RGBA } from '../math/rgba.js';
import { PixelFont } from '../text/bitmap/pixel-font.js';
import { Text } from '../text/bitmap/text.js';
import type { FlowNode } from '../text/flow-node.js';

/** The colours, spacing and font of the built-in components. Lengths are in pixels. */
export interface Theme {
  /** Makes white text, which a component then tints. `scale` is 1, or more for a heading. */
  readonly font: (text: string, scale: number) => FlowNode;
  readonly text: RGBA;
  /** The colour of secondary text: placeholders and displayed values. */
  readonly muted: RGBA;
  /** Behind a menu or a window. */
  readonly panel: RGBA;
  /** The face of a button. */
  readonly control: RGBA;
  /** The inside of a field or a track. */
  readonly well: RGBA;
  readonly border: RGBA;
  /** The colour of parts that are switched on, filled or pressed. */
  readonly accent: RGBA;
  readonly focus: RGBA;
  /** Laid over all that is behind a modal window. */
  readonly shade: RGBA;
  readonly radius: number;
  /** Between a control's edge and its text. */
  readonly spacing: number;
}

export const pixelText: Theme['font'] = (text, scale) => Text(text, PixelFont).withFontSize(PixelFont.size * scale);

/** Makes a theme from the default, a dark one in the pixel font. */
/* @__NO_SIDE_EFFECTS__ */
export const Theme = (changes?: Partial<Theme>): Theme => ({
  font: pixelText,
  text: RGBA.fromHex('#f2f4fa'),
  muted: RGBA.fromHex('#a3abc4'),
  panel: RGBA.fromHex('#1f2436'),
  control: RGBA.fromHex('#384162'),
  well: RGBA.fromHex('#12151f'),
  border: RGBA.fromHex('#66729e'),
  accent: RGBA.fromHex('#5cc8ff'),
  focus: RGBA.fromHex('#ffd866'),
  shade: RGBA.fromHex('#05060ab0'),
  radius: 2,
  spacing: 3,
  ...changes,
});

export const DEFAULT_THEME = /* @__PURE__ */ Theme();
