// Hurst's reservoir: the daily energy with a window on it, and the balance accumulated inside that window.
import { clamp, fill, formFor, highest, lowest, rounded, ticks, unpacked } from "../kit/numbers.js";
import { add, component, pathOf, pointerIn, slider } from "../kit/svg.js";
import { balanceOf, dragged, fitted, SHORTEST_DAYS } from "./balance.js";

const SIDE = { left: 58, right: 16 };
const PANELS = { energy: [8, 84], level: [130, 280] };
const HEIGHT = 320;

class Reservoir {
  constructor(parent) {
    this.plot = add(parent, "div", { class: "plot" });
    this.svg = add(this.plot, "svg", { role: "img" });
    const panel = add(parent, "div", { class: "sliders" });
    this.lengthSlider = slider(panel, "length", { min: SHORTEST_DAYS }, (length) =>
      this.move({ ...this.window, length }),
    );
    this.startSlider = slider(panel, "start", { min: 0 }, (start) => this.move({ ...this.window, start }));
    let drag = null;
    const dayAt = (event) =>
      Math.round(((pointerIn(this.svg, event)[0] - SIDE.left) / this.width) * this.data.kwh.length);
    this.svg.onpointerdown = (event) => {
      drag = { part: event.target.dataset.part, day: dayAt(event), window: this.window };
      this.svg.setPointerCapture(event.pointerId);
    };
    this.svg.onpointermove = (event) => {
      if (!drag?.part) return;
      this.move(dragged(drag.window, drag.part, dayAt(event) - drag.day, this.data.kwh.length));
    };
    this.svg.onpointerup = this.svg.onpointercancel = () => {
      drag = null;
    };
    new ResizeObserver(() => this.data && this.draw()).observe(this.plot);
  }

  update(sent) {
    const data = { ...sent, kwh: [...unpacked(sent.kwh, Float32Array)] };
    const isNew = data.kwh.length !== this.data?.kwh.length;
    this.data = data;
    this.svg.setAttribute("aria-label", data.text.chart);
    this.lengthSlider.title.textContent = data.text.length;
    this.startSlider.title.textContent = data.text.start;
    this.lengthSlider.input.max = data.kwh.length;
    this.startSlider.input.max = data.kwh.length - SHORTEST_DAYS;
    if (isNew) this.move({ start: 0, length: Math.floor(data.kwh.length / 2) });
    else this.draw();
  }

  move(wanted) {
    this.window = fitted(wanted, this.data.kwh.length);
    this.draw();
  }

  // Draws a panel's grid and title, and returns its scale.
  panel([top, bottom], low, high, title) {
    const y = (value) => bottom - ((value - low) / (high - low || 1)) * (bottom - top);
    for (const value of ticks(low, high, (bottom - top) / 24)) {
      add(this.svg, "line", {
        x1: SIDE.left,
        x2: SIDE.left + this.width,
        y1: y(value),
        y2: y(value),
        class: "grid",
      });
      const place = { x: SIDE.left - 7, y: y(value) + 4, "text-anchor": "end" };
      add(this.svg, "text", { ...place, class: "tick" }, rounded(value, this.data.locale));
    }
    const label = add(this.svg, "text", { class: "title", "text-anchor": "middle" }, title);
    const middle = Math.max((top + bottom) / 2, label.getComputedTextLength() / 2 + 2);
    label.setAttribute("transform", `translate(14 ${middle}) rotate(-90)`);
    return y;
  }

  // Draws an axis of days, and returns its scale.
  days(count, y) {
    const x = (day) => SIDE.left + (day / count) * this.width;
    for (const day of ticks(0, count, this.width / 80)) {
      add(
        this.svg,
        "text",
        { x: x(day), y, class: "tick", "text-anchor": "middle" },
        rounded(day, this.data.locale),
      );
    }
    return x;
  }

  draw() {
    const { start, length } = this.window;
    const fullWidth = Math.max(this.plot.clientWidth, 260);
    this.width = fullWidth - SIDE.left - SIDE.right;
    this.svg.setAttribute("viewBox", `0 0 ${fullWidth} ${HEIGHT}`);
    this.svg.replaceChildren();
    const balance = balanceOf(this.data.kwh.slice(start, start + length));
    this.drawEnergy(balance.mean);
    const range = this.describe(balance);
    this.drawLevel(balance, range);
    for (const [control, value, shown] of [
      [this.startSlider, start, start + 1],
      [this.lengthSlider, length, length],
    ]) {
      control.input.value = value;
      control.output.textContent = rounded(shown, this.data.locale);
      control.input.setAttribute("aria-valuetext", `${control.output.textContent}. ${range}`);
    }
  }

  describe({ mean, low, high }) {
    const { text, locale } = this.data;
    const days = (high - low) / mean || 0;
    const count = Number(days.toFixed(days < 10 ? 1 : 0));
    return fill(formFor(text.range, count), {
      kwh: rounded(high - low, locale),
      count: rounded(count, locale),
    });
  }

  drawEnergy(mean) {
    const { kwh, text } = this.data;
    const { svg } = this;
    const { start, length } = this.window;
    const [top, bottom] = PANELS.energy;
    const energyY = this.panel(PANELS.energy, Math.min(lowest(kwh), 0), highest(kwh), text.energy);
    const recordX = this.days(kwh.length, bottom + 16);
    add(svg, "path", {
      d: pathOf(kwh.map((value, day) => [recordX(day + 0.5), energyY(value)])),
      class: "energy",
    });
    const [left, right] = [recordX(start), recordX(start + length)];
    add(svg, "rect", {
      x: left,
      y: top,
      width: right - left,
      height: bottom - top,
      class: "window",
      "data-part": "window",
    });
    add(svg, "line", { x1: left, x2: right, y1: energyY(mean), y2: energyY(mean), class: "mean" });
    for (const [x, part] of [
      [left, "first"],
      [right, "last"],
    ]) {
      add(svg, "line", { x1: x, x2: x, y1: top, y2: bottom, class: "edge", "data-part": part });
      add(svg, "rect", {
        x: x - 4,
        y: (top + bottom) / 2 - 15,
        width: 8,
        height: 30,
        rx: 4,
        class: "handle",
      });
    }
  }

  drawLevel({ levels, low, high }, range) {
    const { text } = this.data;
    const { svg } = this;
    const { length } = this.window;
    const y = this.panel(PANELS.level, low, high, text.balance);
    const x = this.days(length, PANELS.level[1] + 17);
    const surface = pathOf(levels.map((value, day) => [x(day), y(value)]));
    add(svg, "path", { d: `${surface}V${y(low)}H${x(0)}Z`, class: "level" });
    add(svg, "path", { d: surface, class: "surface" });
    for (const level of [low, high])
      add(svg, "line", { x1: x(0), x2: x(length), y1: y(level), y2: y(level), class: "bound" });
    const at = clamp(x(levels.indexOf(high)), x(0) + 8, x(length) - 8);
    add(svg, "path", {
      d: `M${at - 6},${y(high) + 9}l6,-9l6,9M${at},${y(high)}V${y(low)}m-6,-9l6,9l6,-9`,
      class: "range",
    });
    const middle = { x: x(length / 2), "text-anchor": "middle" };
    add(svg, "text", { ...middle, y: y(high) - 9, class: "label halo readout" }, range);
    add(svg, "text", { ...middle, y: HEIGHT - 5, class: "title" }, text.days);
  }
}

export default component(Reservoir);
