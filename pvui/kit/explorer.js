// The tangent explorer. A design is {a, s}: C_A and C_S, and its store is a battery or a tank. The server sends
// the curves, which do not depend on prices, so the cost line and the optimum move here without it.
import { Lettering, marginFor } from "./lettering.js";
import { clamp, fill, rounded, ticks, unpacked } from "./numbers.js";
import { CostLine, cheapestOf, costOf, designsOf, lolpOf } from "./plane.js";
import { Cursor } from "./plane_cursor.js";
import { add, component, pathOf, pointerIn, showTip, slider, subscripted } from "./svg.js";

const MARGIN = { left: 58, top: 12, bottom: 46 };
const PIECES_OF_THE_COST_LINE = 60;
const BUDGET_PERCENT = { min: 40, max: 200, step: 0.5 };
const DRAG_PX = 4;
// How far the axes run: times the usual optimum, times any other that is marked, and at the least. For the
// design they stretch no more than twice as far, or the curves would be lost in a corner.
const REACH = { usual: { a: 2.3, s: 3.2 }, marked: 1.2, least: 0.5, design: 2 };

class Explorer {
  percent = 100;

  constructor(parent) {
    this.root = add(parent, "div", { class: "explorer" });
    this.plot = add(this.root, "div", { class: "plot" });
    this.svg = add(this.plot, "svg", { role: "application", tabindex: 0, "aria-describedby": "keys" });
    this.tip = add(this.plot, "div", { class: "tip", hidden: "", "aria-hidden": "true" });
    this.keys = add(this.plot, "div", { id: "keys", hidden: "" });
    this.buildPanel(add(this.root, "div", { class: "panel" }));
    this.followPointer();
    this.cursor = new Cursor(this);
    new ResizeObserver(() => this.data && this.draw()).observe(this.plot);
  }

  buildPanel(panel) {
    this.budget = slider(panel, "budget", BUDGET_PERCENT, (percent) => {
      this.percent = percent;
      this.draw();
    });
    this.price = slider(panel, "price", { min: -1, max: 1, step: 0.01 }, (decades) => {
      this.storePrice = decades
        ? Number((this.middlePrice * 10 ** decades).toPrecision(3))
        : this.middlePrice;
      this.draw();
    });
    this.price.input.onchange = () => this.send("price", this.storePrice);
    this.ownPrice = add(panel, "button");
    this.ownPrice.onclick = () => {
      this.tryPrice(this.middlePrice);
      this.send("price", this.storePrice);
      this.price.input.focus(); // This button is about to hide.
      this.draw();
    };
    this.verdict = add(panel, "div", { role: "status" });
    this.snap = add(panel, "button", { class: "snap" });
    this.snap.onclick = () => {
      this.percent = 100;
      if (this.picked) this.pick(null);
      this.draw();
    };
    this.axisGroup = add(panel, "div", { class: "axes", role: "group" });
    this.toggle = add(panel, "label", { class: "toggle" });
    this.showPaper = add(this.toggle, "input", { type: "checkbox" });
    this.showPaper.onchange = () => this.draw();
    this.toggleTitle = add(this.toggle, "span");
  }

  /** It opens on the last of the axes, which are in the parts' own units. */
  buildAxisButtons(axes) {
    this.axes = axes.length - 1;
    return axes.map((_, index) => {
      const button = add(this.axisGroup, "button");
      button.onclick = () => {
        this.axes = index;
        this.draw();
      };
      return button;
    });
  }

  followPointer() {
    let press = null;
    this.svg.onpointerdown = (event) => {
      press = { x: event.clientX, y: event.clientY, onLine: event.target.classList.contains("grip") };
      this.svg.setPointerCapture(event.pointerId);
    };
    this.svg.onpointermove = (event) => {
      const design = this.designAt(event);
      if (press) press.moved ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > DRAG_PX;
      this.tip.hidden = true;
      if (press?.onLine && press.moved) {
        const percent = Math.round((200 * this.cost(design)) / this.cost(this.cheapest())) / 2;
        this.percent = clamp(percent, BUDGET_PERCENT.min, BUDGET_PERCENT.max);
        this.draw();
      } else if (design.inside) {
        showTip(this.tip, event, fill(this.data.text.hover, this.describe(design)));
      }
    };
    this.svg.onpointerup = (event) => {
      const design = this.designAt(event);
      if (press && !press.moved && design.inside) this.pick([design.a, design.s]);
      press = null;
    };
    this.svg.onpointercancel = () => {
      press = null;
    };
    this.svg.onpointerleave = () => this.tip.toggleAttribute("hidden", true);
  }

