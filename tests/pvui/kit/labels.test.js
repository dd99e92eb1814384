import assert from "node:assert/strict";
import { test } from "node:test";
import { clearest, heightAt, placesAround, stacked } from "../../../pvui/kit/labels.js";

const FRAME = { x: 0, y: 0, width: 300, height: 200 };
const SIZE = { width: 80, height: 16 };
const level = (y) => [0, 300].map((x) => [x, y]);

test("a label goes above and to the right, unless a line or another label is there", () => {
  const places = placesAround([150, 100], SIZE, FRAME);
  const free = clearest(places, [], []);
  assert.ok(free.isClear && free.x > 150 && free.y + free.height < 100);
  assert.ok(clearest(places, [], [free]).x + SIZE.width < 150);
  const under = clearest(places, [level(85)], []);
  assert.ok(under.isClear && under.y > 100);
  assert.equal(clearest(places, [70, 85, 115, 130].map(level), []).isClear, false);
});

test("a label in a corner stays within the frame", () => {
  for (const { x, y } of placesAround([300, 0], SIZE, FRAME)) assert.ok(x >= 0 && x <= 220 && y >= 0);
});

test("names that would overlap are raised, in their order", () => {
  assert.deepEqual(stacked([205, 198, 150, 149], 200, 14), [200, 186, 150, 136]);
});

test("the target's name stays level with its curve, as far as the frame allows", () => {
  assert.deepEqual(stacked([156, 153, 150, 140], 200, 14, 2), [178, 164, 150, 136]);
  assert.deepEqual(stacked([196, 193, 190], 200, 14, 2), [200, 186, 172]);
});

test("a curve's height where it leaves the frame", () => {
  const line = [
    [400, 90],
    [200, 70],
    [100, 0],
  ];
  assert.deepEqual(
    [300, 500, 50].map((x) => heightAt(line, x)),
    [80, 90, undefined],
  );
});
