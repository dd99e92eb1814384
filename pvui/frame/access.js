// What Streamlit's own widgets need to suit a phone, a keyboard and the page's language.
const ALWAYS_POSITIVE = ["load-wh", "target_lolp", "prices-", "monthly-"];
const LOCALES = { en: "en-GB", fr: "fr-DZ", ar: "ar-DZ" };
const WIDGETS_LOCALE = Symbol.for("react-aria.i18n.locale");
const MAY_SCROLL = "[data-testid=stTable] div:has(> table), .katex-display";
const SIDEBAR_COVERS = "(max-width: 768px)";
const DRAWING_MS = 300;

/** These are text fields, so that they take a decimal comma. A phone must be told that they hold numbers. */
function offerKeypad({ target }) {
  if (ALWAYS_POSITIVE.some((key) => target.closest(`[class*=st-key-${key}]`))) target.inputMode = "decimal";
}

/** On a phone the sidebar holds the menu, and would go on covering the page that was chosen. */
function closeMenu({ target }) {
  if (!matchMedia(SIDEBAR_COVERS).matches || !target.closest("[data-testid=stSidebar] a")) return;
  document.querySelector("[data-testid=stSidebarCollapseButton] button")?.click();
}

function letKeysScroll() {
  for (const box of document.querySelectorAll(MAY_SCROLL)) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
  }
}

export function easeAccess() {
  if (window.easesAccess) return;
  window.easesAccess = true;
  document.addEventListener("focusin", offerKeypad);
  document.addEventListener("click", closeMenu);
  let timer;
  const onceDrawn = () => {
    clearTimeout(timer);
    timer = setTimeout(letKeysScroll, DRAWING_MS);
  };
  const app = document.querySelector("[data-testid=stApp]");
  new MutationObserver(onceDrawn).observe(app, { childList: true, subtree: true });
  window.addEventListener("resize", onceDrawn);
}

/** Sliders and tabs would take their direction from the browser's language, not the page's. */
export function speak(language) {
  if (window[WIDGETS_LOCALE] === LOCALES[language]) return;
  document.documentElement.lang = language;
  window[WIDGETS_LOCALE] = LOCALES[language];
  window.dispatchEvent(new Event("languagechange"));
}
