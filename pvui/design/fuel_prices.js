// Each option's cost against the price of fuel. The slider is a trial, and a button makes it the study's price.
import { clamp, fill, rounded, ticks } from "../kit/numbers.js";
import { add, component, pathOf, pointerIn, slider } from "../kit/svg.js";
import { ranked, stepFor } from "./fuel_curves.js";

const EDGE = { left: 54, right: 14, top: 22, bottom: 44 };
const HEIGHT = 330;
const LABEL = {
  width: 34,
  height: 14,
  offsets: [
    [20, 16],
    [-20, -8],
  ],
};

class FuelPrices {
  constructor(parent) {
    const root = add(parent, "div", { class: "fuel" });
    this.plot = add(root, "div", { class: "plot" });
    this.svg = add(this.plot, "svg", { role: "img", height: HEIGHT });
    const panel = add(root, "div", { class: "panel" });
    this.slider = slider(panel, "fuel", { min: 0 }, (price) => this.tryPrice(price));
    this.ranking = add(panel, "ol", { "aria-live": "polite" });
    this.sizes = add(panel, "p");
    const buttons = add(panel, "div", { class: "buttons" });
    this.use = add(buttons, "button", { class: "use" });
    this.use.onclick = () => this.send("price", this.price);
    this.back = add(buttons, "button");
    this.back.onclick = () => this.tryPrice(this.data.price);
    this.svg.onpointerdown = (event) => {
      this.svg.setPointerCapture(event.pointerId);
      this.followPointer(event);
    };
    this.svg.onpointermove = (event) =>
      this.svg.hasPointerCapture(event.pointerId) && this.followPointer(event);
    new ResizeObserver(() => this.data && this.draw()).observe(this.plot);
  }

  update(data) {
    // Only a new price in the study moves the slider. Any other redrawing would pull it from under the hand.
    if (data.price !== this.data?.price) this.price = data.price;
    this.data = data;
    this.range = data.prices.at(-1);
    Object.assign(this.slider.input, { max: this.range, step: stepFor(this.range) });
    this.slider.title.textContent = data.text.x;
    this.svg.setAttribute("aria-label", data.text.chart);
    this.draw();
  }

  x = (price) => EDGE.left + (price / this.range) * (this.width - EDGE.left - EDGE.right);
  y = (cost) => HEIGHT - EDGE.bottom - (cost / this.data.highest) * (HEIGHT - EDGE.bottom - EDGE.top);
  say = (value) => rounded(value, this.data.locale);

  followPointer(event) {
    const share = (pointerIn(this.svg, event)[0] - this.x(0)) / (this.x(this.range) - this.x(0));
    this.slider.input.value = clamp(share, 0, 1) * this.range;
    this.tryPrice(this.slider.input.valueAsNumber);
  }

  draw() {
    const { prices, options } = this.data;
    this.width = Math.max(this.plot.clientWidth, 260);
    this.svg.replaceChildren();
    this.svg.setAttribute("viewBox", `0 0 ${this.width} ${HEIGHT}`);
    this.drawAxes();
    const frame = { x: 0, y: EDGE.top, width: this.width, height: HEIGHT };
    add(add(this.svg, "clipPath", { id: "within" }), "rect", frame);
    const curves = add(this.svg, "g", { "clip-path": "url(#within)" });
    for (const { kind, colour, costs } of options) {
      const points = costs.map((cost, index) => [this.x(prices[index]), this.y(cost)]);
      add(curves, "path", { d: pathOf(points), class: `curve ${kind}`, stroke: colour });
    }
    this.cursor = add(curves, "g");
    this.drawCrossings();
    this.tryPrice(this.price);
  }

  drawAxes() {
    const { svg, data } = this;
    const [left, right, bottom] = [this.x(0), this.x(this.range), this.y(0)];
    const words = (x, y, text, look, more = {}) =>
      add(svg, "text", { x, y, class: look, "text-anchor": "middle", ...more }, text);
    for (const cost of ticks(0, data.highest, 6)) {
      add(svg, "path", { d: `M${left} ${this.y(cost)}H${right}`, class: "grid" });
      words(left - 6, this.y(cost) + 4, this.say(cost), "tick", { "text-anchor": "end" });
    }
    for (const price of ticks(0, this.range, this.width / 70)) {
      words(this.x(price), bottom + 17, this.say(price), "tick");
    }
    words((left + right) / 2, HEIGHT - 6, data.text.x, "title");
    words(0, 0, data.text.y, "title", { transform: `translate(12 ${(EDGE.top + bottom) / 2}) rotate(-90)` });
    add(svg, "path", { d: `M${this.x(data.pumpPrice)} ${EDGE.top - 4}V${bottom}`, class: "pump" });
    words(this.x(data.pumpPrice), EDGE.top - 9, data.text.pump, "tick");
  }

  /** A label keeps off the rising curve, and off the others. The list under the chart names them all. */
  drawCrossings() {
    const taken = [];
    const isFree = ([x, y]) =>
      taken.every(([a, b]) => Math.abs(a - x) > LABEL.width || Math.abs(b - y) > LABEL.height);
    for (const { price, cost, label } of this.data.crossings) {
      const [x, y] = [this.x(price), this.y(cost)];
      add(this.svg, "circle", { cx: x, cy: y, r: 5, class: "crossing" });
      const place = LABEL.offsets.map(([right, down]) => [x + right, y + down]).find(isFree);
      if (!place) continue;
      taken.push(place);
      add(
        this.svg,
        "text",
        { x: place[0], y: place[1], class: "label halo", "text-anchor": "middle" },
        label,
      );
    }
  }

  tryPrice(price) {
    const { data, cursor } = this;
    this.price = price;
    this.slider.input.value = price;
    this.slider.output.textContent = this.say(price);
    cursor.replaceChildren();
    this.ranking.replaceChildren();
    add(cursor, "path", { d: `M${this.x(price)} 0V${this.y(0)}`, class: "cursor" });
    for (const { kind, name, colour, cost } of ranked(data.prices, data.options, price)) {
      add(cursor, "circle", { cx: this.x(price), cy: this.y(cost), r: 5.5, fill: colour, class: "dot" });
      const row = add(this.ranking, "li");
      add(add(row, "svg", { viewBox: "0 0 26 8" }), "path", {
        d: "M0 4h26",
        class: `curve ${kind}`,
        stroke: colour,
      });
      add(row, "span", {}, name);
      add(row, "b", {}, this.say(cost));
    }
    this.sizes.textContent =
      (data.hybrids.find(({ upTo }) => upTo >= price) ?? data.hybrids.at(-1))?.words ?? "";
    this.use.textContent = fill(data.text.use, { price: this.say(price) });
    this.back.textContent = fill(data.text.back, { price: this.say(data.price) });
    this.use.disabled = this.back.disabled = price === data.price;
  }
}

export default component(FuelPrices);
