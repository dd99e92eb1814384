// The part of a map that a frame shows. A place is [latitude, longitude], in degrees.
import { clamp } from "./numbers.js";

/** A subclass gives the `surface`: its projection both ways, with y down, its edges, and how it fits. */
export class MapView {
  constructor(size, zoom = 1, middle = [0, 0]) {
    const { edges, fittedPxPerDeg, mostZoom } = this.surface;
    this.size = size;
    this.zoom = clamp(zoom, 1, mostZoom);
    this.pxPerDeg = this.zoom * fittedPxPerDeg(size);
    this.middle = edges.map(([low, high], axis) => {
      const reach = Math.min(size[axis] / this.pxPerDeg, high - low) / 2;
      return clamp(middle[axis], low + reach, high - reach);
    });
  }

  with(zoom, middle = this.middle) {
    return new this.constructor(this.size, zoom, middle);
  }

  xyOfFlat(flat) {
    return flat.map((at, axis) => (at - this.middle[axis]) * this.pxPerDeg + this.size[axis] / 2);
  }

  xy(place) {
    return this.xyOfFlat(this.surface.flattened(place));
  }

  flatAt(xy) {
    return xy.map((at, axis) => this.middle[axis] + (at - this.size[axis] / 2) / this.pxPerDeg);
  }

  placeAt(xy) {
    return this.surface.unflattened(this.flatAt(xy));
  }

  shows(place) {
    return this.xy(place).every((at, axis) => at >= 0 && at <= this.size[axis]);
  }

  centredOn(place, zoom = this.zoom) {
    return this.with(zoom, this.surface.flattened(place));
  }

  /** As close as holds them all within `share` of the frame, up to `mostZoom`. */
  around(places, share, mostZoom) {
    const flats = places.map(this.surface.flattened);
    const ends = [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...flats.map((at) => at[axis]))));
    const room = ends.map(([low, high], axis) => (share * this.size[axis]) / ((high - low) * this.pxPerDeg));
    const middle = ends.map(([low, high]) => (low + high) / 2);
    return this.with(Math.min(this.zoom * Math.min(...room), mostZoom), middle);
  }

  dragged(byPx) {
    const middle = this.middle.map((at, axis) => at - byPx[axis] / this.pxPerDeg);
    return this.with(this.zoom, middle);
  }

  /** What is under `xy` stays there. */
  zoomedAt(xy, factor) {
    const zoom = clamp(this.zoom * factor, 1, this.surface.mostZoom);
    const middle = this.flatAt(xy).map((at, axis) => at + ((this.middle[axis] - at) * this.zoom) / zoom);
    return this.with(zoom, middle);
  }
}
