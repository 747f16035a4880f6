import type { AnyEvent, GlobalEvent } from '../core/event.js';
import { toFragment, type Presentable, type SceneUpdateFragment } from '../scene/fragment.js';
import type { Context } from './context.js';

/** Mutable state while one frame is computed. Only that frame's participants see it, so the step stays pure. */
export interface FrameDraft {
  model: unknown;
  viewModel: unknown;
  /** The state of scenes and subsystems, each under its own key. */
  readonly parts: Record<string, unknown>;
  emitted: AnyEvent[];
}

/** Something that takes part in every frame: the game's own functions, its scenes, a subsystem. Listed as they run. */
export interface Participant {
  start?(context: Context, draft: FrameDraft): void;
  beginFrame?(context: Context, draft: FrameDraft): void;
  updateModel?(context: Context, draft: FrameDraft, event: GlobalEvent): void;
  /** Sees the frame's events again, once the model has seen them all. */
  afterModel?(context: Context, draft: FrameDraft, event: GlobalEvent): void;
  present(context: Context, draft: FrameDraft): Presentable;
  /** May return a picture to show instead of the frame's own. */
  endFrame?(context: Context, draft: FrameDraft, end: FrameEnd): SceneUpdateFragment | undefined;
}

/** The argument of `endFrame`: the presented scene, the participants, and the state before the frame. */
export interface FrameEnd {
  readonly scene: SceneUpdateFragment;
  readonly parts: readonly Participant[];
  readonly before: Readonly<FrameDraft> & { readonly context: Context };
}

export function presentAll(parts: readonly Participant[], context: Context, draft: FrameDraft): SceneUpdateFragment {
  const pictures = parts.map((part) => part.present(context, draft));
  return toFragment(pictures.length > 1 ? pictures : pictures[0]);
}

/** Says which events a function wants. */
export type EventFilter = (event: AnyEvent) => boolean;
