import { styleSheet } from '../src/platform/style-sheet.js';

// Every game carries this text as it stands, so it is kept unformatted.
// WebKit works out a percentage of a height from `aspect-ratio` with the padding, and a rounded ratio: hence `max-height`.
// prettier-ignore
export const styles = styleSheet(`
:host{display:inline-block;max-width:100%;min-width:0;min-height:0;vertical-align:top;break-inside:avoid;aspect-ratio:var(--game-ratio)}
:host([hidden]){display:none}
:host(:fullscreen){background:#000}
[part=frame],iframe,img{display:block;width:100%;height:100%}
[part=frame]{position:relative;max-height:-webkit-fill-available;overflow:clip;border-radius:inherit}
[part=frame]:before{content:"";display:block}
[part=cover],img{position:absolute;inset:0}
[part=stage]{position:absolute;outline:0}
img{object-fit:cover}
[part=cover]{display:grid;place-items:center;place-items:safe center;overflow:auto;background:#14161f;color:#fff;font:14px/1.5 system-ui,sans-serif}
progress,button,::slotted(*){position:relative}
progress{width:50%;accent-color:var(--game-accent,#7cf)}
button{width:64px;height:64px;border:0;border-radius:50%;background:#fff;color:#14161f;box-shadow:0 2px 12px #0008;cursor:pointer}
button:before{content:"";position:absolute;inset:20px 19px 20px 25px;background:currentColor;clip-path:polygon(0 0,100% 50%,0 100%);forced-color-adjust:none}
button:focus-visible{outline:3px solid var(--game-accent,#7cf);outline-offset:3px}
p{max-width:36em;margin:1em;padding-left:1em;border-left:3px solid #f77;white-space:pre-line;overflow-wrap:anywhere}
@media print{[part=stage]{inset:0!important;width:100%!important;height:100%!important}}`);
