// Writes a chart's labels where its lines leave room. labels.js finds the places.
import { clearest, heightAt, placesAround, stacked } from "./labels.js";
import { add, pathOf } from "./svg.js";

const LABEL_PX = 17;
const MARK_PX = 12;
const CURVE_NAMES = { leaderPx: 10, letterPx: 7.2, linePx: 14 };

/** The right margin that these curves' names need. */
export function marginFor(curves) {
  const letters = Math.max(...curves.map(({ label }) => label.length));
  return CURVE_NAMES.leaderPx + CURVE_NAMES.letterPx * (letters + 0.6);
}

/** For one drawing. Labels wait for `write`, when all that they must avoid is known. */
export class Lettering {
  lines = [];
  taken = [];
  waiting = [];

  constructor(svg, frame) {
    this.svg = svg;
    this.frame = frame;
  }

  avoid(line) {
    this.lines.push(line);
  }

  note(point, words) {
    this.waiting.push([point, words, "tick"]);
  }

  nameMark([x, y], words) {
    this.taken.push({ x: x - MARK_PX / 2, y: y - MARK_PX / 2, width: MARK_PX, height: MARK_PX });
    this.waiting.push([[x, y], words, "label"]);
  }

  /** Curves bunch up, so they are named in the margin, where none can cross a name. The lowest comes first. */
  nameCurves(curves) {
    const { x: left, y: top, width, height } = this.frame;
    const [right, x] = [left + width, left + width + CURVE_NAMES.leaderPx];
    const ends = curves
      .map((curve) => ({ ...curve, y: heightAt(curve.line, right) }))
      .filter(({ y }) => y >= top);
    const ys = stacked(
      ends.map(({ y }) => y),
      top + height,
      CURVE_NAMES.linePx,
      ends.findIndex(({ isTarget }) => isTarget),
    );
    for (const [index, { line, y, label, isTarget }] of ends.entries()) {
      const leader = [
        [Math.min(line[0][0], right), y],
        [right, y],
        [x - 2, ys[index]],
      ];
      add(this.svg, "path", { d: pathOf(leader), class: isTarget ? "leader target" : "leader" });
      add(this.svg, "text", { x, y: ys[index] + 4, class: `name ${isTarget ? "label" : "tick"}` }, label);
    }
  }

  /** A label that is crossed wherever it goes hides the lines behind it. */
  write() {
    for (const [point, words, style] of this.waiting) {
      const text = add(this.svg, "text", { class: `halo ${style}`, "text-anchor": "middle" }, words);
      const size = { width: text.getComputedTextLength(), height: LABEL_PX };
      const { isClear, ...box } = clearest(placesAround(point, size, this.frame), this.lines, this.taken);
      text.setAttribute("x", box.x + box.width / 2);
      text.setAttribute("y", box.y + 0.75 * LABEL_PX);
      if (!isClear) text.before(add(this.svg, "rect", { ...box, rx: 4, class: "backing" }));
      this.taken.push(box);
    }
  }
}
