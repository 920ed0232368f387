import { debuggable } from 'debuggable';
import { useEffect, useMemo, useState } from 'react';
import { BehaviorSubject } from 'rxjs';
import { render } from './_render.ts';

let leaked$;

function Form({ hidden = false }) {
  /** @Debuggable */
  const [name, setName] = useState('a');
  const [untracked, setUntracked] = useState(0);
  const status$ = debuggable(useMemo(() => new BehaviorSubject('idle'), []));
  useEffect(() => void (leaked$ = status$));
  if (hidden) return null;
  // @Debuggable
  const length = name.length;
  return <button onClick={() => (setName('abc'), setUntracked(1), status$.next('saving'))}>{length + untracked}</button>;
}

export default (effect) => {
  const page = render(<Form />);
  page.click();
  effect(page.text());
  page.show(<Form hidden />);
  page.unmount();
  leaked$.next('after unmount');
};

/* log
1 Form name: a
2 Form status$: idle
3 Form length: 1
4 Form status$: saving
5 Form name: abc
6 Form length: 3
*/
