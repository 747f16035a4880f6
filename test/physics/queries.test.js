import { expect } from '@open-wc/testing';
import { BoundingBox, BoundingCircle, Vector2 } from 'game-canvas';
import { Collider, ColliderShape, World } from 'game-canvas/physics';
import { after, ball, box, one, random } from './scenes.js';

// Brute force, sharing nothing with the engine: a shape is some vertices and a radius.
const coreOf = (shape) =>
  shape.kind === 'Circle'
    ? { vertices: [shape.circle.center], radius: shape.circle.radius }
    : { vertices: shape.vertices ?? [shape.start, shape.end], radius: shape.radius ?? 0 };
const edgesOf = ({ vertices }) => vertices.map((start, i) => [start, vertices[(i + 1) % vertices.length]]);
const side = ([a, b], p) => b.subtract(a).cross(p.subtract(a));
const holds = (core, p) => core.vertices.length > 2 && edgesOf(core).every((edge) => side(edge, p) > 0);

function toEdge([a, b], p) {
  const along = b.subtract(a);
  return a.lerp(b, Math.max(0, Math.min(1, p.subtract(a).dot(along) / (along.dot(along) || 1)))).distanceTo(p);
}

function gap(a, b) {
  const crosses = (e, f) => side(e, f[0]) * side(e, f[1]) < 0 && side(f, e[0]) * side(f, e[1]) < 0;
  if (
    holds(a, b.vertices[0]) ||
    holds(b, a.vertices[0]) ||
    edgesOf(a).some((e) => edgesOf(b).some((f) => crosses(e, f)))
  )
    return -1;
  const nearest = (from, to) => Math.min(...edgesOf(from).flatMap((edge) => to.vertices.map((p) => toEdge(edge, p))));
  return Math.min(nearest(a, b), nearest(b, a)) - a.radius - b.radius;
}

const moved = ({ vertices, radius }, by) => ({ vertices: vertices.map((p) => p.add(by)), radius });

function anyCollider(next, options) {
  const at = Vector2(next(0, 400), next(0, 400));
  const near = () => at.add(Vector2(next(-40, 40), next(-40, 40)));
  const shapes = [
    BoundingCircle(at.x, at.y, next(2, 30)),
    BoundingBox(at.x, at.y, next(2, 60), next(2, 60)),
    ColliderShape.Capsule(near(), near(), next(2, 15)),
    ColliderShape.Polygon(Array.from({ length: 7 }, near)),
    ColliderShape.Segment(near(), near()),
  ];
  return Collider('any', shapes[Math.floor(next(0, 5))], { rotation: next(0, 7), ...options });
}

