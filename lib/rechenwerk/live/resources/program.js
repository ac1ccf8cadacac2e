// The playground's program, and what each stage makes of it.

/** Sends "change" when any part of it changes. */
class Program extends EventTarget {
  #command;
  #options;
  #runner;
  #results = new Map();

  constructor(language, { command = "", source, options, input, files = [] }, runner) {
    super();
    this.language = language;
    this.#command = command;
    this.#options = options;
    this.#runner = runner;
    this.source = this.#block("program", source);
    this.input = this.#block("input", input);
    this.files = files.map(({ name, text }) => this.#block(name, text));
  }

  /** Those of the language, after one for a cell's command that is none of them, such as "ps440 job". */
  get stages() {
    const { name, stages } = this.language;
    const command = this.#command;
    if (command === "" || stages.some((stage) => stage.language === name && stage.arguments[0] === command)) {
      return stages;
    }
    const title = command[0].toUpperCase() + command.slice(1);
    return [{ title, language: name, arguments: [command] }, ...stages];
  }

  set options(options) {
    this.#options = options;
    this.#changed();
  }

  /** The program as plain data, for a link or for the browser's storage. */
  get saved() {
    return {
      language: this.language.name,
      command: this.#command,
      source: this.source.text,
      options: this.#options,
      input: this.input.text,
      files: this.files.map(({ name, text }) => ({ name, text })),
    };
  }

  /** What a stage gives. If the stage before it fails, that is the result. */
  async resultOf(stage) {
    const results = this.#results;
    if (!results.has(stage)) {
      const earlier = stage.from && (await this.resultOf(this.#stageBefore(stage)));
      results.set(stage, earlier?.status ? earlier : await this.#runner.ask("run", this.#request(stage)));
    }
    return results.get(stage);
  }

  mark(diagnostics) {
    [this.source, this.input, ...this.files].forEach((block) => block.mark(this, diagnostics));
  }

  extract() {
    return this.#runner.ask("extract", this.#request(this.language.stages[0]));
  }

  #stageBefore(stage) {
    return this.language.stages.find(({ title }) => title === stage.from);
  }

  #request(stage) {
    return {
      language: stage.language,
      name: this.source.name,
      arguments: stage.arguments,
      options: stage.from ? "" : this.#options,
      steps: liveData.steps,
      approved: [],
      used: [],
      text: stage.from ? { lines: [] } : this.source.content,
      input: this.input.text === "" ? null : this.input.content,
      files: this.files.map((block) => block.content),
      from: stage.from ? this.#request(this.#stageBefore(stage)) : null,
    };
  }

  #block(name, text) {
    const block = new Block({ id: name, name });
    block.text = text;
    block.addEventListener("change", () => this.#changed());
    return block;
  }

  #changed() {
    this.#results = new Map();
    this.dispatchEvent(new Event("change"));
  }
}
