/** @Debuggable */
function greet(): string {
  return `hello from "${self.name}"`;
}

self.postMessage(greet());
