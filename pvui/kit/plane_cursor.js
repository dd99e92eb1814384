// The keyboard's pointer on the explorer. Its place is a share of each axis, so it outlasts a redrawing.
import { clamp, fill } from "./numbers.js";
import { add, showTip } from "./svg.js";

const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [1, 0], ArrowDown: [-1, 0] };
const SHARE_A_PRESS = { plain: 0.02, shifted: 0.1 };

export class Cursor {
  place = null;

  constructor(explorer) {
    this.explorer = explorer;
    const { svg, plot } = explorer;
    this.spoken = add(plot, "div", { class: "spoken", "aria-live": "polite" });
    svg.onkeydown = (event) => this.press(event);
    plot.addEventListener("focusin", () => svg.matches(":focus-visible") && this.moveTo(this.atTheMark()));
    plot.addEventListener("focusout", () => this.moveTo(null));
  }

  atTheMark() {
    const { picked, view } = this.explorer;
    const { a, s } = picked ? { a: picked[0], s: picked[1] } : this.explorer.cheapest();
    return { a: a / view.a, s: s / view.s };
  }

  design() {
    const { view } = this.explorer;
    return { a: this.place.a * view.a, s: this.place.s * view.s };
  }

  press(event) {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (ARROWS[event.key]) {
      const { a, s } = this.place ?? this.atTheMark();
      const share = event.shiftKey ? SHARE_A_PRESS.shifted : SHARE_A_PRESS.plain;
      const [up, right] = ARROWS[event.key];
      this.moveTo({ a: clamp(a + up * share, 0, 1), s: clamp(s + right * share, 0, 1) });
    } else if (this.place && ["Enter", " "].includes(event.key)) {
      const { a, s } = this.design();
      this.explorer.pick([a, s]);
    } else return;
    event.preventDefault();
  }

  moveTo(place) {
    this.place = place;
    this.explorer.tip.hidden = true;
    this.draw();
  }

  draw() {
    const { svg, tip, data } = this.explorer;
    svg.querySelector(".cursor")?.remove();
    if (!this.place) return;
    const [x, y] = this.explorer.xy(this.design());
    add(svg, "path", { d: `M${x - 14},${y}h28M${x},${y - 14}v28`, class: "cursor" });
    const onScreen = new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
    const words = fill(data.text.hover, this.explorer.describe(this.design()));
    showTip(tip, { clientX: onScreen.x, clientY: onScreen.y - 14 }, `${words}\n${data.text.keys}`);
    if (this.spoken.textContent !== words) this.spoken.textContent = words;
  }
}
