import { request } from '../../api/http';
import { useTitle } from '../../lib/hooks';
import { Field, Form } from '../../ui/Form';
import { Brand } from '../Page';

export function SignIn({ isLocal, onSignedIn }: { isLocal: boolean; onSignedIn: () => void }) {
  useTitle('Sign in');
  const signIn = (values: FormData) =>
    request('POST', 'session', { body: { ...Object.fromEntries(values), cookie: true } }).then(onSignedIn);
  return (
    <main className="centred">
      <div className="card sign-in">
        <h1>
          <Brand />
        </h1>
        {isLocal ? (
          <p>
            This editor opens only with the link that <code>dragoman edit</code> prints, and each link works once. Start it again for a new
            one.
          </p>
        ) : (
          <Form action="Sign in" onSubmit={signIn}>
            <Field label="Name">
              <input name="name" required autoFocus autoComplete="username" autoCapitalize="none" />
            </Field>
            <Field label="Password">
              <input name="password" type="password" required autoComplete="current-password" />
            </Field>
          </Form>
        )}
      </div>
    </main>
  );
}
