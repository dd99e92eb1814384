// Algeria on plain axes, in a sinusoidal projection, which keeps areas true. It needs no tiles.
const BOUNDS = { south: 18.6, north: 37.6, middleLongitude: 1.7, widthDeg: 19.8 };
const KEY_STEP_DEG = 0.5;
const ARROWS = { ArrowUp: [1, 0], ArrowDown: [-1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
// Pale sand to deep blue, darkening steadily, so that the order survives colour blindness and print.
const RAMP = [[253, 243, 200], [240, 190, 90], [196, 120, 80], [110, 80, 130], [30, 50, 110]];
const cosine = (latitude) => Math.cos((latitude * Math.PI) / 180);

class AlgeriaMap {
  constructor(parent) {
    this.plot = add(parent, "div", { class: "plot" });
    this.svg = add(this.plot, "svg", { role: "application", tabindex: 0 });
    this.tip = add(this.plot, "div", { class: "tip", hidden: "" });
    this.credit = add(parent, "div", { class: "credit" });
    this.svg.onpointermove = (event) => showTip(this.tip, event, this.readout(pointerIn(this.svg, event)));
    this.svg.onpointerleave = () => (this.tip.hidden = true);
    this.svg.onclick = (event) => this.site && this.choose(this.placeAt(pointerIn(this.svg, event)));
    this.svg.onkeydown = (event) => {
      if (!this.site || !ARROWS[event.key]) return;
      event.preventDefault();
      this.choose(this.site.map((degrees, axis) => degrees + KEY_STEP_DEG * ARROWS[event.key][axis]));
    };
    new ResizeObserver(() => this.data && this.width !== this.plot.clientWidth && this.draw()).observe(this.plot);
  }

  update(data) {
    this.data = data;
    this.site = data.site;
    this.counts = data.raster && unpacked(data.raster.counts, Uint16Array);
    this.svg.setAttribute("tabindex", data.site ? 0 : -1);
    this.svg.setAttribute("aria-label", data.text.map);
    this.credit.textContent = data.text.credit;
    this.draw();
  }

  choose(place) {
    this.site = place.map((degrees, axis) => clamp(Number(degrees.toFixed(2)), axis ? -180 : -90, axis ? 180 : 90));
    this.placeMarker();
    this.send("click", this.site);
  }

  xy([latitude, longitude]) {
    const x = (longitude - BOUNDS.middleLongitude) * cosine(latitude);
    return [this.width / 2 + x * this.scale, (BOUNDS.north - latitude) * this.scale];
  }

  placeAt([x, y]) {
    const latitude = BOUNDS.north - y / this.scale;
    return [latitude, BOUNDS.middleLongitude + (x - this.width / 2) / this.scale / cosine(latitude)];
  }

  readout([x, y]) {
    const [latitude, longitude] = this.placeAt([x, y]);
    const where = `${latitude.toFixed(2)}°N ${Math.abs(longitude).toFixed(2)}°${longitude < 0 ? "W" : "E"}`;
    if (!this.counts || !this.land.isPointInFill(new DOMPoint(x, y))) return where;
    return `${where}\n${this.data.raster.title}: ${rounded(this.valueAt([latitude, longitude]), this.data.locale)}`;
  }

  valueAt([latitude, longitude]) {
    const { south, west, stepDeg, rows, columns, unit } = this.data.raster;
    const row = clamp((latitude - south) / stepDeg, 0, rows - 1.001);
    const column = clamp((longitude - west) / stepDeg, 0, columns - 1.001);
    const [first, up, across] = [Math.floor(row) * columns + Math.floor(column), row % 1, column % 1];
    const along = (at) => this.counts[at] * (1 - across) + this.counts[at + 1] * across;
    return unit * (along(first) * (1 - up) + along(first + columns) * up);
  }

  picture(width, height, shareAt) {
    const canvas = Object.assign(document.createElement("canvas"), { width, height });
    const pixels = new ImageData(width, height);
    for (let pixel = 0; pixel < width * height; pixel++) {
      const at = clamp(shareAt(pixel % width, Math.floor(pixel / width)) || 0, 0, 0.999) * (RAMP.length - 1);
      const [from, to] = [RAMP[Math.floor(at)], RAMP[Math.floor(at) + 1]];
      for (let part = 0; part < 3; part++) pixels.data[4 * pixel + part] = from[part] + (to[part] - from[part]) * (at % 1);
      pixels.data[4 * pixel + 3] = 255;
    }
    canvas.getContext("2d").putImageData(pixels, 0, 0);
    return { href: canvas.toDataURL(), preserveAspectRatio: "none" };
  }

  drawRaster(outline, height) {
    const { low, high, title } = this.data.raster;
    const [columns, rows] = [Math.ceil(this.width / 3) || 1, Math.ceil(height / 3)];
    const share = (x, y) => (this.valueAt(this.placeAt([3 * x + 1.5, 3 * y + 1.5])) - low) / (high - low);
    add(add(this.svg, "clipPath", { id: "country" }), "path", { d: outline });
    const size = { width: 3 * columns, height: 3 * rows };
    add(this.svg, "image", { ...this.picture(columns, rows, share), ...size, "clip-path": "url(#country)" });
    const key = { x: Math.max(this.xy([20, -8.5])[0], 4), y: height - 34, width: 6.5 * this.scale, height: 10 };
    add(this.svg, "image", { ...this.picture(50, 1, (x) => x / 49), ...key });
    add(this.svg, "text", { x: key.x, y: key.y - 6, class: "tick" }, title);
    const under = { y: key.y + 25, class: "tick" };
    add(this.svg, "text", { ...under, x: key.x }, rounded(low, this.data.locale));
    add(this.svg, "text", { ...under, x: key.x + key.width, "text-anchor": "end" }, rounded(high, this.data.locale));
  }

  drawMarks(trace) {
    const { units = [], dots = [], pins = [] } = this.data;
    const circle = (place, r, style) => {
      const [cx, cy] = this.xy(place);
      add(this.svg, "circle", { cx, cy, r, class: style });
      return { x: cx, y: cy + 4, "text-anchor": "middle" };
    };
    for (const [latitude, longitude, width] of units) {
      const turns = Array.from({ length: 49 }, (_, step) => (step * Math.PI) / 24);
      const ring = turns.map((turn) => [longitude + width * Math.cos(turn), latitude + width * Math.sin(turn)]);
      add(this.svg, "path", { d: trace(ring), class: "unit" });
      circle([latitude, longitude], 4.5, "centre");
    }
    for (const place of dots) circle(place, 3.5, "town");
    pins.forEach((place, index) => add(this.svg, "text", { ...circle(place, 9, "pin"), class: "tick" }, index + 1));
  }

  draw() {
    const { towns, heightPx } = this.data;
    const borders = JSON.parse(this.data.borders);
    const heightDeg = BOUNDS.north - BOUNDS.south;
    this.width = this.plot.clientWidth;
    this.scale = Math.min(heightPx / heightDeg, Math.max(this.width, 200) / BOUNDS.widthDeg);
    this.svg.setAttribute("viewBox", `0 0 ${this.width} ${heightDeg * this.scale}`);
    this.svg.replaceChildren();
    const trace = (line) => pathOf(line.map(([longitude, latitude]) => this.xy([latitude, longitude])));
    const outline = trace(borders.outline);
    this.land = add(this.svg, "path", { d: outline, class: "land" });
    if (this.counts) this.drawRaster(outline, heightDeg * this.scale);
    add(this.svg, "path", { d: borders.wilayas.map(trace).join(""), class: "wilayas" });
    add(this.svg, "path", { d: outline, class: "outline" });
    for (const [name, ...place] of towns) {
      const [cx, cy] = this.xy(place);
      add(this.svg, "circle", { cx, cy, r: 2.8, class: "town" });
      add(this.svg, "text", { x: cx, y: cy + 14, class: "town-name halo", "text-anchor": "middle" }, name);
    }
    this.drawMarks(trace);
    if (!this.site) return;
    this.marker = add(this.svg, "circle", { r: 7, class: "site" });
    this.placeMarker();
  }

  placeMarker() {
    const [cx, cy] = this.xy(this.site);
    this.marker.setAttribute("cx", cx);
    this.marker.setAttribute("cy", cy);
  }
}

export default component(AlgeriaMap);
