// The sliders and the panel of all keys. The lab says which there are, and what each now holds.
import { byId, element } from "./dom.js";

// Products such as 3 × 0.005 would otherwise show their rounding in the command.
const spell = number => String(Number(number.toPrecision(10)));

function readingOf(value, unit) {
  const gap = unit === "°" || unit === "" ? "" : " ";
  return value === null ? "no noise" : `${spell(value)}${gap}${unit}`;
}

class Slider {
  #input;
  #output;

  constructor(described, onChange) {
    const { label, stops, keys } = (this.described = described);
    const key = Object.keys(keys)[0];
    this.#input = element("input", { type: "range", min: 0, max: stops.length - 1, step: 1, id: `slider-${key}` });
    this.#output = element("output", { ariaHidden: "true" });
    this.row = element("label", { className: "slider", htmlFor: this.#input.id }, element("span", {}, label), this.#output, this.#input);
    this.row.classList.toggle("gives-away", key === "synergies.count" || key.endsWith("_ms") || key.endsWith("_percent"));

    const report = isFinal => {
      const value = stops[this.#input.valueAsNumber];
      this.#say(value);
      onChange(Object.entries(keys).map(([each, factor]) => [each, spell(value * factor)]), isFinal);
    };
    this.#input.addEventListener("input", () => report(false));
    this.#input.addEventListener("change", () => report(true));
  }

  // The thumb goes to the nearest stop, and the reading gives the value itself.
  show(value) {
    const distances = this.described.stops.map(stop => Math.abs(stop - (value ?? Number.MAX_SAFE_INTEGER)));
    this.#input.value = distances.indexOf(Math.min(...distances));
    this.#say(value);
  }

  #say(value) {
    this.#output.textContent = this.#input.ariaValueText = readingOf(value, this.described.unit);
  }
}

function keyField({ key, title, range, choices, comment }, onChange) {
  const input = choices
    ? element("select", {}, ...["", ...choices].map(value => element("option", { value }, value || "default")))
    : element("input", { type: "text", autocomplete: "off", spellcheck: false, placeholder: "default" });
  input.id = `key-${key}`;
  input.addEventListener("change", () => onChange([[key, input.value.trim()]], true));
  const help = [key, comment, range && `from ${range}`].filter(Boolean).join(" · ");
  return element("label", { className: "field key" }, element("span", {}, title), input, element("small", {}, help));
}

export class Controls {
  #onChange;
  #layout = "";
  #sliders = [];

  constructor(onChange) {
    this.#onChange = onChange;
    byId("key-search").addEventListener("input", () => this.#filter());
  }

  // They are built afresh only if the scenario has others, so that a drag or the keyboard's focus is not lost.
  show({ groups, keys }, changed) {
    const sliders = groups.flatMap(group => group.sliders);
    const layout = JSON.stringify([sliders.map(slider => [slider.label, slider.stops]), keys.map(each => each.key)]);
    if (layout !== this.#layout) {
      this.#layout = layout;
      this.#build(groups, keys);
    }

    sliders.forEach((slider, index) => this.#sliders[index].show(slider.value));
    for (const { key, value } of keys) {
      const input = byId(`key-${key}`);
      const isBeingTyped = input === document.activeElement && input.dataset.shown !== undefined && input.value.trim() !== (changed.get(key) ?? input.dataset.shown);
      if (!isBeingTyped) input.value = input.dataset.shown = value;
      input.parentElement.classList.toggle("changed", changed.has(key));
    }
  }

  #build(groups, keys) {
    const focusedId = document.activeElement?.id;
    this.#sliders = [];
    const fieldsetOf = ({ heading, sliders }) => {
      const made = sliders.map(slider => new Slider(slider, this.#onChange));
      this.#sliders.push(...made);
      return element("fieldset", {}, element("legend", {}, heading), ...made.map(slider => slider.row));
    };
    byId("sliders").replaceChildren(...groups.map(fieldsetOf));
    byId("keys").replaceChildren(...keys.map(each => keyField(each, this.#onChange)));
    this.#filter();
    if (focusedId) byId(focusedId)?.focus();
  }

  #filter() {
    const wanted = byId("key-search").value.trim().toLowerCase().replaceAll("_", " ");
    for (const field of byId("keys").children) {
      field.hidden = !field.textContent.toLowerCase().replaceAll("_", " ").includes(wanted);
    }
  }
}
