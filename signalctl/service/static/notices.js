import { byId, html, setText } from "./dom.js";
import { counted, faultName } from "./format.js";

const lists = new Map();

export function showAlert(text) {
  setText(byId("alert"), text ?? "");
  byId("alert").hidden = !text;
}

// Each list keeps its element, so that it stays open and keeps the focus as it changes.
function showList(name, heading, lines) {
  if (!lists.has(name)) {
    const list = html("details", { class: "notice" }, html("summary"), html("ul"));
    lists.set(name, byId("notices").appendChild(list));
  }
  const list = lists.get(name);
  list.hidden = !lines.length;
  setText(list.firstChild, heading);
  if (list.lastChild.textContent !== lines.join("")) {
    list.lastChild.replaceChildren(...lines.map((text) => html("li", {}, text)));
  }
}

export function showNotices(status) {
  const worded = (byName, word = String) =>
    Object.entries(byName).map(([name, why]) => `${name}: ${word(why)}`);
  const failures = worded(status.controller_failures);
  const loops = worded(status.loop_faults, faultName);
  const alone = worded(status.left_alone);
  showAlert(status.error && `The simulation failed: ${status.error}`);
  showList("failures", `The controller failed at ${counted(failures.length, "signal")}, now on the scenario's plan`, failures);
  showList("loops", counted(loops.length, "suspect loop"), loops);
  showList("alone", `${counted(alone.length, "signal")} left alone`, alone);
  showList("warnings", counted(status.warnings.length, "warning"), status.warnings);
}
