import { expect } from '@open-wc/testing';
import { Dice } from 'game-canvas';
import { Box, Collision, ConvexHull, Plane, Quaternion, Ray, Sphere, Vector3 } from 'game-canvas/physics3d';
import { CUBE, check, near, randomHull, randomRotation, randomVector, times } from './helpers.js';

const diagonal = (x, y = x, z = x) => [x, 0, 0, 0, y, 0, 0, 0, z];
const counts = (hull) => [hull.vertices.length, hull.edges.length, hull.faces.length];
const GOLDEN = (1 + Math.sqrt(5)) / 2;
const cycled = (a, b) =>
  [a, -a].flatMap((u) => [b, -b].flatMap((v) => [Vector3(0, u, v), Vector3(u, v, 0), Vector3(v, 0, u)]));
const ICOSAHEDRON = cycled(1, GOLDEN);
const DODECAHEDRON = [...CUBE, ...cycled(1 / GOLDEN, GOLDEN)];

describe('3D shapes', () => {
  it('give a sphere its closed forms', () => {
    const sphere = Sphere(2, Vector3(1, 2, 3));
    near(sphere, { area: 16 * Math.PI, volume: (32 * Math.PI) / 3, boundingSphere: { radius: 2 } });
    near(sphere.inertia(5), diagonal(8));
    near(sphere.bounds, { min: Vector3(-1, 0, 1), max: Vector3(3, 4, 5) });
    near(sphere.project(Vector3(0, 2, 0)), { min: 0, max: 8 });
    expect([sphere.contains(Vector3(1, 4, 3)), sphere.contains(Vector3(2.5, 3.5, 3))]).to.eql([true, false]);
  });

  it('give a box its closed forms, wherever it is', () => {
    const box = Box(1, 2, 3).moveTo(Vector3(10, 0, 0));
    near(box, { area: 22, volume: 6, center: Vector3(10, 0, 0), boundingSphere: { radius: Math.sqrt(14) / 2 } });
    near(box.inertia(12), diagonal(13, 10, 5));
    near(box.bounds, { min: Vector3(9.5, -1, -1.5), max: Vector3(10.5, 1, 1.5) });
    near(box.rotateBy(Quaternion.fromAxisAngle(Vector3.unitZ, Math.PI / 2)).inertia(12), diagonal(10, 13, 5));
    expect([box.contains(Vector3(10.5, 1, 0)), box.contains(Vector3(10.51, 0, 0))]).to.eql([true, false]);
    expect(box.faceTowards(Vector3(0.1, 1, 0))).to.equal(2);
  });

  it('make a plane endless except along its normal', () => {
    const plane = Plane(Vector3(0, 3, 0), Vector3(0, 2, 0));
    near(plane, { area: Infinity, volume: Infinity, boundingSphere: { radius: Infinity } });
    near(plane.inertia(1), diagonal(Infinity));
    near(plane.bounds, { min: Vector3(-Infinity), max: Vector3(Infinity, 2, Infinity) });
    near(plane.project(Vector3(0, -1, 0)), { min: -2, max: Infinity });
    expect([plane.contains(Vector3(9, 1, 9)), plane.contains(Vector3(0, 3, 0))]).to.eql([true, false]);
  });

  it('give hulls their closed forms', () => {
    const corner = ConvexHull.fromPoints([Vector3.zero, Vector3.unitX, Vector3.unitY, Vector3.unitZ]);
    near(corner, { volume: 1 / 6, area: 1.5 + Math.sqrt(3) / 2, center: Vector3(0.25) });
    near(corner.inertia(80), [6, 1, 1, 1, 6, 1, 1, 1, 6]);

    const icosahedron = ConvexHull.fromPoints(ICOSAHEDRON);
    near(icosahedron, { volume: (20 / 3) * GOLDEN ** 2, area: 20 * Math.sqrt(3) });
    near(icosahedron.inertia(1), diagonal(0.4 * GOLDEN ** 2));

    const dodecahedron = ConvexHull.fromPoints(DODECAHEDRON);
    near(dodecahedron.volume, ((15 + 7 * Math.sqrt(5)) / 4) * (2 / GOLDEN) ** 3);
    expect(counts(dodecahedron)).to.eql([20, 30, 12]);
  });

  it('refuse bad sizes by name', () => {
    expect(() => Sphere(0)).to.throw('Sphere: radius is 0');
    expect(() => Box(1, NaN, 1)).to.throw('Box: height is NaN');
    expect(() => Plane(Vector3.zero)).to.throw('Plane: normal has no length');
  });
});

