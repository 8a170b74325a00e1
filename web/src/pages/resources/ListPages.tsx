import { BookA, Database, type LucideIcon, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { call, getAll } from '../../api/http';
import type { Memory, Resource, Termbase } from '../../api/resources';
import { number } from '../../lib/format';
import { useLoad } from '../../lib/hooks';
import { useLanguages, useSession } from '../../session';
import { FormDialog } from '../../ui/Dialog';
import { DialogButton } from '../../ui/DialogButton';
import { Field } from '../../ui/Form';
import { LanguageSelect } from '../../ui/LanguageSelect';
import { When } from '../../ui/Notices';
import { rightNames } from '../access/Share';
import { Page, Table } from '../Page';

interface Creation {
  onCreated: (id: number) => void;
  onClose: () => void;
}

export function NameFields({ resource }: { resource?: Resource }) {
  return (
    <>
      <Field label="Name" hint="A slash makes a folder, as in Clients/Acme.">
        <input name="path" required dir="auto" defaultValue={resource?.path} />
      </Field>
      <Field label="Description">
        <input name="description" dir="auto" defaultValue={resource?.description} />
      </Field>
    </>
  );
}

const creating = (kind: string, onCreated: Creation['onCreated']) => async (values: FormData) =>
  onCreated((await call<Resource>('POST', kind, { body: Object.fromEntries(values) })).id);

export function NewMemory({ source, target, onCreated, onClose }: Creation & { source?: string; target?: string }) {
  return (
    <FormDialog title="New memory" action="Create memory" onClose={onClose} onSubmit={creating('memories', onCreated)}>
      <NameFields />
      <div className="pair">
        <Field label="From">
          <LanguageSelect name="sourceLanguage" required defaultValue={source} />
        </Field>
        <Field label="Into">
          <LanguageSelect name="targetLanguage" required defaultValue={target} />
        </Field>
      </div>
    </FormDialog>
  );
}

export function NewTermbase({ onCreated, onClose }: Creation) {
  return (
    <FormDialog title="New termbase" action="Create termbase" onClose={onClose} onSubmit={creating('termbases', onCreated)}>
      <NameFields />
    </FormDialog>
  );
}

export function MemoriesPage() {
  const languageOf = useLanguages();
  return (
    <ListPage<Memory>
      title="Memories"
      noun="memory"
      parts="Units"
      icon={Database}
      dialog={NewMemory}
      describe={({ sourceLanguage, targetLanguage, units }) => [
        `${languageOf(sourceLanguage).name} → ${languageOf(targetLanguage).name}`,
        units,
      ]}
    />
  );
}

export function TermbasesPage() {
  const languageOf = useLanguages();
  return (
    <ListPage<Termbase>
      title="Termbases"
      noun="termbase"
      parts="Entries"
      icon={BookA}
      dialog={NewTermbase}
      describe={({ languages, entries }) => [languages.map((code) => languageOf(code).name).join(', '), entries]}
    />
  );
}

interface Props<T> {
  title: string;
  noun: string;
  parts: string;
  icon: LucideIcon;
  dialog: (props: Creation) => ReactNode;
  describe: (resource: T) => [languages: string, size: number];
}

function ListPage<T extends Resource>({ title, noun, parts, icon: Icon, dialog: Creator, describe }: Props<T>) {
  const [kind, [, navigate], mayCreate] = [title.toLowerCase(), useLocation(), useSession().role !== 'member'];
  const resources = useLoad(kind, (signal) => getAll<T>(kind, signal));
  const create = (close: () => void) => <Creator onCreated={(id) => navigate(`/${kind}/${id}`)} onClose={close} />;
  return (
    <Page
      title={title}
      actions={
        mayCreate && (
          <DialogButton look="primary" icon={Plus} dialog={create}>
            New {noun}
          </DialogButton>
        )
      }
    >
      <div className="card">
        <When loaded={resources}>
          {(all) =>
            all.length === 0 ? (
              <p className="empty">
                {mayCreate ? `No ${kind} yet. Make one, and import your files into it.` : `No ${noun} has been shared with you yet.`}
              </p>
            ) : (
              <Table columns={['Name', 'Languages', `#${parts}`, 'Your right']}>
                {all.map((resource) => (
                  <tr key={resource.id}>
                    <th scope="row">
                      <Link href={`/${kind}/${resource.id}`}>
                        <Icon size={16} aria-hidden />
                        <bdi>{resource.path}</bdi>
                      </Link>
                      {resource.description && <small className="indented">{resource.description}</small>}
                    </th>
                    <td>{describe(resource)[0]}</td>
                    <td className="amount">{number(describe(resource)[1])}</td>
                    <td>{rightNames[resource.right]}</td>
                  </tr>
                ))}
              </Table>
            )
          }
        </When>
      </div>
    </Page>
  );
}