  pick(point) {
    this.picked = point;
    this.send("pick", { point });
    this.draw();
  }

  tryPrice(price) {
    this.storePrice = price;
    this.price.input.value = Math.log10(price / this.middlePrice);
  }

  update(data) {
    // Only a new price in the study moves the slider. An echo of its own would pull it from under the hand.
    if (data.storePrice !== this.middlePrice) {
      this.middlePrice = data.storePrice;
      this.tryPrice(data.trialPrice ?? data.storePrice);
    }
    this.data = data;
    this.surface = { ...data.surface, centidecades: unpacked(data.surface.centidecades, Uint16Array) };
    this.picked = data.picked;
    this.curves = data.curves.map((curve) => ({ ...curve, designs: designsOf(curve) }));
    this.target = this.curves.find((curve) => curve.isTarget).designs;
    this.paper = data.paper && designsOf(data.paper);
    this.budget.title.textContent = data.text.budget;
    this.price.title.textContent = data.text.price;
    this.ownPrice.textContent = fill(data.text.ownPrice, { price: this.money(data.storePrice) });
    this.snap.textContent = data.text.snap;
    this.toggleTitle.textContent = data.text.showPaper;
    this.toggle.hidden = !data.paper;
    this.svg.setAttribute("aria-label", data.text.chart);
    this.keys.textContent = data.text.keys;
    this.axisGroup.setAttribute("aria-label", data.text.axes);
    this.axisButtons ??= this.buildAxisButtons(data.axes);
    for (const [index, button] of this.axisButtons.entries()) subscripted(button, data.axes[index].name);
    this.draw();
  }

  /** Of one C_A and of one C_S. */
  prices(storePrice = this.storePrice) {
    return { a: this.data.kwpPerCa * this.data.pvPrice, s: this.data.storePerCs * storePrice };
  }

  cost(design) {
    return costOf(design, this.prices());
  }

  cheapest(designs = this.target) {
    return cheapestOf(designs, this.prices());
  }

  money(amount) {
    return `${rounded(amount, this.data.locale)}\u00a0${this.data.currency}`;
  }

  describe(design, lolp = lolpOf(design, this.surface)) {
    const { kwpPerCa, storePerCs, storeUnit, locale } = this.data;
    return {
      kwp: rounded(design.a * kwpPerCa, locale),
      store: rounded(design.s * storePerCs, locale),
      unit: storeUnit,
      cost: this.money(this.cost(design)),
      lolp: `${rounded(100 * lolp, locale, 2)}%`,
    };
  }

  designAt(event) {
    const [x, y] = pointerIn(this.svg, event);
    const s = ((x - MARGIN.left) / this.view.width) * this.view.s;
    const a = (1 - (y - MARGIN.top) / this.view.height) * this.view.a;
    return { a, s, inside: a >= 0 && s >= 0 && a <= this.view.a && s <= this.view.s };
  }

  xy({ a, s }) {
    const { width, height } = this.view;
    return [MARGIN.left + (s / this.view.s) * width, MARGIN.top + (1 - a / this.view.a) * height];
  }

  /** The axes follow the optimum at the sidebar's price, so that they hold still while the slider moves. */
  reach(marked) {
    const usual = cheapestOf(this.target, this.prices(this.middlePrice));
    const [a = 0, s = 0] = this.picked ?? [];
    const along = (side, picked) =>
      Math.max(
        REACH.usual[side] * usual[side],
        REACH.least,
        picked,
        Math.min(
          REACH.marked * (this.data.design?.[side] ?? 0),
          REACH.design * REACH.usual[side] * usual[side],
        ),
        ...marked.map((design) => REACH.marked * design[side]),
      );
    return { a: along("a", a), s: along("s", s) };
  }

