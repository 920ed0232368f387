import type { ReactNode } from 'react';
import { SECTIONS, type Page } from './pages';

export function Navigation({ current }: { current: Page }): ReactNode {
  return (
    <nav aria-label="Screens">
      {Object.entries(SECTIONS).map(([heading, pages]) => (
        <div key={heading}>
          <p className="eyebrow">{heading}</p>
          {pages.map((page) => (
            <a key={page.hash} href={page.hash} aria-current={page === current ? 'page' : undefined}>
              {page.title} <small>{page.topic}</small>
            </a>
          ))}
        </div>
      ))}
    </nav>
  );
}
