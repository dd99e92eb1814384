// Where a chart's labels go. A box is {x, y, width, height}, and a line a list of [x, y], in pixels.
import { clamp } from "./numbers.js";

const BESIDE_PX = 11;
const RISES_PX = [0, 14];

/** Whether two boxes overlap, or nearly. */
function crowds(a, b, gapPx = 2) {
  return (
    a.x < b.x + b.width + gapPx && b.x < a.x + a.width + gapPx && a.y < b.y + b.height && b.y < a.y + a.height
  );
}

/** Each segment counts as its own box, so a long slanting one must come in short pieces. */
function crosses(line, box) {
  return line.some(([x1, y1], index) => {
    const [x0, y0] = line[Math.max(index - 1, 0)];
    const [x, y] = [Math.min(x0, x1), Math.min(y0, y1)];
    return crowds({ x, y, width: Math.abs(x1 - x0), height: Math.abs(y1 - y0) }, box);
  });
}

/** Boxes of this size around a point and within the frame, the nearest first. */
export function placesAround([x, y], { width, height }, frame) {
  const sides = [x + BESIDE_PX, x - BESIDE_PX - width, x - width / 2];
  return RISES_PX.flatMap((rise) => [y - 6 - rise - height, y + 6 + rise])
    .flatMap((top) => sides.map((left) => ({ left, top })))
    .map(({ left, top }) => ({
      x: clamp(left, frame.x + 2, frame.x + frame.width - width - 4),
      y: clamp(top, frame.y, frame.y + frame.height - height),
      width,
      height,
    }));
}

/** The first place that is clear of all, or else the least bad. Covering a label is worse than any line. */
export function clearest(places, lines, taken) {
  const faults = places.map(
    (box) =>
      lines.filter((line) => crosses(line, box)).length +
      (lines.length + 1) * taken.filter((other) => crowds(box, other)).length,
  );
  const least = Math.min(...faults);
  return { ...places[faults.indexOf(least)], isClear: least === 0 };
}

/** Heights from the lowest label up. The `anchor` stays if it can, and the others move just enough to clear. */
export function stacked(ys, lowestY, gapPx, anchor = 0) {
  let below = lowestY + gapPx;
  const lowered = [...ys];
  for (let index = anchor - 1; index >= 0; index--)
    lowered[index] = Math.max(ys[index], lowered[index + 1] + gapPx);
  return lowered.map((y) => {
    below = Math.min(y, below - gapPx);
    return below;
  });
}

/** Where a curve that runs leftwards passes `x`. One that starts short of it is taken as level from there. */
export function heightAt(line, x) {
  const next = line.findIndex(([at]) => at <= x);
  if (next <= 0) return next ? undefined : line[0][1];
  const [[x0, y0], [x1, y1]] = [line[next], line[next - 1]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}
