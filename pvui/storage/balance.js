// The reservoir's arithmetic. A window is {start, length}, in days.
import { clamp, highest, lowest } from "../kit/numbers.js";

export const SHORTEST_DAYS = 10;

/** Supply less a demand equal to its mean, accumulated from zero, and the least and most that it reaches. */
export function balanceOf(kwh) {
  const mean = kwh.reduce((sum, value) => sum + value) / kwh.length;
  const levels = [0];
  for (const value of kwh) levels.push(levels.at(-1) + value - mean);
  return { mean, levels, low: lowest(levels), high: highest(levels) };
}

/** The nearest window that lies within a record of so many days. */
export function fitted({ start, length }, days) {
  const kept = clamp(length, SHORTEST_DAYS, days);
  return { start: clamp(start, 0, days - kept), length: kept };
}

/** After one `part` of it has been dragged: the whole "window", or its "first" or "last" day. */
export function dragged({ start, length }, part, movedDays, days) {
  if (part === "window") return fitted({ start: start + movedDays, length }, days);
  if (part === "last") return fitted({ start, length: Math.min(length + movedDays, days - start) }, days);
  const trimmed = clamp(movedDays, -start, length - SHORTEST_DAYS);
  return { start: start + trimmed, length: length - trimmed };
}
