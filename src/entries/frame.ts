// Defines <game-frame>, unless another copy has, or there is no page.
import defineElement from '../../elements/frame/define.js?deferred';
import { defineNotice, isTooOld } from '../../elements/too-old.js';

export type { GameFrameElement } from '../../elements/frame/interface.js';

if (typeof document !== 'undefined' && typeof customElements !== 'undefined' && !customElements.get('game-frame')) {
  if (isTooOld()) defineNotice('game-frame');
  else defineElement();
}
