// The arithmetic of the chart of fuel prices. Nothing here touches the page.
import { mix } from "../kit/numbers.js";

/** Straight between the prices that the server sent. */
export function costAt(prices, costs, price) {
  const found = prices.findIndex((one) => one >= price);
  const after = found < 0 ? prices.length - 1 : Math.max(found, 1);
  return mix(
    costs[after - 1],
    costs[after],
    (price - prices[after - 1]) / (prices[after] - prices[after - 1]),
  );
}

/** Each option with its cost at this price, from the cheapest. */
export function ranked(prices, options, price) {
  const priced = options.map((option) => ({ ...option, cost: costAt(prices, option.costs, price) }));
  return priced.sort((a, b) => a.cost - b.cost);
}

/** A round step that gives a slider some hundreds of places. */
export const stepFor = (range) => 10 ** Math.floor(Math.log10(range / 100));
