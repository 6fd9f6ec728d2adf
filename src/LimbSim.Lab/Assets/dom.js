// Small helpers for the page. Text goes in as text. The only markup is what the lab itself made and escaped.

export const byId = id => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export const option = (value, label = value) => element("option", { value }, label);

// Adds the value to the menu if it is not there, as when it was typed among the other settings.
export function choose(select, value) {
  if (![...select.options].some(each => each.value === value)) select.append(option(value));
  select.value = value;
}

export function showError(id, message) {
  byId(id).textContent = message ?? "";
  byId(id).hidden = !message;
}

// A figure that is wider than the screen scrolls, and must then be within reach of the keyboard.
export function showMarkup(id, html) {
  byId(id).innerHTML = html;
  for (const wide of byId(id).querySelectorAll(".wide")) {
    if (wide.scrollWidth > wide.clientWidth) wide.tabIndex = 0;
  }
}

export function showWarnings(id, heading, warnings) {
  const items = warnings.map(warning => element("li", {}, warning));
  const box = element("div", { className: "warnings" }, element("strong", {}, heading), element("ul", {}, ...items));
  byId(id).replaceChildren(...(warnings.length > 0 ? [box] : []));
}

export function fillTable(table, header, rows) {
  const rowOf = (cells, tag) => element("tr", {}, ...cells.map(cell => element(tag, {}, cell)));
  table.replaceChildren(element("thead", {}, rowOf(header, "th")), element("tbody", {}, ...rows.map(row => rowOf(row, "td"))));
}

export function saveText(name, text) {
  const link = element("a", { href: URL.createObjectURL(new Blob([text])), download: name });
  link.click();
  URL.revokeObjectURL(link.href);
}

export function copiesOnClick(buttonId, sourceId) {
  const button = byId(buttonId);
  const label = button.textContent;
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(byId(sourceId).textContent);
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = label), 1500);
    } catch {
      // The browser would not allow it, so the text is selected for the user to copy.
      getSelection().selectAllChildren(byId(sourceId));
    }
  });
}

export function rankOptions(rules) {
  const numbers = Array.from({ length: 16 }, (_, index) => option(String(index + 1)));
  return [
    element("optgroup", { label: "By a rule" }, ...rules.map(rule => option(rule))),
    element("optgroup", { label: "This many" }, ...numbers),
  ];
}
