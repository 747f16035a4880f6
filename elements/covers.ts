import { html, nothing } from 'lit';

// What stands in for the game while it does not run. Each has a slot that replaces it and a part that styles it.

const poster = (address: string | null) =>
  html`<slot name="poster">${address ? html`<img part="poster" src=${address} alt="" />` : nothing}</slot>`;

const cover = (content: unknown) => html`<div class="cover" part="cover">${content}</div>`;

/** Before the launch. With `onPlay`, it has a play button. */
export const waiting = (address: string | null, label: string, onPlay?: () => void): unknown =>
  cover([
    poster(address),
    onPlay && html`<slot name="play" @click=${onPlay}><button part="play" aria-label="Play ${label}"></button></slot>`,
  ]);

/** `progress` runs from 0 to 1, and is undefined until the game has said what it loads. */
export const loading = (address: string | null, progress?: number): unknown =>
  cover([
    poster(address),
    html`<slot name="loading"
      ><progress part="progress" aria-label="Loading" value=${progress ?? nothing}></progress
    ></slot>`,
  ]);

/** It takes focus so that a long message in a small element can be scrolled by keyboard. */
export const failed = (message: string): unknown =>
  cover(html`<slot name="error"><p part="error" role="alert" tabindex="0">${message}</p></slot>`);
