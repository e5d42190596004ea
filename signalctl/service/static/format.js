const DAY_S = 86400;
const two = (value) => String(Math.floor(value)).padStart(2, "0");

export const hoursMinutes = (timeS) => `${two((timeS % DAY_S) / 3600)}:${two((timeS % 3600) / 60)}`;

export function clock(timeS) {
  const day = timeS > DAY_S ? `day ${Math.floor(timeS / DAY_S) + 1} ` : "";
  return `${day}${hoursMinutes(timeS)}:${two(timeS % 60)}`;
}

export const number = (value, digits = 0) =>
  value == null ? "–" : value.toLocaleString("en-US", { maximumFractionDigits: digits });

export const seconds = (value) => `${number(value, 1)} s`;

export const counted = (count, one, many = `${one}s`) => `${number(count)} ${count === 1 ? one : many}`;

export const kmh = (speedMps) => (speedMps == null ? null : speedMps * 3.6);

export const shortened = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);

export const titleOf = (signal) => signal.name || signal.id;

export const faultName = (fault) => fault.replace("_", " ");
