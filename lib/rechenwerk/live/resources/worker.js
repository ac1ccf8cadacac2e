// The worker's side of a run. A page opened from a disk cannot start a worker from a file, so the
// text of this function is its script, and it can use nothing from around it.

function serveInWorker() {
  let java;

  async function start({ module, texts }) {
    globalThis.shippedTexts = texts;
    const packed = await fetch(`data:application/gzip;base64,${module}`);
    const unpacked = new Response(packed.body.pipeThrough(new DecompressionStream("gzip")));
    try {
      return (await TeaVM.wasmGC.load(await unpacked.arrayBuffer())).exports;
    } catch (failure) {
      throw new Error(`this browser cannot run WebAssembly with garbage collection (${failure.message})`);
    }
  }

  /** Calls a method of rechenwerk.web.Entry with a rechenwerk.web.Reply. */
  function call(entry, values) {
    const answer = { panels: [], diagnostics: [] };
    entry(...values, {
      panel: (label, text, isPicture) => answer.panels.push({ label, text, isPicture }),
      diagnostic: (file, line, column, isError, message) =>
        answer.diagnostics.push({ file, line, column, isError, message }),
      ending: (status, overBudget, agrees) => Object.assign(answer, { status, overBudget, agrees }),
      failure: (failure) => Object.assign(answer, { failure }),
      file: (name, base64, text) => Object.assign(answer, { name, base64, text }),
    });
    return answer;
  }

  globalThis.onmessage = async ({ data: { toolchain, method, values } }) => {
    try {
      java ??= await start(toolchain);
      postMessage(call(java[method], values));
    } catch (failure) {
      postMessage({ failure: failure?.message || "a fault in Rechenwerk" });
    }
  };
}
