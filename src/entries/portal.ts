export { defineStore } from '../../elements/define-store.js';
export type { GamePortal, GameStore, PortalStore } from '../platform/portal/game-portal.js';
export * as Portal from '../platform/portal/portal.js';
