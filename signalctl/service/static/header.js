import { write } from "./api.js";
import { byId, html, setText } from "./dom.js";
import { clock, number } from "./format.js";

const SPEEDS = ["1", "3", "10", "30", "100", "300", "max"];
const speedOption = (speed) => html("option", { value: speed }, speed === "max" ? speed : `${speed}×`);
let shown = null;

export const isOver = (status) => !["running", "paused"].includes(status.state);

export function setUpHeader(onStatus, onError) {
  byId("speed").append(...SPEEDS.map(speedOption));
  byId("speed").onchange = ({ target: { value } }) =>
    write("PUT", "speed", { speed: value === "max" ? value : Number(value) }).then(onStatus, onError);
  byId("pause").onclick = () =>
    write("POST", shown.state === "paused" ? "resume" : "pause").then(onStatus, onError);
}

export function showHeader(status) {
  const period = status.period ? ` · period ${status.period}` : "";
  const pace = status.speed === "max" && status.achieved_speed ? ` · ${number(status.achieved_speed)}×` : "";
  document.title = `${status.scenario} · signalctl`;
  setText(byId("run"), `${status.scenario} under ${status.controller}${period}${pace}`);
  setText(byId("clock"), clock(status.time_s));
  setText(byId("state"), status.state[0].toUpperCase() + status.state.slice(1));
  setText(byId("pause"), status.state === "paused" ? "Resume" : "Pause");
  byId("pause").disabled = byId("speed").disabled = isOver(status);
  byId("progress").hidden = status.end_s === null;
  byId("progress").value = (status.time_s - status.begin_s) / (status.end_s - status.begin_s || 1);
  if (status.speed !== shown?.speed) {
    const speed = String(status.speed);
    if (![...byId("speed").options].some((option) => option.value === speed)) {
      byId("speed").prepend(speedOption(speed));
    }
    byId("speed").value = speed;
  }
  shown = status;
}
