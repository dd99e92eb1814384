// The world's coasts on plain axes, to zoom, drag and click.
import { MapFrame, outlineOf } from "./map_frame.js";
import { add, component } from "./svg.js";
import { flattened, ringOf, townsWithRoom, WorldView } from "./world_view.js";

const [ZOOM_OF_TOWNS, ZOOM_OF_A_REGION] = [2, 8];
const TOWN_REACH_PX = 6;
const HEIGHT_SHARE = 0.75;

const shapeOf = (ring) => `${outlineOf(ring.map(flattened))}Z`;

class WorldMap extends MapFrame {
  constructor(parent) {
    super(parent, "world");
    this.coasts = add(this.ground, "path", { class: "coasts" });
    this.algeria = add(this.ground, "path", { class: "algeria" });
  }

  update(data) {
    if (data.drawing !== this.data?.drawing) this.read(JSON.parse(data.drawing));
    const [isNews, view] = [this.take(data), this.fitted()];
    const zoom = data.zoomToSite ? Math.max(view.zoom, ZOOM_OF_A_REGION) : view.zoom;
    this.look(isNews ? view.centredOn(this.site, zoom) : view);
  }

  read({ coasts, stepDeg, algeria, towns }) {
    this.coasts.setAttribute("d", coasts.map((steps) => shapeOf(ringOf(steps, stepDeg))).join(""));
    this.algeria.setAttribute("d", shapeOf(algeria.map(([longitude, latitude]) => [latitude, longitude])));
    this.towns = towns;
  }

  fitted() {
    const width = this.plot.clientWidth || this.data.heightPx;
    const size = [width, Math.min(this.data.heightPx, HEIGHT_SHARE * width)];
    return new WorldView(size, this.view?.zoom, this.view?.middle);
  }

  placeAt([x, y]) {
    const town = this.shown.find((town) => Math.hypot(town.x - x, town.y - y) <= TOWN_REACH_PX);
    return town?.place ?? super.placeAt([x, y]);
  }

  drawMarks() {
    this.shown = this.view.zoom >= ZOOM_OF_TOWNS ? townsWithRoom(this.towns, this.view) : [];
    for (const { name, place } of this.shown) this.drawTown(name, place);
    this.circle(this.site, 6, "site");
  }
}

export default component(WorldMap);
