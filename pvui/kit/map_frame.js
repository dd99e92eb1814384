// What both maps do: zoom, drag, and pick a point with the pointer or the keyboard.
import { ARROWS, asSite, coordinates } from "./geography.js";
import { clamp } from "./numbers.js";
import { add, pointerIn, showTip } from "./svg.js";

const ZOOM = { step: 2, wheelPx: 150 };
const ZOOM_KEYS = { "+": ZOOM.step, "=": ZOOM.step, "-": 1 / ZOOM.step };
const KEY_STEP_PX = 8;
const LEAST_DRAG_PX = 5;

export const outlineOf = (flats) => `M${flats.map((flat) => flat.map((at) => at.toFixed(3))).join("L")}`;

/** A subclass draws its `ground` once, in flat degrees, and gives `fitted` and `drawMarks`. */
export class MapFrame {
  constructor(parent, name) {
    this.plot = add(parent, "div", { class: `plot ${name}-plot` });
    this.svg = add(this.plot, "svg", { class: name });
    this.ground = add(this.svg, "g");
    this.marks = add(this.svg, "g");
    this.buttons = add(this.plot, "div", { class: "zoom" });
    this.zoomIn = add(this.buttons, "button", { type: "button" }, "+");
    this.zoomOut = add(this.buttons, "button", { type: "button" }, "−");
    this.tip = add(this.plot, "div", { class: "tip", hidden: "" });
    const foot = add(parent, "div", { class: "foot" });
    this.hint = add(foot, "span", { "aria-live": "polite" });
    this.credit = add(foot, "span", { class: "credit" });
    this.unanswered = new Set();
    this.listen();
  }

  listen() {
    this.zoomIn.onclick = () => this.zoomBy(ZOOM.step);
    this.zoomOut.onclick = () => this.zoomBy(1 / ZOOM.step);
    this.svg.onkeydown = (event) => this.site && this.press(event);
    this.svg.onfocus = () => this.explain();
    this.svg.onblur = () => this.aim(null);
    this.svg.onpointerdown = (event) => {
      this.grip = { from: pointerIn(this.svg, event), view: this.view, hasDragged: false };
      this.svg.setPointerCapture(event.pointerId);
    };
    this.svg.onpointermove = (event) => (event.buttons && this.grip ? this.drag(event) : this.hover(event));
    this.svg.onpointerleave = () => this.tip.toggleAttribute("hidden", true);
    this.svg.onclick = (event) => {
      if (this.site && !this.grip?.hasDragged) this.choose(this.placeAt(pointerIn(this.svg, event)));
      this.grip = null;
    };
    // A touchpad's pinch arrives as the wheel with Ctrl. The wheel alone is left to scroll the page.
    this.svg.onwheel = (event) => {
      if (!event.ctrlKey || !this.site) return;
      event.preventDefault();
      this.look(this.view.zoomedAt(pointerIn(this.svg, event), 2 ** (-event.deltaY / ZOOM.wheelPx)));
    };
    new ResizeObserver(() => this.view && this.look(this.fitted())).observe(this.plot);
  }

  /** Whether the site has been moved from elsewhere. A map without a site is only a picture. */
  take(data) {
    const hasMoved = String(data.site) !== String(this.data?.site);
    this.data = data;
    this.svg.setAttribute("role", data.site ? "application" : "img");
    if (data.site) this.svg.setAttribute("tabindex", 0);
    this.svg.setAttribute("aria-label", data.text.map);
    this.buttons.hidden = !data.site;
    for (const name of ["zoomIn", "zoomOut"]) this[name].ariaLabel = this[name].title = data.text[name];
    this.credit.textContent = data.text.credit;
    // The server's answer to an earlier click must not take the marker back.
    const isNews = hasMoved && !this.unanswered.has(String(data.site));
    if (isNews) this.site = data.site;
    if (String(data.site) === String(this.site)) this.unanswered.clear();
    this.explain();
    return isNews && Boolean(data.site);
  }

  /** The place that a click there would choose. */
  placeAt(xy) {
    return asSite(this.view.placeAt(xy));
  }

  readout(xy) {
    return coordinates(this.placeAt(xy));
  }

  explain() {
    const { hint, keys } = this.data.text;
    const aimedAt = this.cursor && this.readout(this.view.xy(this.cursor));
    const text = aimedAt || (this.svg.matches(":focus-visible") ? keys : hint);
    if (this.hint.textContent !== text) this.hint.textContent = text;
  }

  hover(event) {
    showTip(this.tip, event, this.readout(pointerIn(this.svg, event)));
  }

  drag(event) {
    const byPx = pointerIn(this.svg, event).map((at, axis) => at - this.grip.from[axis]);
    this.grip.hasDragged ||= Math.hypot(...byPx) >= LEAST_DRAG_PX;
    this.tip.hidden = true;
    if (this.grip.hasDragged) this.look(this.grip.view.dragged(byPx));
  }

  press(event) {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (ZOOM_KEYS[key]) this.zoomBy(ZOOM_KEYS[key]);
    else if (ARROWS[key]) this.aim(this.stepFrom(this.cursor ?? this.site, ARROWS[key]));
    else if (key === "Enter" || key === " ") this.choose(this.cursor ?? this.site);
    else if (key === "Escape") this.aim(null);
    else return;
    event.preventDefault();
  }

  stepFrom(place, way) {
    const stepDeg = KEY_STEP_PX / this.view.pxPerDeg;
    const next = asSite(place.map((degrees, axis) => degrees + stepDeg * way[axis]));
    return this.view.centredOn(next).shows(next) ? next : asSite(this.view.placeAt(this.nearestInView(next)));
  }

  nearestInView(place) {
    return this.view.xy(place).map((at, axis) => clamp(at, 0, this.view.size[axis]));
  }

  /** The keyboard's cursor, which asks nothing of the server until Enter. */
  aim(place) {
    this.cursor = place;
    this.look(!place || this.view.shows(place) ? this.view : this.view.centredOn(place));
    this.explain();
  }

  /** Towards the site if it is in view, so that clicking and zooming in turn close in on a place. */
  zoomBy(factor) {
    const { view } = this;
    const [place, zoom] = [this.cursor ?? this.site, view.zoom * factor];
    this.look(view.shows(place) ? view.centredOn(place, zoom) : view.with(zoom));
  }

  choose(place) {
    this.site = place;
    this.unanswered.add(String(place));
    this.aim(null);
    this.send("click", place);
  }

  look(view) {
    this.view = view;
    this.svg.setAttribute("viewBox", `0 0 ${view.size.join(" ")}`);
    this.svg.classList.toggle("zoomed", view.zoom > 1);
    this.zoomIn.ariaDisabled = view.zoom >= view.surface.mostZoom;
    this.zoomOut.ariaDisabled = view.zoom <= 1;
    this.ground.setAttribute("transform", `translate(${view.xyOfFlat([0, 0])}) scale(${view.pxPerDeg})`);
    this.marks.replaceChildren();
    this.drawMarks();
    if (this.cursor) for (const style of ["cursor-halo", "cursor"]) this.circle(this.cursor, 13, style);
  }

  circle(place, r, style) {
    const [cx, cy] = this.view.xy(place);
    add(this.marks, "circle", { cx, cy, r, class: style });
  }

  drawTown(name, place) {
    const [x, y] = this.view.xy(place);
    this.circle(place, 2.8, "town");
    add(this.marks, "text", { x, y: y + 14, class: "town-name halo" }, name);
  }
}