  draw() {
    const width = Math.max(this.plot.clientWidth, 260);
    const height = clamp(width * 0.7, 360, 490);
    const best = this.cheapest();
    const paper = this.showPaper.checked && this.paper;
    this.view = {
      ...this.reach(paper ? [best, this.cheapest(paper)] : [best]),
      width: width - MARGIN.left - marginFor(this.curves),
      height: height - MARGIN.top - MARGIN.bottom,
    };
    this.svg.setAttribute("viewBox", `0 0 ${width} ${height}`);
    this.svg.replaceChildren();
    this.drawAxes();
    const frame = { x: MARGIN.left, y: MARGIN.top, width: this.view.width, height: this.view.height };
    add(add(this.svg, "clipPath", { id: "frame" }), "rect", frame);
    const layer = add(this.svg, "g", { "clip-path": "url(#frame)" });
    this.lettering = new Lettering(this.svg, frame);
    this.drawCurves(layer, paper);
    this.drawBudget(layer, best);
    this.mark(best, "simulated", this.data.text.cheapest);
    if (paper) this.mark(this.cheapest(paper), "published", this.data.text.paper);
    if (this.data.design) this.markDesign(this.data.design);
    if (this.data.leastS) this.drawLeastStore(layer);
    this.lettering.note(this.xy(this.view), this.data.text.meets);
    this.lettering.write();
    this.ownPrice.hidden = this.storePrice === this.middlePrice;
    if (this.picked) {
      const [cx, cy] = this.xy({ a: this.picked[0], s: this.picked[1] });
      add(this.svg, "circle", { cx, cy, r: 8, class: "picked" });
    }
    this.cursor.draw();
  }

  drawAxes() {
    const { x, y, perCa, perCs } = this.data.axes[this.axes];
    const [[left, bottom], [right, top]] = [this.xy({ a: 0, s: 0 }), this.xy(this.view)];
    const label = (value) => rounded(value, this.data.locale);
    for (const value of ticks(0, this.view.s * perCs, this.view.width / 75)) {
      const [at] = this.xy({ a: 0, s: value / perCs });
      add(this.svg, "line", { x1: at, x2: at, y1: top, y2: bottom, class: "grid" });
      add(this.svg, "text", { x: at, y: bottom + 17, class: "tick", "text-anchor": "middle" }, label(value));
    }
    for (const value of ticks(0, this.view.a * perCa, 7)) {
      const [, at] = this.xy({ a: value / perCa, s: 0 });
      add(this.svg, "line", { x1: left, x2: right, y1: at, y2: at, class: "grid" });
      add(this.svg, "text", { x: left - 7, y: at + 4, class: "tick", "text-anchor": "end" }, label(value));
    }
    const title = { class: "title", "text-anchor": "middle" };
    const upright = `translate(13 ${(top + bottom) / 2}) rotate(-90)`;
    subscripted(add(this.svg, "text", { ...title, x: (left + right) / 2, y: bottom + 39 }), x);
    subscripted(add(this.svg, "text", { ...title, transform: upright }), y);
    for (const [index, button] of this.axisButtons.entries()) {
      button.setAttribute("aria-pressed", index === this.axes);
    }
  }

  drawCurves(layer, paper) {
    const pixels = (designs) => designs.map((design) => this.xy(design));
    const corner = { a: this.target.at(-1).a, s: Math.max(this.view.s, this.target[0].s) };
    const region = [...this.target, corner, { a: this.target[0].a, s: corner.s }];
    add(layer, "path", { d: pathOf(pixels(region)), class: "meets" });
    const curves = this.curves
      .filter(({ designs }) => designs.length)
      .map((curve) => ({ ...curve, line: pixels(curve.designs) }));
    for (const { line, isTarget } of curves) this.drawLine(layer, line, isTarget ? "curve target" : "curve");
    if (paper) this.drawLine(layer, pixels(paper), "curve paper");
    this.lettering.nameCurves(curves);
  }

  drawLine(layer, line, style) {
    add(layer, "path", { d: pathOf(line), class: style });
    this.lettering.avoid(line);
  }

