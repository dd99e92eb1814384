// Algeria on plain axes, which needs no tiles.
import { ARROWS, asSite, colourOf, coordinates, Projection, valueAt } from "./geography.js";
import { rounded, unpacked } from "./numbers.js";
import { add, component, pathOf, pointerIn, showTip } from "./svg.js";

const KEY_STEP_DEG = 0.5;
const CELL_PX = 3;
const KEY = { corner: [20, -8.5], widthDeg: 6.5, shades: 50 };

class AlgeriaMap {
  constructor(parent) {
    this.plot = add(parent, "div", { class: "plot" });
    this.svg = add(this.plot, "svg", { role: "application", tabindex: 0 });
    this.tip = add(this.plot, "div", { class: "tip", hidden: "" });
    this.credit = add(parent, "div", { class: "credit" });
    this.svg.onpointermove = (event) => showTip(this.tip, event, this.readout(pointerIn(this.svg, event)));
    this.svg.onpointerleave = () => this.tip.toggleAttribute("hidden", true);
    this.svg.onclick = (event) => this.site && this.choose(this.map.placeAt(pointerIn(this.svg, event)));
    this.svg.onkeydown = (event) => {
      if (!this.site || !ARROWS[event.key]) return;
      event.preventDefault();
      this.choose(this.site.map((degrees, axis) => degrees + KEY_STEP_DEG * ARROWS[event.key][axis]));
    };
    new ResizeObserver(() => this.data && this.map.width !== this.plot.clientWidth && this.draw()).observe(
      this.plot,
    );
  }

  update(data) {
    this.data = data;
    this.site = data.site;
    this.raster = data.raster && { ...data.raster, counts: unpacked(data.raster.counts, Uint16Array) };
    this.svg.setAttribute("tabindex", data.site ? 0 : -1);
    this.svg.setAttribute("aria-label", data.text.map);
    this.credit.textContent = data.text.credit;
    this.draw();
  }

  choose(place) {
    this.site = asSite(place);
    this.placeMarker();
    this.send("click", this.site);
  }

  readout([x, y]) {
    const place = this.map.placeAt([x, y]);
    if (!this.raster || !this.land.isPointInFill(new DOMPoint(x, y))) return coordinates(place);
    const value = rounded(valueAt(this.raster, place), this.data.locale);
    return `${coordinates(place)}\n${this.raster.title}: ${value}`;
  }

  /** An image's attributes, for a pixel coloured by each share. */
  picture(width, height, shareAt) {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const pixels = new ImageData(width, height);
    for (let pixel = 0; pixel < width * height; pixel++) {
      pixels.data.set(colourOf(shareAt(pixel % width, Math.floor(pixel / width))), 4 * pixel);
      pixels.data[4 * pixel + 3] = 255;
    }
    canvas.getContext("2d").putImageData(pixels, 0, 0);
    return { href: canvas.toDataURL(), preserveAspectRatio: "none" };
  }

  drawRaster(outline) {
    const { map, raster } = this;
    const { low, high, title } = raster;
    const [columns, rows] = [Math.ceil(map.width / CELL_PX) || 1, Math.ceil(map.height / CELL_PX)];
    const middleOf = (x, y) => map.placeAt([CELL_PX * (x + 0.5), CELL_PX * (y + 0.5)]);
    const share = (x, y) => (valueAt(raster, middleOf(x, y)) - low) / (high - low);
    add(add(this.svg, "clipPath", { id: "country" }), "path", { d: outline });
    const size = { width: CELL_PX * columns, height: CELL_PX * rows };
    add(this.svg, "image", { ...this.picture(columns, rows, share), ...size, "clip-path": "url(#country)" });
    const [left] = map.xy(KEY.corner);
    const key = { x: Math.max(left, 4), y: map.height - 34, width: KEY.widthDeg * map.pxPerDeg, height: 10 };
    add(this.svg, "image", { ...this.picture(KEY.shades, 1, (x) => x / (KEY.shades - 1)), ...key });
    add(this.svg, "text", { x: key.x, y: key.y - 6, class: "tick" }, title);
    const under = { y: key.y + 25, class: "tick" };
    add(this.svg, "text", { ...under, x: key.x }, rounded(low, this.data.locale));
    add(
      this.svg,
      "text",
      { ...under, x: key.x + key.width, "text-anchor": "end" },
      rounded(high, this.data.locale),
    );
  }

  drawMarks(trace) {
    const { units = [], dots = [], pins = [] } = this.data;
    const circle = (place, r, style) => {
      const [cx, cy] = this.map.xy(place);
      add(this.svg, "circle", { cx, cy, r, class: style });
      return { x: cx, y: cy + 4, "text-anchor": "middle" };
    };
    for (const [latitude, longitude, width] of units) {
      const turns = Array.from({ length: 49 }, (_, step) => (step * Math.PI) / 24);
      const ring = turns.map((turn) => [
        longitude + width * Math.cos(turn),
        latitude + width * Math.sin(turn),
      ]);
      add(this.svg, "path", { d: trace(ring), class: "unit" });
      circle([latitude, longitude], 4.5, "centre");
    }
    for (const place of dots) circle(place, 3.5, "town");
    for (const [index, place] of pins.entries()) {
      add(this.svg, "text", { ...circle(place, 9, "pin"), class: "tick" }, index + 1);
    }
  }

  draw() {
    const { towns, heightPx } = this.data;
    const borders = JSON.parse(this.data.borders);
    this.map = new Projection(this.plot.clientWidth, heightPx);
    this.svg.setAttribute("viewBox", `0 0 ${this.map.width} ${this.map.height}`);
    this.svg.replaceChildren();
    const trace = (line) => pathOf(line.map(([longitude, latitude]) => this.map.xy([latitude, longitude])));
    const outline = trace(borders.outline);
    this.land = add(this.svg, "path", { d: outline, class: "land" });
    if (this.raster) this.drawRaster(outline);
    add(this.svg, "path", { d: borders.wilayas.map(trace).join(""), class: "wilayas" });
    add(this.svg, "path", { d: outline, class: "outline" });
    for (const [name, ...place] of towns) {
      const [cx, cy] = this.map.xy(place);
      add(this.svg, "circle", { cx, cy, r: 2.8, class: "town" });
      add(this.svg, "text", { x: cx, y: cy + 14, class: "town-name halo", "text-anchor": "middle" }, name);
    }
    this.drawMarks(trace);
    if (!this.site) return;
    this.marker = add(this.svg, "circle", { r: 7, class: "site" });
    this.placeMarker();
  }

  placeMarker() {
    const [cx, cy] = this.map.xy(this.site);
    this.marker.setAttribute("cx", cx);
    this.marker.setAttribute("cy", cy);
  }
}

export default component(AlgeriaMap);
