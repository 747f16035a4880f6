// What every engine is asked to draw: 8×8 sprites that bounce around an 800×600 screen.
export const WIDTH = 800;
export const HEIGHT = 600;
export const SIZE = 8;

/** In a mixed scene, one item in this many is a shape: a box and a circle by turns. */
export const SHAPE_EVERY = 10;

export const SCENES = [
  { name: '2,000 moving', count: 2000, frames: 40 },
  { name: '20,000 moving', count: 20_000, frames: 17 },
  { name: '100,000 moving', count: 100_000, frames: 7 },
  { name: '20,000 rotating and tinted', count: 20_000, frames: 15, spin: true },
  { name: '20,000 over 8 textures', count: 20_000, frames: 15, textures: 8 },
  { name: '10,000 mixed with shapes', count: 10_000, frames: 15, shapes: true },
  { name: '20,000 clones', count: 20_000, frames: 21, clones: true },
  { name: '100,000 clones', count: 100_000, frames: 9, clones: true },
];

export const TINTS = [0xff8080, 0x80ff80, 0x8080ff, 0xffff80];

export const shapeAt = ({ shapes }, index) =>
  shapes && index % SHAPE_EVERY === 0 ? (index % (2 * SHAPE_EVERY) ? 'circle' : 'box') : undefined;

export const images = () =>
  Array.from({ length: 8 }, (_, index) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: SIZE, height: SIZE });
    const context = canvas.getContext('2d');
    context.fillStyle = `hsl(${index * 45} 60% 70%)`;
    context.fillRect(0, 0, SIZE, SIZE);
    context.clearRect(0, 0, 2, 2);
    return canvas;
  });

/** The simulation, which is the same for every engine and is not timed. */
export function createWorld(count) {
  let seed = 1;
  const random = () => (seed = (seed * 16807) % 2147483647) / 2147483647;
  const limitAt = (index) => (index % 2 ? HEIGHT : WIDTH) - SIZE;
  const positions = Float32Array.from({ length: 2 * count }, (_, index) => random() * limitAt(index));
  const velocities = positions.map(() => 4 * random() - 2);
  const angles = Float32Array.from({ length: count }, () => 6 * random());
  function step() {
    for (let i = 0; i < positions.length; i++) {
      positions[i] += velocities[i];
      if (positions[i] < 0 || positions[i] > limitAt(i)) velocities[i] *= -1;
    }
    for (let i = 0; i < count; i++) angles[i] += 0.05;
  }
  return { positions, angles, step };
}
