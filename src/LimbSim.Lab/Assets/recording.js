// The view of the user's own recording. Each step waits on the one before: contents, signal, synergies.
import { Latest } from "./api.js";
import { byId, choose, copiesOnClick, element, fillTable, option, rankOptions, showError, showMarkup, showWarnings } from "./dom.js";
import { JobBox } from "./jobs.js";

const USUAL_LENGTH_S = 6;
const LEAST_LENGTH_S = 0.1;
const MOST_LENGTH_S = 60;

export class RecordingView {
  #mostBytes;
  #upload = null;
  #events = null;
  #channels = [];
  #lengthS = USUAL_LENGTH_S;
  #spanS = 0;
  #lines = { file: new Latest(), events: new Latest(), signal: new Latest(), synergies: new Latest() };
  #jobs = [
    new JobBox("report-job", "make-report", "report", "report", () => this.#request()),
    new JobBox("twin-job", "make-twin", "twin", "twin", () => this.#request()),
  ];

  constructor({ methods, rules, recipes, mostUploadBytes }) {
    this.#mostBytes = mostUploadBytes;
    byId("upload-limit").textContent = mostUploadBytes / 1e6;
    byId("recipe").append(option("", "auto"), ...recipes.filter(name => name !== "auto").map(name => option(name)));
    byId("own-method").append(option("", "default"), ...methods.map(name => option(name)));
    byId("own-rank").append(option("", "default rule"), ...rankOptions(rules));

    const on = (id, event, act) => byId(id).addEventListener(event, act);
    on("file", "change", () => this.open(byId("file").files[0]));
    on("reading", "change", () => this.#readContents());
    on("channels", "change", () => this.#refresh());
    on("events-file", "change", () => this.#openEvents(byId("events-file").files[0]));
    on("no-events", "change", () => this.#refresh());
    on("filters", "change", () => this.#refresh());
    on("model", "change", () => this.#analyze());
    on("from", "input", () => this.#drawSignal());
    on("zoom-in", "click", () => this.#zoom(0.5));
    on("zoom-out", "click", () => this.#zoom(2));
    copiesOnClick("copy-recording", "recording-command");
  }

  async open(file) {
    if (!file) return;
    this.#forget();
    byId("file-status").textContent = `Reading ${file.name}…`;
    const reply = await this.#send(this.#lines.file, file);

    // Without this, choosing the same file again after mending it would do nothing.
    byId("file").value = "";
    if (!reply) return;
    if (reply.error) return this.#refuse(reply.error);
    this.#upload = reply;
    byId("reading").hidden = false;
    await this.#readContents();
  }

  // The filters and the method stay, for the next file of the same study.
  #forget() {
    Object.values(this.#lines).forEach(line => line.cancel());
    this.#jobs.forEach(job => job.clear());
    this.#upload = this.#events = null;
    this.#lengthS = USUAL_LENGTH_S;
    byId("reading").querySelector("form").reset();
    byId("events-file").form.reset();
    byId("from").value = 0;
    byId("signal").replaceChildren();
    byId("loaded").hidden = byId("reading").hidden = byId("analysis").hidden = true;
    showError("file-error", null);
  }

  #send(line, file) {
    if (file.size > this.#mostBytes) {
      return { error: `${file.name}: it is larger than the ${this.#mostBytes / 1e6} MB that the lab takes. Use limbsim analyze, or save a part of it.` };
    }

    return line.ask("PUT", `uploads?name=${encodeURIComponent(file.name)}`, file);
  }

  #refuse(message) {
    byId("file-status").textContent = "";
    byId("loaded").hidden = true;
    showError("file-error", message);

    // Such a message names an option of the command, and its box is here.
    if (/--(rate|decimal|sheet|variable)/.test(message)) byId("reading").open = true;
  }

  async #openEvents(file) {
    const reply = file ? await this.#send(this.#lines.events, file) : { id: null };
    if (!reply) return;
    if (reply.error) return showError("signal-error", reply.error);
    this.#events = reply.id;
    byId("no-events").checked = false;
    this.#refresh();
  }

  #fileRequest() {
    const given = id => byId(id).value.trim() || null;
    const rateHz = given("rate") && Number(given("rate"));
    return { upload: this.#upload.id, changes: [], rateHz, decimal: given("decimal"), sheet: given("sheet"), variable: given("variable") };
  }

  #request(forms = ["filters", "model"]) {
    const inputs = forms.flatMap(id => [...byId(id).querySelectorAll("[data-key]")]);
    const set = inputs.filter(input => input.value.trim() !== "" && !input.parentElement.hidden);
    const isUsual = this.#channels.every(channel => channel.box.checked === channel.isEmg);
    return {
      ...this.#fileRequest(),
      changes: set.map(input => ({ key: input.dataset.key, value: input.value.trim() })),
      channels: isUsual ? null : this.#channels.filter(channel => channel.box.checked).map(channel => channel.name),
      events: byId("no-events").checked ? "none" : this.#events,
    };
  }

  async #readContents() {
    [this.#lines.signal, this.#lines.synergies].forEach(line => line.cancel());
    const reply = await this.#lines.file.ask("POST", "recording/contents", this.#fileRequest());
    if (!reply) return;
    if (reply.error) return this.#refuse(reply.error);

    showError("file-error", null);
    byId("file-status").textContent = `${this.#upload.name}: ${reply.channels.length} channels, read as ${reply.format}.`;
    byId("sheets").replaceChildren(...reply.sheets.map(name => option(name)));
    this.#channels = reply.channels.map(channel => ({ ...channel, box: element("input", { type: "checkbox", checked: channel.isEmg }) }));
    const rowOf = channel => [element("label", {}, channel.box, " ", channel.name), channel.unit ?? "–", channel.rate, channel.length, channel.rms];
    fillTable(byId("channels"), ["Channel", "Unit", "Rate, Hz", "Length, s", "RMS"], this.#channels.map(rowOf));
    showWarnings("faults", "Found in the file", reply.faults);
    if (reply.faults.length === 0) byId("faults").append(element("p", {}, "No fault was found in the signals."));
    byId("loaded").hidden = false;
    this.#refresh();
  }

  #refresh() {
    this.#drawSignal();
    this.#analyze();
  }

  // About the middle of what is on show.
  #zoom(factor) {
    const lengthS = Math.min(Math.max(factor * this.#lengthS, LEAST_LENGTH_S), MOST_LENGTH_S, this.#spanS);
    const fromS = byId("from").valueAsNumber + (this.#lengthS - lengthS) / 2;
    this.#setWindow(lengthS, this.#spanS);
    byId("from").value = fromS;
    this.#drawSignal();
  }

  #setWindow(lengthS, spanS) {
    [this.#lengthS, this.#spanS] = [Math.min(lengthS, spanS), spanS];
    Object.assign(byId("from"), { max: spanS - this.#lengthS, step: this.#lengthS / 20 });
  }

  async #drawSignal() {
    byId("signal").classList.add("stale");
    const request = { ...this.#request(["filters"]), fromS: byId("from").valueAsNumber, lengthS: this.#lengthS };
    const reply = await this.#lines.signal.ask("POST", "recording/signal", request);
    if (!reply) return;
    showError("signal-error", reply.error);
    if (reply.error) return;

    byId("signal").classList.remove("stale");
    showMarkup("signal", reply.figure);
    byId("steps").textContent = reply.steps;
    byId("events").textContent = reply.events;
    byId("zoom").hidden = reply.spanS === null;
    if (reply.spanS !== null) this.#setWindow(this.#lengthS, reply.spanS);
  }

  async #analyze() {
    for (const field of byId("model").querySelectorAll("[data-for]")) field.hidden = field.dataset.for !== byId("own-method").value;
    this.#jobs.forEach(job => job.clear());
    byId("analysis").classList.add("stale");
    byId("analysis").ariaBusy = "true";
    byId("analysis-status").textContent = "Finding the synergies…";
    const reply = await this.#lines.synergies.ask("POST", "recording/synergies", this.#request());
    if (!reply) return;

    byId("analysis-status").textContent = "";
    byId("analysis").ariaBusy = "false";
    byId("analysis").hidden = Boolean(reply.error);
    showError("analysis-error", reply.error);
    if (reply.error) return;

    byId("analysis").classList.remove("stale");
    byId("own-finding").textContent = reply.finding;
    showWarnings("own-warnings", "Take care", reply.warnings);
    this.#showCurve(reply);
    byId("rules").textContent = reply.rules;
    showMarkup("own-synergies", reply.synergies);
    showMarkup("stability", reply.stability);
    byId("stability-text").textContent = reply.stabilityText;
    byId("recording-command").textContent = `${reply.command}\nlimbsim twin result`;
  }

  // Lays a button over each rank of the curve.
  #showCurve({ curve, rankXs, rank }) {
    const hadFocus = byId("curve").contains(document.activeElement);
    showMarkup("curve", curve);
    const svg = byId("curve").querySelector("svg");
    svg.setAttribute("role", "group");
    const width = rankXs.length > 1 ? rankXs[1] - rankXs[0] : 80;
    rankXs.forEach((x, index) => {
      const column = document.createElementNS(svg.namespaceURI, "rect");
      const place = { x: x - width / 2, y: 0, width, height: "100%" };
      const role = { class: "rank-choice", role: "button", tabindex: 0, "aria-label": `Use ${index + 1}`, "aria-pressed": index + 1 === rank };
      Object.entries({ ...place, ...role }).forEach(([name, value]) => column.setAttribute(name, value));
      column.addEventListener("click", () => this.#chooseRank(index + 1));
      column.addEventListener("keydown", event => {
        if (event.key !== "Enter" && event.key !== " ") return;
        event.preventDefault();
        this.#chooseRank(index + 1);
      });
      svg.append(column);
      if (hadFocus && index + 1 === rank) column.focus({ preventScroll: true });
    });
  }

  #chooseRank(rank) {
    choose(byId("own-rank"), String(rank));
    this.#analyze();
  }
}
