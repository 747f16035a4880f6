import type { Declaration, Host, Service } from '../../core/host.js';
import type { GamepadButtonName } from '../../game/input/gamepad.js';
import type { Rectangle } from '../../math/rectangle.js';
import { Vector2 } from '../../math/vector2.js';
import { declaring } from '../../scene/declaring.js';
import type { SceneNode } from '../../scene/node.js';
import { detach } from '../detach.js';
import { listenTo } from '../listen.js';
import { onAbort } from '../on-abort.js';
import { padAtRest, padHub, stickAt } from './pad-hub.js';

/** Which on-screen controls there are, and when. */
export interface TouchControlOptions {
  /**
   * Whether there is a stick, at the bottom left. It is the pad's left stick. Default true. A `floating` one goes to
   * where a thumb lands in the lower three quarters of the game, or in the left half of those if there are buttons.
   */
  readonly stick?: boolean | 'floating';
  /** The pad's buttons that appear at the bottom right, each with its label. Default `{ A: 'A' }`. */
  readonly buttons?: { readonly [Name in GamepadButtonName]?: string };
  /** `touch` (default): on a touch screen, or once a finger has touched the game. */
  readonly show?: 'touch' | 'always';
  /** Whether they show in a frame that presents no `ShowTouchControls`. Default true. */
  readonly visible?: boolean;
}

const TOUCH_PAD = -1;
const DEAD_ZONE = 0.15;
/** How far the knob travels, as a part of the stick's width. */
const REACH = 0.35;

// A style sheet, which a strict content security policy allows, and which the page can override by `::part`.
// optional-feature container-type, container_query_length_units: without them, sizes follow the window.
const STYLES = `
[part=touch-controls]{position:absolute;inset:var(--inset,0);container-type:size;pointer-events:none;--step:1vmin;--unit:clamp(44px,17*var(--step),72px);--gap:calc(4*var(--step))}
@supports (width:1cqmin){[part=touch-controls]{--step:1cqmin}}
[part=touch-buttons]{position:absolute;right:var(--gap);bottom:var(--gap);max-width:calc(var(--unit)*2 + 12px);display:flex;flex-flow:row-reverse wrap-reverse;gap:12px}
[part=touch-stick],[part=touch-knob],[part~=touch-button]{display:grid;place-items:center;box-sizing:border-box;width:var(--unit);height:var(--unit);border:2px solid #fff9;border-radius:50%;background:#0005;box-shadow:0 0 0 1px #0006;color:#fff;font:600 calc(var(--unit)*.27)/1 system-ui,sans-serif;touch-action:none;pointer-events:auto}
[part=touch-stick]{position:absolute;left:var(--gap);bottom:var(--gap);width:calc(var(--unit)*2);height:calc(var(--unit)*2)}
[part=touch-zone]{position:absolute;inset:25% 0 0;touch-action:none;pointer-events:auto}
.with-buttons [part=touch-zone]{right:50%}
[part=touch-knob],[part=touch-zone] *{pointer-events:none}
[part=touch-knob],[part~=touch-button].held{background:#fff7}`;

function addPart(parent: HTMLElement, part: string): HTMLElement {
  const element = parent.appendChild(document.createElement('div'));
  element.setAttribute('part', part);
  return element;
}

/** Follows one finger at a time on a control. `onChange` is given nothing when it lets go. Returns a way to let go. */
function follow(host: Host, control: HTMLElement, onChange: (event?: PointerEvent) => void): () => void {
  const on = listenTo(control, host.signal);
  let finger: number | undefined;
  const release = () => {
    finger = undefined;
    onChange();
  };
  on('pointerdown', (event) => {
    if (host.paused || finger !== undefined) return;
    finger = event.pointerId;
    if (event.isTrusted) control.setPointerCapture(finger);
    host.stage.focus({ preventScroll: true });
    onChange(event);
  });
  on('pointermove', (event) => event.pointerId === finger && onChange(event));
  for (const type of ['pointerup', 'pointercancel'] as const)
    on(type, (event) => event.pointerId === finger && release());
  on('contextmenu', (event) => event.preventDefault());
  return release;
}

