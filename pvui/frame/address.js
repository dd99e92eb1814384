// Keeps the address in step with the study. Streamlit's own way adds a history entry for every edit, which
// would make the Back button seem dead.
import { component } from "../kit/svg.js";
import { holdDownloadsForEntries } from "./downloads.js";

const DELAY_MS = 250;

const ALWAYS_POSITIVE = ["load-wh", "target_lolp", "prices-", "monthly-"];

/** These are text fields, so that they take a decimal comma. A phone must be told that they hold numbers. */
function offerKeypad({ target }) {
  if (ALWAYS_POSITIVE.some((key) => target.closest(`[class*=st-key-${key}]`))) target.inputMode = "decimal";
}

const LOCALES = { en: "en-GB", fr: "fr-DZ", ar: "ar-DZ" };
const WIDGETS_LOCALE = Symbol.for("react-aria.i18n.locale");

/** Streamlit's sliders and tabs would take their direction from the browser's language, not the page's. */
function speak(language) {
  if (window[WIDGETS_LOCALE] === LOCALES[language]) return;
  document.documentElement.lang = language;
  window[WIDGETS_LOCALE] = LOCALES[language];
  window.dispatchEvent(new Event("languagechange"));
}

class Address {
  constructor() {
    // This is the one script that every page has.
    holdDownloadsForEntries();
    document.addEventListener("focusin", offerKeypad);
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
