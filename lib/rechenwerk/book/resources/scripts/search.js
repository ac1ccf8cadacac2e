// The search dialog. The book's text is loaded when the dialog first opens.
(() => {
  "use strict";

  const MOST_RESULTS = 30;
  const scripts = new URL(".", document.currentScript.src);
  const siteRoot = new URL("..", scripts);
  const button = document.getElementById("book-search-button");
  const dialog = document.getElementById("book-search");
  const input = dialog.querySelector("input");
  const status = dialog.querySelector("[role=status]");
  const list = dialog.querySelector("ol");
  let loading;

  function loadScript(name) {
    return new Promise((onload, onerror) => {
      const src = new URL(name, scripts);
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    });
  }

  async function loadIndex() {
    status.textContent = "Reading the book…";
    try {
      await Promise.all([loadScript("lunr.js"), loadScript("search-data.js")]);
      await loadScript("search-index.js");
      showResults();
    } catch {
      status.textContent = "The book's text could not be loaded. Close the search and try again.";
      loading = undefined;
    }
  }

  function open() {
    dialog.showModal();
    input.select();
    loading ??= loadIndex();
  }

  function element(tag, ...children) {
    const created = document.createElement(tag);
    created.append(...children);
    return created;
  }

  function result({ url, part, page, heading, text }) {
    const title = heading || page;
    const trail = [...new Set([part, page])].filter((name) => name && name !== title);
    const pieces = bookIndex
      .excerpt(text, input.value)
      .map((piece) => (piece.sought ? element("mark", piece.text) : piece.text));
    const link = element("a", element("strong", title), " ", element("small", trail.join(" › ")));
    link.append(element("p", ...pieces));
    link.href = new URL(url, siteRoot);
    return element("li", link);
  }

  function summary(count) {
    if (count === 0) {
      return input.value.trim() ? "No section has all of these words." : "Type a word, or its beginning.";
    }
    const found = count === 1 ? "1 section" : `${count} sections`;
    return count > MOST_RESULTS ? `${found}; these are the best ${MOST_RESULTS}.` : found;
  }

  function showResults() {
    if (window.bookIndex) {
      const passages = bookIndex.find(input.value);
      list.replaceChildren(...passages.slice(0, MOST_RESULTS).map(result));
      status.textContent = summary(passages.length);
    }
  }

  function moveFocus(step) {
    const stops = [input, ...list.querySelectorAll("a")];
    stops[stops.indexOf(document.activeElement) + step]?.focus();
  }

  /** Escape is handled here because in a search field it would only clear the text. */
  const KEYS = new Map([
    ["ArrowDown", () => moveFocus(1)],
    ["ArrowUp", () => moveFocus(-1)],
    ["Escape", () => dialog.close()],
  ]);

  function isTyping(target) {
    return target.isContentEditable || target.matches("input, textarea, select");
  }

  document.addEventListener("keydown", (event) => {
    if (dialog.open && KEYS.has(event.key)) {
      event.preventDefault();
      KEYS.get(event.key)();
    } else if (event.key === "/" && !event.ctrlKey && !event.metaKey && !isTyping(event.target)) {
      event.preventDefault();
      open();
    }
  });
  dialog.addEventListener("submit", async (event) => {
    event.preventDefault();
    await loading;
    list.querySelector("a")?.click();
  });
  dialog.addEventListener("click", (event) => {
    // A click on the backdrop has the dialog itself as its target.
    if (event.target === dialog || event.target.closest("a, button")) {
      dialog.close();
    }
  });
  input.addEventListener("input", showResults);
  button.addEventListener("click", open);
  button.hidden = false;
})();
