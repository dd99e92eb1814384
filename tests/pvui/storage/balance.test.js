import assert from "node:assert/strict";
import { test } from "node:test";
import { balanceOf, dragged, fitted } from "../../../pvui/storage/balance.js";
import { assertClose } from "../../close.js";

test("a balance by hand", () => {
  assert.deepEqual(balanceOf([5, 1, 1, 6, 2]), { mean: 3, levels: [0, 2, 0, -2, 1, 0], low: -2, high: 2 });
});

test("a year's sine needs its integral over the half year", () => {
  const { low, high } = balanceOf(
    Array.from({ length: 365 }, (_, day) => 5 + 2 * Math.sin((2 * Math.PI * day) / 365)),
  );
  assertClose(high - low, (2 * 365) / Math.PI, 0.02);
});

test("a window stays within the record, and keeps ten days", () => {
  assert.deepEqual(fitted({ start: 300, length: 100 }, 365), { start: 265, length: 100 });
  assert.deepEqual(fitted({ start: -5, length: 3 }, 365), { start: 0, length: 10 });
});

test("dragging one edge leaves the other where it was", () => {
  const after = (part, days) => Object.values(dragged({ start: 50, length: 100 }, part, days, 365));
  assert.deepEqual(
    [after("window", 20), after("window", 999)],
    [
      [70, 100],
      [265, 100],
    ],
  );
  assert.deepEqual(
    [after("first", -999), after("first", 999)],
    [
      [0, 150],
      [140, 10],
    ],
  );
  assert.deepEqual(
    [after("last", 999), after("last", -999)],
    [
      [50, 315],
      [50, 10],
    ],
  );
});
