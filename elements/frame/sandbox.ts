import { gameError } from '../../src/core/error.js';
import { detach } from '../../src/platform/detach.js';
import { onAbort } from '../../src/platform/on-abort.js';
import guestScript from './guest/main.js?script';
import shellScript from './shell.js?script';

const SANDBOX = 'allow-scripts allow-pointer-lock';
const ALLOW = 'autoplay *; gamepad *';

const pageOf = (script: string) => `<!doctype html><body><script>${script}</script>`;

/** The origins that `allow-origins` lists. Nothing else may get into a policy. */
export const parseOrigins = (list: string): string[] =>
  (list.match(/[^\s,]+/g) ?? []).map((origin) => {
    if (/^(https?|wss?):\/\/[a-z\d.-]+(:\d+)?\/?$/i.test(origin)) return origin.replace(/\/$/, '');
    throw gameError(
      'bad-flag',
      `allow-origins has "${origin.slice(0, 200)}", which is not an origin. Use a value such as "https://example.com".`,
    );
  });

// The game's code is free to do anything within its frame. What matters is that no source here is an address.
const policyFor = (origins: readonly string[]) =>
  "default-src blob: data: 'unsafe-inline' 'unsafe-eval';frame-src 'none';object-src 'none';form-action 'none';" +
  `connect-src blob: data: ${origins.join(' ')}`;

export interface SandboxOptions {
  readonly origins: readonly string[];
  /** The address of the shell file, for a page whose policy a `srcdoc` frame could not run under. */
  readonly shell?: string;
  /** The shell has loaded, so the frame should answer from now on. */
  onLoad(): void;
  onNavigate(): void;
}

/** Puts a frame with no origin on the stage until the signal aborts, and gives it and the only port into it. */
export function openSandbox(
  stage: HTMLElement,
  signal: AbortSignal,
  { origins, shell, onLoad, onNavigate }: SandboxOptions,
): [HTMLIFrameElement, MessagePort] {
  const frame = Object.assign(document.createElement('iframe'), { allow: ALLOW, referrerPolicy: 'no-referrer' });
  frame.setAttribute('sandbox', SANDBOX);
  // A frame whose colour scheme differs from its document's gets an opaque background.
  frame.style.cssText = 'border:0;color-scheme:light';
  try {
    if (shell) frame.src = shell;
    else frame.srcdoc = pageOf(shellScript);
  } catch (cause) {
    throw gameError('src-failed', "the page's policy refuses the frame, so set shell to game-frame-shell.html.", cause);
  }

  const [game, alarm] = [new MessageChannel(), new MessageChannel()];
  alarm.port1.onmessage = onNavigate;
  frame.onload = () => {
    const start = { policy: policyFor(origins), html: pageOf(guestScript), allow: ALLOW };
    frame.contentWindow!.postMessage(start, '*', [game.port2, alarm.port2]);
    frame.onload = onNavigate;
    onLoad();
  };
  stage.append(frame);
  onAbort(signal, () => {
    frame.onload = null;
    alarm.port1.close();
    detach(frame);
  });
  return [frame, game.port1];
}
