/** @Debuggable */
export async function load() {
  return ['fern'];
}
