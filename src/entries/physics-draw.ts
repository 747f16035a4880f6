export { debugDraw, drawCollider, type DebugDrawFlags } from '../physics/2d/debug-draw.js';