describe('queries agree with brute force', () => {
  const next = random(11);
  const start = World.empty().addColliders(
    Array.from({ length: 60 }, () =>
      anyCollider(next, { type: 'kinematic', velocity: Vector2(next(-99, 99), next(-99, 99)) }),
    ),
  );
  // Two worlds share one tree, so asking them in turn checks that it follows.
  const worlds = [start, after(start, 0.5).removeById(7)].map((world) => [
    world,
    world.colliders.map(({ id, shapes }) => ({ id, ...coreOf(shapes[0]) })),
  ]);
  const ids = (list) =>
    list
      .map((item) => (item.collider ?? item).id)
      .sort((a, b) => a - b)
      .join();
  const rounds = (count, check) => () => {
    for (let round = 0; round < count; round++) check(...worlds[round % 2]);
  };
  const anyPoint = () => Vector2(next(0, 400), next(0, 400));

  it(
    'for points',
    rounds(300, (world, cores) => {
      const point = anyPoint();
      expect(ids(world.findAt(point, { margin: 3 }))).equal(
        ids(cores.filter((core) => gap(core, { vertices: [point], radius: 3 }) < 0)),
      );
    }),
  );

  it(
    'for shapes, whose depth is the way out',
    rounds(300, (world, cores) => {
      const region = anyCollider(next);
      const own = coreOf(region.shapes[0]);
      const found = world.overlaps(region);
      expect(ids(found)).equal(ids(cores.filter((core) => gap(core, own) < 0)));
      for (const { collider, normal, depth } of found)
        expect(gap(coreOf(collider.shapes[0]), moved(own, normal.scaleBy(depth + 1e-6)))).above(0);
    }),
  );

  it(
    'for containment',
    rounds(60, (world, cores) => {
      const { x, y } = anyPoint();
      const inside = ({ vertices, radius }) => vertices.every((p) => p.distanceTo({ x, y }) + radius <= 120);
      expect(ids(world.findAt(BoundingCircle(x, y, 120), { contained: true }))).equal(ids(cores.filter(inside)));
    }),
  );

  it(
    'for rays',
    rounds(300, (world, cores) => {
      const [from, to] = [anyPoint(), anyPoint()];
      const hits = world.raycastAll(from, to);
      const isHit = (core) =>
        gap(core, { vertices: [from, to], radius: 0 }) < 0 && gap(core, { vertices: [from], radius: 0 }) > 0;
      expect(ids(hits)).equal(ids(cores.filter(isHit)));
      for (const { collider, point, normal } of hits) {
        expect(gap(coreOf(collider.shapes[0]), { vertices: [point.add(normal.scaleBy(0.5))], radius: 0 })).closeTo(
          0.5,
          1e-3,
        );
      }
      expect(world.raycast(from, to)?.distance ?? Infinity).equal(Math.min(...hits.map(({ distance }) => distance)));
      expect(!!world.raycastAny(from, to)).equal(hits.length > 0);
    }),
  );

  it(
    'for sweeps',
    rounds(60, (world, cores) => {
      const region = anyCollider(next);
      const own = coreOf(region.shapes[0]);
      const by = Vector2(next(-150, 150), next(-150, 150));
      const hits = world.sweepAll(region, by);
      for (const core of cores) {
        const { fraction = Infinity } = hits.find(({ collider }) => collider.id === core.id) ?? {};
        for (let t = 0; t <= 1 && t < fraction; t += 1 / 16)
          expect(gap(core, moved(own, by.scaleBy(t))) > 0).equal(true);
        if (fraction > 0 && fraction <= 1) expect(gap(core, moved(own, by.scaleBy(fraction - 1e-6)))).within(0, 1e-3);
      }
    }),
  );
});

describe('queries', () => {
  const world = World.empty().addColliders(
    box('sensor', 50, 0, 10, 10).makeSensor(),
    box('wall', 100, 0, 20, 20, { group: 2 }),
    ball('ball', 200, 0, 10, { velocity: Vector2(-50, 0) }),
  );
  const along = (options) =>
    world
      .raycastAll(Vector2(0, 0), Vector2(300, 0), options)
      .map(({ collider, distance }) => `${collider.tag} ${distance.toFixed(6) * 1}`);

  it('filter by tag, mask, function and sensors', () => {
    expect(along()).eql(['wall 90', 'ball 190']);
    expect(along({ sensors: true })[0]).equal('sensor 45');
    expect(along({ tag: 'ball' })).eql(['ball 190']);
    expect(along({ mask: 2 })).eql(['wall 90']);
    expect(along({ where: ({ id }) => id === 3 })).eql(['ball 190']);
    expect(along({ tag: 'wall', inner: true })).eql(['wall 90', 'wall 110']);
  });

  it('can compare bounds only, and never find the collider asked about', () => {
    expect(world.findAt(Vector2(209, 9))).length(0);
    expect(world.findAt(Vector2(209, 9), { boundsOnly: true })).length(1);
    expect(world.findAt(one(world, 'wall'))).length(0);
  });

  it('sweep against bodies that move meanwhile', () => {
    const { fraction, point } = world.sweep(one(world, 'wall'), Vector2(50, 0), { duration: 1 });
    expect(fraction).closeTo(0.8, 1e-6);
    expect(point.x).closeTo(150, 1e-3);
  });
});
