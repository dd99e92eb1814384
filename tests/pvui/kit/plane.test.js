import assert from "node:assert/strict";
import { test } from "node:test";
import { CostLine, cheapestOf, costOf, designsOf, lolpOf } from "../../../pvui/kit/plane.js";
import { assertClose } from "../../close.js";

const steps = (count, size) => Array.from({ length: count }, (_, index) => index * size);

function surfaceOf(decadesAt, nodes) {
  const centidecades = nodes.flatMap((a) => nodes.map((s) => 100 * decadesAt(a, s)));
  return { c_a: nodes, c_s: nodes, centidecades };
}

test("a curve's designs are pairs of C_A and C_S", () => {
  assert.deepEqual(designsOf({ designs: "AAAAAAAA+D8AAAAAAAAAQA==" }), [{ a: 1.5, s: 2 }]);
  assert.deepEqual(designsOf({ designs: "" }), []);
});

test("on a·s = 1 the cheapest design is where calculus puts the tangent", () => {
  const curve = steps(500, 0.01)
    .slice(1)
    .map((a) => ({ a, s: 1 / a }));
  const prices = { a: 100, s: 400 };
  const best = cheapestOf(curve, prices);
  assertClose([best.a, best.s, costOf(best, prices)], [2, 0.5, 400]);
});

test("a LOLP is read between the grid's points on a log scale, and held at its edges", () => {
  const surface = surfaceOf((a, s) => a + s / 2, [0, 1, 3]);
  assertClose([lolpOf({ a: 1, s: 2 }, surface), lolpOf({ a: 0.5, s: 1 }, surface)], [0.01, 0.1]);
  assertClose([lolpOf({ a: 9, s: 0 }, surface), lolpOf({ a: -1, s: 0 }, surface)], [0.001, 1]);
  assert.equal(
    lolpOf(
      { a: 1, s: 1 },
      surfaceOf(() => 6, [0, 2]),
    ),
    0,
  );
});

test("every design on a cost line costs the budget", () => {
  const prices = { a: 200, s: 350 };
  const line = new CostLine(700, prices);
  assertClose(
    [0, 1, 3.5].map((a) => costOf(line.at(a), prices)),
    [700, 700, 700],
  );
  assertClose([line.at(0).s, line.at(line.mostA).s], [2, 0]);
});

test("where LOLP falls with a·s, the best use of a budget is half on each", () => {
  const { design, lolp } = new CostLine(400, { a: 100, s: 200 }).mostReliable(
    surfaceOf((a, s) => a * s, steps(6, 1)),
  );
  assertClose([design.a, design.s], [2, 1], 0.01);
  assertClose(lolp, 0.01, 1e-5);
});

test("of a stretch that never runs short, the middle is chosen", () => {
  const never = surfaceOf((a, s) => (a >= 1 && s >= 1 ? 6 : 0), steps(7, 1));
  const { design, lolp } = new CostLine(6, { a: 1, s: 1 }).mostReliable(never);
  assertClose([design.a, lolp], [3, 0], 0.02);
});
