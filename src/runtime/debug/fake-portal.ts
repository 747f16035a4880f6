// The portal of the dev server's page.
import { detach } from '../../platform/detach.js';
import type { GamePortal } from '../../platform/portal/game-portal.js';
import { element, panel } from './panel.js';

const AD_SECONDS = 3;

const STYLE = `
  :host { position: fixed; inset: 0; z-index: 9; display: grid; place-items: center; background: #10131ff0; }
  div { padding: 1em; text-align: center; color: #eee; font: 16px/1.5 system-ui, sans-serif; }
  button { margin: 0.25em; padding: 0.5em 1em; border: 1px solid #7cf; border-radius: 6px; background: none; color: inherit; font: inherit; cursor: pointer; }`;

/** Covers the page until the ad has run its time, or a button ends it in one of the ways that a real one can. */
function showAd(title: string): Promise<boolean> {
  const box = element('div', { role: 'dialog', ariaLabel: title });
  const cover = panel('fake-ad', STYLE, box);
  let timer: ReturnType<typeof setTimeout>;
  return new Promise<boolean>((resolve, reject) => {
    const button = (textContent: string, onclick: () => void) => element('button', { textContent, onclick });
    box.append(
      element('h2', { textContent: title }),
      element('p', { textContent: `This stand-in ends in ${AD_SECONDS} seconds.` }),
      button('Finish now', () => resolve(true)),
      button('Close early', () => resolve(false)),
      button('Fail', () => reject(new Error('The fake ad failed.'))),
    );
    document.body.append(cover);
    timer = setTimeout(() => resolve(true), 1000 * AD_SECONDS);
  }).finally(() => {
    clearTimeout(timer);
    detach(cover);
  });
}

const log = (call: string) => console.info(`portal.${call}`);

/** Fakes ads, and logs every other call. */
export const fakePortal = (): GamePortal => ({
  ready: () => log('ready()'),
  playStarted: () => log('playStarted()'),
  playStopped: () => log('playStopped()'),
  score: (value) => log(`score(${value})`),
  adBreak: () => showAd('Ad break'),
  rewardedAd: (name) => showAd(`Rewarded ad: ${name}`),
});
