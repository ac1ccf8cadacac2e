// A program of the playground, written into the fragment of a URL, which no server is sent.

const FILE_PREFIX = "file:";

function fragmentOf({ language, command, source, options, input, files }) {
  const fields = new URLSearchParams({ language, command, options, input, source });
  files.forEach(({ name, text }) => fields.append(FILE_PREFIX + name, text));
  return `#${fields}`;
}

/** The program, or null if the fragment holds none. */
function programIn(fragment) {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has("language")) {
    return null;
  }
  const field = (name) => (fields.get(name) ?? "").replace(/\r\n?/g, "\n");
  const names = [...new Set(fields.keys())].filter((key) => key.startsWith(FILE_PREFIX));
  return {
    language: field("language"),
    command: field("command"),
    source: field("source"),
    options: field("options"),
    input: field("input"),
    files: names.map((key) => ({ name: key.slice(FILE_PREFIX.length), text: field(key) })),
  };
}

/** A file's text as an editor holds it, without the end of its last line. */
function editorTextOf(file) {
  return file.text.replace(/\n$/, "");
}
