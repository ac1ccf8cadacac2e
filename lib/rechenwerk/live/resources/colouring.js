// Colours an editor's text with the grammar that colours the book's listings.

const LONGEST_COLOURED_TEXT = 200_000;

/** Ace asks line by line, but a grammar needs the whole text. */
function colourIn(session, grammar) {
  const { Mode } = ace.require("ace/mode/text");
  let rows = null;
  const tokenizer = {
    getLineTokens(line, state, row) {
      rows ??= tokensByRow(session.getValue(), grammar);
      return { state: "start", tokens: rows[row] ?? [] };
    },
  };
  session.setMode(Object.assign(new Mode(), { getTokenizer: () => tokenizer }));
  session.on("change", () => {
    rows = null;
    session.bgTokenizer.start(0);
  });
}

function tokensByRow(text, { pattern, kinds }) {
  const rows = [[]];
  const add = (type, piece) => piece.split("\n").forEach((value, index) => {
    if (index > 0) {
      rows.push([]);
    }
    if (value !== "") {
      rows.at(-1).push({ type, value });
    }
  });
  let done = 0;
  for (const match of text.length > LONGEST_COLOURED_TEXT ? [] : text.matchAll(new RegExp(pattern, "gim"))) {
    add("text", text.slice(done, match.index));
    add(`token-${kinds[match.slice(1).findIndex((group) => group !== undefined)]}`, match[0]);
    done = match.index + match[0].length;
  }
  add("text", text.slice(done));
  return rows;
}