/** Adds the on-screen stick, and returns a function that releases it. */
function addStick(host: Host, overlay: HTMLElement, isFloating: boolean, onMove: (position: Vector2) => void) {
  const zone = isFloating ? addPart(overlay, 'touch-zone') : undefined;
  const base = addPart(zone ?? overlay, 'touch-stick');
  const knob = addPart(base, 'touch-knob');
  const shift = (element: HTMLElement, { x, y }: Vector2) => (element.style.transform = `translate(${x}px,${y}px)`);
  let landing: Vector2 | undefined;

  return follow(host, zone ?? base, (event) => {
    const radius = base.clientWidth / 2;
    const finger = event && Vector2(event.offsetX, event.offsetY);
    if (zone) {
      landing = finger && (landing ?? finger);
      shift(base, landing?.subtract({ x: base.offsetLeft + radius, y: base.offsetTop + radius }) ?? Vector2.zero);
    }
    const push = finger?.subtract(landing ?? Vector2(radius)) ?? Vector2.zero;
    const reach = base.clientWidth * REACH;
    shift(knob, push.length > reach ? push.normalise().scaleBy(reach) : push);
    onMove(stickAt(push.x / reach, push.y / reach, DEAD_ZONE));
  });
}

/** The margins around a part of the viewport, as CSS. */
function insetOf({ x, y, right, bottom }: Rectangle, { view }: Host): string {
  const [width, height] = [view.width / view.magnification, view.height / view.magnification];
  const shares = [y / height, 1 - right / width, 1 - bottom / height, x / width];
  return shares.map((share) => `${Math.max(0, 100 * share).toFixed(2)}%`).join(' ');
}

interface Showing extends Declaration {
  readonly visible: boolean;
}

/** Holds what the last frame asked for, if anything. */
function showing(): Service & { visible?: boolean | undefined } {
  const service: ReturnType<typeof showing> = {
    afterFrame: (declarations) => (service.visible = (declarations as Showing[]).at(-1)?.visible),
  };
  return service;
}

/** Shows or hides the `TouchControls` for as long as `present` returns it. The topmost wins. */
/* @__NO_SIDE_EFFECTS__ */
export const ShowTouchControls = (visible = true): SceneNode => declaring({ service: showing, visible });

/** Puts a stick and buttons over the game, inside its safe area. They are one more gamepad. */
export function addTouchControls(host: Host, options: TouchControlOptions, safeArea: () => Rectangle): void {
  const { stick = true, buttons = { A: 'A' }, show = 'touch', visible = true } = options;
  const { stage, signal } = host;
  const hub = host.service(padHub);
  const overlay = addPart(stage, 'touch-controls');
  const held = new Set<GamepadButtonName>();
  const releases: (() => void)[] = [];
  let leftStick = Vector2.zero;

  if (stick) {
    const isFloating = stick === 'floating';
    releases.push(addStick(host, overlay, isFloating, (position) => (leftStick = position)));
    overlay.classList.toggle('with-buttons', Object.keys(buttons).length > 0);
  }

  const row = addPart(overlay, 'touch-buttons');
  for (const [name, label] of Object.entries(buttons) as [GamepadButtonName, string][]) {
    const button = Object.assign(addPart(row, `touch-button touch-button-${name.toLowerCase()}`), {
      textContent: label,
    });
    const release = follow(host, button, (event) => {
      held[button.classList.toggle('held', !!event) ? 'add' : 'delete'](name);
      // Now, or a tap between two frames would be missed.
      hub.poll();
    });
    releases.push(release);
  }

  // They repeat what keys and real pads do, so a screen reader has no use for them.
  overlay.setAttribute('aria-hidden', 'true');
  overlay.hidden = show === 'touch' && !matchMedia('(pointer:coarse)').matches;
  listenTo(stage, signal)('pointerdown', (event) => event.pointerType === 'touch' && (overlay.hidden = false));
  hub.sources.push(() => (overlay.hidden ? [] : [{ ...padAtRest(TOUCH_PAD), buttons: [...held], leftStick }]));

  const releaseAll = () => releases.forEach((release) => release());
  const wanted = host.service(showing);
  let [wasVisible, lastInset] = [true, ''];
  host.service(() => ({
    statusChanged: () => host.paused && releaseAll(),
    afterFrame() {
      // A hidden pad stays connected, and at rest.
      const isVisible = wanted.visible ?? visible;
      if (isVisible !== wasVisible) {
        wasVisible = isVisible;
        overlay.style.visibility = isVisible ? '' : 'hidden';
        releaseAll();
      }
      const inset = insetOf(safeArea(), host);
      if (inset !== lastInset) overlay.style.setProperty('--inset', (lastInset = inset));
    },
  }));

  const root = stage.getRootNode() as ShadowRoot;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLES);
  root.adoptedStyleSheets.push(sheet);
  onAbort(signal, () => {
    detach(overlay);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  });
}
