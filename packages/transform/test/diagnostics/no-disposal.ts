/** @Debuggable */
export class Leaky {
  value = 0;
}

/** @Debuggable */
export class Derived extends Leaky {}

/** @Debuggable */
export class Statics {
  static value = 0;
}

/** @Debuggable */
export class Closes {
  value = 0;
  close() {}
}

/* diagnostics
1:5 warning no-disposal: "Leaky" has no disposal method, so it is observed until it is garbage-collected. Add dispose(), or write @Debuggable({ isSingleton: true }) if it lives as long as the program.
*/
