import type { ReactNode, SubmitEvent } from 'react';
import { Panel } from '../shell/Panel';
import { useAccount } from './account';
import source from './account.ts?raw';

export function AccountScreen(): ReactNode {
  const { session, problem, signIn, signOut } = useAccount();

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const form = new FormData(event.currentTarget);
    void signIn(String(form.get('email')), String(form.get('password')));
  }

  return (
    <Panel
      title="Account"
      lead="Secrets are recognised by name, and never reach the log."
      files={{ 'account.ts': source }}
      steps={[
        <>Sign in. Any password of eight characters or more will do.</>,
        <>
          The <code>password</code> argument and the <code>accessToken</code> key read <code>[redacted]</code>
          , in an export too.
        </>,
      ]}
    >
      {session ? (
        <div className="row spread">
          <span>
            Signed in as <b>{session.email}</b>
          </span>
          <button onClick={() => signOut()}>Sign out</button>
        </div>
      ) : (
        <form onSubmit={submit}>
          <label>
            Email
            <input
              name="email"
              type="email"
              defaultValue="gardener@example.com"
              autoComplete="off"
              required
            />
          </label>
          <label>
            Password
            <input
              name="password"
              type="password"
              defaultValue="moss-and-mulch"
              autoComplete="off"
              required
            />
          </label>
          <button className="primary">Sign in</button>
          {problem && (
            <p className="bad" role="alert">
              {problem}
            </p>
          )}
        </form>
      )}
    </Panel>
  );
}
