export { debugDraw, drawCollider, type DebugDrawFlags } from '../physics/debug-draw.js';
