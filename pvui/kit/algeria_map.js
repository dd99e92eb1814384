// Algeria on plain axes, which needs no tiles.
import { AlgeriaView, colourOf, valueAt } from "./geography.js";
import { MapFrame, outlineOf } from "./map_frame.js";
import { rounded, unpacked } from "./numbers.js";
import { isFree, labelBox, nextPlace, PIN_RADIUS_PX, pinsWithRoom } from "./pins.js";
import { add, component } from "./svg.js";

const CELL_DEG = 0.1;
const LEGEND_STOPS = [0, 0.25, 0.5, 0.75, 1];
const AROUND_PINS = { share: 0.7, mostZoom: 4 };

const { flattened, unflattened, edges } = AlgeriaView.prototype.surface;
const trace = (line) => outlineOf(line.map(([longitude, latitude]) => flattened([latitude, longitude])));

class AlgeriaMap extends MapFrame {
  constructor(parent) {
    super(parent, "algeria");
    this.legend = add(this.plot, "div", { class: "legend", hidden: "" });
  }

  update(data) {
    const differs = (name) => JSON.stringify(data[name]) !== JSON.stringify(this.data?.[name]);
    const [hasNewGround, hasNewPins] = [!this.data || differs("raster") || differs("units"), differs("pins")];
    const [isNews, view] = [this.take(data), this.fitted()];
    this.pins = (data.pins ?? []).map(([name, ...place], index) => ({ name, place, number: index + 1 }));
    this.places = this.pins.map(({ place }) => place);
    if (hasNewGround) this.drawGround();
    this.drawLegend();
    if (data.picksPins && hasNewPins)
      this.look(view.around(this.places, AROUND_PINS.share, AROUND_PINS.mostZoom));
    else this.look(isNews && !view.shows(this.site) ? view.centredOn(this.site) : view);
  }

  fitted() {
    const size = AlgeriaView.sizeWithin(this.plot.clientWidth || this.data.heightPx, this.data.heightPx);
    return new AlgeriaView(size, this.view?.zoom, this.view?.middle);
  }

  nearestPin([x, y]) {
    const distance = ({ place }) => Math.hypot(...this.view.xy(place).map((at, axis) => at - [x, y][axis]));
    return this.pins.reduce((best, pin) => (distance(pin) < distance(best) ? pin : best));
  }

  placeAt(xy) {
    return this.data.picksPins ? this.nearestPin(xy).place : super.placeAt(xy);
  }

  stepFrom(place, way) {
    return this.data.picksPins ? nextPlace(this.places, place, way) : super.stepFrom(place, way);
  }

  readout(xy) {
    if (this.data.picksPins) {
      const { number, name } = this.nearestPin(xy);
      return `${number}. ${name}`;
    }
    if (!this.raster || !this.land.isPointInFill(new DOMPoint(...this.view.flatAt(xy))))
      return super.readout(xy);
    const value = rounded(valueAt(this.raster, this.view.placeAt(xy)), this.data.locale);
    return `${super.readout(xy)}\n${this.raster.title}: ${value}`;
  }

  drawGround() {
    const { raster, units = [] } = this.data;
    const borders = JSON.parse(this.data.borders);
    const outline = trace(borders.outline);
    this.raster = raster && { ...raster, counts: unpacked(raster.counts, Uint16Array) };
    this.ground.replaceChildren();
    this.land = add(this.ground, "path", { d: outline, class: "land" });
    if (raster) this.drawRaster(outline);
    add(this.ground, "path", { d: borders.wilayas.map(trace).join(""), class: "wilayas" });
    add(this.ground, "path", { d: outline, class: "outline" });
    const turns = Array.from({ length: 49 }, (_, step) => (step * Math.PI) / 24);
    for (const [latitude, longitude, width] of units) {
      const ring = turns.map((turn) => [
        longitude + width * Math.cos(turn),
        latitude + width * Math.sin(turn),
      ]);
      add(this.ground, "path", { d: trace(ring), class: "unit" });
    }
  }

  drawRaster(outline) {
    const [[x], [y]] = edges;
    const [width, height] = edges.map(([low, high]) => Math.round((high - low) / CELL_DEG));
    const { low, high } = this.raster;
    const pixels = new ImageData(width, height);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const [column, row] = [pixel % width, Math.floor(pixel / width)];
      const place = unflattened([x + CELL_DEG * (column + 0.5), y + CELL_DEG * (row + 0.5)]);
      pixels.data.set([...colourOf((valueAt(this.raster, place) - low) / (high - low)), 255], 4 * pixel);
    }
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    canvas.getContext("2d").putImageData(pixels, 0, 0);
    add(add(this.ground, "clipPath", { id: "country" }), "path", { d: outline });
    const frame = { x, y, width: CELL_DEG * width, height: CELL_DEG * height };
    add(this.ground, "image", { ...frame, href: canvas.toDataURL(), "clip-path": "url(#country)" });
  }

  drawLegend() {
    const { raster, locale } = this.data;
    this.legend.hidden = !raster;
    this.legend.replaceChildren();
    if (!raster) return;
    add(this.legend, "div", {}, raster.title);
    const stops = LEGEND_STOPS.map((share) => `rgb(${colourOf(share)})`);
    add(this.legend, "div", { class: "ramp" }).style.background = `linear-gradient(to right, ${stops})`;
    for (const end of [raster.low, raster.high]) add(this.legend, "span", {}, rounded(end, locale));
  }

  drawMarks() {
    const { towns, units = [], dots = [], picksPins } = this.data;
    const isChosen = ({ place }) => picksPins && String(place) === String(this.site);
    const inTurn = [...this.pins].sort((a, b) => isChosen(b) - isChosen(a));
    const { shown, taken } = pinsWithRoom(inTurn, this.view);
    for (const [name, ...place] of towns) {
      const [x, y] = this.view.xy(place);
      if (isFree(labelBox(name, [x, y + 8]), taken)) this.drawTown(name, place);
    }
    for (const [latitude, longitude] of units) this.circle([latitude, longitude], 4.5, "centre");
    for (const place of dots) this.circle(place, 3.5, "town");
    for (const pin of shown.filter(({ isNumbered }) => !isNumbered)) this.circle(pin.place, 3.5, "pin-dot");
    for (const pin of shown.filter(({ isNumbered }) => isNumbered)) this.drawPin(pin, isChosen(pin));
    if (this.site && !picksPins) this.circle(this.site, 7, "site");
  }

  drawPin({ place, xy: [x, y], number, label }, isChosen) {
    this.circle(place, PIN_RADIUS_PX, isChosen ? "pin chosen" : "pin");
    add(this.marks, "text", { x, y: y + 4, class: "pin-number" }, number);
    if (label) add(this.marks, "text", { x: label.x, y: y + 4, class: "pin-name halo" }, label.text);
  }
}

export default component(AlgeriaMap);
