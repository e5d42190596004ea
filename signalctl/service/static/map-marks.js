// What the map draws on top of its streets. Shape tells the lights apart as well as colour does.
import { line, path, svg } from "./dom.js";
import { direction, distance, moved, shifted } from "./geometry.js";

const QUEUE_LEVELS = [0.05, 0.15, 0.35];
const LETTER_PX = 5.6;
const MAX_NAMES = 30;
// Corners as (ahead, aside), in radii from the signal's centre; traffic arrives from behind.
const SHAPES = {
  green: [[-1.15, -0.5], [-0.1, 0], [-1.15, 0.5]],
  yellow: [[-1.15, 0], [-0.7, -0.45], [-0.25, 0], [-0.7, 0.45]],
  red: [[-0.95, -0.5], [-0.6, -0.5], [-0.6, 0.5], [-0.95, 0.5]],
  dark: [[-0.9, -0.15], [-0.6, -0.15], [-0.6, 0.15], [-0.9, 0.15]],
};

function colourOf(state, links) {
  const lights = links.map((index) => state[index]).join("");
  if (/[Gg]/.test(lights)) return "green";
  if (/[yY]/.test(lights)) return "yellow";
  return /[rus]/.test(lights) ? "red" : "dark";
}

export function lights(signals, states, streets, toPx, radius) {
  const outlines = { dark: "", red: "", yellow: "", green: "" };
  for (const signal of signals) {
    const centre = toPx(signal.position_m);
    for (const { edge, links } of signal.approaches) {
      const heading = direction(...streets.get(edge).shape_m.slice(-2).map(toPx));
      const colour = colourOf(states[signal.id], links);
      const corners = SHAPES[colour].map(([a, b]) => moved(centre, heading, a * radius, b * radius));
      outlines[colour] += `${line(corners)}Z`;
    }
  }
  return Object.entries(outlines).map(([colour, d]) => path(colour, d));
}

export function queues(shares, streets, toPx) {
  const levels = QUEUE_LEVELS.map(() => "");
  for (const [edge, share] of Object.entries(shares)) {
    const level = QUEUE_LEVELS.findLastIndex((least) => share >= least);
    if (level >= 0) levels[level] += line(shifted(streets.get(edge).shape_m.map(toPx), 1 + level));
  }
  return levels.map((d, level) => path(`queue-${level + 1}`, d));
}

// Where a name could stand: beside a block, or level beyond either end of the street.
function* places(blocks, half) {
  for (const [a, b] of blocks.filter((ends) => distance(...ends) > half)) {
    const heading = a[0] < b[0] ? direction(a, b) : direction(b, a);
    const middle = moved(a, direction(a, b), distance(a, b) / 2);
    if (Math.abs(heading[1]) < 0.7 || distance(a, b) > 3 * half) yield [moved(middle, heading, 0, -13), heading];
  }
  const points = blocks.flat();
  const farthest = (from) => points.reduce((far, p) => (distance(from, p) > distance(from, far) ? p : far));
  const ends = [farthest(points[0]), farthest(farthest(points[0]))];
  for (const [inner, tip] of [ends, ends.toReversed()]) {
    const outward = direction(inner, tip);
    const [x, y] = moved(tip, outward, 9);
    const side = Math.sign(outward[0]) || 1;
    for (const shift of [side, 0, -side]) yield [[x + shift * half, y], [1, 0]];
  }
}

// Each name once, the longest streets first, clear of the signals and of other names.
export function streetNames(streets, viewport, signalsPx, radius) {
  const blocksByName = new Map();
  for (const { name, shape_m } of streets) {
    const ends = [shape_m[0], shape_m.at(-1)].map(viewport.toPx);
    if (ends.some((end) => viewport.shows(end))) {
      blocksByName.set(name, [...(blocksByName.get(name) ?? []), ends]);
    }
  }
  const taken = signalsPx.map((point) => [point, radius + 6]);
  const isFree = ([x, y]) => [y - 8, y + 8].every((edge) => viewport.shows([x, edge])) && taken.every(([p, r]) => distance(p, [x, y]) > r);
  const names = [];
  for (const [name, blocks] of [...blocksByName].sort((a, b) => b[1].length - a[1].length).slice(0, MAX_NAMES)) {
    const half = (name.length * LETTER_PX) / 2;
    for (const [centre, heading] of places(blocks, half)) {
      const along = Array.from({ length: 13 }, (_, i) => moved(centre, heading, (i / 6 - 1) * half));
      if (!along.every(isFree)) continue;
      taken.push(...along.map((point) => [point, 13]));
      const transform = `translate(${centre}) rotate(${(Math.atan2(heading[1], heading[0]) * 180) / Math.PI})`;
      names.push(svg("text", { class: "middle halo", y: 4, transform }, name));
      break;
    }
  }
  return names;
}
