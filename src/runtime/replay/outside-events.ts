import type { GlobalEventMap } from '../../core/event.js';
import { isPoint, isRecord } from '../../core/plain-data.js';

// The events that enter a game from outside, and so the only ones that a replay may hold. Without this list, a
// forged replay could hand a game one of its own events, such as Scored(1000000).

/** The engine's events that a frame makes itself. Any other must be in `OUTSIDE`, or this file does not compile. */
type InsideType =
  | 'BundleFailed'
  | 'BundleLoaded'
  | 'BundleProgress'
  | 'BundleUnloaded'
  | 'BundleWanted'
  | 'ContactBegin'
  | 'ContactBegin3D'
  | 'ContactEnd'
  | 'ContactEnd3D'
  | 'ContactOngoing'
  | 'ContactOngoing3D'
  | 'FrameTick'
  | 'JointBreak'
  | 'SceneChange';

type OutsideType = Exclude<keyof GlobalEventMap, InsideType>;

type Check = (value: unknown) => boolean;
type Fields = Readonly<Record<string, Check>>;

export const isText = (value: unknown): value is string => typeof value === 'string';
export const isFlag: Check = (value) => typeof value === 'boolean';
export const isNumber: Check = (value) => Number.isFinite(value);
export const isTexts: Check = (value) => isRecord(value) && Object.values(value).every(isText);

/* @__NO_SIDE_EFFECTS__ */
export const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);

/* @__NO_SIDE_EFFECTS__ */
export const having =
  (fields: Fields): Check =>
  (value) =>
    isRecord(value) && Object.entries(fields).every(([name, check]) => check(value[name]));

export const isSize: Check = (value) => isNumber(value) && (value as number) > 0;
const isInset: Check = (value) => isNumber(value) && (value as number) >= 0;
const isPlace: Check = (value) => isPoint(value) && isNumber(value.x) && isNumber(value.y);
const isStick: Check = (value) => isPoint(value) && value.length <= 1;
const isTrigger: Check = (value) => typeof value === 'number' && value >= 0 && value <= 1;

const OUTSIDE = /* @__PURE__ */ ((): Readonly<Record<OutsideType, Fields>> => {
  const key = { code: isText, key: isText };
  const pointer = { id: isNumber, kind: isText, position: isPlace };
  const padButton = { pad: isNumber, button: isText };
  const gamepad = having({
    pad: isNumber,
    buttons: listOf(isText),
    leftStick: isStick,
    rightStick: isStick,
    leftTrigger: isTrigger,
    rightTrigger: isTrigger,
  });
  return {
    KeyDown: key,
    KeyUp: key,
    PointerDown: { ...pointer, button: isNumber },
    PointerUp: { ...pointer, button: isNumber, cancelled: isFlag },
    PointerMove: pointer,
    PointerLeave: pointer,
    Click: pointer,
    Wheel: { position: isPlace, delta: isPlace },
    PointerLockChange: { locked: isFlag },
    PointerLockMove: { delta: isPlace },
    GamepadButtonDown: padButton,
    GamepadButtonUp: padButton,
    GamepadConnect: { pad: isNumber },
    GamepadDisconnect: { pad: isNumber },
    GamepadsChange: { gamepads: listOf(gamepad) },
    ControlFocus: { id: (value) => value === undefined || isText(value) },
    ControlClick: { id: isText },
    ControlInput: { id: isText, value: isText, anchor: isNumber, head: isNumber },
    HostMessage: { name: isText },
    FlagsChanged: { flags: isTexts },
    ViewportResize: { width: isSize, height: isSize },
    FocusChange: { focused: isFlag },
    FullScreenChange: { fullScreen: isFlag },
    ReducedMotionChange: { reducedMotion: isFlag },
    SafeAreaChange: { top: isInset, right: isInset, bottom: isInset, left: isInset },
    WorldStepped: { key: isText, thread: isText },
    AssetsChanged: {},
    AssetReport: { name: isText, status: isText },
    StoreSaved: { key: isText },
    StoreLoaded: { key: isText, found: isFlag, version: isNumber },
    StoreDeleted: { key: isText },
    StoreCleared: {},
    StoreListed: { keys: listOf(isText) },
    StoreFailed: { action: isText, key: isText, reason: isText, message: isText },
    PortalInfo: { locale: isText, hasRewardedAds: isFlag },
    PortalAdBreakEnded: {},
    PortalRewardedAdEnded: { name: isText, earned: isFlag },
    PortalPauseChange: { paused: isFlag },
    PortalMuteChange: { muted: isFlag },
    HttpResponse: { id: isText, status: isNumber, ok: isFlag, headers: isTexts },
    HttpFailed: { id: isText, reason: isText, message: isText },
    SocketOpen: { id: isText, protocol: isText },
    SocketMessage: { id: isText, data: (value) => isText(value) || value instanceof Uint8Array },
    SocketClose: { id: isText, code: isNumber, reason: isText },
    SocketFailed: { id: isText, message: isText },
  };
})();

/** Whether a browser could have given a game this event. */
export function isOutsideEvent(event: unknown): boolean {
  if (!isRecord(event) || !isText(event.type) || !Object.hasOwn(OUTSIDE, event.type)) return false;
  return having(OUTSIDE[event.type as OutsideType])(event);
}
