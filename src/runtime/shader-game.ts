import type { Asset, Picture } from '../core/asset.js';
import type { GameConfig } from '../game/config.js';
import type { Context } from '../game/context.js';
import type { FlagTypes, FlagValues } from '../game/flags/read-flags.js';
import { Custom } from '../render/custom-material.js';
import { entity, type EntityShaderOptions } from '../render/custom-shader.js';
import type { UniformTypes, UniformValues } from '../render/uniforms.js';
import { Stretch } from '../scene/fill-type.js';
import { Graphic } from '../scene/graphic.js';
import { defineGame, type Game } from './define-game.js';

/** The parts of a game that is one shader. */
export interface ShaderGameDefinition<Flags extends FlagTypes, Types extends UniformTypes> {
  readonly name: string;
  readonly flags?: Flags;
  readonly config?: Partial<GameConfig>;
  /** An entity shader, or the options for one. */
  readonly shader: EntityShaderOptions<Types>;
  /** Up to four images, which are loaded and stretched over the canvas as `CHANNEL_0` to `CHANNEL_3`. */
  readonly channels?: readonly Asset<Picture>[];
  /** Blends neighbouring pixels of the channels. */
  readonly smooth?: boolean;
  /** The values of the shader's uniforms for a frame. */
  readonly uniforms?: (context: Context<FlagValues<Flags>>) => UniformValues<NoInfer<Types>>;
}

/** Makes a game that is one shader over the whole canvas. */
export function defineShaderGame<
  Flags extends FlagTypes = Record<never, never>,
  const Types extends UniformTypes = UniformTypes,
>(definition: ShaderGameDefinition<Flags, Types>): Game<undefined, undefined> {
  const { name, flags, config, channels, smooth } = definition;
  const shader = entity({ name, ...definition.shader });
  return defineGame({
    name,
    flags,
    config,
    assets: channels,
    present(context) {
      const material = Custom(shader, {
        channels,
        smooth,
        fillType: Stretch,
        uniforms: definition.uniforms?.(context),
      });
      return Graphic(context.viewport.width, context.viewport.height, material);
    },
  });
}