  drawLeastStore(layer) {
    const [[x, bottom], [, top]] = [this.xy({ a: 0, s: this.data.leastS }), this.xy(this.view)];
    this.drawLine(
      layer,
      [
        [x, top],
        [x, bottom],
      ],
      "least",
    );
    if (this.data.leastS <= this.view.s) this.lettering.note([x, top + 52], this.data.text.least);
  }

  drawBudget(layer, best) {
    const { targetLolp } = this.data;
    // Labels avoid the tangent, wherever the line is now, so that they hold still while it is dragged.
    const tangent = new CostLine(this.cost(best), this.prices());
    this.lettering.avoid(
      Array.from({ length: PIECES_OF_THE_COST_LINE + 1 }, (_, index) =>
        this.xy(tangent.at((Math.min(tangent.mostA, this.view.a) * index) / PIECES_OF_THE_COST_LINE)),
      ),
    );
    const budget = (this.cost(best) * this.percent) / 100;
    const line = new CostLine(budget, this.prices());
    const segment = (from, to, style) => {
      const [[x1, y1], [x2, y2]] = [this.xy(line.at(from)), this.xy(line.at(to))];
      add(layer, "line", { x1, y1, x2, y2, class: style });
    };
    segment(0, line.mostA, "cost-line");
    const verdict = this.percent < 100 ? "misses" : this.percent > 100 ? "cuts" : "touches";
    let bought = this.describe(best, targetLolp);
    if (verdict !== "touches") {
      const { design, lolp } = line.mostReliable(this.surface);
      // The grid is coarser than the curve, and must not contradict it.
      bought = this.describe(design, (verdict === "cuts" ? Math.min : Math.max)(lolp, targetLolp));
      const enough = this.target.filter((candidate) => this.cost(candidate) <= budget);
      if (enough.length) segment(enough[0].a, enough.at(-1).a, "cost-line enough");
      const [x, y] = this.xy(design);
      add(layer, "path", {
        d: `M${x},${y - 10}l10,10l-10,10l-10,-10z`,
        class: "dot bought",
        fill: "var(--st-text-color)",
      });
    }
    segment(0, line.mostA, "grip");
    this.showVerdict(verdict, { ...bought, gap: this.money(Math.abs(budget - this.cost(best))) }, budget);
  }

  showVerdict(verdict, values, budget) {
    const [heading, words] = [this.data.text[verdict][0], fill(this.data.text[verdict][1], values)];
    // A screen reader speaks it at each change, so a mere redrawing must leave it alone.
    if (this.verdict.textContent !== heading + words) {
      this.verdict.className = `verdict ${verdict}`;
      this.verdict.replaceChildren();
      add(this.verdict, "strong", {}, heading);
      add(this.verdict, "span", {}, words);
    }
    this.budget.input.value = this.percent;
    for (const [control, value] of [
      [this.budget, budget],
      [this.price, this.storePrice],
    ]) {
      control.output.textContent = this.money(value);
      control.input.setAttribute("aria-valuetext", control.output.textContent);
    }
  }

  /** A square. Beyond the axes, it is an arrow at their edge that points to it. */
  markDesign(design) {
    const { text } = this.data;
    const shown = { a: Math.min(design.a, 0.88 * this.view.a), s: Math.min(design.s, 0.97 * this.view.s) };
    const [[x, y], [farX, farY]] = [this.xy(shown), this.xy(design)];
    const isBeyond = shown.a < design.a || shown.s < design.s;
    const turn = isBeyond ? (Math.atan2(farY - y, farX - x) * 180) / Math.PI : 0;
    add(this.svg, "path", {
      d: isBeyond ? "M-9-9L11 0L-9 9z" : "M-7-7h14v14h-14z",
      transform: `translate(${x} ${y}) rotate(${turn})`,
      class: "dot design",
      fill: "var(--battery)",
    });
    const beyond = fill(text.beyond, { ...this.describe(design, 0), name: text.design });
    this.lettering.nameMark([x, y], isBeyond ? beyond : text.design);
  }

  mark(design, colour, label) {
    const [cx, cy] = this.xy(design);
    add(this.svg, "circle", { cx, cy, r: 7.5, class: `dot ${colour}`, fill: `var(--${colour})` });
    this.lettering.nameMark([cx, cy], label);
  }
}

export default component(Explorer);
