// Helpers put before each component's script. Text only ever enters the page through textContent.
const SVG_TAGS = new Set(["svg", "g", "path", "line", "circle", "rect", "text", "clipPath", "image"]);

function add(parent, tag, attributes = {}, text = "") {
  const node = SVG_TAGS.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return parent.appendChild(node);
}

const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const unpacked = (text, Kind = Float64Array) => new Kind(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer);
const pathOf = (points) => "M" + points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L");
// In Arabic each value is isolated, so that it keeps its own direction.
function fill(template, values) {
  const [open, close] = /\p{Script=Arabic}/u.test(template) ? ["\u2066", "\u2069"] : ["", ""];
  return template.replace(/\{(\w+)\}/g, (_, name) => open + values[name] + close);
}

function rounded(value, locale, digits = 3) {
  const whole = Math.abs(value) >= 10 ** (digits - 1);
  return value.toLocaleString(locale, whole ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits });
}

function ticks(low, high, count) {
  const least = (high - low) / count || 1;
  const decade = 10 ** Math.floor(Math.log10(least));
  const step = decade * [1, 2, 5, 10].find((multiple) => multiple * decade >= least);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step + 0);
}

// A native slider, which reports while it is dragged.
function slider(parent, name, range, onInput) {
  const label = add(parent, "label", { class: "slider" });
  const parts = { title: add(label, "span"), output: add(label, "output") };
  parts.input = add(label, "input", { type: "range", name, ...range });
  parts.input.oninput = () => onInput(parts.input.valueAsNumber);
  return parts;
}

function pointerIn(svg, event) {
  const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  return [point.x, point.y];
}

function showTip(tip, event, text) {
  const frame = tip.parentElement.getBoundingClientRect();
  tip.textContent = text;
  tip.hidden = false;
  tip.style.left = `${clamp(event.clientX - frame.left + 14, 0, frame.width - tip.offsetWidth)}px`;
  tip.style.top = `${Math.max(event.clientY - frame.top - tip.offsetHeight - 10, 0)}px`;
}

// Streamlit calls a component again with each new set of data. One view lives on across those calls.
function component(View) {
  return (call) => {
    const view = (call.parentElement.view ??= new View(call.parentElement));
    view.send = call.setTriggerValue;
    view.update(call.data);
  };
}
