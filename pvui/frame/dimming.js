// What is out of date dims once a run has lasted a while. Streamlit would start a delayed fade on each
// element, and setting those up takes the browser a fifth of a quick run.
const PATIENCE_MS = 500;

export function dimDuringLongRuns() {
  if (window.dimsDuringLongRuns) return;
  window.dimsDuringLongRuns = true;
  const app = document.querySelector("[data-testid=stApp]");
  const dim = (isWaiting) => document.documentElement.toggleAttribute("data-waiting", isWaiting);
  let timer = null;
  const follow = () => {
    if (app.dataset.testScriptState !== "notRunning") {
      timer ??= setTimeout(dim, PATIENCE_MS, true);
      return;
    }
    clearTimeout(timer);
    timer = null;
    dim(false);
  };
  new MutationObserver(follow).observe(app, { attributeFilter: ["data-test-script-state"] });
}
