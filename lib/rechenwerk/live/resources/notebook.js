// The blocks and cells of a page, and how a change in one reaches the others.

class Notebook {
  runner = new Runner();
  #blocks;
  #cells;
  /** The others are on other pages, and only give these their source. */
  #cellsHere;

  constructor({ blocks, cells }) {
    this.#blocks = new Map(blocks.map((data) => [data.id, new Block(data).remember()]));
    this.#cells = new Map(cells.map((data) => [data.id, new Cell(data, this)]));
    this.#cellsHere = [...this.#cells.values()].filter((cell) => cell.block.isHere);
  }

  block(id) {
    return this.#blocks.get(id);
  }

  cell(id) {
    return this.#cells.get(id);
  }

  cellsUsing(block) {
    return this.#cellsHere.filter((cell) => cell.blocks.includes(block));
  }

  /** Runs these cells, and then all others that an edit has left behind. */
  run(chosen) {
    const stale = this.#cellsHere.filter((cell) => cell.state === "stale");
    new Set([...chosen, ...stale]).forEach((cell) => cell.run());
  }

  /** Adds the controls, and brings the cells up to date with edits from an earlier visit. */
  start() {
    for (const cell of this.#cellsHere) {
      cell.blocks.forEach((block) => block.addEventListener("change", () => cell.refresh()));
      cell.refresh();
    }
    for (const block of this.#blocks.values()) {
      if (block.isHere) {
        this.#controlsFor(block)?.start();
      }
    }
    this.run([]);
  }

  #controlsFor(block) {
    const root = document.querySelector(`[id="${block.name}"]:is(.cell, .listingblock, .literalblock)`);
    const cell = this.cell(block.id);
    if (root && cell) {
      return new CellControls(cell, root, this);
    }
    return root && new BlockControls(block, root.querySelector(":scope > .content"), this);
  }
}

new Notebook(liveData).start();
