// Reloads the page when the server has a newer build than the one that it came from.
(() => {
  "use strict";

  const PAUSE_MILLISECONDS = 300;
  const shownVersion = document.currentScript.dataset.version;

  async function isStale() {
    try {
      const response = await fetch("/.preview/version");
      return response.ok && (await response.text()) !== shownVersion;
    } catch {
      // The server has stopped, and may come back.
      return false;
    }
  }

  async function watch() {
    if (!document.hidden && (await isStale())) {
      location.reload();
    } else {
      setTimeout(watch, PAUSE_MILLISECONDS);
    }
  }

  watch();
})();