describe('ConvexHull', () => {
  const dice = Dice.fromSeed(1);
  const cubeTriangles = Box(2).faces.flatMap(([a, b, c, d]) => [a, b, c, a, c, d]);
  const flat = (points) => points.flatMap(({ x, y, z }) => [x, y, z]);

  it('takes points as typed arrays, and refuses the name of a file in place of a mesh', () => {
    near(ConvexHull.fromPoints(CUBE.map(({ x, y, z }) => Float32Array.of(x, y, z))).volume, 8);
    expect(() => ConvexHull.fromMesh('die.obj')).to.throw('ConvexHull.fromMesh: point 0');
  });

  it('reads every usual form of points and meshes', () => {
    const soup = cubeTriangles.map((index) => CUBE[index]);
    const hulls = [
      ConvexHull.fromPoints(dice.shuffle([...CUBE, ...CUBE, ...times(50, () => randomVector(dice))])),
      ConvexHull.fromPoints(CUBE.map(({ x, y, z }) => [x, y, z])),
      ConvexHull.fromPoints(new Float32Array(flat(CUBE))),
      ConvexHull.fromMesh({ positions: flat(soup) }),
      ConvexHull.fromMesh(soup.toReversed()),
      ConvexHull.fromMesh({ positions: [...CUBE, Vector3(9)], indices: new Uint16Array(cubeTriangles) }),
      ConvexHull.fromMesh({ positions: flat(CUBE), indices: Box(2).faces }),
    ];
    for (const hull of hulls) {
      expect(counts(hull)).to.eql([8, 12, 6]);
      near(hull.volume, 8);
    }
  });

  it('merges noisy, finely divided faces at any scale, turn and place', () => {
    const grid = times(125, (i) => Vector3(i % 5, Math.floor(i / 5) % 5, Math.floor(i / 25)).scaleBy(0.5));
    for (let round = 0; round < 300; round++) {
      const scale = 10 ** dice.rollRange(-9, 9);
      const noise = dice.pick([0, 1e-16, 1e-15, 1e-14, 1e-12, 1e-9, 1e-7, 1e-5, 5e-5]);
      const rotation = dice.rollBoolean() ? randomRotation(dice) : Quaternion.identity;
      const offset = randomVector(dice, dice.pick([0, 1000]));
      const [points, expected, volume] = dice.pick([
        [[...grid, ...grid], '8,12,6', 8],
        [[...DODECAHEDRON, ...DODECAHEDRON, ...DODECAHEDRON], '20,30,12', 14.472136],
      ]);
      const hull = ConvexHull.fromPoints(
        dice.shuffle(points).map((point) =>
          rotation
            .rotate(point.add(randomVector(dice, noise)))
            .add(offset)
            .scaleBy(scale),
        ),
      );
      check(String(counts(hull)) === expected, `round ${round}, noise ${noise}: ${counts(hull)}`);
      near(hull.volume / scale ** 3, volume, 2e-3);
    }
  });

  it('keeps thin plates, needles and the caps of a cylinder', () => {
    for (const [x, y] of [
      [1, 1e-4],
      [1e-3, 1e-3],
    ]) {
      const hull = ConvexHull.fromPoints(CUBE.map((point) => Vector3(point.x * x, point.y * y, point.z)));
      expect(counts(hull)).to.eql([8, 12, 6]);
      near(hull.volume / (x * y), 8);
    }
    const ring = (y) => times(32, (i) => Vector3(Math.cos((i * Math.PI) / 16), y, Math.sin((i * Math.PI) / 16)));
    expect(counts(ConvexHull.fromPoints(new Float32Array(flat([...ring(0), ...ring(1)]))))).to.eql([64, 96, 34]);
  });

  it('closes around every point of a cloud', () => {
    for (let round = 0; round < 200; round++) {
      const size = round === 0 ? 3000 : dice.rollRange(4, 120);
      const points = times(size, () => (round % 2 ? randomVector(dice) : randomVector(dice).normalise()));
      const hull = ConvexHull.fromPoints(points);
      const [vertices, edges, faces] = counts(hull);
      near(vertices - edges + faces, 2, 0);
      const grown = hull.scaleBy(1.003);
      check(
        points.slice(0, 200).every((point) => grown.contains(point)),
        `round ${round} leaves a point out`,
      );
    }
  });

  it('says what is wrong with points that hold nothing', () => {
    const tilted = times(30, () => randomVector(dice).withZ(0)).map((point) =>
      Quaternion(1, 2, 3, 4).normalise().rotate(point),
    );
    expect(() => ConvexHull.fromPoints(CUBE.slice(0, 3))).to.throw('at least four points, and there are 3');
    for (const points of [
      tilted,
      new Float32Array(flat(tilted)),
      times(5, (i) => Vector3(i)),
      times(4, () => CUBE[0]),
    ]) {
      expect(() => ConvexHull.fromPoints(points)).to.throw('the points are flat');
    }
    expect(() => ConvexHull.fromPoints([...CUBE, { x: 1, y: NaN, z: 0 }])).to.throw('point 8 is (1, NaN, 0)');
    expect(() => ConvexHull.fromPoints(flat(CUBE).slice(1))).to.throw('23 numbers do not make whole points');
    expect(() => ConvexHull.fromPoints()).to.throw('not an array');
    expect(() => ConvexHull.fromMesh({ positions: CUBE, indices: [0, 1, 8] })).to.throw('there is no position 8');
  });
});

