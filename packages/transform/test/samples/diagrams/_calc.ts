import { Debuggable } from 'debuggable';

@Debuggable({ diagram: true, isSingleton: true })
export class Calc {
  static process(value) {
    return value;
  }
  sum(...values) {
    return values.reduce((total, value) => total + value, 0);
  }
}

/** @Debuggable({ diagram: true }) */
export function check(condition) {
  return condition;
}

/** @Debuggable({ diagram: true }) */
export default function (value) {
  return value;
}
