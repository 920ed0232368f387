#!/usr/bin/env node
/** @Debuggable */
let runs = 0;

export default () => ++runs; // no line break after this

/* log
1 runs runs: 1
*/
