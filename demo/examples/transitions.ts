/**
 * Transitions
 *
 * Each scene leaves by the transition that it names, after a moment or on a click. The last is home-made.
 */
import { Blend, Fill, Group, Outcome, PixelFont, RGBA, Scene, SceneEvent, Shape, Text } from 'game-canvas';
import { Transition, defineGame } from 'game-canvas';

const duration = 0.8;

const iris = Transition.Custom(duration, ({ from, to, progress, viewport: { center } }) => [
  from,
  Group(to).withBlend(Blend.Mask(Shape.Circle(center, center.length * progress, Fill.Color(RGBA.White)))),
]);

const card = (name: string, hex: string, transition: Transition) =>
  Scene({
    name,
    updateModel({ sceneTime }, model, event) {
      const isOver = event.type === 'Click' || (event.type === 'FrameTick' && sceneTime > 2);
      return Outcome.of(model, isOver ? [SceneEvent.LoopNext.withTransition(transition)] : []);
    },
    present({ viewport, bounds }) {
      const title = Text(name, PixelFont).withScale(2);
      return [
        Shape.Box(viewport, Fill.Color(RGBA.fromHex(hex))),
        title.moveTo(viewport.center.subtract(bounds(title).center).round()),
      ];
    },
  });

export default defineGame({
  name: 'transitions',
  config: { width: 480, height: 320, magnification: 2 },
  scenes: [
    card('Fade', '#b8395c', Transition.Fade({ duration })),
    card('CrossFade', '#b5622b', Transition.CrossFade({ duration })),
    card('Slide', '#27805a', Transition.Slide('left', { duration })),
    card('Wipe', '#2670a8', Transition.Wipe('down', { duration })),
    card('Custom', '#6a45b0', iris),
  ],
});
