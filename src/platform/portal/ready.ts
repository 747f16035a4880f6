// A module of its own, by which `build --target` tells whether a game says when it is ready.
import { type PortalCommand, ask } from './portal-link.js';

/** Says that loading is over and the player can act. Any other command but `GetInfo` implies it. */
export const Ready = (): PortalCommand => ask({ action: 'ready' });
