import assert from "node:assert/strict";
import { test } from "node:test";
import { costAt, ranked, stepFor } from "../../../pvui/design/fuel_curves.js";

const prices = [0, 1, 3];

test("a cost is straight between the prices that were sent, to both ends", () => {
  const costs = [0, 0.5, 1, 2, 3].map((price) => costAt(prices, [2, 4, 5], price));
  assert.deepEqual(costs, [2, 3, 4, 4.5, 5]);
});

test("the order changes at a crossing", () => {
  const options = [
    { kind: "solar", costs: [3, 3, 3] },
    { kind: "generator", costs: [1, 5, 13] },
  ];
  const cheapest = (price) => ranked(prices, options, price)[0].kind;
  assert.deepEqual([0.49, 0.51].map(cheapest), ["generator", "solar"]);
});

test("the slider moves by a cent or by a dinar", () => {
  assert.deepEqual([2, 2.2, 300].map(stepFor), [0.01, 0.01, 1]);
});
