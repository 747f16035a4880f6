/**
 * Camera, shake, hit flash and y-sorting
 *
 * The camera follows the walker, who passes behind and before the trees. Click to hit it: it flashes, and all shakes.
 */
import { Fill, FollowCamera, Group, Layer, Point, RGBA, Rectangle, Shape, Timer, defineGame } from 'game-canvas';

const [grass, leaf, bark, coat] = ['#1d3b33', '#3f9d6b', '#6b4a3a', '#ff6b8b'].map(RGBA.fromHex);
const bounds = Rectangle(0, 0, 520, 300);

// Each stands on its origin, so a depth of -y puts the lower in front.
const standing = (figure: Group, at: Point) => figure.moveTo(at).withDepth(-at.y);
const tree = (shade: number) =>
  Group(
    Shape.Box(Rectangle(-2, -10, 4, 10), Fill.Color(bark)),
    Shape.Circle(Point(0, -20), 12, Fill.Color(leaf.mix(grass, shade))),
  );
const walker = (color: RGBA) => Group(Shape.Box(Rectangle(-6, -18, 12, 18), Fill.Color(color)).withCornerRadius(5));
const path = (time: number) => Point(260 + 230 * Math.sin(time / 3), 160 + 110 * Math.sin(time / 2));

export default defineGame({
  name: 'camera-shake',
  config: { width: 480, height: 320, magnification: 2, clearColor: grass },
  initialModel: ({ dice }) => ({
    trees: [...Array(70)].map(() => ({ at: Point(dice.roll(520), dice.roll(310)), shade: dice.rollFloat(0, 0.6) })),
    camera: FollowCamera.at(path(0), { deadZone: { width: 60, height: 30 }, bounds }),
    flash: Timer.done,
  }),
  updateModel(context, model, event) {
    const { camera, flash } = model;
    if (event.type === 'Click') return { ...model, camera: FollowCamera.shake(camera, 7), flash: Timer.after(0.12) };
    if (event.type !== 'FrameTick') return model;
    const { running, delta } = context.time;
    return { ...model, camera: FollowCamera.update(camera, path(running), context), flash: Timer.update(flash, delta) };
  },
  present: (context, { trees, camera, flash }) =>
    Layer(
      trees.map(({ at, shade }) => standing(tree(shade), at)),
      standing(walker(flash.isDone ? coat : RGBA.White), path(context.time.running)),
    ).withCamera(FollowCamera.view(camera, context)),
});
