// The bill of materials, whose unit prices can be typed over.
import { Form } from "../kit/form.js";
import { add, component } from "../kit/svg.js";

class Bill extends Form {
  constructor(parent) {
    super();
    const table = add(parent, "div", { class: "bill", role: "table" });
    const head = add(table, "div", { class: "line head quiet", role: "row" });
    this.titles = [0, 1, 2, 3].map(() => add(head, "span", { role: "columnheader" }));
    this.list = add(table, "div", { role: "rowgroup" });
    const foot = add(table, "div", { class: "line total", role: "row" });
    [this.totalTitle, this.total] = [
      add(foot, "span", { role: "cell" }),
      add(foot, "span", { role: "cell" }),
    ];
  }

  build({ id }) {
    const root = add(this.list, "div", { class: "line", role: "row" });
    const [part, quantity, each, amount] = [0, 1, 2, 3].map(() => add(root, "span", { role: "cell" }));
    const [name, description] = [add(part, "b"), add(part, "span", { class: "quiet" })];
    const price = this.field(each, "input", id, "price", { inputmode: "decimal" });
    const problem = add(root, "div", { class: "problem", role: "cell" });
    return { root, name, description, quantity, price, amount, problem };
  }

  update(data) {
    this.acknowledge(data.seen);
    for (const [index, title] of this.titles.entries()) title.textContent = data.titles[index];
    [this.totalTitle.textContent, this.total.textContent] = data.total;
    for (const [view, row] of this.arrange(this.list, data.rows, (line) => this.build(line))) {
      for (const cell of ["name", "description", "quantity", "amount", "problem"]) {
        view[cell].textContent = row[cell];
      }
      view.price.placeholder = row.usual;
      view.price.ariaLabel = row.label;
      view.price.ariaInvalid = Boolean(row.problem);
      this.show(view.price, row.id, row.price);
    }
  }
}

export default component(Bill);
