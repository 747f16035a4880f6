// Plays a transition: it keeps the old picture, and hands it and the new one to a function as two nodes.
import type { AssetRequest } from '../game/bundles/asset-commands.js';
import type { Context } from '../game/context.js';
import { presentAll, type FrameEnd } from '../game/participant.js';
import { drawnAt, inert } from '../game/scenes/still.js';
import type { Playing, Transition } from '../game/scenes/transition.js';
import { Dice } from '../math/dice.js';
import type { Rectangle } from '../math/rectangle.js';
import { RGBA } from '../math/rgba.js';
import { PlainLayer } from '../scene/layer.js';
import { SceneNode, type Nodes } from '../scene/node.js';
import { SLACK, seconds } from '../time/progress.js';
import { blend } from './custom-shader.js';
import * as GL from './gl.js';
import type { BatchPainter, BlendState, RenderFrame } from './painter.js';
import { composite, copyOfTarget, drawOffscreen, withBlendState, type Target } from './pass.js';
import { drawLayer } from './renderer.js';

/** What a transition draws from. */
export interface TransitionView {
  /** The whole picture as it was before the change, standing still. Move, turn, scale, tint or clip it as any node. */
  readonly from: SceneNode;
  /** The whole picture of the running game. */
  readonly to: SceneNode;
  /** From 0 up to 1, at a steady pace. */
  readonly progress: number;
  readonly viewport: Rectangle;
  readonly reducedMotion: boolean;
}

type Side = 'from' | 'to';

/** The two pictures of the transition that is being painted. */
const pictures = /* @__PURE__ */ new WeakMap<BatchPainter, Record<Side, Target>>();

const PLACE = /* @__PURE__ */ blend({
  name: 'Transition',
  uniforms: { place: 'mat3', tint: 'vec4' },
  vertex: 'vec4 vertex(vec4 v){return vec4((place*vec3(UV,1)).xy-.5,1,1);}',
  fragment: 'vec4 fragment(vec4 c){return c*tint;}',
});

const ONE_MINUS_DST_ALPHA = 0x305;
const BEHIND: BlendState = [GL.FUNC_ADD, ONE_MINUS_DST_ALPHA, GL.ONE, GL.FUNC_ADD, ONE_MINUS_DST_ALPHA, GL.ONE];

/** One of the two pictures, as large as the viewport. */
class PictureNode extends SceneNode<{ side: Side; viewport: Rectangle }> {
  localBounds(): Rectangle {
    return this.data.viewport;
  }

  paint(painter: BatchPainter): void {
    const picture = pictures.get(painter)?.[this.data.side];
    if (!picture) return;
    // From the unit square to fractions of the screen.
    const { a, b, c, d, e, f } = painter.transform;
    const { width, height } = painter.viewport;
    const [x, y] = [1 / painter.screen.width, 1 / painter.screen.height];
    const place = [a * width * x, b * width * y, 0, c * height * x, d * height * y, 0, e * x, f * y, 1];
    painter.batch.flush();
    composite(painter, picture, PLACE, { place, tint: painter.tint });
  }
}

/**
 * Comes last in a frame, and replaces what has been drawn. The game's own layers stay in the frame as they are, so that
 * picking, screen readers and headless tests see the running scene.
 */
class TransitionLayer extends PlainLayer {
  constructor(
    nodes: Nodes,
    readonly from: readonly PlainLayer[],
  ) {
    super(nodes);
  }

  override paint(painter: BatchPainter & RenderFrame): void {
    const { view, clearColor, time } = painter;
    const frame = { view, time } as RenderFrame;
    const to = copyOfTarget(painter, 'transition to');
    const from = drawOffscreen(painter, 'transition from', clearColor, () => {
      for (const layer of this.from) drawLayer(painter, layer, frame);
    });
    pictures.set(painter, { from, to });
    // Each picture holds the background, so it goes only behind what they leave bare, and only if it is opaque.
    painter.clear(RGBA.Zero);
    drawLayer(painter, new PlainLayer(this.nodes), frame);
    if (clearColor.a === 1) {
      withBlendState(painter, BEHIND, () =>
        painter.box(0, 0, painter.viewport.width, painter.viewport.height, clearColor),
      );
    }
    pictures.delete(painter);
  }
}

/** The frame before the change, since this one's model may already have been reset for the next scene. */
function pictureBefore({ parts, before }: FrameEnd): readonly PlainLayer[] {
  const context = { ...before.context, dice: Dice.fromSeed(0) };
  return drawnAt(context.time.running, presentAll(parts, context, { ...before, emitted: [] }), inert).layers;
}

export function transition(caller: string, duration: number, draw: (view: TransitionView) => Nodes): Transition {
  seconds(caller, 'duration', duration);
  const playing = (since: number, old: readonly PlainLayer[]): Playing => ({
    present({ time, viewport, reducedMotion }: Context, draft) {
      const elapsed = time.running - since;
      if (elapsed + SLACK >= duration) return (draft.parts.transition = undefined);
      // The old picture may use the assets that are about to leave.
      if (draft.emitted.some((event) => event.type === 'AssetRequest' && (event as AssetRequest).action === 'unload')) {
        draft.parts.transition = playing(since, []);
      }
      const [from, to] = (['from', 'to'] as const).map((side) => new PictureNode({ side, viewport }));
      return new TransitionLayer(draw({ from, to, progress: elapsed / duration, viewport, reducedMotion }), old);
    },
  });
  return { duration, begin: (context, end) => playing(context.time.running, pictureBefore(end)) };
}
