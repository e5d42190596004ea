import { byId } from "./dom.js";

const MARGIN_PX = 14;
const SURROUND_M = 80; // so that the outer signals' queues are in view
const MIN_SPAN_M = 160;
const ZOOM_STEP = 1.5;
const PX_PER_M = { least: 0.005, most: 12 };

// Maps metres to pixels, and follows dragging, the wheel and the zoom buttons.
export class Viewport {
  constructor(picture, pointsM, onChange) {
    Object.assign(this, { picture, pointsM, onChange });
    byId("zoom-in").onclick = () => this.zoom(ZOOM_STEP);
    byId("zoom-out").onclick = () => this.zoom(1 / ZOOM_STEP);
    byId("zoom-fit").onclick = () => this.fit();
    picture.onpointermove = (event) => event.buttons === 1 && this.pan(event.movementX, event.movementY);
    picture.onwheel = (event) => {
      event.preventDefault();
      const { left, top } = picture.getBoundingClientRect();
      this.zoom(ZOOM_STEP ** (-Math.sign(event.deltaY) / 2), [event.clientX - left, event.clientY - top]);
    };
    picture.addEventListener("keydown", ({ key }) => {
      const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[key];
      if (factor) this.zoom(factor);
    });
    new ResizeObserver(() => (this.wasMoved ? onChange() : this.fit())).observe(picture);
  }

  get size() {
    return [this.picture.clientWidth, this.picture.clientHeight];
  }

  toPx = ([x, y]) => [this.origin[0] + x * this.pxPerM, this.origin[1] - y * this.pxPerM];

  fit() {
    const size = this.size;
    const bounds = [0, 1].map((axis) =>
      this.pointsM.reduce(([low, high], p) => [Math.min(low, p[axis]), Math.max(high, p[axis])], [Infinity, -Infinity]),
    );
    const fits = bounds.map(([low, high], axis) => (size[axis] - 2 * MARGIN_PX) / Math.max(high - low + SURROUND_M, MIN_SPAN_M));
    const [x, y] = bounds.map(([low, high]) => (low + high) / 2);
    this.pxPerM = Math.max(PX_PER_M.least, Math.min(...fits));
    this.origin = [size[0] / 2 - x * this.pxPerM, size[1] / 2 + y * this.pxPerM];
    this.wasMoved = false;
    this.onChange();
  }

  pan(dx, dy) {
    this.origin = [this.origin[0] + dx, this.origin[1] + dy];
    this.wasMoved = true;
    this.onChange();
  }

  zoom(factor, about = this.size.map((length) => length / 2)) {
    const pxPerM = Math.min(PX_PER_M.most, Math.max(PX_PER_M.least, this.pxPerM * factor));
    const shift = about.map((at, axis) => (this.origin[axis] - at) * (pxPerM / this.pxPerM - 1));
    this.pxPerM = pxPerM;
    this.pan(...shift);
  }

  shows([x, y]) {
    const [width, height] = this.size;
    return x > 0 && x < width && y > 0 && y < height;
  }

  reveal(pointM) {
    const [x, y] = this.toPx(pointM);
    if (!this.shows([x, y])) this.pan(this.size[0] / 2 - x, this.size[1] / 2 - y);
  }
}
