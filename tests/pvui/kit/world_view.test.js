import assert from "node:assert/strict";
import { test } from "node:test";
import { flattened, MOST_ZOOM, ringOf, townsWithRoom, WorldView } from "../../../pvui/kit/world_view.js";
import { assertClose } from "../../close.js";

const SIZE = [480, 360];
const [NIAMEY, USHUAIA, SUVA, OSLO] = [
  [13.51, 2.11],
  [-54.8, -68.3],
  [-18.14, 178.44],
  [59.91, 10.75],
];

test("the pole lies where Miller's projection puts it, at 2.3034 radii", () => {
  assertClose(flattened([90, 10]), [10, (-2.3034 * 180) / Math.PI], 0.01);
});

test("the whole world fits, and a click gives back the place drawn there at any zoom", () => {
  for (const place of [NIAMEY, USHUAIA, SUVA, OSLO]) {
    for (const view of [new WorldView(SIZE), new WorldView(SIZE).centredOn(place, 16)]) {
      assert.ok(view.shows(place));
      assertClose(view.placeAt(view.xy(place)), place);
    }
  }
});

test("zooming holds the point under the pointer, and neither it nor dragging leaves the world", () => {
  const view = new WorldView(SIZE).centredOn(NIAMEY, 4);
  assertClose(view.zoomedAt([100, 80], 2).placeAt([100, 80]), view.placeAt([100, 80]));
  assert.deepEqual([view.zoomedAt([0, 0], 1e3).zoom, view.zoomedAt([0, 0], 1e-3).zoom], [MOST_ZOOM, 1]);
  assertClose(view.dragged([1e5, 1e5]).placeAt([0, 0]), [84, -180]);
});

test("a coast is summed from its steps", () => {
  assertClose(ringOf([10, 20, -4, 2], 0.5).flat(), [10, 5, 11, 3]);
});

test("a smaller town is named only once there is room beside the larger", () => {
  const towns = [
    ["Niamey", ...NIAMEY],
    ["Dosso", 13.05, 3.19],
    ["Oslo", ...OSLO],
  ];
  const named = (zoom) =>
    townsWithRoom(towns, new WorldView(SIZE).centredOn(NIAMEY, zoom)).map((t) => t.name);
  assert.deepEqual([named(8), named(64)], [["Niamey"], ["Niamey", "Dosso"]]);
});
