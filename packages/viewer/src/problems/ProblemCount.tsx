import { formatCount, plural } from 'debuggable/internal/analysis';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { useModel, useViewer } from '../ui/hooks.js';
import { Icon } from '../ui/Icon.js';

/** Opens the list of problems. It is in the header only while there is something to list. */
export function ProblemCount(): ReactElement | null {
  const model = useModel();
  const { problems, failure } = useStore(model.problems.store);
  const isOpen = useViewer((state) => state.listsProblems);
  if (problems.length === 0 && failure === undefined) return null;
  const label = failure === undefined ? plural(problems.length, 'problem') : 'Problems are unknown';
  return (
    <button
      type="button"
      className="problem-count"
      aria-label={label}
      title={label}
      aria-expanded={isOpen}
      onClick={() => model.listProblems(!isOpen)}
    >
      <Icon name="problem" />
      {failure === undefined ? formatCount(problems.length) : '?'}
      {failure === undefined && <span>{problems.length === 1 ? 'problem' : 'problems'}</span>}
    </button>
  );
}
