export type { GamePortal, PortalStore } from '../platform/portal/game-portal.js';
export * as Portal from '../platform/portal/portal.js';
