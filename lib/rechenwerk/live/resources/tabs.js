// A row of tabs, one for each stage. The arrow keys move among them, and Enter chooses.

class StageTabs {
  #list;
  #panel;
  #chosen;

  constructor(list, panel, chosen) {
    this.#list = list;
    this.#panel = panel;
    this.#chosen = chosen;
    list.addEventListener("keydown", (event) => this.#move(event));
  }

  show(stages) {
    this.#list.replaceChildren(...stages.map((stage, index) => this.#tab(stage, index)));
    this.#select(this.#list.firstChild, stages[0]);
  }

  #tab(stage, index) {
    const tab = button(stage.title, () => {
      this.#select(tab, stage);
      this.#chosen();
    });
    tab.id = `playground-stage-${index}`;
    tab.className = "live-tab";
    tab.title = [stage.language, ...stage.arguments].join(" ");
    tab.setAttribute("role", "tab");
    tab.setAttribute("aria-controls", this.#panel.id);
    return tab;
  }

  #select(selected, stage) {
    this.stage = stage;
    for (const tab of this.#list.children) {
      tab.setAttribute("aria-selected", tab === selected);
      tab.tabIndex = tab === selected ? 0 : -1;
    }
    this.#panel.setAttribute("aria-labelledby", selected.id);
  }

  #move(event) {
    const { firstChild, lastChild } = this.#list;
    const next = {
      ArrowRight: event.target.nextSibling ?? firstChild,
      ArrowLeft: event.target.previousSibling ?? lastChild,
      Home: firstChild,
      End: lastChild,
    }[event.key];
    if (next) {
      event.preventDefault();
      next.focus();
    }
  }
}
