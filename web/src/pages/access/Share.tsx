import { Users, X } from 'lucide-react';
import { getAll, request } from '../../api/http';
import type { Right } from '../../api/projects';
import { useLoad } from '../../lib/hooks';
import { useSession } from '../../session';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { DialogButton } from '../../ui/DialogButton';
import { Field, Form, textOf } from '../../ui/Form';
import { attempt, When } from '../../ui/Notices';
import { Table } from '../Page';

export const rightNames: Record<Right, string> = { read: 'Read', write: 'Write', manage: 'Manage' };

interface Grant {
  user: string;
  right: Right;
}

interface Props {
  name: string;
  path: string;
  /** The routes of what is of little use without it, and which the user manages too. */
  along?: string[];
}

const options = Object.entries(rightNames).map(([right, name]) => (
  <option key={right} value={right}>
    {name}
  </option>
));

const grant = (path: string, user: string, right: string) =>
  request('PUT', `${path}/rights/${encodeURIComponent(user)}`, { body: { right } });

export function ShareButton(props: Props) {
  return useSession().isLocal ? null : (
    <DialogButton icon={Users} dialog={(close) => <Share {...props} onClose={close} />}>
      Share
    </DialogButton>
  );
}

function Share({ name, path, along = [], onClose }: Props & { onClose: () => void }) {
  const grants = useLoad(path, (signal) => getAll<Grant>(`${path}/rights`, signal));
  const add = async (values: FormData, form: HTMLFormElement) => {
    const [user, right] = [textOf(values, 'user').trim(), textOf(values, 'right')];
    await grant(path, user, right);
    grants.reload();
    for (const other of values.has('along') ? along : []) {
      // Nobody loses a right by it, and nobody gets to manage more than the project.
      const held = (await getAll<Grant>(`${other}/rights`)).find((own) => own.user.toLowerCase() === user.toLowerCase())?.right;
      if (!held || (held === 'read' && right !== 'read')) await grant(other, user, right === 'read' ? right : 'write');
    }
    form.reset();
  };
  return (
    <Dialog title={`Share ${name}`} onClose={onClose}>
      <div className="stack flush">
        <When loaded={grants}>
          {(all) => (
            <Table columns={['User', 'Right', '']}>
              {all.map(({ user, right }) => (
                <tr key={user}>
                  <th scope="row">{user}</th>
                  <td className="tools">
                    <select
                      aria-label={`Right of ${user}`}
                      value={right}
                      onChange={({ target }) => attempt(grant(path, user, target.value).then(grants.reload))}
                    >
                      {options}
                    </select>
                  </td>
                  <td className="tools">
                    <Button
                      icon={X}
                      label={`Remove ${user}`}
                      onClick={() => attempt(request('DELETE', `${path}/rights/${encodeURIComponent(user)}`).then(grants.reload))}
                    />
                  </td>
                </tr>
              ))}
            </Table>
          )}
        </When>
        <Form action="Add" inline onSubmit={add}>
          <Field label="User">
            <input name="user" required autoComplete="off" autoCapitalize="none" />
          </Field>
          <Field label="Right">
            <select name="right" defaultValue="write">
              {options}
            </select>
          </Field>
          {along.length > 0 && (
            <label className="check">
              <input type="checkbox" name="along" defaultChecked />
              Also share its memories and termbases
            </label>
          )}
        </Form>
      </div>
    </Dialog>
  );
}
