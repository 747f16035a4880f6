// Defines <game-canvas>, unless another copy of the engine has, or there is no page.
import defineElement from '../../elements/define.js?deferred';
import { defineNotice, isTooOld } from '../../elements/too-old.js';
import { allowOrigin } from '../runtime/register.js';

export type * from '../../elements/interface.js';

if (typeof document !== 'undefined' && typeof customElements !== 'undefined') {
  allowOrigin(import.meta.url);
  if (!customElements.get('game-canvas')) {
    if (isTooOld()) defineNotice('game-canvas');
    else defineElement();
  }
}
