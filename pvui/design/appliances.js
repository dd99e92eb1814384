// The table of appliances. A row shows its four main cells, and opens for the rest, so that it fits a phone.
import { Form } from "../kit/form.js";
import { add, component } from "../kit/svg.js";

const MAIN = ["name", "power_w", "count", "hours"];
const MORE = ["from_h", "to_h", "dc", "first_month", "last_month", "start_multiple"];
const CHOICES = { dc: "supply", first_month: "month", last_month: "month" };

function offer(select, choices) {
  const listed = JSON.stringify(choices);
  if (select.listed === listed) return;
  select.listed = listed;
  select.replaceChildren();
  for (const [title, value] of choices) add(select, "option", { value }, title);
}

class Appliances extends Form {
  constructor(parent) {
    super();
    const head = add(parent, "div", { class: "cells head quiet", "aria-hidden": true });
    this.titles = MAIN.map(() => add(head, "span"));
    this.list = add(parent, "div");
    this.problem = add(parent, "div", { class: "problem", role: "alert" });
    const foot = add(parent, "div", { class: "foot" });
    this.common = add(foot, "select");
    this.common.onchange = () => {
      this.edit({ name: "add", text: this.common.value });
      this.common.value = "";
    };
    this.blank = add(foot, "button");
    this.blank.onclick = () => {
      this.wantsFocus = true;
      this.edit({ name: "add", text: "" });
    };
  }

  build({ id }) {
    const root = add(this.list, "div", { class: "row", role: "group" });
    const view = { root, fields: {}, labels: {} };
    const input = (parent, name) => {
      const attributes = name === "name" ? { maxlength: 80, dir: "auto" } : { inputmode: "decimal" };
      view.fields[name] = CHOICES[name]
        ? this.field(parent, "select", id, name)
        : this.field(parent, "input", id, name, attributes);
    };
    const cells = add(root, "div", { class: "cells" });
    for (const name of MAIN) input(cells, name);
    view.remove = add(cells, "button", { class: "remove" }, "×");
    view.remove.onclick = () => this.edit({ row: id, name: "remove", text: "" });
    view.details = add(root, "details");
    const summary = add(view.details, "summary", { class: "quiet" });
    [view.summary, view.energy] = [add(summary, "span"), add(summary, "span", { class: "energy" })];
    const more = add(view.details, "div", { class: "more" });
    for (const name of MORE) {
      const label = add(more, "label");
      view.labels[name] = add(label, "span", { class: "quiet" });
      input(label, name);
    }
    view.hint = add(more, "div", { class: "hint quiet" });
    view.problem = add(root, "div", { class: "problem", role: "alert" });
    return view;
  }

  update(data) {
    const { text } = data;
    this.acknowledge(data.seen);
    for (const [index, title] of this.titles.entries()) title.textContent = text[MAIN[index]];
    offer(this.common, [[text.addCommon, ""], ...data.common]);
    this.common.ariaLabel = text.addCommon;
    this.blank.textContent = text.addBlank;
    this.problem.textContent = data.problem;
    const views = this.arrange(this.list, data.rows, (row) => this.build(row));
    for (const [view, row] of views) this.fill(view, row, data);
    if (this.wantsFocus && !this.pending.length) {
      this.wantsFocus = false;
      views.at(-1)[0].fields.name.focus();
    }
  }

  fill(view, row, { text, choices }) {
    for (const [name, node] of Object.entries(view.fields)) {
      if (CHOICES[name]) offer(node, choices[CHOICES[name]]);
      if (view.labels[name]) view.labels[name].textContent = text[name];
      node.ariaLabel = text[name];
      node.ariaInvalid = name === row.atFault;
      this.show(node, row.id, row.cells[name]);
    }
    view.root.ariaLabel = row.cells.name || text.name;
    view.remove.ariaLabel = view.remove.title = text.remove;
    view.summary.textContent = row.summary;
    view.energy.textContent = row.energy;
    view.hint.textContent = text.hint;
    if (view.problem.textContent === row.problem) return;
    view.problem.textContent = row.problem;
    // The cause may be in a cell that is folded away.
    if (row.problem && !MAIN.includes(row.atFault)) view.details.open = true;
    view.problem.scrollIntoView({ block: "nearest" });
  }
}

export default component(Appliances);
