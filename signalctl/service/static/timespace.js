import { get } from "./api.js";
import { scale, timeAxis } from "./axes.js";
import { byId, draw, drawEmpty, html, label, line, path, svg } from "./dom.js";
import { shortened, titleOf } from "./format.js";

const WINDOW_S = 300;
const NAMES_PX = 116;
const BAR_PX = 4;

export function setUpCorridors(corridors, onChoose) {
  const option = ({ name, signals }, i) => html("option", { value: i }, `${name} (${signals.length} signals)`);
  byId("street").replaceChildren(...corridors.map(option));
  byId("street").hidden = !corridors.length;
  byId("street").onchange = ({ target }) => onChoose(Number(target.value));
}

// The departures, as spans, that leave one green and arrive in another `travelS` later.
export function throughSpans(leaving, arriving, travelS) {
  return leaving
    .flatMap(([a, b]) => arriving.map(([c, d]) => [Math.max(a, c - travelS), Math.min(b, d - travelS)]))
    .filter(([start, end]) => end > start);
}

function bands(stops, way, x, y) {
  return stops.slice(1).flatMap((to, i) => {
    const from = stops[i];
    const travelS = Math.abs(to.travel_s - from.travel_s);
    const [y0, y1] = [y(from.distance_m), y(to.distance_m)];
    return throughSpans(from[`${way}_greens_s`], to[`${way}_greens_s`], travelS).map(([start, end]) =>
      path(`band ${way}`, line([[x(start), y0], [x(end), y0], [x(end + travelS), y1], [x(start + travelS), y1]])),
    );
  });
}

// Each direction's greens lie on the side from which its traffic arrives.
function greenBars(stop, toS, x, level) {
  const bar = (top) => ([start, end]) =>
    svg("rect", { class: "go", x: x(start), y: top, width: x(end) - x(start), height: BAR_PX });
  return [
    path("stop", line([[x(stop.known_from_s), level], [x(toS), level]])),
    ...stop.forward_greens_s.map(bar(level - 0.7)),
    ...(stop.backward_greens_s ?? stop.forward_greens_s).map(bar(level - BAR_PX + 0.7)),
  ];
}

function crossStreet(stop, street, isBold) {
  const others = stop.name.split(" & ").filter((name) => name !== street);
  return shortened(others.join(" & ") || titleOf(stop), isBold ? 15 : 17);
}

export async function refreshCorridor() {
  const [picture, chosen] = [byId("timespace"), byId("street").value];
  if (!chosen) return drawEmpty(picture, "No two signals follow each other here");
  const { name, from_s, to_s, stops } = await get(`corridors/${chosen}?window_s=${WINDOW_S}`);
  if (chosen !== byId("street").value) return;
  const bottom = picture.clientHeight - 17;
  const x = scale(from_s, from_s + WINDOW_S, NAMES_PX, picture.clientWidth - 16);
  const y = scale(0, stops.at(-1).distance_m, bottom - 8, 12);
  const parts = timeAxis(x, from_s, from_s + WINDOW_S, 4, bottom);
  parts.push(...bands(stops, "forward", x, y));
  if (stops[0].backward_greens_s) parts.push(...bands(stops.toReversed(), "backward", x, y));
  let lastNamePx = Infinity;
  for (const stop of stops) {
    const level = y(stop.distance_m);
    const isChosen = stop.id === byId("chosen").value;
    parts.push(...greenBars(stop, to_s, x, level));
    if (lastNamePx - level < 11) continue;
    lastNamePx = level;
    parts.push(label(NAMES_PX - 6, level + 4, crossStreet(stop, name, isChosen), isChosen ? "end strong" : "end"));
  }
  draw(picture, `The greens of the last five minutes at ${stops.length} signals along ${name}`, parts);
}
