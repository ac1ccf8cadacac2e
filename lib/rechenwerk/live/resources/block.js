// A block of text, with the reader's edit of it and the diagnostics that point into it.

/** The browser's storage, in which each site has keys of its own. Without it, edits last as long as the page. */
const storage = {
  keyOf: (id) => `rechenwerk ${new URL("..", ownScript.src).pathname} ${id}`,

  read(id) {
    try {
      return JSON.parse(localStorage.getItem(this.keyOf(id)));
    } catch {
      return null;
    }
  },

  /** A value of null is removed. */
  write(id, value) {
    try {
      if (value === null) {
        localStorage.removeItem(this.keyOf(id));
      } else {
        localStorage.setItem(this.keyOf(id), JSON.stringify(value));
      }
    } catch (refusal) {
      console.warn("The edit will not outlast this page.", refusal);
    }
  },
};

/** Sends "change" when its text changes, and "marks" when its diagnostics do. */
class Block extends EventTarget {
  #originalLines;
  #text;
  #marksByRun = new Map();

  constructor({ id, name, isHere = false, lines = [], origins = [] }) {
    super();
    Object.assign(this, { id, name, isHere, original: lines.join("\n") });
    const places = origins.flatMap(({ file, first, count }) =>
      Array.from({ length: count }, (_, index) => ({ file, number: first + index })));
    this.#originalLines = lines.map((text, row) => ({ ...places[row], text }));
    this.#text = this.original;
  }

  get text() {
    return this.#text;
  }

  set text(text) {
    if (text !== this.#text) {
      this.#text = text;
      this.#marksByRun.clear();
      this.dispatchEvent(new Event("marks"));
      this.dispatchEvent(new Event("change"));
    }
  }

  get isEdited() {
    return this.#text !== this.original;
  }

  /** The lines with their places: in the chapter, or after an edit as the editor numbers them. */
  get lines() {
    if (!this.isEdited) {
      return this.#originalLines;
    }
    const file = this.isHere ? this.name : this.id;
    const lines = this.#text === "" ? [] : this.#text.split("\n");
    return lines.map((text, row) => ({ file, number: row + 1, text }));
  }

  /** The block as a rechenwerk.web.Request holds it. */
  get content() {
    return { name: this.name, lines: this.lines };
  }

  get marks() {
    const all = [...this.#marksByRun.values()].flat();
    return [...new Map(all.map((mark) => [`${mark.row} ${mark.message}`, mark])).values()];
  }

  /** Takes those diagnostics that are about this block, in place of the last ones from the same runner. */
  mark(runner, diagnostics) {
    const rows = new Map(this.lines.map(({ file, number }, row) => [`${file}:${number}`, row]));
    const marks = diagnostics.map((each) => ({ ...each, row: rows.get(`${each.file}:${each.line}`) }));
    this.#marksByRun.set(runner, marks.filter((mark) => mark.row !== undefined));
    this.dispatchEvent(new Event("marks"));
  }

  /** Keeps edits from now on, in step with other windows. One is dropped if the author has changed the block. */
  remember() {
    let recalled;
    const recall = () => {
      const saved = storage.read(this.id);
      recalled = saved?.original === this.original ? saved.text : this.original;
      this.text = recalled;
    };
    recall();
    this.addEventListener("change", () => {
      // Writing back what another window has just stored could undo its next keystroke.
      if (this.text !== recalled) {
        recalled = null;
        storage.write(this.id, this.isEdited ? { original: this.original, text: this.text } : null);
      }
    });
    addEventListener("storage", ({ key }) => key === storage.keyOf(this.id) && recall());
    addEventListener("pageshow", ({ persisted }) => persisted && recall());
    return this;
  }
}
