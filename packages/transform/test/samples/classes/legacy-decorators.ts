// compilers: ["legacy"]
import { Debuggable, Redact } from 'debuggable';

const seen: string[] = [];
const inject = (_target, _key, index) => void seen.push(`parameter ${index}`);
const replaced = (type) => class Replacement extends type { added = true; } as any;
const upper = (target, key) => {
  let stored;
  Object.defineProperty(target, key, { get: () => stored, set: (value) => (stored = value.toUpperCase()) });
};
const bound = (_target, _key, { value }): any => ({ get() { return value.bind(this); } });

@replaced
@Debuggable({ name: 'Service' })
export class Service {
  @upper label = 'a';
  count = 0;
  constructor(@inject public dependency = 1) {}
  @bound rename(@Redact label) {
    this.label = label;
    this.count++;
  }
}

export default (effect) => {
  const service = new Service();
  const { rename } = service;
  rename('b');
  effect(service.label, { ...service }, seen);
};

/* log
1 Service rename([redacted])
2<1 Service count: 1
*/
