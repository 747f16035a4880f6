import { collide } from '../collision/collide.js';
import { lookAhead } from '../collision/sweep.js';
import { ANGULAR_VELOCITY, MOTION_SIZE, SWING, TRAITS_SIZE, VELOCITY_X, VELOCITY_Y } from '../layout.js';
import { SPECULATIVE_DISTANCE } from '../tuning.js';
import type { Step } from './workspace.js';

/** Fills the step's manifold for two bodies whose shapes are in the buffer at `a` and `b`. */
export function collideMoving(step: Step, bodyA: number, bodyB: number, a: number, b: number): void {
  const { motion, dt, metre, manifold: m } = step;
  const { traits } = step.state;
  const { buffer } = step.work;
  const dx = (m.moveX = (motion[bodyB * MOTION_SIZE + VELOCITY_X] - motion[bodyA * MOTION_SIZE + VELOCITY_X]) * dt);
  const dy = (m.moveY = (motion[bodyB * MOTION_SIZE + VELOCITY_Y] - motion[bodyA * MOTION_SIZE + VELOCITY_Y]) * dt);
  const swing =
    Math.abs(motion[bodyA * MOTION_SIZE + ANGULAR_VELOCITY]) * traits[bodyA * TRAITS_SIZE + SWING] +
    Math.abs(motion[bodyB * MOTION_SIZE + ANGULAR_VELOCITY]) * traits[bodyB * TRAITS_SIZE + SWING];
  const near = SPECULATIVE_DISTANCE * metre + swing * dt;
  const travel = Math.abs(dx) + Math.abs(dy);
  m.reach = near + travel;
  m.time = 0;
  collide(buffer.data, a, b, m);
  if (travel <= m.slop || m.separation > m.reach) return;
  if (m.separation + Math.min(m.normalX * dx + m.normalY * dy, 0) > near) m.count = 0;
  else lookAhead(buffer, a, b, m);
}
