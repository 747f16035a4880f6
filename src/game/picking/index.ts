export type { Drag, Gesture, GestureRules } from './gesture.js';
export { Gestures } from './gestures.js';
export { pick, pickAll, type PickContext } from './pick.js';
