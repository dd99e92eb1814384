// A click on a download button also sends the field that was being typed in, but its file would be made from
// the study as it was before. So the click waits for the page to take that entry, and is then made again.
const LONGEST_START_MS = 1500;
const POLL_MS = 25;

const app = () => document.querySelector("[data-testid=stApp]");
const isIdle = () => app().dataset.testScriptState === "notRunning";
const pause = () => new Promise((resolve) => setTimeout(resolve, POLL_MS));

export function holdDownloadsForEntries() {
  if (window.holdsDownloads) return;
  window.holdsDownloads = true;
  let isTyping = false;
  let isRepeating = false;
  // An entry that changed nothing starts no run, so one is awaited only for a while.
  let awaitsRunUntil = 0;
  const isSettled = () => isIdle() && performance.now() > awaitsRunUntil;

  function follow(event) {
    if (event.type === "keydown" && event.key !== "Enter") return;
    if (isTyping && event.type !== "input") awaitsRunUntil = performance.now() + LONGEST_START_MS;
    isTyping = event.type === "input";
  }

  async function hold(event) {
    const holder = event.target.closest?.("[class*=st-key-]:has(> [data-testid=stDownloadButton])");
    if (!holder || isRepeating || isSettled()) return;
    event.stopPropagation();
    const key = [...holder.classList].find((name) => name.startsWith("st-key-"));
    while (!isSettled()) await pause();
    isRepeating = true;
    document.querySelector(`.${CSS.escape(key)} button`)?.click();
    isRepeating = false;
  }

  for (const type of ["input", "keydown", "change", "focusout"])
    document.addEventListener(type, follow, true);
  document.addEventListener("click", hold, true);
  new MutationObserver(() => {
    if (!isIdle()) awaitsRunUntil = 0;
  }).observe(app(), { attributeFilter: ["data-test-script-state"] });
}