describe('Collision', () => {
  it('clips a box that rests across the edge of another', () => {
    const { normal, depth, contacts } = Collision.between(Box(2), { shape: Box(1), position: Vector3(1, 1.4, 0) });
    near({ normal, depth }, { normal: Vector3.unitY, depth: 0.1 });
    const corners = contacts.map(({ point }) => [point.x, point.y, point.z].map((part) => part.toFixed(2)).join());
    expect(corners).to.have.members(['0.50,0.95,0.50', '0.50,0.95,-0.50', '1.00,0.95,0.50', '1.00,0.95,-0.50']);
  });

  it('finds where two edges cross', () => {
    const tilted = (axis) => Box(1).rotateBy(Quaternion.fromAxisAngle(axis, Math.PI / 4));
    const { contacts } = Collision.between(tilted(Vector3.unitX), tilted(Vector3.unitZ).moveBy(Vector3(0.1, 1.4, 0.2)));
    expect(contacts).to.have.length(1);
    near(contacts[0], { point: Vector3(0.1, 0.7, 0), normal: Vector3.unitY, depth: Math.SQRT2 - 1.4 });
  });

  it('handles spheres and planes in either order', () => {
    const ball = Sphere(1, Vector3(1.3, 1.4, 0));
    near(Collision.between(Box(2), ball), { normal: Vector3(0.6, 0.8, 0), depth: 0.5 });
    near(Collision.between(ball, Box(2)), { normal: Vector3(-0.6, -0.8, 0), depth: 0.5 });
    near(Collision.between(Box(2), Sphere(1, Vector3(0, 0, 0.9))), { normal: Vector3.unitZ, depth: 1.1 });
    near(Collision.between(Sphere(1), Sphere(2)), { depth: 3 });
    near(Collision.between(Box(2), Plane()), { normal: Vector3(0, -1, 0), depth: 1, contacts: { length: 4 } });
    expect(Collision.between(Plane(), ball)).to.equal(undefined);
    near(Collision.between(Plane(), ball, { margin: 1 }), { depth: -0.4 });
  });

  /** The least overlap over every face and every pair of edges, with no short cuts. */
  function bruteForceDepth(a, b) {
    const directions = ({ shape, rotation }) =>
      shape.edges.map(([from, to]) => rotation.rotate(shape.vertices[to].subtract(shape.vertices[from])));
    const faces = [a, b].flatMap(({ shape, rotation }) => shape.normals.map((normal) => rotation.rotate(normal)));
    const crossed = directions(a).flatMap((u) => directions(b).map((v) => u.cross(v)));
    const axes = [...faces, ...crossed].filter((axis) => axis.length > 1e-9);
    return Math.min(...axes.map((axis) => Collision.depthAlong(a, b, axis)));
  }

  it('parts thousands of random hulls by the depth that it reports, and by no less', () => {
    const dice = Dice.fromSeed(2);
    const hulls = [...times(120, () => randomHull(dice)), ...times(40, () => Box(dice.pick([0.5, 1]), 1, 1))];
    let overlaps = 0;
    for (let round = 0; round < 6000; round++) {
      // A quarter are lined up, where edges are parallel and faces flush.
      const place = () =>
        round % 4
          ? { position: randomVector(dice, 0.6), rotation: randomRotation(dice) }
          : { position: Vector3(...times(3, () => dice.rollRange(-1, 1) / 2)), rotation: Quaternion.identity };
      const [a, b] = times(2, () => ({ shape: dice.pick(hulls), ...place() }));
      const overlap = Collision.between(a, b);
      if (round % 15 === 0) near(overlap?.depth ?? 0, Math.max(0, bruteForceDepth(a, b)), 1e-3, `round ${round}`);
      if (!overlap) continue;
      overlaps++;

      const { normal, depth, contacts } = overlap;
      near(normal.length, 1);
      near(Collision.project(a, normal).max - Collision.project(b, normal).min, depth);
      near(Math.max(...contacts.map((contact) => contact.depth)), depth, 1e-3, `the deepest point of round ${round}`);
      const moved = { ...b, position: b.position.add(normal.scaleBy(depth + 1e-3)) };
      check(!Collision.between(a, moved), `round ${round} still overlaps`);
      for (const { point, depth: local } of contacts) {
        const touches = (placed) => Collision.between(placed, Sphere(local / 2 + 2e-3, point));
        check(touches(a) && touches(b), `round ${round} has a point away from the hulls`);
      }
    }
    expect(overlaps).to.be.within(2500, 5500);
  });

  it('casts rays at each kind of shape', () => {
    const down = Ray(Vector3(0, 5, 0), Vector3(0, -2, 0));
    near(Collision.raycast(down, Box(2)), { distance: 4, point: Vector3.unitY, normal: Vector3.unitY, face: 2 });
    near(Collision.raycast(down, Sphere(1, Vector3(0.6, 0, 0))), { distance: 4.2, normal: Vector3(-0.6, 0.8, 0) });
    near(Collision.raycast(down, { shape: Plane(), position: Vector3(0, -1, 0) }), { distance: 6 });
    for (const range of [{ near: 4.1 }, { far: 3.9 }])
      expect(Collision.raycast(down, Box(2), range)).to.equal(undefined);
    expect(Collision.raycast(down, Box(2).moveBy(Vector3(1.1, 0, 0)))).to.equal(undefined);
    expect(Collision.raycast(down, Box(20))).to.equal(undefined);
  });
});
