// Elements are built from nodes, never from markup, so that names stay text.

export const byId = (id) => document.getElementById(id);

function build(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

export const html = (tag, attributes = {}, ...children) =>
  build(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

export const label = (x, y, text, kind = "") => svg("text", { x, y, class: kind }, text);

export const line = (points) =>
  points.map(([x, y], i) => `${i ? "L" : "M"}${x.toFixed(1)} ${y.toFixed(1)}`).join("");

export const path = (kind, d) => svg("path", { class: kind, d });

// Leaves unchanged text alone, or a screen reader would repeat it.
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export function draw(picture, description, parts) {
  picture.setAttribute("aria-label", description);
  picture.replaceChildren(...parts);
}

export function drawEmpty(picture, why) {
  draw(picture, why, [label(picture.clientWidth / 2, picture.clientHeight / 2, why, "empty")]);
}
