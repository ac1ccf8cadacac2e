// The switch between the light theme and the dark one. This runs before the page is drawn, so that
// the wrong theme never flashes up.
(() => {
  "use strict";

  const STORAGE_KEY = "book-theme";
  const root = document.documentElement;
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

  function systemTheme() {
    return systemIsDark.matches ? "dark" : "light";
  }

  function currentTheme() {
    return root.dataset.theme || systemTheme();
  }

  function withStorage(action) {
    try {
      action(localStorage);
    } catch {
      // Where the browser keeps nothing, a choice lasts for this page.
    }
  }

  function restore() {
    withStorage((storage) => (root.dataset.theme = storage.getItem(STORAGE_KEY) ?? ""));
  }

  /** A reader who switches back to the system's theme follows the system again. */
  function toggle() {
    const wanted = currentTheme() === "dark" ? "light" : "dark";
    root.dataset.theme = wanted === systemTheme() ? "" : wanted;
    withStorage((storage) => storage.setItem(STORAGE_KEY, root.dataset.theme));
  }

  function connect(button) {
    const showState = () => button.setAttribute("aria-pressed", currentTheme() === "dark");
    button.addEventListener("click", toggle);
    systemIsDark.addEventListener("change", showState);
    new MutationObserver(showState).observe(root, { attributeFilter: ["data-theme"] });
    showState();
    button.hidden = false;
  }

  restore();
  // The choice may change in another tab, or before the reader comes back to this page.
  addEventListener("storage", restore);
  addEventListener("pageshow", restore);
  addEventListener("DOMContentLoaded", () => connect(document.getElementById("book-theme-button")));
})();
