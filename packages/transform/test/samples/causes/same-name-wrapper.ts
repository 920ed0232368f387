import { load as loadRaw } from './_loader.ts';

const load = () => loadRaw().then((list) => list.length);
const api = { load };

/** @Debuggable */
function count() {
  return load();
}

/** @Debuggable */
function countThroughObject() {
  return api.load();
}

export default async (effect) => effect(await count(), await countThroughObject());

/* log
1 count count() ⇒ deferred
2<1 load load() ⇒ ["fern"]
3 countThroughObject countThroughObject() ⇒ deferred
4<3 load load() ⇒ ["fern"]
*/
