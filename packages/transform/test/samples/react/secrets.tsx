import { useReducer, useState } from 'react';
import { render } from './_render.ts';

/** @Debuggable */
function Login() {
  const [password, type] = useReducer((text, key) => text + key, '');
  const [form, setForm] = useState({ user: 'ann', /** @Redact */ oneTimeCode: '' });
  const fill = () => {
    type('SECRET-key');
    setForm({ ...form, oneTimeCode: 'SECRET-code' });
  };
  return <button onClick={fill}>{password.length}</button>;
}

export default (effect) => {
  const page = render(<Login />);
  page.click();
  effect(page.text());
  page.unmount();
};

/* log
1 Login password: [redacted]
2 Login form: { user: "ann", oneTimeCode: [redacted] }
3 Login type([redacted])
4<3 Login password: [redacted]
5 Login form: { user: "ann", oneTimeCode: [redacted] }
*/
