export class Command {
  #listeners = new Set();
  isRunning = false;
  subscribe(listener) {
    this.#listeners.add(listener);
  }
  execute() {
    this.isRunning = true;
  }
}

export class Vault {
  #opened = 0;
  open() {
    return ++this.#opened;
  }
}
