// Long work on the lab's side: its progress, a way to cancel it, and then its report and files.
import { ask } from "./api.js";
import { byId, element } from "./dom.js";

const POLL_MS = 200;

export class JobBox {
  #box;
  #button;
  #kind;
  #noun;
  #current = null;

  constructor(boxId, buttonId, kind, noun, request) {
    [this.#box, this.#button, this.#kind, this.#noun] = [byId(boxId), byId(buttonId), kind, noun];
    this.#button.addEventListener("click", () => this.#start(request()));
    addEventListener("pagehide", () => this.clear());
  }

  // For when the settings change, and the job is no longer of what is on show.
  clear() {
    if (this.#current?.id) ask("DELETE", `jobs/${this.#current.id}`, undefined, { keepalive: true });
    this.#current = null;
    this.#box.replaceChildren();
    delete this.#box.dataset.state;
  }

  async #start(request) {
    this.clear();
    const job = (this.#current = {});
    const bar = element("progress", { max: 1, ariaLabel: `Making the ${this.#noun}` });
    const stage = element("span", { className: "hint" }, "Starting");
    const cancel = element("button", { type: "button", onclick: () => this.#cancel() }, "Cancel");
    this.#box.replaceChildren(bar, cancel, stage);
    cancel.focus();

    let status = await ask("POST", `jobs/${this.#kind}`, request);
    job.id = status.id;
    if (this.#current !== job && job.id) ask("DELETE", `jobs/${job.id}`);
    while (this.#current === job && status.state === "running") {
      Object.assign(this.#box.dataset, { state: status.state, job: job.id });
      bar.value = status.share ?? 0;
      stage.textContent = status.text;
      await new Promise(resolve => setTimeout(resolve, POLL_MS));
      status = await ask("GET", `jobs/${job.id}`);
    }

    if (this.#current === job) this.#finish(status);
  }

  #cancel() {
    this.clear();
    this.#button.focus();
    this.#box.dataset.state = "cancelled";
    this.#box.replaceChildren(element("span", { role: "status" }, `The ${this.#noun} was cancelled.`));
  }

  #finish(status) {
    const hadFocus = this.#box.contains(document.activeElement);
    this.#current = null;
    this.#box.dataset.state = status.state ?? "failed";
    if (status.state === "done") {
      const link = (file, properties, label) =>
        element("a", { className: "button", href: `api/jobs/${status.id}/${file}`, ...properties }, label);
      this.#box.replaceChildren(
        element("span", { role: "status" }, `The ${this.#noun} is ready.`),
        link("report.html", { target: "_blank", rel: "noopener" }, `Open the ${this.#noun}`),
        link("files.zip", { download: `limbsim-${this.#kind}.zip` }, "Download all its files"),
      );
    } else {
      this.#box.replaceChildren(element("p", { className: "error", role: "alert" }, status.error ?? status.text));
    }

    if (hadFocus) (this.#box.querySelector("a") ?? this.#button).focus({ preventScroll: true });
  }
}
