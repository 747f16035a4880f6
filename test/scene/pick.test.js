import { expect } from '@open-wc/testing';
import { BoundingCircle, Camera, Dice, Fill, Graphic, Group, Layer, Material, Mesh, PixelFont } from 'game-canvas';
import { Point, RGBA, Rectangle, RichText, Scene, SceneEvent, Shape, StaticBatch, Stroke } from 'game-canvas';
import { FillType, Shader, Sprite } from 'game-canvas';
import { CloneBatch, Outcome, Text, degrees, pick, pickAll } from 'game-canvas';
import { createStage, picture } from '../render/stage.js';
import { play } from './play.js';

const { draw } = createStage();
const red = Fill.Color(RGBA.Red);
const box = (x, y, width = 10, height = 10) => Shape.Box(Rectangle(x, y, width, height), red);
const shown = (scene, config) => play({ config, present: () => scene }).context;
const tagsAt = (scene, x, y) => pickAll(shown(scene), Point(x, y)).map(({ tag }) => tag);

describe('pick', () => {
  it('finds tagged nodes from the top down, by order and depth, through those with no tag', () => {
    const [a, b, c] = ['a', 'b', 0].map((tag) => box(0, 0).withTag(tag));
    expect(tagsAt([a, [b, false], box(0, 0), c], 5, 5)).to.eql([0, 'b', 'a']);
    expect(tagsAt([a.withDepth(-1), b, c.withDepth(2)], 5, 5)).to.eql(['a', 'b', 0]);
    expect(tagsAt([a.withDepth(-1), Layer(b), Layer(c).withVisibility(false)], 5, 5)).to.eql(['b', 'a']);
    expect(pick(shown([a, b]), Point(5, 5), (tag) => tag !== 'b').tag).to.equal('a');
    expect(pick(shown([a, b]), Point(10, 5))).to.equal(undefined);
  });

  it('finds a tagged group only where it has a child, and after that child', () => {
    const group = Group(box(0, 0).withTag('child'), box(20, 0)).withTag('group');
    expect([5, 15, 25].map((x) => tagsAt(group, x, 5))).to.eql([['child', 'group'], [], ['group']]);
    const clones = CloneBatch(box(0, 0), { positions: [0, 0, 20, 0] }).withTag('clones');
    expect([15, 25].map((x) => tagsAt(clones, x, 5))).to.eql([[], ['clones']]);
    expect(tagsAt(StaticBatch(group).moveTo(50, 0), 55, 5)).to.eql(['child', 'group']);
  });

  it("gives the point in the node's own space", () => {
    const node = box(50, 50, 20, 10).withRef(10, 5).rotateTo(degrees(90)).withScale(2).flipHorizontal().withTag(1);
    const scene = Layer(Group().moveTo(9, 9), Group(node).moveTo(10, 0)).withCamera(
      Camera.Fixed(Point(40, 30), { zoom: 2 }),
    );
    const hit = pick(shown(scene), Point(44, 48));
    expect([hit.point, hit.toParent(Point(40, 40))]).to.eql([Point(8, 4), Point(50, 50)]);
  });

  it('takes a hit area in place of the shape, a text by its lines, and a span by its words', () => {
    const graphic = Graphic(10, 10, Material.Bitmap(picture('R'))).withTag('dot', BoundingCircle(5, 5, 6));
    expect([tagsAt(graphic, 0, 0), tagsAt(graphic, 10.5, 5)]).to.eql([[], ['dot']]);
    expect(tagsAt(Text('a b', PixelFont).withTag('text'), 6, 1)).to.eql(['text']);
    const linked = RichText(['see ', { text: 'this', tag: 'link' }], Text('', PixelFont));
    expect([tagsAt(linked, 3, 5), tagsAt(linked, 25, 5)]).to.eql([[], ['link']]);
  });

  it('hits a pickable picture exactly where it is drawn', () => {
    const rows = ['RR_R', 'R___', '__RR'];
    const art = { ...picture(...rows), coverage: Uint8Array.from(rows.join(''), (cell) => cell === 'R') };
    const crop = Rectangle(1, 0, 3, 2);
    const filled = (fillType) => Graphic(8, 6, Material.Bitmap(art, { fillType }));
    const packed = { crop, rotated: true, offset: Point(1, 1), size: { width: 4, height: 5 } };
    const nodes = [
      Graphic(6, 6, Material.Bitmap(art)).flipHorizontal(),
      Graphic(1, 1, Material.Lit(art, { emissive: art }))
        .withCrop(crop)
        .withScale(2),
      Graphic(4, 3, Material.ImageEffects(art, { overlay: red }))
        .rotateTo(degrees(90))
        .moveTo(5, 1),
      filled(FillType.Stretch),
      filled(FillType.Tile).withCrop(crop),
      filled(FillType.NineSlice(1)),
      Sprite(Material.Bitmap(art), { only: { frames: [packed] } }),
      CloneBatch(Graphic(4, 3, Material.Bitmap(art)), { positions: [0, 0, 4, 4] }),
    ];
    for (const node of nodes) {
      const drawn = draw(node).rows;
      const context = shown(node.withTag(1));
      const picked = drawn.map((row, y) =>
        row.replace(/./g, (_, x) => (pick(context, Point(x + 0.5, y + 0.5)) ? 'R' : '.')),
      );
      expect(picked.join()).to.include('R');
      expect(picked).to.eql(drawn);
    }
    const shaded = Graphic(4, 3, Material.Custom(Shader.entity({ name: 'any', fragment: '' }), { channels: [art] }));
    expect(tagsAt(shaded.withTag('box'), 2.5, 0.5)).to.eql(['box']);
  });

  it('passes over nodes that have no area or no place', () => {
    const node = box(0, 0).withTag(1);
    expect(tagsAt([node.withScale(0), node.moveTo(NaN, 0), Shape.Polygon([], red).withTag(2)], 0, 0)).to.eql([]);
  });

  it('sees the last picture during a frame, nothing before the first, and no scene that is covered', () => {
    const seen = [];
    const game = play({
      initialModel: () => 0,
      updateModel: (context, frame) => (seen.push(pick(context, Point(1, 1))?.tag), frame + 1),
      present: (_, frame) => box(0, 0).withTag(frame),
    });
    game.step().step();
    expect(seen).to.eql([undefined, 1, 2]);

    const world = Scene({ name: 'world', present: () => Outcome.of(box(0, 0).withTag(1), [SceneEvent.Push('menu')]) });
    const stacked = play({ scenes: [world, Scene({ name: 'menu' })] });
    expect(pickAll(stacked.context, Point(1, 1))).to.have.length(1);
    expect(pickAll(stacked.step().context, Point(1, 1))).to.eql([]);
  });

  it('says what it needs', () => {
    expect(() => pick(shown([]), 1, 2)).to.throw('pick(context, point)');
  });

  it('agrees with the pixels that are drawn, whatever the shapes, groups, clips, layers and cameras', () => {
    const colors = { R: RGBA.Red, G: RGBA.Green, B: RGBA.Blue, Y: RGBA.Yellow, C: RGBA.Cyan, M: RGBA.Magenta };
    const corners = [Point(-9, -8), Point(10, -6), Point(0, 0), Point(7, 11), Point(-8, 6)];
    const shapes = [
      (color) => Shape.Box(Rectangle(0, 0, 22, 14), Fill.Color(color)).withCornerRadius(6),
      (color) => Shape.Circle(Point.zero, 9, Fill.Color(color)),
      (color) => Shape.Polygon(corners, Fill.Color(color), Stroke(2, color)),
      (color) => Shape.Line(Point.zero, Point(20, 9), Stroke(6, color)),
      (color) => Shape.Path(corners, Stroke(4, color), { join: 'miter', cap: 'square' }),
      (color) => Mesh(corners.slice(0, 3).map(({ x, y }) => ({ x, y, color }))),
      (color) =>
        Graphic(1, 1, Material.Bitmap(picture('W')))
          .withTint(color)
          .withScale(14, 9),
    ];
    let compared = 0;
    for (let seed = 0; seed < 25; seed++) {
      const dice = Dice.fromSeed(seed);
      const roll = (min, max) => dice.rollFloat(min, max);
      const scatter = (node) =>
        node
          .moveTo(roll(0, 24), roll(0, 24))
          .rotateTo(roll(0, 7))
          .scaleBy(roll(0.6, 1.5), roll(0.6, 1.5))
          .flipHorizontal(dice.rollBoolean())
          .withDepth(dice.roll(2));
      const [a, b, c, d, e, f] = Object.entries(colors).map(([tag, color]) =>
        scatter(dice.pick(shapes)(color)).withTag(tag),
      );
      const camera = Camera.LookAt(Point(12, 12), { zoom: roll(0.7, 2), rotation: roll(0, 7) });
      const scene = [
        Layer(a, scatter(Group(b, c).withClip(Rectangle(2, 2, 22, 18)))).withCamera(camera),
        d,
        Layer(e, f)
          .withMagnification(3)
          .withCamera(camera)
          .withClip(Rectangle(4, 4, 20, 16)),
      ];
      const config = { width: 96, height: 80, magnification: 2 };
      const [{ letter }, context] = [draw(scene, config), shown(scene, config)];
      for (let y = 1; y < 79; y += 3) {
        for (let x = 1; x < 95; x += 3) {
          const around = [-1, 0, 1].flatMap((down) => [-1, 0, 1].map((across) => letter(x + across, y + down)));
          if (around.includes('?') || new Set(around).size > 1) continue;
          const tag = pick(context, Point((x + 0.5) / 2, (y + 0.5) / 2))?.tag ?? '.';
          expect(tag, `seed ${seed} at ${x}, ${y}`).to.equal(around[0]);
          if (tag !== '.') compared++;
        }
      }
    }
    expect(compared).to.be.above(2000);
  });
});
