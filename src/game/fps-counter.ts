import { RGBA } from '../math/rgba.js';
import type { XY } from '../math/vector2.js';
import { Box } from '../scene/box.js';
import { Camera } from '../scene/camera.js';
import { Color } from '../scene/fill.js';
import { Layer } from '../scene/layer.js';
import { PixelFont } from '../text/bitmap/pixel-font.js';
import { Text } from '../text/bitmap/text.js';
import { SubSystem } from './subsystem.js';

/** Options of `FPSCounter`: its position and target frame rate. */
export interface FPSCounterOptions {
  /** The counter's top left corner, in game pixels. */
  readonly position?: XY;
  /** It is green from 90% of this rate, yellow from half of it, and red below. The default is 60. */
  readonly target?: number;
}

/** Seconds over which frames are counted. */
const PERIOD = 0.5;

/** A subsystem that shows the frames a second, over the game. A frame counts as 0.1 s at most, so 10 is its floor. */
export const FPSCounter = ({ position = { x: 0, y: 0 }, target = 60 }: FPSCounterOptions = {}): SubSystem =>
  SubSystem({
    name: 'fps-counter',
    initialModel: () => ({ rate: 0, frames: 0, seconds: 0 }),
    update({ time }, model, event) {
      if (event.type !== 'FrameTick' || time.delta === 0) return model;
      const [frames, seconds] = [model.frames + 1, model.seconds + time.delta];
      if (seconds < PERIOD) return { rate: model.rate, frames, seconds };
      return { rate: Math.round(frames / seconds), frames: 0, seconds: 0 };
    },
    present(context, { rate }) {
      const color = !rate
        ? RGBA.White
        : rate >= 0.9 * target
          ? RGBA.Green
          : rate >= target / 2
            ? RGBA.Yellow
            : RGBA.Red;
      const label = Text(`FPS ${rate || '--'}`, PixelFont)
        .withColor(color)
        .moveTo(position.x + 2, position.y + 1);
      const { width } = context.bounds(label);
      const panel = Box({ ...position, width: width + 4, height: 11 }, Color(RGBA.Black.withAlpha(0.7)));
      // A camera of its own keeps it still when the game's moves.
      return Layer(panel, label).withCamera(Camera.Fixed({ x: 0, y: 0 }));
    },
  });
