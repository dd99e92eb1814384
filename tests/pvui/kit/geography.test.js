import assert from "node:assert/strict";
import { test } from "node:test";
import { AlgeriaView, asSite, colourOf, coordinates, valueAt } from "../../../pvui/kit/geography.js";
import { assertClose } from "../../close.js";

const [ALGIERS, TINDOUF, DJANET, SOUTH] = [
  [36.77, 3.06],
  [27.67, -8.13],
  [24.55, 9.48],
  [19.0, 3.3],
];

const mapWithin = (width, mostHeight) => new AlgeriaView(AlgeriaView.sizeWithin(width, mostHeight));

test("a click gives back the place drawn there, and the country fits, wide or narrow", () => {
  for (const map of [mapWithin(900, 400), mapWithin(320, 520)]) {
    for (const place of [ALGIERS, TINDOUF, DJANET, SOUTH]) {
      const [x, y] = map.xy(place);
      assertClose(map.placeAt([x, y]), place);
      assert.ok(x > 0 && x < map.size[0] && y > 0 && y < map.size[1]);
    }
  }
});

test("north is up, east is right, and a degree east shrinks with the cosine of the latitude", () => {
  const map = mapWithin(900, 380);
  const [[x, y], [east], [, north]] = [map.xy([30, 5]), map.xy([30, 6]), map.xy([31, 5])];
  assertClose([east - x, y - north], [(20 * Math.sqrt(3)) / 2, 20]);
});

test("a region fills its share of the frame, and a lone place stops at the most zoom", () => {
  const map = mapWithin(400, 400).around(
    [
      [27, 1.7],
      [29, 1.7],
    ],
    0.5,
    12,
  );
  assertClose([map.xy([27, 1.7])[1], map.xy([29, 1.7])[1]], [0.75 * map.size[1], 0.25 * map.size[1]]);
  assert.equal(map.around([DJANET], 0.5, 12).zoom, 12);
});

test("a chosen point is rounded, kept on the Earth, and written with its side", () => {
  assert.deepEqual(
    [asSite([27.876, -0.284]), asSite([90.5, -180.5])],
    [
      [27.88, -0.28],
      [90, -180],
    ],
  );
  assert.equal(coordinates([27.876, -0.284]), "27.88°N 0.28°W");
  assert.equal(coordinates([-33.925, 18.42]), "33.92°S 18.42°E");
});

test("a raster is read between its points, and holds its edge beyond them", () => {
  const raster = {
    south: 20,
    west: -2,
    stepDeg: 2,
    rows: 2,
    columns: 3,
    unit: 0.5,
    counts: [0, 10, 20, 100, 110, 120],
  };
  assertClose([valueAt(raster, [20, 0]), valueAt(raster, [20.5, 1])], [5, 20]);
  assertClose([valueAt(raster, [0, -50]), valueAt(raster, [80, 50])], [0, 60], 0.1);
});

test("colours darken steadily, and a flat field has one", () => {
  const lightness = (share) =>
    colourOf(share).reduce((sum, part, index) => sum + part * [0.3, 0.59, 0.11][index], 0);
  for (let step = 0; step < 20; step++) assert.ok(lightness(step / 20) > lightness((step + 1) / 20));
  assert.deepEqual(colourOf(Number.NaN), colourOf(0));
});
