import { useCallback, useEffect, useState, useSyncExternalStore } from 'react';
import type { BehaviorSubject } from 'rxjs';

export function useValue<T>(subject: BehaviorSubject<T>): T {
  const subscribe = useCallback(
    (listener: () => void) => {
      const subscription = subject.subscribe(listener);
      return () => subscription.unsubscribe();
    },
    [subject],
  );
  return useSyncExternalStore(subscribe, () => subject.value);
}

/** One view model for as long as the component is mounted. It subscribes when made, so an effect makes it. */
export function useViewModel<T extends { dispose(): void }>(ViewModel: new () => T): T | undefined {
  const [model, setModel] = useState<T>();
  useEffect(() => {
    const created = new ViewModel();
    // oxlint-disable-next-line react/set-state-in-effect
    setModel(created);
    return () => created.dispose();
  }, [ViewModel]);
  return model;
}
