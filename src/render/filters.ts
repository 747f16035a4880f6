// The members of `Filter`: ready blends that change how a layer or a group looks. Lengths are in its own pixels.
import blurGlsl from '../../shaders/filters/blur.glsl';
import crtGlsl from '../../shaders/filters/crt.glsl';
import outlineGlsl from '../../shaders/filters/outline.glsl';
import pixelateGlsl from '../../shaders/filters/pixelate.glsl';
import vignetteGlsl from '../../shaders/filters/vignette.glsl';
import { checkOptions } from '../math/arguments.js';
import { Rectangle } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import { clamp } from '../math/scalar.js';
import { SceneNode } from '../scene/node.js';
import type { Blend, Painter } from '../scene/painter.js';
import { Add, Custom, Normal, type BlendMode } from './blend.js';
import { blend } from './custom-shader.js';

const BLUR = /* @__PURE__ */ blend({
  name: 'Filter.Blur',
  uniforms: { reach: 'vec2', taps: 'int', gain: 'float', paint: 'vec4' },
  fragment: blurGlsl,
});
const OUTLINE = /* @__PURE__ */ blend({
  name: 'Filter.Outline',
  uniforms: { reach: 'vec2', spokes: 'int', rings: 'int', paint: 'vec4' },
  fragment: outlineGlsl,
});
const VIGNETTE = /* @__PURE__ */ blend({
  name: 'Filter.Vignette',
  uniforms: { area: 'vec4', start: 'float', paint: 'vec4' },
  fragment: vignetteGlsl,
});
const PIXELATE = /* @__PURE__ */ blend({
  name: 'Filter.Pixelate',
  uniforms: { origin: 'vec2', cell: 'float' },
  fragment: pixelateGlsl,
});
const TUBE = /* @__PURE__ */ blend({
  name: 'Filter.CRT',
  uniforms: { area: 'vec4', curvature: 'float', scanlines: 'float', lines: 'float', fringe: 'float' },
  fragment: crtGlsl,
});

/** The most samples on each side of a pixel. A wider blur spaces them further apart. */
const MAX_TAPS = 24;

/** Device pixels to one of the node's own. */
const scaleOf = ({ transform: { a, b, c, d } }: Painter) => Math.sqrt(Math.abs(a * d - b * c));

/** What can be seen of the node, in fractions of the screen. */
function areaOf(painter: Painter): Rectangle {
  const { x, y, width, height } = painter.transform.enclose(painter.visible());
  const { screen } = painter;
  return Rectangle(x / screen.width, y / screen.height, width / screen.width, height / screen.height);
}

function check(caller: string, values: Record<string, number>): void {
  for (const [name, value] of Object.entries(values)) {
    if (!(Number.isFinite(value) && value >= 0)) {
      throw new RangeError(`Filter.${caller}: the ${name} is ${value}. Use a number, 0 or more.`);
    }
  }
}

/** A blend that is chosen once the node's scale is known. */
const sized = (choose: (painter: Painter) => Blend): Blend => ({
  apply: (painter, paint) => choose(painter).apply(painter, paint),
});

/** Paints one level further down, where a pass gets a texture of its own. */
class NestedNode extends SceneNode<() => void> {
  localBounds(): Rectangle {
    return Rectangle.zero;
  }

  paint(): void {
    this.data();
  }
}

/** Applies several filters or blends, the first of them first. */
/* @__NO_SIDE_EFFECTS__ */
export const all = (...filters: Blend[]): Blend => ({
  apply: (painter, paint) =>
    filters.reduce<() => void>(
      (inner, filter) => () => filter.apply(painter, () => painter.draw(new NestedNode(inner))),
      paint,
    )(),
});

/** A Gaussian blur is one across, then one down. */
const gaussian = (radius: number, gain = 1, paint = RGBA.Zero, layer?: BlendMode) =>
  sized((painter) => {
    const pixels = radius * scaleOf(painter);
    const taps = Math.min(Math.ceil(pixels / 1.5), MAX_TAPS);
    const { width, height } = painter.screen;
    return all(
      Custom(BLUR, { uniforms: { reach: [pixels / width, 0], taps, gain: 1, paint: RGBA.Zero } }),
      Custom(BLUR, { uniforms: { reach: [0, pixels / height], taps, gain, paint }, layer }),
    );
  });

/** Spreads each pixel over `radius`. A radius of 0 costs nothing. */
/* @__NO_SIDE_EFFECTS__ */
export function Blur(radius = 4): Blend {
  check('Blur', { radius });
  return radius ? gaussian(radius) : Normal;
}

