// Shows what a run gave, in the form that the book gives to approved output.

function resultElements({ panels }) {
  if (panels.length === 0) {
    return [element("div", "paragraph cell-silent", element("p", "", "No output"))];
  }
  return panels.map((panel) => (panel.isPicture ? pictureElement(panel) : textElement(panel)));
}

function textElement({ label, text }) {
  const content = element("pre", "", text);
  content.tabIndex = 0;
  return element("div", "listingblock cell-output", element("div", "title", label), element("div", "content", content));
}

/** As an image, a picture can run no script. */
function pictureElement({ label, text }) {
  const image = element("img", "");
  image.src = `data:image/svg+xml;base64,${base64Of(new TextEncoder().encode(text))}`;
  // The label is taken from the picture's own title, which is XML.
  image.alt = new DOMParser().parseFromString(`<title>${label}</title>`, "text/xml").documentElement.textContent;
  return element("div", "imageblock cell-picture", element("div", "content", image));
}

function endingOf({ status, overBudget }) {
  if (overBudget) {
    return "Stopped by its budget.";
  }
  return status === 0 ? "" : `Exit status ${status}.`;
}
