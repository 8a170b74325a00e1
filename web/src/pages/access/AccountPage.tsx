import { request } from '../../api/http';
import { useSession } from '../../session';
import { Field, Form } from '../../ui/Form';
import { tell } from '../../ui/Notices';
import { Card, Page } from '../Page';
import { Tokens } from './Tokens';
import { roles } from './UsersPage';

export function AccountPage() {
  const { user, role, hasPassword } = useSession();
  const change = async (values: FormData, form: HTMLFormElement) => {
    await request('PUT', 'me/password', { body: Object.fromEntries(values) });
    form.reset();
    tell('The password is changed, and your other sessions have ended.');
  };
  return (
    <Page title={user} subtitle={roles[role].join(': ')}>
      <div className="columns">
        <Card title="API tokens">
          <div className="body">
            <Tokens owner="me" />
          </div>
        </Card>
        {hasPassword && (
          <Card title="Password">
            <div className="body">
              <Form action="Change password" onSubmit={change}>
                <Field label="Current password">
                  <input name="current" type="password" required autoComplete="current-password" />
                </Field>
                <Field label="New password" hint="At least 8 characters.">
                  <input name="new" type="password" required minLength={8} autoComplete="new-password" />
                </Field>
              </Form>
            </div>
          </Card>
        )}
      </div>
    </Page>
  );
}
