import { Trash2 } from 'lucide-react';
import { useState } from 'react';
import { call, getAll, request } from '../../api/http';
import type { Token } from '../../api/resources';
import { date } from '../../lib/format';
import { useLoad } from '../../lib/hooks';
import { DeleteButton } from '../../ui/DialogButton';
import { Field, Form, textOf } from '../../ui/Form';
import { When } from '../../ui/Notices';
import { Table } from '../Page';

/** @param owner "me", or the route of a user. */
export function Tokens({ owner }: { owner: string }) {
  const path = `${owner}/tokens`;
  const tokens = useLoad(path, (signal) => getAll<Token>(path, signal));
  const [made, setMade] = useState<Token>();
  const create = async (values: FormData, form: HTMLFormElement) => {
    setMade(
      await call<Token>('POST', path, { body: { name: textOf(values, 'name').trim(), days: Number(values.get('days')) || undefined } }),
    );
    form.reset();
    tokens.reload();
  };
  return (
    <div className="stack flush">
      <When loaded={tokens}>
        {(all) =>
          all.length === 0 ? (
            <p className="muted">No tokens yet. A token lets a program act with the account’s rights.</p>
          ) : (
            <Table columns={['Token', 'Created', 'Expires', '']}>
              {all.map(({ id, name, created, expires }) => (
                <tr key={id}>
                  <th scope="row">{name}</th>
                  <td>{date(created)}</td>
                  <td>{date(expires) || 'Never'}</td>
                  <td className="tools">
                    <DeleteButton
                      icon={Trash2}
                      label={`Revoke ${name}`}
                      question={`Revoke ${name}?`}
                      verb="Revoke"
                      consequence="Programs that use it lose their access at once."
                      onConfirm={() => request('DELETE', `${path}/${id}`).then(tokens.reload)}
                    />
                  </td>
                </tr>
              ))}
            </Table>
          )
        }
      </When>
      {made && tokens.data?.some(({ id }) => id === made.id) && (
        <div className="field" role="status">
          Copy the token {made.name} now. It is not shown again.<code className="secret">{made.token}</code>
        </div>
      )}
      <Form action="Create token" inline onSubmit={create}>
        <Field label="What it is for">
          <input name="name" required maxLength={100} />
        </Field>
        <Field label="Lasts">
          <select name="days" defaultValue="90">
            <option value="30">30 days</option>
            <option value="90">90 days</option>
            <option value="365">A year</option>
            <option value="">Until revoked</option>
          </select>
        </Field>
      </Form>
    </div>
  );
}
