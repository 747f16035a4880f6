// Small sheets in the forms that Aseprite and TexturePacker write.
import { picture } from '../render/stage.js';

export const box = (x, y, w, h) => ({ x, y, w, h });

const dot = (x, duration) => ({ frame: box(x, 0, 1, 1), duration });

export const strip = picture('RGBY');

/** Four one-pixel frames, of which the second lasts twice as long. */
export const aseprite = (meta = {}) => ({
  frames: { 'z 0.ase': dot(0, 100), 'y 1.ase': dot(1, 200), 'x 2.ase': dot(2, 100), 'w 3.ase': dot(3, 100) },
  meta: { image: 'strip.png', ...meta },
});

// The sprite is RGB over YCM, stored upright and a quarter turn clockwise.
export const page = picture('RGB.YR', 'YCM.CG', '....MB');

const trimmed = { trimmed: true, spriteSourceSize: box(1, 1, 3, 2), sourceSize: { w: 5, h: 4 } };

export const atlas = (meta = {}) => ({
  frames: {
    'upright.png': { frame: box(0, 0, 3, 2), ...trimmed },
    'turned.png': { frame: box(4, 0, 3, 2), rotated: true, ...trimmed },
    'held.png': { frame: box(0, 0, 3, 2), ...trimmed, pivot: { x: 0.2, y: 0.25 } },
    'panel.png': { frame: box(4, 0, 3, 2), rotated: true, scale9Borders: box(1, 0, 1, 1) },
    'run_10.png': dot(2),
    'run_9.png': dot(1),
  },
  animations: { blink: ['run_10.png', 'run_9.png', 'run_10.png'] },
  meta: { image: 'page.png', scale: '1', ...meta },
});

export const starling = `<TextureAtlas imagePath="page.png">
  <SubTexture name="upright" x="0" y="0" width="3" height="2" frameX="-1" frameY="-1" frameWidth="5" frameHeight="4"/>
  <SubTexture name="turned" x="4" y="0" width="2" height="3" rotated="true" frameX="-1" frameY="-1" frameWidth="5" frameHeight="4"/>
  <SubTexture name="whole" x="4" y="0" width="2" height="3" rotated="true"/>
  <SubTexture name="run0000" x="0" y="0" width="2" height="1" pivotX="1" pivotY="0"/>
  <SubTexture name="run0001" x="1" y="0" width="2" height="1"/>
</TextureAtlas>`;
