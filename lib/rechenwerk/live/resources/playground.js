// The playground's page. Nothing runs until the reader asks, so a link can only show a program.

const LARGEST_FILE_MEGABYTES = 4;
const playgroundPart = (name) => document.getElementById(`playground-${name}`);

class Playground {
  #runner = new Runner();
  #status = new Status();
  #tabs = new StageTabs(playgroundPart("stages"), playgroundPart("result"), () => this.#run());
  #stop = button("Stop", () => this.#runner.stop());
  #program;
  /** Counts edits and runs, so that the result of an outdated run is dropped. */
  #revision = 0;

  start() {
    this.#addFields();
    this.#addButtons();
    document.getElementById("playground").hidden = false;
    addEventListener("hashchange", () => this.#followLink());
    this.#choose(this.#languageNamed(storage.read("playground")) ?? liveData.languages[0]);
    this.#followLink();
  }

  #addFields() {
    const [language, options] = [playgroundPart("language"), playgroundPart("options")];
    language.append(...liveData.languages.map(({ name }) => new Option(name)));
    language.addEventListener("change", () => {
      this.#leaveLink();
      this.#choose(this.#languageNamed(language.value));
    });
    options.addEventListener("input", () => (this.#program.options = options.value));
    options.addEventListener("keydown", ({ key }) => key === "Enter" && this.#run());
    this.#whenPicked("open", ([file]) => this.#openFile(file));
    this.#whenPicked("add", (files) => this.#addFiles(files));
  }

  #addButtons() {
    const attempting = (action) => () => this.#status.attempt(action);
    const run = button("Run", () => this.#run());
    run.classList.add("live-run");
    playgroundPart("buttons").append(
      run,
      this.#stop,
      button("Example", () => this.#replace(this.#program.language.example)),
      button("Open file", () => playgroundPart("open").click()),
      button("Add data file", () => playgroundPart("add").click()),
      button("Download", attempting(async () => saveFile(await this.#program.extract()))),
      button("Share", attempting(() => this.#share())),
      this.#status.element);
  }

  #languageNamed(name) {
    return liveData.languages.find((language) => language.name === name);
  }

  /** Each language keeps the reader's last program. */
  #choose(language) {
    storage.write("playground", language.name);
    this.#show(language, storage.read(`playground ${language.name}`) ?? language.example);
  }

  #followLink() {
    const linked = programIn(location.hash);
    const language = this.#languageNamed(linked?.language);
    if (language) {
      this.#show(language, linked);
      this.#status.show("stale", "This program came with the link. It runs when you press Run.");
    } else if (linked) {
      this.#status.show("failed", "The link names a language that this book does not have.");
    }
  }

  /** Once the program is another, a reload must not bring the link's back. */
  #leaveLink() {
    if (location.hash) {
      history.replaceState(null, "", location.pathname);
    }
  }

  #show(language, content) {
    this.#program = new Program(language, content, this.#runner);
    this.#program.addEventListener("change", () => this.#keep());
    playgroundPart("language").value = language.name;
    playgroundPart("options").value = content.options;
    playgroundPart("summary").textContent = language.summary;
    playgroundPart("result").replaceChildren();
    this.#tabs.show(this.#program.stages);
    this.#showEditors();
    this.#outdate("");
  }

  #showEditors() {
    const { source, input, files, language } = this.#program;
    const captions = new Map([
      [source, language.readsText ? "Program" : "Program, in hexadecimal"],
      [input, "Standard input"],
      ...files.map((file) => [file, `File ${file.name}`]),
    ]);
    playgroundPart("editors").replaceChildren();
    for (const [block, caption] of captions) {
      const editor = new Editor(block, caption, () => this.#run(), block === source ? language.name : null);
      editor.element.prepend(element("p", "live-caption", caption));
      playgroundPart("editors").append(editor.element);
      this.#status.attempt(() => editor.open());
    }
  }

  #replace(content) {
    this.#show(this.#program.language, content);
    this.#keep();
  }

  #keep() {
    const { saved } = this.#program;
    this.#leaveLink();
    storage.write("playground", saved.language);
    storage.write(`playground ${saved.language}`, saved);
    this.#outdate("Changed, and not yet run.");
  }

  #outdate(message) {
    this.#revision++;
    this.#runner.stop();
    playgroundPart("link").hidden = true;
    this.#become("stale", message);
  }

  #become(state, message) {
    document.getElementById("playground").dataset.state = state;
    this.#stop.disabled = state !== "running";
    this.#status.show(state, message);
  }

  async #run() {
    const revision = ++this.#revision;
    this.#runner.stop();
    this.#become("running", "Running…");
    const result = await this.#program.resultOf(this.#tabs.stage).catch((failure) => failure);
    if (revision === this.#revision) {
      this.#showResult(result);
    }
  }

  #showResult(result) {
    if (result instanceof Error) {
      playgroundPart("result").replaceChildren();
      this.#become(...describeFailure(result));
    } else {
      playgroundPart("result").replaceChildren(...resultElements(result));
      this.#program.mark(result.diagnostics);
      this.#become(result.status === 0 ? "done" : "failed", endingOf(result) || "Done.");
    }
  }

  async #share() {
    const link = playgroundPart("link");
    link.value = new URL(fragmentOf(this.#program.saved), location.href);
    link.hidden = false;
    link.select();
    await navigator.clipboard.writeText(link.value);
    this.#status.show("copied", "The link is copied.");
  }

  #whenPicked(name, action) {
    const picker = playgroundPart(name);
    picker.addEventListener("change", async () => {
      await this.#status.attempt(() => action([...picker.files]));
      picker.value = "";
    });
  }

  async #openFile(file) {
    const { text } = await this.#read(file, this.#program.language.readsText);
    this.#replace({ ...this.#program.saved, source: text });
  }

  async #addFiles(picked) {
    const added = await Promise.all(picked.map((file) => this.#read(file, true)));
    const { saved } = this.#program;
    const kept = saved.files.filter((file) => !added.some(({ name }) => name === file.name));
    this.#replace({ ...saved, files: [...kept, ...added] });
  }

  async #read(file, isText) {
    if (file.size > LARGEST_FILE_MEGABYTES * 2 ** 20) {
      throw new Error(`${file.name} is larger than ${LARGEST_FILE_MEGABYTES} MB; use the command line`);
    }
    const bytes = new Uint8Array(await file.arrayBuffer());
    const read = await this.#runner.ask("open", file.name, base64Of(bytes), isText);
    return { name: file.name, text: editorTextOf(read) };
  }
}

new Playground().start();
