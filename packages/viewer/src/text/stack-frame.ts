/** A line of a stack, split around its `file:line:column`. */
interface StackFrame {
  readonly before: string;
  readonly place: string;
  readonly after: string;
}

/** V8's `at name (place)` and `at place`, and the `name@place` of other engines. */
const FRAME = /^(at .*? \((?=.*\)$)|at (?:async )?|[^@]*@)(.+:\d+:\d+)(\)?)$/;
/** A frame that no source map covers still has a URL. A Windows drive letter must not pass for its scheme. */
const NOT_A_SOURCE = /^[\w-]{2,}:\D|<anonymous>|node_modules[\\/]/;

/** Undefined for a frame that is not in one of the project's source files. */
export function sourceFrame(line: string): StackFrame | undefined {
  const [, before = '', place, after = ''] = FRAME.exec(line) ?? [];
  return place === undefined || NOT_A_SOURCE.test(place) ? undefined : { before, place, after };
}
