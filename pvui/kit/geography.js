// The map's arithmetic. A place is [latitude, longitude], in degrees.
import { MapView } from "./map_view.js";
import { clamp, mix } from "./numbers.js";

const BOUNDS = { south: 18.6, north: 37.6, middleLongitude: 1.7, widthDeg: 19.8 };
const HEIGHT_DEG = BOUNDS.north - BOUNDS.south;
export const ARROWS = { ArrowUp: [1, 0], ArrowDown: [-1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
// Pale sand to deep blue, darkening steadily, so that the order survives colour blindness and print.
const RAMP = [
  [253, 243, 200],
  [240, 190, 90],
  [196, 120, 80],
  [110, 80, 130],
  [30, 50, 110],
];
const cosine = (latitude) => Math.cos((latitude * Math.PI) / 180);

/** A sinusoidal projection, which keeps areas true. */
const ALGERIA = {
  flattened: ([latitude, longitude]) => [(longitude - BOUNDS.middleLongitude) * cosine(latitude), -latitude],
  unflattened: ([x, y]) => [-y, BOUNDS.middleLongitude + x / cosine(y)],
  edges: [
    [-BOUNDS.widthDeg / 2, BOUNDS.widthDeg / 2],
    [-BOUNDS.north, -BOUNDS.south],
  ],
  mostZoom: 32,
  fittedPxPerDeg: ([width, height]) => Math.min(width / BOUNDS.widthDeg, height / HEIGHT_DEG),
};

/** At a zoom of 1 the country is as large as fits. */
export class AlgeriaView extends MapView {
  static sizeWithin(width, mostHeight) {
    return [width, HEIGHT_DEG * ALGERIA.fittedPxPerDeg([width, mostHeight])];
  }

  get surface() {
    return ALGERIA;
  }
}

/** To a hundredth of a degree, and on the Earth. */
export function asSite([latitude, longitude]) {
  return [clamp(Number(latitude.toFixed(2)), -90, 90), clamp(Number(longitude.toFixed(2)), -180, 180)];
}

export function coordinates([latitude, longitude]) {
  const angle = (degrees, sides) => `${Math.abs(degrees).toFixed(2)}°${sides[degrees < 0 ? 1 : 0]}`;
  return `${angle(latitude, "NS")} ${angle(longitude, "EW")}`;
}

/** Between the four nearest points of a grid, whose `counts` run row by row from the south-west. */
export function valueAt({ south, west, stepDeg, rows, columns, unit, counts }, [latitude, longitude]) {
  const row = clamp((latitude - south) / stepDeg, 0, rows - 1.001);
  const column = clamp((longitude - west) / stepDeg, 0, columns - 1.001);
  const corner = Math.floor(row) * columns + Math.floor(column);
  const along = (at) => mix(counts[at], counts[at + 1], column % 1);
  return unit * mix(along(corner), along(corner + columns), row % 1);
}

/** Red, green and blue for a share from 0 to 1. */
export function colourOf(share) {
  const at = clamp(share || 0, 0, 0.999) * (RAMP.length - 1);
  const [from, to] = [RAMP[Math.floor(at)], RAMP[Math.floor(at) + 1]];
  return from.map((part, index) => mix(part, to[index], at % 1));
}
