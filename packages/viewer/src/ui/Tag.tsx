import type { Label } from 'debuggable/internal/analysis';
import type { ReactElement } from 'react';

export function Tag({ label }: { readonly label: Label }): ReactElement {
  return <span className={label.className}>{label.text}</span>;
}
