// `npm run typecheck` checks this with standard decorators. The matrix covers the other settings.
import { Debuggable } from 'debuggable';

export class Fields {
  @Debuggable count = 0;
  @Debuggable static total = 0;
  @Debuggable({ name: 'Named' }) label = '';
  // @ts-expect-error The options are typed.
  @Debuggable({ isSingleton: 'yes' }) flag = false;
}
