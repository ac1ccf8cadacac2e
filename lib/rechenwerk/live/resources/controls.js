// The buttons and editors that a block or a cell gets in the page.

/** For a block that cells use. Run runs those on this page. */
class BlockControls {
  status = new Status();
  bar = element("div", "live-bar");

  /** The listing is the element that the editor takes the place of. */
  constructor(block, listing, notebook) {
    Object.assign(this, { block, listing, notebook });
    const language = listing.querySelector("code")?.dataset.lang;
    this.editor = new Editor(block, `Text of ${block.name}`, () => this.run(), language);
    this.buttons = {
      edit: button("Edit", () => this.status.attempt(() => this.#edit())),
      run: button("Run", () => this.run()),
      stop: button("Stop", () => notebook.runner.stop()),
      reset: button("Reset", () => this.reset()),
      copy: button("Copy", () => this.status.attempt(() => this.#copy())),
    };
    this.buttons.run.classList.add("live-run");
    this.bar.setAttribute("role", "group");
    this.bar.setAttribute("aria-label", block.name);
    this.bar.append(...Object.values(this.buttons), this.status.element);
    listing.after(this.editor.element, this.bar);
  }

  /** The cells on this page whose state the controls show. */
  get cells() {
    return this.notebook.cellsUsing(this.block);
  }

  start() {
    this.cells.forEach((cell) => cell.addEventListener("state", () => this.update()));
    this.block.addEventListener("change", () => this.update());
    this.buttons.run.hidden = this.buttons.stop.hidden = this.cells.length === 0;
    this.update();
  }

  update() {
    this.buttons.stop.disabled = !this.cells.some((cell) => cell.state === "running");
    if (this.block.isEdited) {
      this.status.attempt(() => this.#openEditor());
    }
    this.describe();
  }

  describe() {
    const { isEdited } = this.block;
    this.status.show(isEdited ? "stale" : "approved", isEdited ? "Edited. The cells that use it follow." : "");
  }

  run() {
    this.notebook.run(this.cells);
  }

  reset() {
    this.block.text = this.block.original;
    this.editor.close();
    this.listing.hidden = false;
    this.notebook.run([]);
  }

  async copiedText() {
    return `${this.block.text}\n`;
  }

  async #copy() {
    await navigator.clipboard.writeText(await this.copiedText());
    this.status.show("copied", "Copied.");
  }

  async #edit() {
    await this.#openEditor();
    this.editor.focus();
  }

  async #openEditor() {
    await this.editor.open();
    this.listing.hidden = this.editor.isOpen;
  }
}

class CellControls extends BlockControls {
  #cell;
  #inputEditor;
  #fresh = element("div", "live-result");
  #approved = element("div", "live-approved");
  #comparison = element("details", "live-comparison", element("summary", "title", "The approved output"));
  #shownResult = null;

  constructor(cell, root, notebook) {
    super(cell.block, root.querySelector(".cell-source, .cell-no-source"), notebook);
    this.#cell = cell;
    this.root = root;
    this.buttons.edit.hidden = !cell.readsText;
    this.#inputEditor = new Editor(cell.input, `Input of ${cell.block.name}`, () => this.run());
    this.#inputEditor.element.prepend(element("p", "live-caption", "Standard input"));
    this.bar.before(this.#inputEditor.element);
    this.status.element.before(
      button("Download", () => this.status.attempt(async () => saveFile(await cell.extract()))),
      button("Input", () => this.status.attempt(() => this.#editInput())),
      button("Playground", () => this.status.attempt(() => this.#openPlayground())));
    this.#approved.append(...root.querySelectorAll(".cell-output, .cell-picture, .cell-silent"));
    this.bar.after(this.#fresh, this.#approved, this.#comparison);
  }

  get cells() {
    return [this.#cell];
  }

  update() {
    super.update();
    const { state, result, input } = this.#cell;
    this.root.dataset.state = state;
    if (result !== this.#shownResult) {
      this.#shownResult = result;
      this.#fresh.replaceChildren(...(result ? resultElements(result) : []));
    }
    this.#comparison.hidden = !result || result.agrees;
    if (result) {
      this.#comparison.append(this.#approved);
    } else {
      this.#fresh.after(this.#approved);
    }
    if (input.isEdited) {
      this.status.attempt(() => this.#inputEditor.open());
    }
  }

  describe() {
    const { state, result, failure, editedBlocks } = this.#cell;
    const others = editedBlocks.filter((block) => block !== this.block);
    const names = others.map((block) => (block.isHere ? block.name : block.id)).join(", ");
    const sentences = {
      approved: () => [],
      stale: () => ["Changed, and not yet run."],
      running: () => ["Running…"],
      agrees: () => ["Same as the approved output."],
      differs: () => ["Differs from the approved output.", endingOf(result)],
      stopped: () => [failure],
      failed: () => [failure],
    }[state]();
    this.status.show(state, [...sentences, names && `Edited: ${names}.`].filter(Boolean).join(" "));
  }

  reset() {
    this.#cell.input.text = this.#cell.input.original;
    this.#inputEditor.close();
    this.block.text = this.block.original;
    this.#cell.refresh();
    super.reset();
  }

  /** A cell without lines of its own is all that it uses. */
  async copiedText() {
    return this.block.text === "" ? (await this.#cell.extract()).text : super.copiedText();
  }

  async #editInput() {
    await this.#inputEditor.open();
    this.#inputEditor.focus();
  }

  async #openPlayground() {
    location.assign(ownScript.dataset.playground + fragmentOf(await this.#cell.program()));
  }
}
