import { byId, draw, drawEmpty, label, line, path, setText, svg } from "./dom.js";
import { counted, number, seconds } from "./format.js";
import { distance } from "./geometry.js";

const MARGIN_PX = 14;
const TRAIL_POINTS = 5;

// One scale for both axes, so that what looks close is close.
function fitted(picture, entries, trail) {
  const corners = entries.flatMap(({ ellipse: { x, y, major } }) => [[x - major, y - major], [x + major, y + major]]);
  const size = [picture.clientWidth, picture.clientHeight];
  const bounds = [0, 1].map((axis) => {
    const values = [...corners, ...trail].map((point) => point[axis]);
    return [Math.min(...values), Math.max(...values)];
  });
  const zoom = Math.min(...bounds.map(([low, high], axis) => (size[axis] - 2 * MARGIN_PX) / (high - low || 1)));
  const toPx = (point) => bounds.map(([low, high], axis) => size[axis] / 2 + (point[axis] - (low + high) / 2) * zoom);
  return { zoom, toPx };
}

function cluster({ id, points, plan, recalls, ellipse }, [x, y], zoom) {
  const timing = plan ? `, greens ${plan.greens_s.map((s) => number(s)).join(" + ")} in ${seconds(plan.cycle_s)}` : "";
  const shape = {
    class: recalls ? "entry recalled" : "entry",
    rx: Math.max(4, ellipse.major * zoom),
    ry: Math.max(4, ellipse.minor * zoom),
    transform: `translate(${x} ${y}) rotate(${ellipse.angle_deg})`,
  };
  const about = `Entry ${id}: ${counted(points, "point")}${timing}, ${counted(recalls, "recall")}`;
  return svg("ellipse", shape, svg("title", {}, about));
}

// Recalled and large entries first; a label that would cover another is left out.
function labels(entries, centreOf) {
  const placed = [];
  for (const entry of entries.toSorted((a, b) => b.recalls - a.recalls || b.points - a.points)) {
    if (placed.every((other) => distance(centreOf(other), centreOf(entry)) > 20)) placed.push(entry);
  }
  return placed.map((entry) => {
    const [x, y] = centreOf(entry);
    const [text, kind] = entry.recalls ? [`◆ ${entry.id}`, "strong recall"] : [String(entry.id), ""];
    return label(x, y + 4, text, `middle halo overlay ${kind}`);
  });
}

export function showMemory({ has_memory, entries, trail }) {
  const picture = byId("memory");
  const points = entries.reduce((sum, entry) => sum + entry.points, 0);
  const size = `${counted(entries.length, "entry", "entries")} from ${counted(points, "settled plan")}`;
  setText(byId("memory-size"), entries.length ? `${size}` : "");
  picture.nextElementSibling.hidden = !entries.length;
  if (!has_memory) return drawEmpty(picture, "This controller keeps no memory");
  if (!entries.length) return drawEmpty(picture, "Empty until a plan has settled");
  const { zoom, toPx } = fitted(picture, entries, trail);
  const centreOf = ({ ellipse }) => toPx([ellipse.x, ellipse.y]);
  const parts = entries.map((entry) => cluster(entry, centreOf(entry), zoom));
  parts.push(path("trail overlay", line(trail.slice(-TRAIL_POINTS).map(toPx))), ...labels(entries, centreOf));
  if (trail.length) {
    const [cx, cy] = toPx(trail.at(-1));
    parts.push(svg("circle", { class: "present", cx, cy, r: 6 }), label(cx + 9, cy - 6, "now", "strong halo"));
  }
  draw(picture, `${size}, ${number(entries.filter((entry) => entry.recalls).length)} of them recalled`, parts);
}
