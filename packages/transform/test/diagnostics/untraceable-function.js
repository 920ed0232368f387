/** @Debuggable */
export function legacy() {
  var helper = 1;
  function helper() {}
  return helper;
}

/* diagnostics
2:17 warning untraceable-function: "legacy" is left as it is, since its body declares "helper" as a function and once more. Rename one of the two declarations.
*/
