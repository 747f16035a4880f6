// Fields are made here because they draw with browser fonts, which only a game that has a field should carry.
import { PixelFont } from '../../text/bitmap/pixel-font.js';
import { InputComponent, type InputOptions, type TextAreaOptions } from '../components/input.js';
import { pixelText, type Theme } from '../theme.js';
import type { Bound } from '../view.js';
import { TextBox } from '../../text/browser/text-box.js';

/** A theme's `font` for text in any language: the pixel font, or the browser's if that lacks a letter. */
export const worldFont: Theme['font'] = (text, scale) =>
  [...text].some((letter) => letter > '~' && !PixelFont.has(letter))
    ? TextBox(text)
        .withFontSize(0.85 * PixelFont.size * scale)
        .withLineHeight(PixelFont.size * scale)
    : pixelText(text, scale);

/** A field for one line of text. */
export type Input<Reference = unknown> = InputComponent<Reference>;

/** Makes a field for one line of text. */
/* @__NO_SIDE_EFFECTS__ */
export const Input = <Reference = unknown>(
  label: Bound<Reference, string>,
  options: InputOptions<Reference> = {},
): Input<Reference> =>
  new InputComponent<Reference>({ ...options, value: options.value ?? '', label, font: worldFont });

/** A field for several lines of text. */
export type TextArea<Reference = unknown> = InputComponent<Reference>;

/** Makes a field for several lines of text, which wrap and scroll. */
/* @__NO_SIDE_EFFECTS__ */
export const TextArea = <Reference = unknown>(
  label: Bound<Reference, string>,
  options: TextAreaOptions<Reference> = {},
): TextArea<Reference> => Input(label, { ...options, rows: options.rows ?? 3 } as TextAreaOptions<Reference>);
