import { useState, type ReactNode } from 'react';
import { Choice } from '../shop/Choice';

/** @Debuggable */
export function Reminder(): ReactNode {
  const [days, setDays] = useState(7);

  return (
    <Choice
      label="Days between reminders"
      options={[3, 7, 14]}
      value={days}
      onChange={setDays}
    />
  );
}
