// The world's coasts on plain axes, to zoom, drag and click.
import { ARROWS, asSite, coordinates } from "./geography.js";
import { add, component, pointerIn, showTip } from "./svg.js";
import { flattened, MOST_ZOOM, ringOf, townsWithRoom, WorldView } from "./world_view.js";

const ZOOM = { step: 2, ofTowns: 2, ofRegion: 8, wheelPx: 150 };
const ZOOM_KEYS = { "+": ZOOM.step, "=": ZOOM.step, "-": 1 / ZOOM.step };
const KEY_STEP_PX = 8;
const LEAST_DRAG_PX = 5;
const TOWN_REACH_PX = 6;
const HEIGHT_SHARE = 0.75;

const outlineOf = (ring) => `M${ring.map((place) => flattened(place).map((at) => at.toFixed(2))).join("L")}Z`;

class WorldMap {
  constructor(parent) {
    this.plot = add(parent, "div", { class: "plot" });
    this.svg = add(this.plot, "svg", { class: "world", role: "application", tabindex: 0 });
    this.ground = add(this.svg, "g");
    this.coasts = add(this.ground, "path", { class: "coasts" });
    this.algeria = add(this.ground, "path", { class: "algeria" });
    this.marks = add(this.svg, "g");
    const buttons = add(this.plot, "div", { class: "zoom" });
    this.zoomIn = add(buttons, "button", { type: "button" }, "+");
    this.zoomOut = add(buttons, "button", { type: "button" }, "−");
    this.tip = add(this.plot, "div", { class: "tip", hidden: "" });
    this.credit = add(parent, "div", { class: "credit" });
    this.unanswered = new Set();
    this.listen();
  }

  listen() {
    this.zoomIn.onclick = () => this.zoomBy(ZOOM.step);
    this.zoomOut.onclick = () => this.zoomBy(1 / ZOOM.step);
    this.svg.onkeydown = (event) => this.press(event);
    this.svg.onpointerdown = (event) => {
      this.grip = { from: pointerIn(this.svg, event), view: this.view, hasDragged: false };
      this.svg.setPointerCapture(event.pointerId);
    };
    this.svg.onpointermove = (event) => (event.buttons && this.grip ? this.drag(event) : this.hover(event));
    this.svg.onpointerleave = () => this.tip.toggleAttribute("hidden", true);
    this.svg.onclick = (event) => {
      if (!this.grip?.hasDragged) this.choose(this.placeUnder(event));
      this.grip = null;
    };
    // A touchpad's pinch arrives as the wheel with Ctrl. The wheel alone is left to scroll the page.
    this.svg.onwheel = (event) => {
      if (!event.ctrlKey) return;
      event.preventDefault();
      this.look(this.view.zoomedAt(pointerIn(this.svg, event), 2 ** (-event.deltaY / ZOOM.wheelPx)));
    };
    new ResizeObserver(() => this.view && this.look(this.fitted())).observe(this.plot);
  }

  update(data) {
    if (data.drawing !== this.data?.drawing) this.read(JSON.parse(data.drawing));
    const hasMoved = String(data.site) !== String(this.data?.site);
    this.data = data;
    this.svg.setAttribute("aria-label", data.text.map);
    for (const name of ["zoomIn", "zoomOut"]) this[name].ariaLabel = this[name].title = data.text[name];
    this.credit.textContent = data.text.credit;
    // The server's answer to an earlier click or key must not take the marker back.
    const isNews = hasMoved && !this.unanswered.has(String(data.site));
    if (isNews) this.site = data.site;
    if (String(data.site) === String(this.site)) this.unanswered.clear();
    const view = this.fitted();
    const zoom = data.zoomToSite ? Math.max(view.zoom, ZOOM.ofRegion) : view.zoom;
    this.look(isNews ? view.centredOn(this.site, zoom) : view);
  }

  read({ coasts, stepDeg, algeria, towns }) {
    this.coasts.setAttribute("d", coasts.map((steps) => outlineOf(ringOf(steps, stepDeg))).join(""));
    this.algeria.setAttribute("d", outlineOf(algeria.map(([longitude, latitude]) => [latitude, longitude])));
    this.towns = towns;
  }

  fitted() {
    const width = this.plot.clientWidth || this.data.heightPx;
    const size = [width, Math.min(this.data.heightPx, HEIGHT_SHARE * width)];
    return new WorldView(size, this.view?.zoom, this.view?.middle);
  }

  placeUnder(event) {
    const [x, y] = pointerIn(this.svg, event);
    const town = this.shown.find((town) => Math.hypot(town.x - x, town.y - y) <= TOWN_REACH_PX);
    return town?.place ?? asSite(this.view.placeAt([x, y]));
  }

  hover(event) {
    showTip(this.tip, event, coordinates(this.placeUnder(event)));
  }

  drag(event) {
    const byPx = pointerIn(this.svg, event).map((at, axis) => at - this.grip.from[axis]);
    this.grip.hasDragged ||= Math.hypot(...byPx) >= LEAST_DRAG_PX;
    this.tip.hidden = true;
    if (this.grip.hasDragged) this.look(this.grip.view.dragged(byPx));
  }

  press(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || !(ARROWS[event.key] || ZOOM_KEYS[event.key]))
      return;
    event.preventDefault();
    if (ZOOM_KEYS[event.key]) return this.zoomBy(ZOOM_KEYS[event.key]);
    const stepDeg = KEY_STEP_PX / this.view.pxPerDeg;
    this.choose(asSite(this.site.map((degrees, axis) => degrees + stepDeg * ARROWS[event.key][axis])));
  }

  /** Towards the site if it is in view, so that clicking and zooming in turn close in on a place. */
  zoomBy(factor) {
    const { view, site } = this;
    const zoom = view.zoom * factor;
    this.look(view.shows(site) ? view.centredOn(site, zoom) : new WorldView(view.size, zoom, view.middle));
  }

  choose(place) {
    this.site = place;
    this.unanswered.add(String(place));
    this.look(this.view.shows(place) ? this.view : this.view.centredOn(place));
    this.send("click", place);
  }

  look(view) {
    this.view = view;
    this.svg.setAttribute("viewBox", `0 0 ${view.size.join(" ")}`);
    this.svg.classList.toggle("zoomed", view.zoom > 1);
    this.zoomIn.ariaDisabled = view.zoom >= MOST_ZOOM;
    this.zoomOut.ariaDisabled = view.zoom <= 1;
    this.ground.setAttribute("transform", `translate(${view.xy([0, 0])}) scale(${view.pxPerDeg})`);
    this.marks.replaceChildren();
    this.shown = view.zoom >= ZOOM.ofTowns ? townsWithRoom(this.towns, view) : [];
    for (const { name, x, y } of this.shown) {
      add(this.marks, "circle", { cx: x, cy: y, r: 2.8, class: "town" });
      add(this.marks, "text", { x, y: y + 14, class: "town-name halo", "text-anchor": "middle" }, name);
    }
    const [cx, cy] = view.xy(this.site);
    add(this.marks, "circle", { cx, cy, r: 6, class: "site" });
  }
}

export default component(WorldMap);
