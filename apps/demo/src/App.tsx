import { DebuggableLogViewer } from 'debuggable/viewer';
import type { ReactNode } from 'react';
import { Header } from './shell/Header';
import { Navigation } from './shell/Navigation';
import { usePage } from './shell/pages';

export function App(): ReactNode {
  const page = usePage();
  return (
    <>
      <div className="app">
        <Header />
        <Navigation current={page} />
        <page.Screen />
      </div>
      <DebuggableLogViewer />
    </>
  );
}
