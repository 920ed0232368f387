/** @file:Debuggable */
function clash() {
  var twice = 1;
  function twice() {}
  return typeof twice;
}
function shadow(inner) {
  function inner() {}
  return typeof inner;
}

/** @IgnoreDebuggable */
export default (effect) => effect(clash(), shadow(1));

/* log
1 redeclared shadow(1) ⇒ function
*/
