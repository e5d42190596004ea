import { label, line, path } from "./dom.js";
import { hoursMinutes } from "./format.js";

const TIME_STEPS_S = [60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200, 86400];
const TICK_SPACE_PX = 56;

export const scale = (from, to, fromPx, toPx) => (value) =>
  fromPx + ((value - from) / (to - from || 1)) * (toPx - fromPx);

export function timeAxis(x, fromS, toS, top, bottom) {
  const wantedS = ((toS - fromS) * TICK_SPACE_PX) / (x(toS) - x(fromS));
  const stepS = TIME_STEPS_S.find((s) => s >= wantedS) ?? Math.ceil(wantedS / 86400) * 86400;
  const parts = [];
  for (let timeS = Math.ceil(fromS / stepS) * stepS; timeS <= toS; timeS += stepS) {
    const isNewDay = timeS % 86400 === 0 && toS - fromS > 86400;
    const text = isNewDay ? `day ${timeS / 86400 + 1}` : hoursMinutes(timeS);
    parts.push(path("grid", line([[x(timeS), top], [x(timeS), bottom]])));
    parts.push(label(x(timeS), bottom + 13, text, "middle"));
  }
  return parts;
}

// Scales and gridlines for values from 0 to at least `highest`, over time.
export function frame(picture, fromS, toS, highest, top = 8) {
  const [left, right, bottom] = [30, picture.clientWidth - 16, picture.clientHeight - 17];
  const rough = Math.max(highest, 1) / 3;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 3, 4, 5, 10].find((factor) => factor * power >= rough);
  const count = Math.ceil(Math.max(highest, 1) / step);
  const x = scale(fromS, toS, left, right);
  const y = scale(0, count * step, bottom, top);
  const parts = timeAxis(x, fromS, toS, top, bottom);
  for (let tick = 0; tick <= count; tick++) {
    const value = Number((tick * step).toPrecision(3));
    parts.push(path("grid", line([[left, y(value)], [right, y(value)]])));
    parts.push(label(left - 5, y(value) + 4, String(value), "end"));
  }
  return { x, y, parts };
}
