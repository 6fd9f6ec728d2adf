// The Explore view: a scenario, the keys that have been changed, and the result that follows them.
import { Latest } from "./api.js";
import { Controls } from "./controls.js";
import { byId, choose, copiesOnClick, fillTable, option, rankOptions, saveText, showError, showMarkup, showWarnings } from "./dom.js";
import { JobBox } from "./jobs.js";

// A thumb that rests this long gets its result before it is let go.
const DRAG_PAUSE_MS = 120;

export class Explore {
  #scenarios;
  #scenario;
  #changes = new Map();
  #hidesTruth = false;
  #line = new Latest();
  #timer;
  #sent = "";
  #shown = null;
  #pinned = null;
  #player = null;
  #controls = new Controls((changes, isFinal) => this.#change(changes, isFinal));
  #job = new JobBox("run-job", "make-run", "run", "report", () => this.#request());

  constructor({ scenarios, methods, rules }) {
    this.#scenarios = scenarios;
    byId("scenario").append(...scenarios.map(scenario => option(scenario.name)));
    byId("method").append(...methods.map(method => option(method)));
    byId("rank").append(option("true", "the true number"), ...rankOptions(rules));

    const on = (id, event, act) => byId(id).addEventListener(event, act);
    on("scenario", "change", () => this.open(byId("scenario").value));
    on("method", "change", () => this.#change([["analysis.methods", byId("method").value]], true));
    on("rank", "change", () => this.#change([["analysis.rank", byId("rank").value]], true));
    on("reseed", "click", () => this.#change([["seed", String((Number(this.#changes.get("seed")) || 1) + 1)]], true));
    on("reset", "click", () => this.open(this.#scenario));
    on("pin", "click", () => this.#pin(this.#shown));
    on("unpin", "click", () => this.#pin(null));
    on("hide-truth", "click", () => this.#toggleTruth());
    on("save-scenario", "click", () => saveText(`${this.#scenario}.toml`, this.#shown.toml));
    copiesOnClick("copy-explore", "explore-command");
    this.open(scenarios[0].name);
  }

  open(name, question = null) {
    const scenario = this.#scenarios.find(each => each.name === name);
    this.#scenario = byId("scenario").value = name;
    this.#changes = new Map((question ?? scenario).changes.map(({ key, value }) => [key, value]));
    byId("scenario-summary").textContent = scenario.summary + ".";
    byId("question").hidden = !question;
    byId("question").querySelector("h2").textContent = question?.title ?? "";
    byId("question").querySelector("p").textContent = question?.text ?? "";
    this.#sent = "";
    this.#update();
  }

  #request() {
    const changes = [...this.#changes].map(([key, value]) => ({ key, value }));
    return { scenario: this.#scenario, changes, hidesTruth: this.#hidesTruth };
  }

  // A key goes to the end, since a later one wins. An empty value gives the scenario its own back.
  #change(changes, isFinal) {
    for (const [key, value] of changes) {
      this.#changes.delete(key);
      if (value !== "") this.#changes.set(key, value);
    }

    clearTimeout(this.#timer);
    if (isFinal) {
      this.#update();
    } else {
      this.#line.cancel();
      this.#sent = "";
      this.#wait();
      this.#timer = setTimeout(() => this.#update(), DRAG_PAUSE_MS);
    }
  }

  #wait() {
    byId("result").classList.add("stale");
    byId("result").ariaBusy = "true";
    byId("explore-status").classList.add("stale");
    this.#job.clear();
  }

  async #update() {
    const request = this.#request();
    if (JSON.stringify(request) === this.#sent) return;
    this.#sent = JSON.stringify(request);
    this.#wait();
    if (!this.#shown) byId("explore-status").textContent = "Simulating…";
    const reply = await this.#line.ask("POST", "explore", request);
    if (reply) this.#show({ ...reply, request });
  }

  #show(reply) {
    showError("explore-error", reply.error);
    byId("result").ariaBusy = "false";
    byId("explore-status").classList.remove("stale");
    byId("explore-command").textContent = reply.command ?? "";
    byId("pin").disabled = byId("make-run").disabled = byId("save-scenario").disabled = !reply.result;
    if (reply.controls) {
      this.#controls.show(reply.controls, this.#changes);
      choose(byId("method"), reply.controls.method ?? "");
      choose(byId("rank"), reply.controls.rank ?? "");
    }

    if (!reply.result) {
      // The same request may be tried again, in case the lab was only away.
      this.#sent = "";
      byId("explore-status").textContent = "No result for these settings";
      byId("result").hidden = this.#hidesTruth || !this.#shown;
      return;
    }

    this.#shown = reply;
    byId("result").hidden = false;
    byId("result").classList.remove("stale");
    this.#showResult(reply.result);
  }

  #showResult(result) {
    byId("explore-status").textContent = result.headline;
    byId("finding").textContent = result.finding;
    showMarkup("synergies", result.synergies);
    byId("drives-section").hidden = !result.drives;
    showMarkup("drives", result.drives);
    showWarnings("explore-warnings", "Take care", result.warnings);
    this.#showScores();

    // The new arm carries on from where the last one was.
    const playing = { autoplay: this.#player?.isPlaying() ?? true, startS: this.#player?.timeS() ?? 0 };
    this.#player?.dispose();
    this.#player = window.limbsimPlayer(byId("player"), result.player, { ...playing, showsTruth: !this.#hidesTruth });
  }

  #showScores() {
    const now = new Map(this.#shown.result.scoreRows ?? []);
    const before = new Map(this.#pinned?.result.scoreRows ?? []);
    const labels = [...new Set([...now.keys(), ...before.keys()])];
    const columns = this.#pinned ? [now, before] : [now];
    const rows = labels.map(label => [label, ...columns.map(column => column.get(label) ?? "–")]);
    fillTable(byId("scores"), ["Score", ...(this.#pinned ? ["Now", "Pinned"] : ["Now"])], rows);
    if (this.#pinned && !this.#hidesTruth) {
      byId("explore-status").textContent = `${this.#shown.result.headline} (pinned: ${this.#pinned.result.headline})`;
      byId("pinned-changes").textContent = differences(this.#pinned, this.#shown);
    }
  }

  #pin(reply) {
    this.#pinned = reply;
    byId("pinned").hidden = !reply;

    // A figure's clipping paths go by their ids, which the present figure has too.
    const apart = html => html.replaceAll(' id="', ' id="pinned-').replaceAll('"url(#', '"url(#pinned-');
    showMarkup("pinned-synergies", reply ? apart(reply.result.synergies) : "");
    byId("explore-status").textContent = this.#shown.result.headline;
    this.#showScores();
    if (!reply) byId("pin").focus();
  }

  #toggleTruth() {
    this.#hidesTruth = !this.#hidesTruth;
    byId("explore-view").classList.toggle("truth-hidden", this.#hidesTruth);
    byId("hide-truth").textContent = this.#hidesTruth ? "Reveal the truth" : "Hide the truth";
    this.#update();
  }
}

function differences(pinned, now) {
  if (pinned.request.scenario !== now.request.scenario) return `It is of the scenario ${pinned.request.scenario}.`;
  const values = new Map(now.controls.keys.map(({ key, value }) => [key, value]));
  const changed = pinned.controls.keys.filter(({ key, value }) => values.get(key) !== value);
  const said = changed.map(({ key, title, value }) => `${title} was ${value || "default"}, and is now ${values.get(key) || "default"}.`);
  return said.length > 0 ? said.join(" ") : "Change something, and compare it with this.";
}
