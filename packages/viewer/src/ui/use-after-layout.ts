import { useLayoutEffect, useRef, type RefObject } from 'react';

type Task = RefObject<(() => void) | undefined>;

/** This is a hook of its own, so that the observer's closure does not keep the first task's entries alive. */
function useObserver(ref: RefObject<HTMLElement | null>, task: Task): RefObject<ResizeObserver | undefined> {
  const observer = useRef<ResizeObserver>(undefined);
  useLayoutEffect(() => {
    if (typeof ResizeObserver === 'undefined') return undefined;
    const created = (observer.current = new ResizeObserver(() => task.current?.()));
    created.observe(ref.current!);
    created.observe(ref.current!.firstElementChild!);
    return () => created.disconnect();
  }, [ref, task]);
  return observer;
}

/**
 * Runs `task` between the browser's own layout and its paint, where measuring and scrolling force no layout.
 * It runs in each frame in which the element or its first child has changed size, or the returned function
 * has been called.
 */
export function useAfterLayout(ref: RefObject<HTMLElement | null>, task: () => void): () => void {
  const latest = useRef<() => void>(undefined);
  useLayoutEffect(() => {
    latest.current = task;
  });
  const observer = useObserver(ref, latest);
  return () => {
    // An observer always reports an element that it has just been given.
    observer.current?.unobserve(ref.current!);
    observer.current?.observe(ref.current!);
  };
}
