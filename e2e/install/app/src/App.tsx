import { DebuggableLogViewer } from 'debuggable/viewer';
import { SearchViewModel } from './search';

const model = new SearchViewModel();

export function App() {
  return (
    <>
      <button onClick={() => model.onSearch('cats')}>Run</button>
      <DebuggableLogViewer />
    </>
  );
}
