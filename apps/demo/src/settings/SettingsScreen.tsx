import type { ReactNode } from 'react';
import { Panel } from '../shell/Panel';
import { Choice } from '../shop/Choice';
import { useValue } from '../shop/hooks';
import { settings } from './Settings';
import source from './Settings.ts?raw';

export function SettingsScreen(): ReactNode {
  const currency = useValue(settings.currency$);
  const newsletter = useValue(settings.newsletter$);
  return (
    <Panel
      title="Settings"
      lead="A class that lives as long as the app, private fields and all."
      files={{ 'Settings.ts': source }}
      steps={[
        <>
          Choose <b>EUR</b>. The private <code>#revision</code> is logged too.
        </>,
        <>
          Open the viewer’s <b>State</b> tab and edit <code>newsletter$</code>. This page follows.
        </>,
      ]}
    >
      <Choice
        label="Currency"
        options={['USD', 'EUR', 'GBP']}
        value={currency}
        onChange={(next) => settings.setCurrency(next)}
      />
      <label className="row spread">
        Send me plant care tips
        <input type="checkbox" checked={newsletter} onChange={() => settings.toggleNewsletter()} />
      </label>
      <p className="note">{settings.isChanged ? 'Your changes apply at once.' : 'These are the defaults.'}</p>
    </Panel>
  );
}
