// compilers: ["standard"]
import { debuggable } from 'debuggable';

const seen: string[] = [];
const Debuggable = (_: unknown, { name }) => void seen.push(name);

@Debuggable
class NotOurs {
  value = 0;
}

export default (effect) => {
  const ours = debuggable({ value: 0 });
  {
    const debuggable = (value) => ({ wrapped: value });
    effect(debuggable(1));
  }
  new NotOurs().value++;
  ours.value++;
  effect(seen);
};

/* log
1 ours value: 1
*/