/** The settings of `Filter.Glow`. */
export interface GlowOptions {
  /** How far it reaches. Default 8. */
  readonly radius?: number;
  /** A halo of this colour, behind the nodes. Without one, their own colours bloom over them. */
  readonly color?: RGBA;
  /** Default 1.5. */
  readonly strength?: number;
}

/** A soft light around the nodes. */
/* @__NO_SIDE_EFFECTS__ */
export function Glow(options: GlowOptions = {}): Blend {
  const { radius = 8, color, strength = 1.5 } = checkOptions('Filter.Glow', options, 'radius: 8');
  check('Glow', { radius, strength });
  if (!radius || !strength || color?.a === 0) return Normal;
  const halo = gaussian(radius, strength, color, color ? Normal : Add);
  return {
    apply(painter, paint) {
      if (!color) paint();
      // The nodes are painted twice, and must declare their controls once.
      const { declare } = painter;
      painter.declare = () => {};
      halo.apply(painter, paint);
      painter.declare = declare;
      if (color) paint();
    },
  };
}

/** A line of `width` around all that the nodes cover. */
/* @__NO_SIDE_EFFECTS__ */
export function Outline(width = 1, color: RGBA = RGBA.Black): Blend {
  check('Outline', { width });
  if (!width) return Normal;
  return sized((painter) => {
    const pixels = width * scaleOf(painter);
    const reach = [pixels / painter.screen.width, pixels / painter.screen.height];
    const [spokes, rings] = [4 * clamp(Math.ceil(pixels), 2, 8), clamp(Math.ceil(pixels / 3), 1, 4)];
    return Custom(OUTLINE, { uniforms: { reach, spokes, rings, paint: color } });
  });
}

/** The settings of `Filter.Vignette`. */
export interface VignetteOptions {
  /** How much of the colour the corners take, from 0 to 1. Default 0.7. */
  readonly strength?: number;
  /** How much of the way from the centre to a corner is left clear, from 0 up to 1. Default 0.4. */
  readonly radius?: number;
  /** Default black. */
  readonly color?: RGBA;
}

/** Darkens or colours the nodes towards the corners of the screen, or of their clip. */
/* @__NO_SIDE_EFFECTS__ */
export function Vignette(options: VignetteOptions = {}): Blend {
  const {
    strength = 0.7,
    radius = 0.4,
    color = RGBA.Black,
  } = checkOptions('Filter.Vignette', options, 'strength: 0.5');
  check('Vignette', { strength, radius });
  if (!strength || radius >= 1) return Normal;
  const paint = color.withAlpha(color.a * clamp(strength));
  return sized((painter) => Custom(VIGNETTE, { uniforms: { area: areaOf(painter), start: radius, paint } }));
}

/** Draws the nodes in blocks of `size`, on an upright grid that moves with them. */
/* @__NO_SIDE_EFFECTS__ */
export function Pixelate(size = 4): Blend {
  check('Pixelate', { size });
  return sized((painter) => {
    const cell = size * scaleOf(painter);
    const { e, f } = painter.transform;
    return cell > 1 ? Custom(PIXELATE, { uniforms: { origin: [e, f], cell } }) : Normal;
  });
}

/** The settings of `Filter.CRT`. */
export interface CRTOptions {
  /** How much the glass bulges. Default 0.06. */
  readonly curvature?: number;
  /** How dark the gaps between lines are, from 0 to 1. Default 0.35. */
  readonly scanlines?: number;
  /** How far red and blue miss their mark. Default 0.3. */
  readonly fringe?: number;
}

/** An old television that fills the screen, or the nodes' clip, with a line for each of their pixels. */
/* @__NO_SIDE_EFFECTS__ */
export function CRT(options: CRTOptions = {}): Blend {
  const { curvature = 0.06, scanlines = 0.35, fringe = 0.3 } = checkOptions('Filter.CRT', options, 'scanlines: 0.5');
  check('CRT', { curvature, scanlines, fringe });
  return sized((painter) => {
    const [area, scale, { width, height }] = [areaOf(painter), scaleOf(painter), painter.screen];
    // Lines thinner than three device pixels would beat against the screen's own.
    const lines = (area.height * height) / (scale * Math.ceil(3 / scale));
    return Custom(TUBE, {
      uniforms: { area, curvature, scanlines: clamp(scanlines), lines, fringe: (fringe * scale) / width },
    });
  });
}
