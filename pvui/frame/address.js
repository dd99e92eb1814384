// Keeps the address in step with the study. Streamlit's own way adds a history entry for every edit, which
// would make the Back button seem dead.
import { component } from "../kit/svg.js";

class Address {
  update({ query, language }) {
    history.replaceState(history.state, "", `${location.pathname}?${query}`);
    document.documentElement.lang = language;
  }
}

export default component(Address);
