import type { Presentable, SceneUpdateFragment } from '../../scene/fragment.js';
import type { Context } from '../context.js';
import type { FrameDraft, FrameEnd } from '../participant.js';

/** An animation from one scene's picture to the next, such as a fade. */
export interface Transition {
  /** In seconds. */
  readonly duration: number;
  /** @internal Each transition brings the code that plays it, so that a game without any does not carry it. */
  begin(context: Context, end: FrameEnd): Playing;
}

/** A transition under way. It is kept in the draft's `parts.transition`. */
export interface Playing {
  /** What to draw over this frame's picture. It replaces itself in the draft, and removes itself at the end. */
  present(context: Context, draft: FrameDraft): Presentable;
}

/** The frame's picture, with any transition that is under way. */
export function withTransition(context: Context, draft: FrameDraft, scene: SceneUpdateFragment): SceneUpdateFragment {
  const over = (draft.parts.transition as Playing | undefined)?.present(context, draft);
  return over ? scene.merge(over) : scene;
}
