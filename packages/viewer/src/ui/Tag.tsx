import type { ReactElement } from 'react';
import type { Label } from '../text/labels.js';

export function Tag({ label }: { readonly label: Label }): ReactElement {
  return <span className={label.className}>{label.text}</span>;
}
