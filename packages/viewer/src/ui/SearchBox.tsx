import type { ReactElement } from 'react';
import { Icon } from './Icon.js';

interface Props {
  readonly label: string;
  readonly placeholder: string;
  readonly value: string;
  readonly invalid?: boolean;
  readonly onChange: (value: string) => void;
}

export function SearchBox({ label, placeholder, value, invalid, onChange }: Props): ReactElement {
  return (
    <div className="search">
      <Icon name="filter" />
      <input
        type="search"
        aria-label={label}
        aria-invalid={invalid}
        placeholder={placeholder}
        value={value}
        spellCheck={false}
        autoComplete="off"
        autoCapitalize="off"
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={(event) => {
          if (event.key !== 'Escape' || value === '') return;
          event.preventDefault();
          event.stopPropagation();
          onChange('');
        }}
      />
    </div>
  );
}
