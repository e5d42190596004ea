export const distance = (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]);

export function direction(a, b) {
  const length = distance(a, b) || 1;
  return [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
}

// A point `ahead` of `origin` along `heading`, and `aside` to its right on the screen.
export const moved = ([x, y], [dx, dy], ahead, aside = 0) => [
  x + dx * ahead - dy * aside,
  y + dy * ahead + dx * aside,
];

export function shifted(points, aside) {
  const heading = direction(points[0], points.at(-1));
  return points.map((point) => moved(point, heading, 0, aside));
}

// The distance from a point to its nearest neighbour that three quarters of the points exceed.
export function spacing(points) {
  const nearest = points.map((a) =>
    points.reduce((least, b) => (a === b ? least : Math.min(least, distance(a, b))), Infinity),
  );
  return nearest.sort((a, b) => a - b)[Math.floor(points.length / 4)] ?? Infinity;
}

// The item that lies most nearly along `heading` from `origin`, if any does.
export function nextTowards(items, positionOf, origin, heading) {
  const cost = (item) => {
    const [dx, dy] = direction(origin, positionOf(item));
    const alignment = dx * heading[0] + dy * heading[1];
    return alignment > 0.3 ? distance(origin, positionOf(item)) / alignment ** 2 : Infinity;
  };
  const ahead = items.filter((item) => cost(item) < Infinity);
  return ahead.sort((a, b) => cost(a) - cost(b))[0];
}
