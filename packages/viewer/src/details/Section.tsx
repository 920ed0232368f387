import type { ReactElement, ReactNode } from 'react';

export function Section({
  title,
  children,
}: {
  readonly title: string;
  readonly children: ReactNode;
}): ReactElement {
  return (
    <div className="section" role="group" aria-label={title}>
      <div className="section-title">{title}</div>
      {children}
    </div>
  );
}
