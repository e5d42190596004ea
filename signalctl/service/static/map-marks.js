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

// Each name once, beside its longest block that has room for it clear of signals and other names.
export function streetNames(streets, viewport, signalsPx, radius) {
  const blocks = [...streets.values()]
    .filter((street) => street.name)
    .map(({ name, shape_m }) => ({ name, ends: [shape_m[0], shape_m.at(-1)].map(viewport.toPx) }))
    .sort((a, b) => distance(...b.ends) - distance(...a.ends));
  const taken = signalsPx.map((point) => [point, radius + 5]);
  const names = new Map();
  for (const { name, ends } of blocks) {
    const half = (name.length * LETTER_PX) / 2;
    if (names.has(name) || names.size >= MAX_NAMES || distance(...ends) < half) continue;
    const [a, b] = ends.sort((p, q) => p[0] - q[0]);
    const heading = direction(a, b);
    const centre = moved(a, heading, distance(a, b) / 2, -13);
    const along = [-1, -0.66, -0.33, 0, 0.33, 0.66, 1].map((share) => moved(centre, heading, share * half));
    const isFree = (point) => viewport.shows(point) && taken.every(([p, r]) => distance(p, point) > r);
    if (!along.every(isFree)) continue;
    taken.push(...along.map((point) => [point, 14]));
    const transform = `translate(${centre}) rotate(${(Math.atan2(heading[1], heading[0]) * 180) / Math.PI})`;
    names.set(name, svg("text", { class: "middle halo", y: 4, transform }, name));
  }
  return [...names.values()];
}
