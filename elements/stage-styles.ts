import { styleSheet } from '../src/platform/style-sheet.js';

/** For a stage that a game draws on itself. */
// prettier-ignore
export const stageStyles = styleSheet(`
[part=stage]{touch-action:manipulation;-webkit-touch-callout:none;-webkit-user-select:none;user-select:none;-webkit-tap-highlight-color:#0000}
[part=stage]:focus-visible:after{content:"";position:absolute;inset:0;border:2px solid #000;box-shadow:inset 0 0 0 2px var(--game-accent,#7cf);pointer-events:none}
.capture-touch:focus-within{touch-action:none}
canvas{display:block;width:100%;height:100%;image-rendering:pixelated;pointer-events:none}
@media print{canvas{object-fit:contain}}`);
