import { Debuggable } from 'debuggable';

@Debuggable({ singleton: true, captureStak: true, colour: 'red', isSingleton: true })
export class Model {
  value = 0;
}

// @Debuggable({ Diagram: true })
export function run() {}

/* diagnostics
3:15 error unknown-option: "singleton" is not an option of @Debuggable. Did you mean "isSingleton"?
3:32 error unknown-option: "captureStak" is not an option of @Debuggable. Did you mean "captureStack"?
3:51 error unknown-option: "colour" is not an option of @Debuggable. The options are isSingleton, diagram, captureStack, logger, name, context.
8:4 error unknown-option: "Diagram" is not an option of @Debuggable. Did you mean "diagram"?
*/
