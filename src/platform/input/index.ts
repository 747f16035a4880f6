import type { Host } from '../../core/host.js';
import type { GameConfig } from '../../game/config.js';
import { captureKeys } from './capture-keys.js';
import { captureContextMenu } from './context-menu.js';
import { keyboard } from './keyboard.js';
import { pointer } from './pointer.js';
import { watchScrolling } from './scrolling.js';

/** Gives a game its keys, pointers and wheel, and keeps from the page those that its config asks for. */
export function watchInput(host: Host, config: GameConfig): void {
  host.service(keyboard);
  host.service(pointer);
  watchScrolling(host, config);
  if (config.captureKeys) captureKeys(host);
  if (config.captureContextMenu) captureContextMenu(host);
}
