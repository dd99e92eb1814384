// Rows of fields whose truth is on the server. A reply never overwrites what is still being typed or sent.
import { add } from "./svg.js";

export class Form {
  pending = [];
  serial = 0;
  rows = new Map();

  /** Reruns may be merged, so every edit is sent again until the server has seen it. */
  edit(edit) {
    this.pending.push({ ...edit, serial: ++this.serial });
    this.send("edits", this.pending);
  }

  acknowledge(seen) {
    this.serial = Math.max(this.serial, seen);
    this.pending = this.pending.filter((edit) => edit.serial > seen);
  }

  field(parent, tag, row, name, attributes = {}) {
    const node = add(parent, tag, { name, ...attributes });
    if (tag === "input") node.autocomplete = "off";
    node.oninput = () => node.toggleAttribute("data-typing", true);
    node.onblur = () => node.removeAttribute("data-typing");
    node.onchange = () => {
      node.removeAttribute("data-typing");
      this.edit({ row, name, text: node.value });
    };
    return node;
  }

  show(node, row, text) {
    const isOnItsWay = this.pending.some((edit) => edit.row === row && edit.name === node.name);
    if (!isOnItsWay && !node.hasAttribute("data-typing") && node.value !== text) node.value = text;
  }

  /** One element for each of `rows`, in their order. Those that stay are not moved, so they keep the focus. */
  arrange(parent, rows, build) {
    const wanted = new Set(rows.map((row) => row.id));
    for (const [id, view] of this.rows) {
      if (wanted.has(id)) continue;
      view.root.remove();
      this.rows.delete(id);
    }
    let previous = null;
    return rows.map((row) => {
      if (!this.rows.has(row.id)) this.rows.set(row.id, build(row));
      const view = this.rows.get(row.id);
      const next = previous ? previous.nextSibling : parent.firstChild;
      if (view.root !== next) parent.insertBefore(view.root, next);
      previous = view.root;
      return [view, row];
    });
  }
}
