// Shows a drawing of the report's. The server builds it with every text escaped.
import { add, component } from "./svg.js";

class Drawing {
  constructor(parent) {
    this.root = add(parent, "div");
  }

  update({ markup }) {
    if (markup !== this.markup) this.root.innerHTML = this.markup = markup;
  }
}

export default component(Drawing);
