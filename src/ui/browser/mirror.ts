import type { Host, Service } from '../../core/host.js';
import type { MirrorDeclaration, Mirrored } from '../root/mirrored.js';
import { detach } from '../../platform/detach.js';
import { hasFocus, listenTo } from '../../platform/listen.js';
import { onAbort } from '../../platform/on-abort.js';
import { watchFields } from './fields.js';
import { holdPageStill } from './gestures.js';
import { NativeControls } from './native-controls.js';

/** Keeps a real, invisible control over each drawn one, for screen readers, Tab and text entry. */
export function mirror(host: Host): Service {
  const { stage, signal } = host;
  const natives = new NativeControls();
  const { root } = natives;
  const on = listenTo(root, signal);
  const fields = watchFields(host, natives);
  holdPageStill(host, natives);
  let declaredFocus: string | undefined;
  let hasWarned = false;
  let isFollowing = false;

  /** The game is not told of a move that it made itself: by the next frame, its focus may be elsewhere. */
  function focus(element: HTMLElement) {
    isFollowing = true;
    // Left to guess, a browser shows the keyboard's ring to someone who has only tapped.
    const focusVisible = stage.matches(':focus-visible') || stage.querySelector(':focus-visible') !== null;
    element.focus({ preventScroll: true, focusVisible });
    isFollowing = false;
  }

  on('focusin', ({ target }) => {
    // Shift+Tab from the first control then leaves the game, instead of stopping on the stage.
    stage.tabIndex = -1;
    if (!isFollowing) host.emit({ type: 'ControlFocus', id: natives.of(target)?.control.id });
  });
  on('focusout', () => (stage.tabIndex = 0));

  // Keys reach the game through the stage, so the element must not act on them as well.
  for (const type of ['keydown', 'keyup'] as const) {
    on(
      type,
      (event) => /^(Enter| )$/.test(event.key) && !natives.of(event.target)?.control.field && event.preventDefault(),
    );
  }

  // What is left comes from assistive technology. The game has the last word, so the element is written again.
  for (const type of ['click', 'input'] as const) {
    on(type, ({ target }) => {
      const native = natives.of(target);
      if (!native || native.control.field) return;
      for (const other of natives.all) other.written = undefined;
      const { id, range } = native.control;
      if (host.paused || type !== (range ? 'input' : 'click')) return;
      const { value } = target as HTMLInputElement;
      host.emit(range ? { type: 'ControlInput', id, value, anchor: 0, head: 0 } : { type: 'ControlClick', id });
    });
  }

  onAbort(signal, () => {
    if (natives.active) focus(stage);
    detach(root);
  });

  function collect(declarations: readonly MirrorDeclaration[]): Map<string, Mirrored> {
    const all = declarations.flatMap(({ controls }) => controls);
    const controls = new Map(all.map((control) => [control.id, control]));
    if (controls.size < all.length && !hasWarned) {
      hasWarned = true;
      console.warn('<game-canvas>: two interfaces on screen have controls in common. Give each its own withId(name).');
    }
    return controls;
  }

  return {
    beforeFrame: fields.read,
    afterFrame(declarations) {
      if (signal.aborted) return;
      const controls = collect(declarations as MirrorDeclaration[]);
      // An element that went while it had the focus would take the keyboard from the game.
      if (natives.active && !natives.survives(natives.active, controls)) focus(stage);
      natives.update(controls);
      fields.write();
      if (controls.size === 0) detach(root);
      else if (!root.parentNode) stage.append(root);

      // The page's focus follows the game's, but is never taken from elsewhere on the page.
      const wanted = natives.all.findLast(({ control }) => control.focused);
      const hasMoved = declaredFocus !== (declaredFocus = wanted?.control.id);
      if (hasFocus(stage) && (hasMoved || (wanted && !natives.active))) focus(wanted?.element ?? stage);
      // Moving the element takes its focus away with no event.
      if (stage.tabIndex < 0 && !natives.active) stage.tabIndex = 0;
    },
  };
}
