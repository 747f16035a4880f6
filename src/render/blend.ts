import { RGBA } from '../math/rgba.js';
import type { Nodes } from '../scene/node.js';
import type { Blend } from '../scene/painter.js';
import { blend, type BlendShader } from './custom-shader.js';
import * as GL from './gl.js';
import { OVER, type BatchPainter, type BlendState } from './painter.js';
import { composite, drawOffscreen, withBlendState } from './pass.js';
import type { UniformTypes, UniformValues } from './uniforms.js';

/** A blend that the GPU does as each node is drawn, with no extra pass. */
export interface BlendMode extends Blend {
  /** @internal */
  readonly state: BlendState;
}

/* @__NO_SIDE_EFFECTS__ */
const mode = (state: BlendState): BlendMode => ({
  state,
  apply: (painter, paint) => withBlendState(painter as BatchPainter, state, paint),
});

/* @__NO_SIDE_EFFECTS__ */
const sum = (source: number, destination: number, sourceAlpha: number, destinationAlpha: number) =>
  mode([GL.FUNC_ADD, source, destination, GL.FUNC_ADD, sourceAlpha, destinationAlpha]);

/** Covers what is beneath, as far as alpha allows. */
export const Normal = /* @__PURE__ */ mode(OVER);
/** Adds colours: fire, sparks and glows. */
export const Add = /* @__PURE__ */ sum(GL.ONE, GL.ONE, GL.ONE, GL.ONE);
/** Multiplies colours, which only darkens: shadows and stains. */
export const Multiply = /* @__PURE__ */ sum(GL.DST_COLOR, GL.ONE_MINUS_SRC_ALPHA, GL.ZERO, GL.ONE);
/** Brightens, more gently than `Add`. */
export const Screen = /* @__PURE__ */ sum(GL.ONE, GL.ONE_MINUS_SRC_COLOR, GL.ONE, GL.ONE_MINUS_SRC_ALPHA);
/** Takes the nodes' colours away from what is beneath. */
export const Subtract = /* @__PURE__ */ mode([GL.FUNC_REVERSE_SUBTRACT, GL.ONE, GL.ONE, GL.FUNC_ADD, GL.ZERO, GL.ONE]);
/** Keeps the larger of each of red, green and blue. */
export const Max = /* @__PURE__ */ mode([GL.MAX, GL.ONE, GL.ONE, GL.MAX, GL.ONE, GL.ONE]);

const KEEP_INSIDE = /* @__PURE__ */ sum(GL.ZERO, GL.SRC_ALPHA, GL.ZERO, GL.SRC_ALPHA);
const KEEP_OUTSIDE = /* @__PURE__ */ sum(GL.ZERO, GL.ONE_MINUS_SRC_ALPHA, GL.ZERO, GL.ONE_MINUS_SRC_ALPHA);

const COPY = /* @__PURE__ */ blend({ name: 'Copy' });

/** The settings of `Blend.Custom`. */
export interface CustomBlendOptions<Types extends UniformTypes = UniformTypes> {
  readonly uniforms?: UniformValues<Types>;
  /** What the nodes are drawn onto. The default is transparent. */
  readonly clearColor?: RGBA;
  /** How the nodes blend with one another. The default is `Blend.Normal`. */
  readonly entity?: BlendMode;
  /** How the shader's result blends with what is beneath. The default is `Blend.Normal`. */
  readonly layer?: BlendMode;
}

/** Draws the nodes off screen, and then the result of a blend shader. */
/* @__NO_SIDE_EFFECTS__ */
export const Custom = <Types extends UniformTypes>(
  shader: BlendShader<Types>,
  { uniforms, clearColor = RGBA.Zero, entity = Normal, layer = Normal }: CustomBlendOptions<NoInfer<Types>> = {},
): Blend => ({
  apply(painter: BatchPainter, paint) {
    const drawn = drawOffscreen(painter, 'nodes', clearColor, () => entity.apply(painter, paint));
    layer.apply(painter, () => composite(painter, drawn, shader, uniforms));
  },
});

/** Keeps the smaller of each of red, green and blue. It takes a pass, since the GPU's own would turn clear pixels black. */
export const Min = /* @__PURE__ */ Custom(
  /* @__PURE__ */ blend({
    name: 'Min',
    fragment: 'vec4 fragment(vec4 c){return vec4((1.-DST.a)*c.rgb+min(c.rgb*DST.a,DST.rgb*c.a),c.a);}',
  }),
);

/** Treats the nodes as light: they add up on top of `ambient`, and the sum multiplies what is beneath. */
/* @__NO_SIDE_EFFECTS__ */
export const Lighting = (ambient: RGBA = RGBA.Black): Blend =>
  Custom(COPY, { clearColor: RGBA.Black.mix(ambient.withAlpha(1), ambient.a), entity: Add, layer: Multiply });

/** Shows the nodes only where `mask` is opaque, or with `invert` only where it is clear. Both share their coordinates. */
/* @__NO_SIDE_EFFECTS__ */
export const Mask = (mask: Nodes, { invert = false }: { readonly invert?: boolean } = {}): Blend => ({
  apply(painter: BatchPainter, paint) {
    const masked = drawOffscreen(painter, 'nodes', RGBA.Zero, () =>
      Normal.apply(painter, () => {
        paint();
        // The tint is already in the nodes, and would count twice.
        const { tint } = painter;
        painter.tint = RGBA.White;
        const stencil = drawOffscreen(painter, 'mask', RGBA.Zero, () => painter.draw(mask));
        painter.tint = tint;
        (invert ? KEEP_OUTSIDE : KEEP_INSIDE).apply(painter, () => composite(painter, stencil, COPY));
      }),
    );
    composite(painter, masked, COPY);
  },
});
