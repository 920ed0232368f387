import { createPinia, defineStore } from 'pinia';
import { Command, Vault } from './_command.ts';

/** @Debuggable({ isSingleton: true }) */
class Editor {
  save = new Command();
  history = new Map();
}

/** @Debuggable */
const vault = new Vault();

const getCounter = defineStore('counter', { state: () => ({ count: 0 }) });

export default (effect) => {
  new Editor().save.execute();
  new Editor().save.execute();
  /** @Debuggable */
  const counter = getCounter(createPinia());
  /** @Debuggable */
  const state = counter.$state;
  counter.count++;
  effect(state.count, vault.open());
};

/* log
1 state count: 0
2 state count: 1
[Debuggable] vault has no key that the log can follow, so its changes are missed. Mark the code that makes it, or teach the log its sort with registerSource.
[Debuggable] Editor.save holds an instance of Command, and the log cannot follow what that does to itself. Mark the code that makes it, or teach the log its sort with registerSource.
[Debuggable] counter is a Pinia store, whose state the log cannot follow. Mark its state, as in debuggable(store.$state).
*/
