import { useRef, type KeyboardEvent, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { TABS } from '../model/layout.js';
import { PickButton } from '../picker/PickButton.js';
import { ProblemCount } from '../problems/ProblemCount.js';
import { useModel } from '../ui/hooks.js';
import { Icon } from '../ui/Icon.js';
import { IconButton } from '../ui/IconButton.js';
import { exportLog, importLog } from './files.js';
import { LogSwitch } from './LogSwitch.js';
import { SHORTCUT } from './use-toggle.js';

function Tabs(): ReactElement {
  const { layout } = useModel();
  const current = useStore(layout, (it) => it.tab);

  function onKeyDown(event: KeyboardEvent): void {
    const at = TABS.indexOf(current);
    const to = { ArrowLeft: at + TABS.length - 1, ArrowRight: at + 1, Home: 0, End: TABS.length - 1 }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    layout.setState({ tab: TABS[to % TABS.length]! });
    (event.currentTarget.children[to % TABS.length] as HTMLElement).focus();
  }

  return (
    <div className="tabs" role="tablist" aria-label="Views" onKeyDown={onKeyDown}>
      {TABS.map((tab) => (
        <button
          key={tab}
          type="button"
          role="tab"
          aria-selected={tab === current}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => layout.setState({ tab })}
        >
          {tab}
        </button>
      ))}
    </div>
  );
}

export function Header({ onCollapse }: { readonly onCollapse: () => void }): ReactElement {
  const model = useModel();
  const position = useStore(model.layout, (it) => it.position);
  const other = position === 'bottom' ? 'right' : 'bottom';
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div className="header">
      <span className="brand">
        <Icon name="logo" />
        <span>Debuggable</span>
      </span>
      <PickButton />
      <Tabs />
      <LogSwitch />
      <div className="header-actions">
        <ProblemCount />
        <IconButton icon="import" label="Import" onClick={() => picker.current?.click()} />
        <IconButton icon="export" label="Export" onClick={() => exportLog(model)} />
        <span className="divider" />
        {position !== 'inline' && (
          <IconButton
            icon={other}
            label={`Dock to ${other}`}
            onClick={() => model.layout.setState({ position: other })}
          />
        )}
        <IconButton
          icon="collapse"
          label="Collapse"
          title={`Collapse (${SHORTCUT})`}
          aria-keyshortcuts={SHORTCUT}
          onClick={onCollapse}
        />
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) void importLog(model, file);
          // The input is emptied, since choosing the same file again would otherwise send no change event.
          target.value = '';
        }}
      />
    </div>
  );
}
