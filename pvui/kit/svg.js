// What components draw with. Text only ever enters the page through textContent.
import { clamp } from "./numbers.js";

const SVG_TAGS = new Set([
  "svg",
  "g",
  "path",
  "line",
  "circle",
  "rect",
  "text",
  "tspan",
  "clipPath",
  "image",
]);

export function add(parent, tag, attributes = {}, text = "") {
  const node = SVG_TAGS.has(tag)
    ? document.createElementNS("http://www.w3.org/2000/svg", tag)
    : document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return parent.appendChild(node);
}

/** Fills a node with text in which C_A and C_S have real subscripts. */
export function subscripted(node, text) {
  const [tag, look] = node instanceof SVGElement ? ["tspan", { class: "sub" }] : ["sub", {}];
  node.replaceChildren();
  for (const [index, part] of text.split(/(?<=\bC)_([AS])\b/).entries()) {
    if (index % 2) add(node, tag, look, part);
    else node.append(part);
  }
}

export const pathOf = (points) => `M${points.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L")}`;

// A native slider, which reports while it is dragged.
export function slider(parent, name, range, onInput) {
  const label = add(parent, "label", { class: "slider", for: `${name}-slider` });
  // The input speaks its own value, so the one beside the title is for the eye alone.
  const parts = { title: add(label, "span"), output: add(label, "output", { "aria-hidden": "true" }) };
  parts.input = add(label, "input", { type: "range", id: `${name}-slider`, name, ...range });
  parts.input.oninput = () => onInput(parts.input.valueAsNumber);
  return parts;
}

/** In the drawing's own coordinates. */
export function pointerIn(svg, event) {
  const point = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
  return [point.x, point.y];
}

export function showTip(tip, { clientX, clientY }, text) {
  const frame = tip.parentElement.getBoundingClientRect();
  tip.textContent = text;
  tip.hidden = false;
  tip.style.left = `${clamp(clientX - frame.left + 14, 0, frame.width - tip.offsetWidth)}px`;
  tip.style.top = `${Math.max(clientY - frame.top - tip.offsetHeight - 10, 0)}px`;
}

// Streamlit calls a component again with each new set of data. One view lives on across those calls.
export function component(View) {
  return (call) => {
    call.parentElement.view ??= new View(call.parentElement);
    const { view } = call.parentElement;
    view.send = call.setTriggerValue;
    view.update(call.data);
  };
}
