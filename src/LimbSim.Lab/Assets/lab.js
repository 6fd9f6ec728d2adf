// Starts the page, and moves between its views. Each tab keeps its own state, so tabs never disturb one another.
import { ask } from "./api.js";
import { byId, element, showError } from "./dom.js";
import { Explore } from "./explore.js";
import { RecordingView } from "./recording.js";

const VIEWS = ["explore", "recording", "questions"];

function showView() {
  const wanted = VIEWS.find(view => location.hash === `#${view}`) ?? VIEWS[0];
  for (const view of VIEWS) {
    byId(`${view}-view`).hidden = view !== wanted;
    document.querySelector(`header a[href="#${view}"]`).ariaCurrent = view === wanted ? "page" : null;
  }

  scrollTo(0, 0);
}

function listQuestions(questions, explore) {
  const cardOf = question => {
    const open = () => {
      explore.open(question.scenario, question);
      location.hash = "#explore";
      showView();
      byId("scenario").focus({ preventScroll: true });
    };
    const button = element("button", { type: "button", onclick: open, ariaLabel: `Try it: ${question.title}` }, "Try it");
    return element("section", { className: "card" }, element("h2", {}, question.title), element("p", {}, question.text), button);
  };
  byId("questions").append(...questions.map(cardOf));
}

// A file may be dropped anywhere, since a browser would otherwise leave the lab to open it.
function acceptDrops(recording) {
  const isOnFileBox = event => event.target.matches?.("input[type=file]");
  addEventListener("dragover", event => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    byId("drop").classList.add("over");
  });
  addEventListener("dragleave", () => byId("drop").classList.remove("over"));
  addEventListener("drop", event => {
    byId("drop").classList.remove("over");
    if (event.dataTransfer.files.length === 0 || isOnFileBox(event)) return;
    event.preventDefault();
    location.hash = "#recording";
    recording.open(event.dataTransfer.files[0]);
  });
}

// Every field acts as it changes, so no form is ever sent.
addEventListener("submit", event => event.preventDefault());
addEventListener("hashchange", showView);
const catalogue = await ask("GET", "catalogue");
showError("lab-error", catalogue.error);
if (!catalogue.error) {
  showView();
  listQuestions(catalogue.questions, new Explore(catalogue));
  acceptDrops(new RecordingView(catalogue));
}
