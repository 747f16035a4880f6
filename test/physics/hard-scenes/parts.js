// What the scenes are built from.

export const G = 320;
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const wall = (x, y, width, height, options) => ({ type: 'static', x, y, width, height, ...options });
export const floor = wall(0, 32, 8000, 64);
export const room = (size, thickness, options) =>
  [-1, 1].flatMap((side) => [
    wall((side * (size + thickness)) / 2, 0, thickness, size + 2 * thickness, options),
    wall(0, (side * (size + thickness)) / 2, size + 2 * thickness, thickness, options),
  ]);
export const ring = (count, radius) =>
  times(count, (i) => ({
    x: radius * Math.cos((2 * Math.PI * i) / count),
    y: radius * Math.sin((2 * Math.PI * i) / count),
  }));

/** How far the body that moved most has gone. */
export const drift = ({ start, end }) =>
  Math.max(...end.map(({ x, y }, i) => Math.hypot(x - start[i].x, y - start[i].y)));

export const pyramid = (base, size) =>
  times(base, (row) =>
    times(base - row, (i) => ({
      x: size * (i - (base - row - 1) / 2),
      y: -size * (row + 0.5),
      width: size,
      height: size,
    })),
  ).flat();
