// A cell: the blocks that it is made of, and how its output stands to the approved one.

/** Sends "state" when its state changes: approved, stale, running, agrees, differs, stopped or failed. */
class Cell extends EventTarget {
  state = "approved";
  result = null;
  failure = "";
  #data;
  #notebook;
  /** Counts edits and runs, so that the result of an outdated run is dropped. */
  #revision = 0;

  constructor(data, notebook) {
    super();
    this.#data = data;
    this.#notebook = notebook;
    this.block = notebook.block(data.id);
    this.readsText = data.readsText;
    this.input = data.input ? notebook.block(data.input) : this.#blockForInput();
    this.used = data.used.map((id) => notebook.block(id));
    this.files = data.files.map((id) => notebook.block(id));
  }

  get #from() {
    return this.#data.from ? this.#notebook.cell(this.#data.from) : null;
  }

  /** All blocks on which its output depends. */
  get blocks() {
    return [...new Set([...this.used, this.block, this.input, ...this.files, ...(this.#from?.blocks ?? [])])];
  }

  get editedBlocks() {
    return this.blocks.filter((block) => block.isEdited);
  }

  /** The cell as a rechenwerk.web.Request. */
  get request() {
    const { language, steps, approved } = this.#data;
    return {
      language,
      steps,
      approved,
      name: this.block.name,
      arguments: this.#data.arguments,
      options: "",
      used: this.used.map((block) => block.content),
      text: this.block.content,
      input: this.#data.input || this.input.isEdited ? this.input.content : null,
      files: this.files.map((block) => block.content),
      from: this.#from?.request ?? null,
    };
  }

  /** Forgets the last run, as after an edit. */
  refresh() {
    this.#revision++;
    const isStale = this.editedBlocks.length > 0;
    if (!isStale) {
      this.result = null;
      this.#mark([]);
    }
    this.#become(isStale ? "stale" : "approved");
  }

  async run() {
    const revision = ++this.#revision;
    this.#become("running");
    try {
      const result = await this.#notebook.runner.ask("run", this.request);
      if (revision === this.#revision) {
        this.result = result;
        this.#mark(result.diagnostics);
        this.#become(result.agrees ? "agrees" : "differs");
      }
    } catch (failure) {
      if (revision === this.#revision) {
        const [state, sentence] = describeFailure(failure);
        this.failure = sentence;
        this.#become(state);
      }
    }
  }

  /** The file that it runs, with all that it uses. */
  extract() {
    return this.#notebook.runner.ask("extract", this.request);
  }

  /** The cell as a program of the playground. */
  async program() {
    return {
      language: this.#data.language,
      command: this.#data.command,
      source: editorTextOf(await this.extract()),
      options: this.#data.options,
      input: this.input.text,
      files: this.files.map(({ name, text }) => ({ name, text })),
    };
  }

  #blockForInput() {
    const { id, name, isHere } = this.block;
    return new Block({ id: `${id}.input`, name: `${name}.input`, isHere }).remember();
  }

  #mark(diagnostics) {
    this.blocks.forEach((block) => block.mark(this, diagnostics));
  }

  #become(state) {
    this.state = state;
    this.dispatchEvent(new Event("state"));
  }
}
