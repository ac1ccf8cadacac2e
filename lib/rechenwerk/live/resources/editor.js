// Ace, editing one block. It is loaded when the first editor opens.

const EDITOR_OPTIONS = {
  // Escape leaves the text, and Tab then goes on to the next control.
  enableKeyboardAccessibility: true,
  // In STAGE 2 every character counts, so the editor adds none of its own.
  behavioursEnabled: false,
  enableAutoIndent: false,
  useSoftTabs: false,
  tabSize: 8,
  newLineMode: "unix",
  maxLines: 30,
  highlightActiveLine: false,
  highlightGutterLine: false,
  showFoldWidgets: false,
  showPrintMargin: false,
  displayIndentGuides: false,
  useWorker: false,
};

/** These would fetch parts of Ace that the site does not have; the browser's own keys then apply. */
const UNUSED_COMMANDS = ["find", "replace", "gotoline", "showSettingsMenu", "openCommandPalette"];

class Editor {
  isOpen = false;
  #block;
  #label;
  #run;
  #language;
  #ace = null;
  #markers = [];
  #area = element("div", "");

  /** The language, if there is one, says how the text is coloured. */
  constructor(block, label, run, language) {
    this.#language = language;
    this.#block = block;
    this.#label = label;
    this.#run = run;
    this.element = element("div", "live-editor", this.#area);
    this.element.hidden = true;
  }

  async open() {
    this.isOpen = true;
    await Promise.all([loadScript("ace.js"), loadScript("../scripts/grammars.js")]);
    if (this.isOpen) {
      this.element.hidden = false;
      this.#ace ??= this.#create();
      this.#showMarks();
    }
  }

  close() {
    this.isOpen = false;
    this.element.hidden = true;
  }

  focus() {
    this.#ace.focus();
  }

  #create() {
    const block = this.#block;
    const editor = ace.edit(this.#area, { ...EDITOR_OPTIONS, textInputAriaLabel: this.#label });
    editor.session.setValue(block.text);
    if (bookGrammars[this.#language]) {
      colourIn(editor.session, bookGrammars[this.#language]);
    }
    editor.renderer.setScrollMargin(8, 8);
    editor.commands.removeCommands(Object.fromEntries(UNUSED_COMMANDS.map((name) => [name, name])));
    editor.commands.addCommand({ name: "run", bindKey: "Ctrl-Enter|Command-Enter", exec: this.#run });
    this.#keepInStep(editor);
    block.addEventListener("marks", () => this.#showMarks());
    this.element.append(element("p", "live-keys", "Ctrl+Enter runs. Esc, then Tab, leaves the editor."));
    return editor;
  }

  #keepInStep(editor) {
    let following = false;
    editor.on("change", () => {
      if (!following) {
        this.#block.text = editor.getValue();
      }
    });
    this.#block.addEventListener("change", () => {
      if (editor.getValue() !== this.#block.text) {
        following = true;
        editor.setValue(this.#block.text, -1);
        following = false;
      }
    });
  }

  #showMarks() {
    const { session } = this.#ace;
    const { Range } = ace.require("ace/range");
    const marks = this.#block.marks.map((mark) => ({ ...mark, type: mark.isError ? "error" : "warning" }));
    session.setAnnotations(marks.map(({ row, type, message }) => ({ row, type, text: message })));
    this.#markers.forEach((marker) => session.removeMarker(marker));
    this.#markers = marks.map(({ row, type }) =>
      session.addMarker(new Range(row, 0, row, 1), `live-${type}-line`, "fullLine"));
  }
}
