import assert from "node:assert/strict";

/** Two numbers, or two lists of them, within a tolerance. */
export function assertClose(found, expected, tolerance = 1e-9) {
  const [ours, theirs] = [[found].flat(), [expected].flat()];
  const isClose = ours.every((value, index) => Math.abs(value - theirs[index]) <= tolerance);
  assert.ok(isClose && ours.length === theirs.length, `${found} is not ${expected}`);
}
