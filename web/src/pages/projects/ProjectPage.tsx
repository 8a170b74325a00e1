import { BookA, Database, Download, FileText, Settings2, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Link, useLocation } from 'wouter';
import { filePath } from '../../api/documents';
import { download, get, request } from '../../api/http';
import { type Project, type Providers, targetsOf } from '../../api/projects';
import type { Resource } from '../../api/resources';
import { hasUnsentEdits } from '../../editor/model/outbox';
import { date, joined, number } from '../../lib/format';
import { useLoad } from '../../lib/hooks';
import { useSession } from '../../session';
import { Button } from '../../ui/Button';
import { FormDialog } from '../../ui/Dialog';
import { DeleteButton, DialogButton } from '../../ui/DialogButton';
import { Field, textOf } from '../../ui/Form';
import { attempt, warn } from '../../ui/Notices';
import { ProgressBar } from '../../ui/ProgressBar';
import { ShareButton } from '../access/Share';
import { Card, Page, PendingPage, Table } from '../Page';
import { AnalysisCard } from './AnalysisCard';
import { ProviderPicker, useResources } from './ProviderPicker';

export function ProjectPage({ id }: { id: number }) {
  const [path, [, navigate], { user }, resources] = [`projects/${id}`, useLocation(), useSession(), useResources()];
  const loaded = useLoad(path, (signal) => get<Project>(path, {}, signal));
  const project = loaded.data;
  if (!project) return <PendingPage title="Project" loaded={loaded} />;

  const [targets, manages] = [targetsOf(project), project.right === 'manage'];
  const usedOf = (kind: string, all: Resource[] | undefined, ids: number[]) =>
    (all ?? []).filter((own) => ids.includes(own.id)).map((own) => ({ ...own, route: `${kind}/${own.id}` }));
  const used = [
    ...usedOf(
      'memories',
      resources.data?.memories,
      project.memories.map((use) => use.id),
    ),
    ...usedOf('termbases', resources.data?.termbases, project.termbases),
  ];
  const isUnsent = (file: string) => hasUnsentEdits(user, filePath(id, file));
  const returnPackage = (language: string) =>
    project.files.some((file) => file.language.code === language && isUnsent(file.id))
      ? warn('This browser still has edits that the package would lack. Open the marked file to send them.')
      : attempt(download(`${path}/return-package`, { language }));
  const actions = (
    <>
      {project.fromPackage &&
        targets.map(({ code }) => (
          <Button key={code} look="primary" icon={Download} onClick={() => returnPackage(code)}>
            Return package{targets.length > 1 && ` ${code}`}
          </Button>
        ))}
      {manages && (
        <ShareButton name={project.name} path={path} along={used.filter((own) => own.right === 'manage').map((own) => own.route)} />
      )}
      {manages && (
        <DialogButton
          icon={Settings2}
          dialog={(close) => <Settings project={project} resources={resources} onSaved={loaded.reload} onClose={close} />}
        >
          Settings
        </DialogButton>
      )}
      {manages && !project.location && (
        <DeleteButton
          icon={Trash2}
          label="Delete project"
          question={`Delete ${project.name}?`}
          consequence="Its files and translations are deleted for everybody. Its memories and termbases stay."
          onConfirm={() => request('DELETE', path).then(() => navigate('/'))}
        />
      )}
    </>
  );

  return (
    <Page
      title={project.name}
      actions={actions}
      subtitle={joined(
        `${project.source.name} → ${targets.map(({ name }) => name).join(', ')}`,
        project.due && `due ${date(project.due)}`,
        project.location,
      )}
    >
      <div className="card">
        <Table columns={['File', 'Language', '#Segments', '#Words', 'Progress', '']}>
          {project.files.map(({ id: file, name, language, progress }) => (
            <tr key={file}>
              <th scope="row">
                <Link href={`/${filePath(id, file)}`}>
                  <FileText size={16} aria-hidden />
                  <bdi>{name}</bdi>
                </Link>
                {isUnsent(file) && <small className="indented warning">Has edits in this browser that are not saved yet</small>}
              </th>
              <td>{language.name}</td>
              <td className="amount">{number(progress.segments)}</td>
              <td className="amount">{number(progress.words)}</td>
              <td>
                <ProgressBar progress={progress} />
              </td>
              <td className="tools">
                <Link href={`/${filePath(id, file)}`} className="button" aria-label={`Open ${name} in ${language.name}`}>
                  Open
                </Link>
              </td>
            </tr>
          ))}
        </Table>
      </div>
      <div className="columns">
        <AnalysisCard project={project} onChanged={loaded.reload} />
        <Card title="Memories and termbases">
          <ul className="body links">
            {used.map(({ id: own, path: name, route }) => (
              <li key={own}>
                {route.startsWith('memories') ? <Database size={16} aria-label="Memory" /> : <BookA size={16} aria-label="Termbase" />}
                <Link href={`/${route}`}>
                  <bdi>{name}</bdi>
                </Link>
                {project.memories.some((use) => use.id === own && use.update) && <span className="badge">Updated on confirming</span>}
              </li>
            ))}
            {resources.data && used.length === 0 && (
              <li className="muted">
                {project.location || project.fromPackage ? 'None besides those that came with it.' : 'None.'}{' '}
                {manages && 'Choose some under Settings.'}
              </li>
            )}
          </ul>
        </Card>
      </div>
    </Page>
  );
}

interface SettingsProps {
  project: Project;
  resources: ReturnType<typeof useResources>;
  onSaved: () => void;
  onClose: () => void;
}

function Settings({ project, resources, onSaved, onClose }: SettingsProps) {
  const [providers, setProviders] = useState<Providers>(project);
  const save = async (values: FormData) => {
    // The server keeps those that this user cannot see.
    const isSeen = (id: number) => [...(resources.data?.memories ?? []), ...(resources.data?.termbases ?? [])].some((own) => own.id === id);
    const chosen = resources.data && {
      memories: providers.memories.filter(({ id }) => isSeen(id)),
      termbases: providers.termbases.filter(isSeen),
    };
    await request('PATCH', `projects/${project.id}`, { body: { name: textOf(values, 'name').trim() || undefined, ...chosen } });
    onSaved();
  };
  return (
    <FormDialog title="Project settings" action="Save" onClose={onClose} onSubmit={save}>
      {!project.location && (
        <Field label="Name">
          <input name="name" required dir="auto" defaultValue={project.name} />
        </Field>
      )}
      <ProviderPicker
        resources={resources}
        value={providers}
        onChange={setProviders}
        languages={{ source: project.source.code, targets: targetsOf(project).map(({ code }) => code) }}
      />
    </FormDialog>
  );
}
