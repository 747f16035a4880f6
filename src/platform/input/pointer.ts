import type { Host, Service } from '../../core/host.js';
import type { PointerKind } from '../../game/input/input-events.js';
import { Point } from '../../math/vector2.js';
import { zoomOf } from '../ancestors.js';
import { hasFocus, listenTo, onBlur } from '../listen.js';
import { afterContextMenu } from './context-menu.js';
import { preventPageGestures } from './page-gestures.js';

/** How far, in CSS pixels, a pointer may stray between press and release and still click. */
const CLICK_SLOP = 10;

/** The bit in `event.buttons` for each button number. */
const BUTTON_BITS = [1, 4, 2, 8, 16];

interface Tracked {
  readonly id: number;
  readonly kind: PointerKind;
  position: Point;
  buttons: number;
  /** Where on the screen the main button went down, while it could still become a click. */
  pressedAt?: Point;
  captured?: boolean;
}

/** Where an event on the stage happened, in game pixels. */
export function positionOf(event: MouseEvent, { stage, view }: Host): Point {
  // The offsets are in the stage's own coordinates, whatever transforms, scrolls or borders lie around it.
  // Only CSS zoom is still in them.
  const scale = view.width / view.magnification / parseFloat(stage.style.width) / zoomOf(stage);
  // Finer than any screen, and short in a replay.
  const toGame = (offset: number) => Math.round(offset * scale * 64) / 64;
  return Point(toGame(event.offsetX), toGame(event.offsetY));
}

/** Mouse, touch and pen, as one family of events. */
export function pointer(host: Host): Service {
  const { stage, signal } = host;
  const on = listenTo(stage, signal);
  const pointers = new Map<number, Tracked>();
  let wasDrag = false;

  const emit = (type: string, { id, kind, position }: Tracked, more?: object) =>
    host.emit({ type, id, kind, position, ...more });

  // A second button comes as a move and not as a press, so presses are read from the change in `buttons`.
  function setButtons(tracked: Tracked, buttons: number, cancelled: boolean) {
    BUTTON_BITS.forEach((bit, button) => {
      if (buttons & bit & ~tracked.buttons) emit('PointerDown', tracked, { button });
      if (~buttons & bit & tracked.buttons) {
        emit('PointerUp', tracked, { button, cancelled });
        if (button === 0 && tracked.pressedAt && !cancelled) emit('Click', tracked);
      }
    });
    tracked.buttons = buttons;
  }

  function track(event: PointerEvent) {
    checkMenu();
    if (host.paused || event.target !== stage) return;
    const { pointerId: id, type } = event;
    const position = positionOf(event, host);
    const tracked = pointers.get(id) ?? { id, kind: event.pointerType as PointerKind, position, buttons: 0 };
    pointers.set(id, tracked);
    tracked.position = position;

    const onScreen = Point(event.clientX, event.clientY);
    // A drag that began on the page is only passing over.
    const buttons = type === 'pointerdown' || tracked.buttons ? event.buttons : 0;
    if (buttons & 1 & ~tracked.buttons) tracked.pressedAt = onScreen;
    if (tracked.pressedAt && tracked.pressedAt.distanceTo(onScreen) > CLICK_SLOP) tracked.pressedAt = undefined;
    if (type === 'pointerup') wasDrag = !!tracked.buttons && !tracked.pressedAt;
    if (type === 'pointermove') emit('PointerMove', tracked);
    // A locked pointer cannot be captured, and need not be.
    if (type === 'pointerdown' && event.isTrusted && !stage.ownerDocument.pointerLockElement) {
      stage.setPointerCapture(id);
      tracked.captured = stage.hasPointerCapture(id);
    }
    setButtons(tracked, buttons, false);
  }

  function leave({ pointerId }: { pointerId: number }) {
    const tracked = pointers.get(pointerId);
    if (!tracked) return;
    setButtons(tracked, 0, true);
    emit('PointerLeave', tracked);
    pointers.delete(pointerId);
  }

  /** Moving the element ends a capture. WebKit then sends it neither the release nor `pointerleave`. */
  function dropLostPointers() {
    for (const tracked of pointers.values()) {
      if (!tracked.captured || stage.hasPointerCapture(tracked.id)) continue;
      tracked.captured = false;
      if (tracked.buttons && !stage.ownerDocument.pointerLockElement) leave({ pointerId: tracked.id });
    }
  }

  const releaseAll = () => pointers.forEach((tracked) => setButtons(tracked, 0, true));
  const checkMenu = afterContextMenu(host, () =>
    // A finger is not let go: the browser cancels it itself if a menu opens.
    pointers.forEach((tracked) => tracked.kind === 'touch' || setButtons(tracked, 0, true)),
  );
  preventPageGestures(host, {
    isHeld: (kind) => [...pointers.values()].some((tracked) => tracked.buttons && (!kind || tracked.kind === kind)),
    wasDrag: () => wasDrag,
  });

  on('pointerdown', track);
  on('pointermove', track);
  on('pointerup', (event) => {
    // Not on the press: a finger that only scrolls past must not take the keyboard from the page.
    const wasPressed = pointers.get(event.pointerId)?.buttons;
    if (wasPressed && !hasFocus(stage)) stage.focus({ preventScroll: true, focusVisible: false });
    track(event);
  });
  on('pointercancel', leave);
  on('pointerleave', leave);
  onBlur(stage, signal, releaseAll);
  return {
    beforeFrame() {
      checkMenu();
      dropLostPointers();
    },
    statusChanged: () => host.paused && releaseAll(),
  };
}
