// Keeps the address in step with the study. Streamlit's own way adds a history entry for every edit, which
// would make the Back button seem dead.
import { component } from "../kit/svg.js";
import { holdDownloadsForEntries } from "./downloads.js";

class Address {
  constructor() {
    holdDownloadsForEntries(); // This is the one script that every page has.
  }

  update({ query, language }) {
    history.replaceState(history.state, "", `${location.pathname}?${query}`);
    document.documentElement.lang = language;
  }
}

export default component(Address);
