import { DebuggableLogViewer } from 'debuggable/viewer';
import type { ReactNode } from 'react';

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        {children}
        <DebuggableLogViewer />
      </body>
    </html>
  );
}
