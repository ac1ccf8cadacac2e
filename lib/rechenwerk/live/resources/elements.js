// Small helpers for the page. Text always enters it as text, never as HTML.

const ownScript = document.currentScript;
const liveData = JSON.parse(document.getElementById("live-data").textContent);
const loadedScripts = new Map();

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function button(label, action) {
  const made = element("button", "live-button", label);
  made.type = "button";
  made.addEventListener("click", action);
  return made;
}

/** Loads a script by its path from this one, once. */
function loadScript(name) {
  if (!loadedScripts.has(name)) {
    const script = document.createElement("script");
    script.src = new URL(name, ownScript.src);
    loadedScripts.set(name, new Promise((resolve, reject) => {
      script.onload = resolve;
      script.onerror = () => {
        loadedScripts.delete(name);
        reject(new Error(`${name} could not be loaded`));
      };
    }));
    document.head.append(script);
  }
  return loadedScripts.get(name);
}

function base64Of(bytes) {
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
}

function saveFile({ name, base64 }) {
  const link = document.createElement("a");
  link.href = `data:application/octet-stream;base64,${base64}`;
  link.download = name;
  link.click();
}

/** The state and the sentence for a request that was stopped, or went wrong. */
function describeFailure({ name, message }) {
  return name === "AbortError" ? ["stopped", "Stopped."] : ["failed", `Failed: ${message}.`];
}

/** A line that says how things stand, also to a screen reader. Its state gives its colour. */
class Status {
  element = element("p", "live-status");

  constructor() {
    this.element.setAttribute("role", "status");
  }

  show(state, text) {
    this.element.dataset.state = state;
    this.element.textContent = text;
  }

  /** Does something that may fail, and says so if it does. */
  async attempt(action) {
    try {
      await action();
    } catch (failure) {
      this.show(...describeFailure(failure));
    }
  }
}
