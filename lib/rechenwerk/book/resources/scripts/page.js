// Small comforts for the keyboard and the contents. A page can be read without them.
(() => {
  "use strict";

  /** What scrolls sideways must take the focus, or the arrow keys cannot reach it. */
  function makeScrollersFocusable() {
    const observer = new ResizeObserver((changes) => {
      for (const { target } of changes) {
        if (target.scrollWidth > target.clientWidth) {
          target.tabIndex = 0;
        } else {
          target.removeAttribute("tabindex");
        }
      }
    });
    for (const scroller of document.querySelectorAll("pre, .table-frame, .imageblock > .content")) {
      observer.observe(scroller);
    }
  }

  function revealCurrentPage(contents) {
    const entry = contents.querySelector("[aria-current]");
    if (entry) {
      contents.scrollTop = entry.offsetTop - contents.clientHeight / 2;
    }
  }

  function closeOnChoice(contents) {
    contents.addEventListener("click", (event) => {
      if (event.target.closest("a")) {
        contents.togglePopover(false);
      }
    });
  }

  const contents = document.getElementById("book-contents");
  makeScrollersFocusable();
  revealCurrentPage(contents);
  contents.addEventListener("toggle", () => revealCurrentPage(contents));
  closeOnChoice(contents);
})();
