// The world map's arithmetic. A place is [latitude, longitude], in degrees.
import { MapView } from "./map_view.js";

const RADIAN_DEG = 180 / Math.PI;
export const MOST_ZOOM = 64;
const NAME = { letterPx: 6.5, marginPx: 22, heightPx: 30 };

/** Miller's projection, in degrees at the equator, with y down. It keeps shapes nearly true when zoomed. */
export function flattened([latitude, longitude]) {
  return [longitude, -1.25 * Math.asinh(Math.tan((0.8 * latitude) / RADIAN_DEG)) * RADIAN_DEG];
}

function unflattened([x, y]) {
  return [1.25 * Math.atan(Math.sinh((-0.8 * y) / RADIAN_DEG)) * RADIAN_DEG, x];
}

const EDGES = [
  [-180, 180],
  [flattened([84, 0])[1], flattened([-60, 0])[1]],
];

const WORLD = {
  flattened,
  unflattened,
  edges: EDGES,
  mostZoom: MOST_ZOOM,
  fittedPxPerDeg: ([width]) => width / 360,
};

/** At a zoom of 1 the world's whole width fits. */
export class WorldView extends MapView {
  get surface() {
    return WORLD;
  }
}

/** The places of a ring that is stored as steps east and north in turn. */
export function ringOf(steps, stepDeg) {
  const places = [];
  for (let index = 0, east = 0, north = 0; index < steps.length; index += 2) {
    east += steps[index];
    north += steps[index + 1];
    places.push([north * stepDeg, east * stepDeg]);
  }
  return places;
}

/** Of rows of a name and a place, the largest first, those in view whose names have room. */
export function townsWithRoom(towns, view) {
  const kept = [];
  for (const [name, ...place] of towns) {
    if (!view.shows(place)) continue;
    const [x, y] = view.xy(place);
    const halfPx = (name.length * NAME.letterPx) / 2;
    const crowds = (other) =>
      Math.abs(other.x - x) < other.halfPx + halfPx + NAME.marginPx && Math.abs(other.y - y) < NAME.heightPx;
    const fits = x > halfPx && x < view.size[0] - halfPx && y < view.size[1] - NAME.heightPx / 2;
    if (fits && !kept.some(crowds)) kept.push({ name, place, x, y, halfPx });
  }
  return kept;
}
