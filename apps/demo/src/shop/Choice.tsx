import type { ReactNode } from 'react';

interface ChoiceProps<T> {
  readonly label: string;
  readonly options: readonly T[];
  readonly value: T;
  readonly onChange: (value: T) => void;
}

export function Choice<T extends string | number>({
  label,
  options,
  value,
  onChange,
}: ChoiceProps<T>): ReactNode {
  return (
    <div className="row spread" role="group" aria-label={label}>
      {label}
      <div className="choice">
        {options.map((option) => (
          <button key={option} aria-pressed={option === value} onClick={() => onChange(option)}>
            {option}
          </button>
        ))}
      </div>
    </div>
  );
}
