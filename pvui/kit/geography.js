// The map's arithmetic. A place is [latitude, longitude], in degrees.
import { clamp, mix } from "./numbers.js";

const BOUNDS = { south: 18.6, north: 37.6, middleLongitude: 1.7, widthDeg: 19.8 };
export const ARROWS = { ArrowUp: [1, 0], ArrowDown: [-1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const NARROWEST_PX = 200;
// Pale sand to deep blue, darkening steadily, so that the order survives colour blindness and print.
const RAMP = [
  [253, 243, 200],
  [240, 190, 90],
  [196, 120, 80],
  [110, 80, 130],
  [30, 50, 110],
];
const cosine = (latitude) => Math.cos((latitude * Math.PI) / 180);

/** Algeria, as large as fits, in a sinusoidal projection, which keeps areas true. */
export class Projection {
  constructor(width, mostHeight) {
    const heightDeg = BOUNDS.north - BOUNDS.south;
    this.pxPerDeg = Math.min(mostHeight / heightDeg, Math.max(width, NARROWEST_PX) / BOUNDS.widthDeg);
    this.width = width;
    this.height = heightDeg * this.pxPerDeg;
  }

  xy([latitude, longitude]) {
    const x = (longitude - BOUNDS.middleLongitude) * cosine(latitude);
    return [this.width / 2 + x * this.pxPerDeg, (BOUNDS.north - latitude) * this.pxPerDeg];
  }

  placeAt([x, y]) {
    const latitude = BOUNDS.north - y / this.pxPerDeg;
    return [latitude, BOUNDS.middleLongitude + (x - this.width / 2) / this.pxPerDeg / cosine(latitude)];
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
