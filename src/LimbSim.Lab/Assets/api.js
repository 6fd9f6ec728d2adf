// Requests to the lab. Every reply is JSON, and has an error if the work could not be done.

const GONE = "The lab does not answer. If it has ended, run limbsim lab again, and open its new link.";

export async function ask(method, path, body, options = {}) {
  try {
    const sent = body instanceof Blob ? body : JSON.stringify(body);
    const response = await fetch("api/" + path, { method, body: sent, ...options });
    return response.ok ? await response.json() : { error: await response.text() };
  } catch {
    return { error: GONE };
  }
}

// A line of requests in which only the newest counts. Each cancels the one before, on the lab's side too.
export class Latest {
  #controller = null;

  cancel() {
    this.#controller?.abort();
  }

  // Gives null if another request has been made since, however late the reply comes.
  async ask(method, path, body) {
    this.cancel();
    const own = (this.#controller = new AbortController());
    const reply = await ask(method, path, body, { signal: own.signal });
    return own.signal.aborted ? null : reply;
  }
}
