import type { Transition as TransitionValue } from '../game/scenes/transition.js';
import type { Fill as FillValue } from '../scene/fill.js';
import type { Light as LightValue } from '../scene/layer.js';
import type { FillType as FillTypeValue, Material as MaterialValue } from '../scene/material.js';
import type { Blend as BlendValue } from '../scene/painter.js';
import type { Falloff as FalloffValue } from './falloff.js';

/** How a material's picture covers its graphic. */
export * as FillType from '../scene/fill-type.js';
export * as Blend from './blend.js';
export { CloneBatch, type Clones } from './clone-batch.js';
export type { BlendShader, EntityShader } from './custom-shader.js';
/** How a light fades with distance. */
export * as Falloff from './falloff.js';
export * as Fill from './fill.js';
/** Post-processing effects, for `withBlend` on a layer or a group. */
export * as Filter from './filters.js';
export * as Light from './light.js';
export * as Material from './material.js';
export type { ShaderLibrary } from './shader-source.js';
/** Makes shaders, and libraries for them, from GLSL. */
export * as Shader from './shader.js';
export { StaticBatch } from './static-batch.js';
export * as Transition from './transitions.js';
export type { UniformType, UniformTypes, UniformValues } from './uniforms.js';

/** How a layer or a group combines with what is beneath it. */
export type Blend = BlendValue;
/** How a light weakens with distance. */
export type Falloff = FalloffValue;
/** What the inside of a shape looks like. */
export type Fill = FillValue;
/** How a picture covers a graphic of another size. */
export type FillType = FillTypeValue;
/** A light for the lit materials of a layer. */
export type Light = LightValue;
/** What a graphic or a sprite looks like. */
export type Material = MaterialValue;
/** How one scene's picture gives way to the next. */
export type Transition = TransitionValue;
