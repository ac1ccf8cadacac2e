// Hands requests to the worker, one at a time. The toolchain is loaded for the first one.

class Runner {
  #worker = null;
  #last = Promise.resolve();
  #stopper = new AbortController();

  /** Calls a method of rechenwerk.web.Entry. If it is stopped, it fails with an AbortError. */
  ask(method, ...values) {
    const { signal } = this.#stopper;
    const answer = this.#last.then(() => this.#send({ method, values }, signal));
    this.#last = answer.catch(() => {});
    return answer;
  }

  /** Ends the request in hand, and all that wait. */
  stop() {
    this.#stopper.abort();
    this.#stopper = new AbortController();
  }

  async #send(message, signal) {
    await loadScript("toolchain.js");
    signal.throwIfAborted();
    const toolchain = this.#worker ? null : globalThis.rechenwerkToolchain;
    this.#worker ??= Runner.#startWorker(toolchain.runtime);
    try {
      return await Runner.#exchange(this.#worker, { ...message, toolchain }, signal);
    } catch (failure) {
      // It is still busy, or was interrupted who knows where.
      this.#worker.terminate();
      this.#worker = null;
      throw failure;
    }
  }

  static #startWorker(runtime) {
    const script = new Blob([runtime, `;(${serveInWorker})();`], { type: "text/javascript" });
    return new Worker(URL.createObjectURL(script));
  }

  static #exchange(worker, message, signal) {
    return new Promise((resolve, reject) => {
      signal.onabort = () => reject(signal.reason);
      worker.onerror = (event) => reject(new Error(event.message ?? "the worker could not start"));
      worker.onmessage = ({ data }) => (data.failure ? reject(new Error(data.failure)) : resolve(data));
      worker.postMessage(message);
    });
  }
}
