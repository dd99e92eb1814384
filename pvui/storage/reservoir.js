// Hurst's reservoir: the daily energy with a window on it, and the balance accumulated inside that window.
const SIDE = { left: 58, right: 16 };
const PANELS = { energy: [12, 112], level: [160, 350] };
const HEIGHT = 392;
const SHORTEST_DAYS = 10;

class Reservoir {
  constructor(parent) {
    this.plot = add(parent, "div", { class: "plot" });
    this.svg = add(this.plot, "svg", { role: "img" });
    const panel = add(parent, "div", { class: "sliders" });
    this.lengthSlider = slider(panel, "length", { min: SHORTEST_DAYS }, (days) => this.move(this.start, days));
    this.startSlider = slider(panel, "start", { min: 0 }, (day) => this.move(day, this.length));
    let drag = null;
    const dayAt = (event) => Math.round(((pointerIn(this.svg, event)[0] - SIDE.left) / this.width) * this.data.kwh.length);
    this.svg.onpointerdown = (event) => {
      drag = { part: event.target.dataset.part, day: dayAt(event), start: this.start, length: this.length };
      this.svg.setPointerCapture(event.pointerId);
    };
    this.svg.onpointermove = (event) => {
      if (!drag?.part) return;
      const { part, start, length } = drag;
      const moved = dayAt(event) - drag.day;
      const trimmed = clamp(moved, -start, length - SHORTEST_DAYS);
      if (part === "window") this.move(start + moved, length);
      if (part === "first") this.move(start + trimmed, length - trimmed);
      if (part === "last") this.move(start, Math.min(length + moved, this.data.kwh.length - start));
    };
    this.svg.onpointerup = this.svg.onpointercancel = () => (drag = null);
    new ResizeObserver(() => this.data && this.draw()).observe(this.plot);
  }

  update(data) {
    const isNew = data.kwh.length !== this.data?.kwh.length;
    this.data = data;
    this.svg.setAttribute("aria-label", data.text.chart);
    this.lengthSlider.title.textContent = data.text.length;
    this.startSlider.title.textContent = data.text.start;
    this.lengthSlider.input.max = data.kwh.length;
    this.startSlider.input.max = data.kwh.length - SHORTEST_DAYS;
    if (isNew) this.move(0, Math.floor(data.kwh.length / 2));
    else this.draw();
  }

  move(start, length) {
    this.length = clamp(length, SHORTEST_DAYS, this.data.kwh.length);
    this.start = clamp(start, 0, this.data.kwh.length - this.length);
    this.draw();
  }

  // Draws a panel's grid and title, and returns its scale.
  panel([top, bottom], low, high, title) {
    const y = (value) => bottom - ((value - low) / (high - low || 1)) * (bottom - top);
    for (const value of ticks(low, high, (bottom - top) / 36)) {
      add(this.svg, "line", { x1: SIDE.left, x2: SIDE.left + this.width, y1: y(value), y2: y(value), class: "grid" });
      const place = { x: SIDE.left - 7, y: y(value) + 4, "text-anchor": "end" };
      add(this.svg, "text", { ...place, class: "tick" }, rounded(value, this.data.locale));
    }
    const place = { transform: `translate(13 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" };
    add(this.svg, "text", { ...place, class: "title" }, title);
    return y;
  }

  days(count, y) {
    const x = (day) => SIDE.left + (day / count) * this.width;
    for (const day of ticks(0, count, this.width / 80)) {
      add(this.svg, "text", { x: x(day), y, class: "tick", "text-anchor": "middle" }, rounded(day, this.data.locale));
    }
    return x;
  }

  draw() {
    const { kwh, text, locale } = this.data;
    const { svg, start, length } = this;
    const fullWidth = Math.max(this.plot.clientWidth, 260);
    this.width = fullWidth - SIDE.left - SIDE.right;
    svg.setAttribute("viewBox", `0 0 ${fullWidth} ${HEIGHT}`);
    svg.replaceChildren();
    const inside = kwh.slice(start, start + length);
    const mean = inside.reduce((sum, value) => sum + value) / length;

    const [top, bottom] = PANELS.energy;
    const energyY = this.panel(PANELS.energy, kwh.reduce((a, b) => Math.min(a, b), 0), kwh.reduce((a, b) => Math.max(a, b)), text.energy);
    const recordX = this.days(kwh.length, bottom + 16);
    add(svg, "path", { d: pathOf(kwh.map((value, day) => [recordX(day + 0.5), energyY(value)])), class: "energy" });
    const [left, right] = [recordX(start), recordX(start + length)];
    add(svg, "rect", { x: left, y: top, width: right - left, height: bottom - top, class: "window", "data-part": "window" });
    add(svg, "line", { x1: left, x2: right, y1: energyY(mean), y2: energyY(mean), class: "mean" });
    for (const [x, part] of [[left, "first"], [right, "last"]]) {
      add(svg, "line", { x1: x, x2: x, y1: top, y2: bottom, class: "edge", "data-part": part });
      add(svg, "rect", { x: x - 4, y: bottom - 40, width: 8, height: 30, rx: 4, class: "handle" });
    }

    const balance = [0];
    for (const value of inside) balance.push(balance.at(-1) + value - mean);
    const [low, high] = [balance.reduce((a, b) => Math.min(a, b)), balance.reduce((a, b) => Math.max(a, b))];
    const y = this.panel(PANELS.level, low, high, text.balance);
    const x = this.days(length, PANELS.level[1] + 17);
    const surface = pathOf(balance.map((value, day) => [x(day), y(value)]));
    add(svg, "path", { d: `${surface}V${y(low)}H${x(0)}Z`, class: "level" });
    add(svg, "path", { d: surface, class: "surface" });
    for (const level of [low, high]) add(svg, "line", { x1: x(0), x2: x(length), y1: y(level), y2: y(level), class: "bound" });
    const at = clamp(x(balance.indexOf(high)), x(0) + 8, x(length) - 8);
    add(svg, "path", { d: `M${at - 6},${y(high) + 9}l6,-9l6,9M${at},${y(high)}V${y(low)}m-6,-9l6,9l6,-9`, class: "range" });
    const sizes = { kwh: rounded(high - low, locale), days: rounded((high - low) / mean, locale, 2) };
    const middle = { x: x(length / 2), "text-anchor": "middle" };
    add(svg, "text", { ...middle, y: y(high) - 9, class: "label halo readout" }, fill(text.range, sizes));
    add(svg, "text", { ...middle, y: HEIGHT - 5, class: "title" }, text.days);
    for (const [control, value, shown] of [[this.startSlider, start, start + 1], [this.lengthSlider, length, length]]) {
      control.input.value = value;
      control.output.textContent = rounded(shown, locale);
    }
  }
}

export default component(Reservoir);
