import { expect } from '@open-wc/testing';
import { Point, RGBA, Rectangle } from 'game-canvas';
import { Box, Collider, PerspectiveCamera, Plane, Sphere, Vector3, World } from 'game-canvas/physics3d';
import { createStage, picture } from '../render/stage.js';
import { near } from './helpers.js';

const viewport = Rectangle(0, 0, 64, 64);
const cameraAt = (position, options) =>
  PerspectiveCamera({ viewport, position, fieldOfView: Math.PI / 2, ambient: 1, ...options });
const byTag = ({ tag }) => ({ color: RGBA[tag] });

describe('PerspectiveCamera', () => {
  const stage = createStage();
  const draw = (camera, colliders, look = byTag) =>
    stage.draw(camera.present(colliders, look), { width: 64, height: 64 });
  const letterAt = ({ rows }, { x, y }) => rows[Math.floor(y)][Math.floor(x)];

  it('projects points, and casts the pointer back at them', () => {
    const camera = cameraAt(Vector3(0, 0, 4));
    near(camera.project(Vector3(2, 1, 0)), Point(48, 24));
    expect(camera.project(Vector3(0, 0, 5))).to.equal(undefined);
    const world = World.empty().addColliders(Collider('wall', Plane(Vector3.unitZ)));
    near(world.raycast(camera.rayAt(Point(48, 24))).point, Vector3(2, 1, 0));
    near(cameraAt(Vector3(0, 4, 0)).project(Vector3.zero), Point(32, 32));
  });

  it('paints what a ray would hit first, with a wide table, a plane and a body through the lens', () => {
    const camera = cameraAt(Vector3(0, 3, 8));
    const world = World.empty().addColliders(
      Collider('Red', Box(2), { position: Vector3(0, 1, -5) }),
      Collider('Green', Box(14, 1, 30), { position: Vector3(0, -0.5, 3) }),
      Collider('Yellow', Sphere(1.5), { position: Vector3(2, 1.5, 2) }),
      Collider('Blue', Plane(Vector3.unitY, Vector3(0, -2, 0))),
    );
    const picture = draw(camera, world.colliders);
    const seen = { R: 0, G: 0, Y: 0, B: 0 };
    for (let y = 1; y < 63; y++) {
      for (let x = 1; x < 63; x++) {
        const tagAt = (dx, dy) => world.raycast(camera.rayAt(Point(x + dx, y + dy)))?.collider.tag;
        const tags = new Set([tagAt(-1, -1), tagAt(2, -1), tagAt(-1, 2), tagAt(2, 2), tagAt(0.5, 0.5)]);
        const [tag] = tags;
        if (tags.size > 1 || !tag) continue;
        if (letterAt(picture, Point(x, y)) !== tag[0]) expect.fail(`(${x}, ${y}) is not ${tag}`);
        seen[tag[0]]++;
      }
    }
    expect(Math.min(...Object.values(seen))).to.be.above(3);
  });

  it('shades by the light, and lays decals the right way up', () => {
    const box = [Collider('White', Box(2))];
    const lit = (light) => draw(cameraAt(Vector3(0, 0, 3), { light, ambient: 0.2 }), box).at(32, 32)[0];
    near([lit(Vector3.unitZ), lit(Vector3(0, 4, 3)), lit(Vector3.unitY)], [255, 173, 51], 1);

    const decal = { crop: Rectangle(0, 0, 2, 2), center: Vector3.unitZ, up: Vector3.unitY };
    const look = () => ({
      picture: picture('RG', 'BY'),
      decals: [
        { ...decal, face: 4 },
        { ...decal, face: 5, color: RGBA.Black },
      ],
    });
    const drawn = draw(cameraAt(Vector3(0, 0, 3)), box, look);
    const corners = [Point(18, 18), Point(45, 18), Point(18, 45), Point(45, 45)];
    expect(corners.map((point) => letterAt(drawn, point)).join('')).to.equal('RGBY');
  });

  it('refuses a view that shows nothing', () => {
    expect(() => cameraAt(Vector3.zero)).to.throw('the way to the target has no length');
    expect(() => cameraAt(Vector3.one, { fieldOfView: 60 })).to.throw('Use radians');
  });
});
