import assert from "node:assert/strict";
import { test } from "node:test";
import { AlgeriaView, ARROWS } from "../../../pvui/kit/geography.js";
import { nextPlace, PIN_RADIUS_PX, pinsWithRoom } from "../../../pvui/kit/pins.js";

const VIEW = new AlgeriaView([396, 380]);

test("no two numbers overlap, and zooming in numbers and names those that were dots", () => {
  const pins = Array.from({ length: 9 }, (_, step) => ({ name: "Ksar", place: [27 + step / 10, 2] }));
  const heights = pinsWithRoom(pins, VIEW.with(3, [0, -27.4]))
    .shown.filter((pin) => pin.isNumbered)
    .map((pin) => pin.xy[1]);
  assert.equal(heights.length, 3);
  assert.ok(heights.slice(1).every((y, index) => heights[index] - y >= 2 * PIN_RADIUS_PX));
  const { shown } = pinsWithRoom(pins, VIEW.centredOn([27.4, 2], 16));
  assert.deepEqual(
    shown.map((pin) => pin.label?.text),
    Array(9).fill("Ksar"),
  );
});

test("a name goes to the left when its right is taken", () => {
  const [west, east] = pinsWithRoom(
    [
      { name: "West", place: [27, 0] },
      { name: "East", place: [27, 1.5] },
    ],
    VIEW,
  ).shown;
  assert.ok(west.label.x < west.xy[0] && east.label.x > east.xy[0]);
});

test("an arrow goes to the nearest place that way, or stays", () => {
  const [here, north, east] = [
    [27, 2],
    [29, 2.1],
    [27.5, 5],
  ];
  const after = (key) => nextPlace([here, north, east], here, ARROWS[key]);
  assert.deepEqual(["ArrowUp", "ArrowRight", "ArrowDown"].map(after), [north, east, here]);
});
