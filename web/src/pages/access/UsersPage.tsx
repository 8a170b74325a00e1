import { KeyRound, Pencil, Plus, Trash2 } from 'lucide-react';
import { getAll, request } from '../../api/http';
import type { Role, User } from '../../api/resources';
import { date } from '../../lib/format';
import { useLoad } from '../../lib/hooks';
import { Dialog, FormDialog } from '../../ui/Dialog';
import { DeleteButton, DialogButton } from '../../ui/DialogButton';
import { Field, textOf } from '../../ui/Form';
import { When } from '../../ui/Notices';
import { Page, Table } from '../Page';
import { Tokens } from './Tokens';

export const roles: Record<Role, [name: string, meaning: string]> = {
  member: ['Member', 'uses what others share'],
  creator: ['Creator', 'also makes projects, memories and termbases'],
  administrator: ['Administrator', 'manages users and everything else'],
};

const pathOf = (user: User) => `users/${encodeURIComponent(user.name)}`;

export function UsersPage() {
  const users = useLoad('users', (signal) => getAll<User>('users', signal));
  const edit = (user?: User) => (close: () => void) => <UserDialog user={user} onSaved={users.reload} onClose={close} />;
  return (
    <Page
      title="Users"
      subtitle="Rights are given with Share, on each project, memory and termbase."
      actions={
        users.data && (
          <DialogButton look="primary" icon={Plus} dialog={edit()}>
            New user
          </DialogButton>
        )
      }
    >
      <div className="card">
        <When loaded={users}>
          {(all) => (
            <Table columns={['Name', 'Role', 'Sign-in', 'Created', '']}>
              {all.map((user) => (
                <tr key={user.name}>
                  <th scope="row">{user.name}</th>
                  <td>{roles[user.role][0]}</td>
                  <td>{user.disabled ? <span className="badge fuzzy">Disabled</span> : user.hasPassword ? 'Password' : 'No password'}</td>
                  <td>{date(user.created)}</td>
                  <td className="tools">
                    <DialogButton icon={Pencil} label={`Edit ${user.name}`} dialog={edit(user)} />
                    <DialogButton
                      icon={KeyRound}
                      label={`Tokens of ${user.name}`}
                      dialog={(close) => (
                        <Dialog title={`Tokens of ${user.name}`} onClose={close}>
                          <Tokens owner={pathOf(user)} />
                        </Dialog>
                      )}
                    />
                    <DeleteButton
                      icon={Trash2}
                      label={`Delete ${user.name}`}
                      question={`Delete ${user.name}?`}
                      consequence="The account goes with its tokens and rights. Its translations stay."
                      onConfirm={() => request('DELETE', pathOf(user)).then(users.reload)}
                    />
                  </td>
                </tr>
              ))}
            </Table>
          )}
        </When>
      </div>
    </Page>
  );
}

function UserDialog({ user, onSaved, onClose }: { user?: User; onSaved: () => void; onClose: () => void }) {
  const save = async (values: FormData) => {
    const common = { role: values.get('role'), password: textOf(values, 'password') || undefined };
    await (user
      ? request('PATCH', pathOf(user), { body: { ...common, disabled: values.has('disabled') } })
      : request('POST', 'users', { body: { ...common, name: textOf(values, 'name').trim() } }));
    onSaved();
  };
  return (
    <FormDialog title={user ? user.name : 'New user'} action={user ? 'Save' : 'Create user'} onClose={onClose} onSubmit={save}>
      {!user && (
        <Field label="Name">
          <input name="name" required maxLength={100} autoComplete="off" />
        </Field>
      )}
      <Field label="Role">
        <select name="role" defaultValue={user?.role}>
          {Object.entries(roles).map(([role, words]) => (
            <option key={role} value={role}>
              {words.join(': ')}
            </option>
          ))}
        </select>
      </Field>
      <Field
        label={user ? 'New password' : 'Password'}
        hint={user ? 'Leave it empty to keep the present one.' : 'Leave it empty for an account that uses only tokens or Kerberos.'}
      >
        <input name="password" type="password" minLength={8} autoComplete="new-password" />
      </Field>
      {user && (
        <label className="check">
          <input type="checkbox" name="disabled" defaultChecked={user.disabled} />
          Disabled
        </label>
      )}
    </FormDialog>
  );
}
