import { Rectangle } from '../../math/rectangle.js';
import { RGBA } from '../../math/rgba.js';
import { Box } from '../../scene/box.js';
import type { SceneEnvironment } from '../../scene/environment.js';
import { Color } from '../../scene/fill.js';
import { Group } from '../../scene/group.js';
import { SceneNode } from '../../scene/node.js';
import type { Painter } from '../../scene/painter.js';
import type { ParticleEffect } from './effect.js';
import { particlesAt, type BurstOptions, type Particle } from './flight.js';

/** One burst at one moment. Its particles are worked out only if it is drawn, so a headless run pays nothing. */
class BurstNode extends SceneNode<{ effect: ParticleEffect; time: number; options: BurstOptions }> {
  /** The living particles, in the node's own coordinates. */
  get particles(): Particle[] {
    return particlesAt(this.data.effect, this.data.time, this.data.options);
  }

  localBounds(environment: SceneEnvironment): Rectangle {
    return Group(this.nodes(environment)).localBounds(environment);
  }

  paint(painter: Painter): void {
    const { shape, spin } = this.data.effect;
    const turns = shape === 'square' && (spin[0] || spin[1]);
    if (typeof shape !== 'string' || turns) return painter.draw(this.nodes(painter));
    // Dots and upright squares need no node each.
    for (const { x, y, size, color } of this.particles) {
      painter.box(x - size / 2, y - size / 2, size, size, color, shape === 'circle' ? size / 2 : 0);
    }
  }

  private nodes(environment: SceneEnvironment): SceneNode[] {
    const { shape } = this.data.effect;
    const source =
      typeof shape === 'string'
        ? Box(Rectangle(0, 0, 1, 1), Color(RGBA.White)).withCornerRadius(shape === 'circle' ? 0.5 : 0)
        : shape;
    const { center, width } = source.localBounds(environment);
    const centred = source.withRef(center.x, center.y);
    return this.particles.map(({ x, y, size, rotation, color }) =>
      centred
        .withScale(size / width)
        .withTint(color)
        .rotateBy(rotation)
        .moveTo(x, y),
    );
  }
}

export type ParticleBurst = BurstNode;

/** A node that shows an effect `time` seconds after it began, around the node's position. It needs no subsystem. */
export const ParticleBurst = (effect: ParticleEffect, time: number, options: BurstOptions = {}): ParticleBurst =>
  new BurstNode({ effect, time, options });
