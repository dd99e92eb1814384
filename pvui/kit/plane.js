// The explorer's arithmetic. A design is {a, s}: C_A and C_S. `prices` has the cost of one of each.
import { clamp, mix, unpacked } from "./numbers.js";

const POINTS_ON_A_LINE = 300;
// The server floors a LOLP at six decades, so anything near that stands for none.
const DECADES_OF_ZERO = 5.5;

export function designsOf(curve) {
  const pairs = unpacked(curve.designs);
  return Array.from({ length: pairs.length / 2 }, (_, index) => ({
    a: pairs[2 * index],
    s: pairs[2 * index + 1],
  }));
}

export const costOf = (design, prices) => design.a * prices.a + design.s * prices.s;

export function cheapestOf(designs, prices) {
  return designs.reduce((best, design) => (costOf(design, prices) < costOf(best, prices) ? design : best));
}

/** The index of the node below a value, and the share of the way to the next. */
function between(nodes, value) {
  const above = nodes.findIndex((node) => node > value);
  const index = above < 0 ? nodes.length - 2 : Math.max(above - 1, 0);
  return [index, clamp((value - nodes[index]) / (nodes[index + 1] - nodes[index]), 0, 1)];
}

/** From a grid of −100 log₁₀ LOLP, which has a row for each C_A. */
export function lolpOf({ a, s }, { c_a, c_s, centidecades }) {
  const [[row, down], [column, across]] = [between(c_a, a), between(c_s, s)];
  const cell = (r, c) => centidecades[r * c_s.length + c];
  const along = (r) => mix(cell(r, column), cell(r, column + 1), across);
  const decades = mix(along(row), along(row + 1), down) / 100;
  return decades > DECADES_OF_ZERO ? 0 : 10 ** -decades;
}

/** All the designs that cost just the budget. */
export class CostLine {
  constructor(budget, prices) {
    this.mostA = budget / prices.a;
    this.mostS = budget / prices.s;
  }

  at(a) {
    return { a, s: this.mostS * (1 - a / this.mostA) };
  }

  /** Where a stretch of the line ties, as it does at a LOLP of zero, this is its middle. */
  mostReliable(surface) {
    const shares = Array.from({ length: POINTS_ON_A_LINE }, (_, index) => (index + 0.5) / POINTS_ON_A_LINE);
    const tried = shares
      .map((share) => this.at(share * this.mostA))
      .map((design) => ({ design, lolp: lolpOf(design, surface) }));
    const least = Math.min(...tried.map(({ lolp }) => lolp));
    const ties = tried.filter(({ lolp }) => lolp === least);
    return ties[Math.floor(ties.length / 2)];
  }
}
