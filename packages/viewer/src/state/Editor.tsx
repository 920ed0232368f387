import { messageOf } from 'debuggable/internal/analysis';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { parseLiteral } from './literal.js';

interface Props {
  readonly name: string;
  readonly initial: string;
  /** Throws if the value cannot be written. */
  readonly onWrite: (value: unknown) => void;
  readonly onDone: () => void;
}

/** Enter writes the value. Escape, or leaving the box, changes nothing. */
export function Editor({ name, initial, onWrite, onDone }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  const [problem, setProblem] = useState<string>();
  const [text, setText] = useState(initial);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if ((event.key !== 'Enter' && event.key !== 'Escape') || event.nativeEvent.isComposing) return;
    try {
      if (event.key === 'Enter') onWrite(parseLiteral(text));
      event.currentTarget.closest<HTMLElement>('[role=treeitem]')?.focus();
    } catch (error) {
      setProblem(
        error instanceof SyntaxError ? error.message : `Could not set ${name}: ${messageOf(error)}.`,
      );
    }
  }

  return (
    <span className="editor" onClick={(event) => event.stopPropagation()}>
      <input
        ref={input}
        aria-label={`Value of ${name}`}
        aria-invalid={problem !== undefined}
        value={text}
        spellCheck={false}
        autoComplete="off"
        autoCapitalize="off"
        onChange={(event) => {
          setText(event.target.value);
          setProblem(undefined);
        }}
        onKeyDown={onKeyDown}
        onBlur={onDone}
      />
      {problem !== undefined && <span role="alert">{problem}</span>}
    </span>
  );
}
