import { collide } from '../collision/collide.js';
import { lookAhead } from '../collision/sweep.js';
import { ANGULAR_VELOCITY, MOTION_SIZE, OUTER_RADIUS, SWING, TRAITS_SIZE, VELOCITY_X, VELOCITY_Y } from '../layout.js';
import { X, Y } from '../layout.js';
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

/** Whether the circles around two bodies stay clear of each other through the step, which is quick to tell. */
export function areFarApart({ motion, state: { traits }, dt, metre }: Step, bodyA: number, bodyB: number): boolean {
  const a = bodyA * MOTION_SIZE;
  const b = bodyB * MOTION_SIZE;
  const dx = motion[b + X] - motion[a + X];
  const dy = motion[b + Y] - motion[a + Y];
  const speed =
    Math.abs(motion[b + VELOCITY_X] - motion[a + VELOCITY_X]) +
    Math.abs(motion[b + VELOCITY_Y] - motion[a + VELOCITY_Y]);
  const radii = traits[bodyA * TRAITS_SIZE + OUTER_RADIUS] + traits[bodyB * TRAITS_SIZE + OUTER_RADIUS];
  const reach = radii + SPECULATIVE_DISTANCE * metre + speed * dt;
  return dx * dx + dy * dy > reach * reach;
}
