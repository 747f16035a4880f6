export { defineStore } from '../../elements/define-store.js';
export type { GamePortal, GameStore, PortalStore } from '../platform/portal/game-portal.js';
/** Commands for whichever portal holds the game. With no portal, each is still safe and still answered. */
export * as Portal from '../platform/portal/portal.js';
