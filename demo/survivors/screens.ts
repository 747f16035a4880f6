// The scenes that are a menu.
import { Camera, Easing, Fill, Group, Layer, Outcome, Point, SceneEvent, Shape, Signal, TAU } from 'game-canvas';
import { UIContext } from 'game-canvas/ui';
import { colors, creatures } from './art.js';
import { base } from './base.js';
import { Choose, withMenu, type MenuName } from './model.js';
import { take } from './rules.js';

/** A key or a thumb that was busy steering is not taken for a choice. */
const DEAF_SECONDS = 0.35;
const rise = Signal.Ease(0.25, Easing.cubicOut);

/** A menu that rises over the frozen night. */
const overlay = (name: MenuName, deafSeconds: number) =>
  base.scene({
    name,
    updateModel(context, model, event) {
      if (event.type === 'Choose') {
        // Two clicks in one frame must not buy two upgrades.
        if (!model.offers.length) return model;
        return Outcome.of({ ...model, night: take(model.night, event.upgrade), offers: [] }, [SceneEvent.Pop]);
      }
      if (context.sceneTime < deafSeconds && event.type !== 'FrameTick') return model;
      const numbered = event.type === 'KeyDown' && model.offers[['Digit1', 'Digit2', 'Digit3'].indexOf(event.code)];
      if (numbered) return Outcome.of(model, [Choose(numbered)]);
      return model.menus[name].update(UIContext(context, model), event).map((menu) => withMenu(model, name, menu));
    },
    present(context, model) {
      const shown = rise.at(context.sceneTime);
      return [
        Shape.Box(context.viewport, Fill.Color(colors.ink.withAlpha(0.5 * shown))),
        Group(model.menus[name].present(UIContext(context, model)))
          .moveBy(0, context.reducedMotion ? 0 : 14 * (1 - shown))
          .withAlpha(shown),
      ];
    },
  });

export const overlays = [overlay('paused', 0), overlay('level-up', DEAF_SECONDS), overlay('result', DEAF_SECONDS)];

const { slime, bat, skeleton, wraith } = creatures;

/** Rings of enemies prowl around the title. */
const prowlers = (time: number) =>
  [slime, skeleton, bat, wraith].map((creature, ring) => {
    const [count, way] = [14 + 5 * ring, ring % 2 ? 1 : -1];
    return [...Array(count)].map((_, i) => {
      const at = Point(115 + 42 * ring, 0).rotateBy((TAU * i) / count + (way * time) / 9);
      return creature
        .play('walk', -i / 7)
        .flipHorizontal(at.y * way > 0)
        .moveTo(at);
    });
  });

export const title = base.scene({
  name: 'title',
  updateModel: (context, model, event) =>
    model.menus.title.update(UIContext(context, model), event).map((menu) => withMenu(model, 'title', menu)),
  present: (context, model) => [
    Layer(context.startupData.field, prowlers(context.reducedMotion ? 0 : context.time.running)).withCamera(
      Camera.LookAt(Point.zero),
    ),
    model.menus.title.present(UIContext(context, model)),
  ],
});
