// Keeps the address in step with the study. Streamlit's own way adds a history entry for every edit, which
// would make the Back button seem dead.
import { component } from "../kit/svg.js";
import { easeAccess, speak } from "./access.js";
import { dimDuringLongRuns } from "./dimming.js";
import { holdDownloadsForEntries } from "./downloads.js";

const DELAY_MS = 250;

class Address {
  constructor() {
    // This is the one script that every page has.
    holdDownloadsForEntries();
    easeAccess();
    dimDuringLongRuns();
  }

  update({ query, language, cookie }) {
    // biome-ignore lint/suspicious/noDocumentCookie: the cookie store needs HTTPS, which a classroom lacks.
    document.cookie = `${cookie}; path=/; SameSite=Lax`;
    clearTimeout(this.timer);
    // Writing it takes the browser as long as drawing the answer, which comes first.
    this.timer = setTimeout(() => {
      history.replaceState(history.state, "", `${location.pathname}?${query}`);
    }, DELAY_MS);
    speak(language);
  }
}

export default component(Address);
