import type { FollowCamera as Follower } from './follow-camera.js';

/** A camera for the model, which follows a target and can shake. */
export type FollowCamera = Follower;
export * as FollowCamera from './follow-camera.js';

export { defineBase, type GameBase } from './base.js';
export type { GameConfig } from './config.js';
export type { BootContext, Context, GameTime, SetupContext } from './context.js';
export type { BootResult, EventOf, GameDefinition } from './definition.js';
/** The types of a game's flags, which turn attributes into values. */
export * as Flag from './flags/flag.js';
export type { RawFlags } from './flags/raw-flags.js';
export type { FlagType, FlagValues } from './flags/read-flags.js';
export { FPSCounter, type FPSCounterOptions } from './fps-counter.js';
export { SendToHost } from './host-events.js';
export type { KeyEvent, PointerButtonEvent, PointerInputEvent, PointerKind } from './input/input-events.js';
export type { InputState, PointerState } from './input/input-state.js';
export { Lens } from './lens.js';
export { safeArea } from './safe-area.js';
export { SceneEvent, type SceneCommand } from './scenes/scene-event.js';
export { Scene, type SceneContext } from './scenes/scene.js';
export { Startup } from './startup.js';
export { SubSystem, type SubSystemContext } from './subsystem.js';
export * from './particles/index.js';
export { Bundle } from './bundles/bundle-events.js';
export { BundleLoader, type BundleLoaderOptions } from './bundles/bundle-loader.js';
export type { GamepadButtonEvent, GamepadButtonName, GamepadState } from './input/gamepad.js';
/** The gamepad buttons, pointers and combinations that an `InputMapping` takes beside key codes. */
export * as Bind from './input/bind.js';
export { InputMapping } from './input/input-mapping.js';
export type { Binding } from './input/binding.js';
export * from './picking/index.js';
