import { Download, Settings2, Trash2, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useLocation } from 'wouter';
import { download, formOf, request } from '../../api/http';
import { problemText, type Resource, runJob } from '../../api/resources';
import { count, number } from '../../lib/format';
import { FormDialog } from '../../ui/Dialog';
import { DeleteButton, DialogButton } from '../../ui/DialogButton';
import { DropZone } from '../../ui/DropZone';
import { Field } from '../../ui/Form';
import { tell, warn } from '../../ui/Notices';
import { ShareButton } from '../access/Share';
import { NameFields } from './ListPages';

interface Props {
  kind: 'memories' | 'termbases';
  resource: Resource;
  /** What can be imported. */
  sources: string;
  /** Their names are the keys of the import's settings. */
  importFields: ReactNode;
  formats: Record<string, string>;
  onChanged: () => void;
}

type Imported = Partial<Record<'read' | 'added' | 'merged' | 'overwritten' | 'discarded' | 'errors', number>> & {
  reasons?: Record<string, number>;
  languageMismatch?: Parameters<typeof problemText>[0];
};

/** What can be done to a memory or a termbase as a whole. */
export function Actions(props: Props) {
  const { kind, resource, onChanged } = props;
  const [path, [, navigate]] = [`${kind}/${resource.id}`, useLocation()];
  const rename = (values: FormData) => request('PATCH', path, { body: Object.fromEntries(values) }).then(onChanged);
  return (
    <>
      {resource.right !== 'read' && (
        <DialogButton icon={Upload} dialog={(close) => <Import {...props} onClose={close} />}>
          Import
        </DialogButton>
      )}
      <DialogButton icon={Download} dialog={(close) => <Export {...props} onClose={close} />}>
        Export
      </DialogButton>
      {resource.right === 'manage' && (
        <>
          <ShareButton name={resource.path} path={path} />
          <DialogButton
            icon={Settings2}
            dialog={(close) => (
              <FormDialog title="Settings" action="Save" onClose={close} onSubmit={rename}>
                <NameFields resource={resource} />
              </FormDialog>
            )}
          >
            Settings
          </DialogButton>
          <DeleteButton
            icon={Trash2}
            label={`Delete ${resource.path}`}
            question={`Delete ${resource.path}?`}
            consequence="All that it holds is deleted for everybody. Export it first to keep a copy."
            onConfirm={() => request('DELETE', path).then(() => navigate(`/${kind}`))}
          />
        </>
      )}
    </>
  );
}

function Import({ kind, resource, sources, importFields, onChanged, onClose }: Props & { onClose: () => void }) {
  const [files, setFiles] = useState<File[]>([]);
  const [share, setShare] = useState<number>();
  const run = async (values: FormData) => {
    if (files.length === 0) throw new Error('Choose a file first.');
    const settings = Object.fromEntries([...values].filter(([, value]) => value !== ''));
    const { result, warnings = [] } = await runJob<Imported>(`${kind}/${resource.id}/imports`, formOf(settings, files), setShare).finally(
      () => setShare(undefined),
    );
    const figures = (['read', 'added', 'merged', 'overwritten', 'discarded', 'errors'] as const).map(
      (name) => (result[name] || name === 'added') && `${number(result[name] ?? 0)} ${name}`,
    );
    const reasons = Object.entries(result.reasons ?? {})
      .map(([reason, units]) => `${reason}: ${number(units)}`)
      .join(', ');
    (reasons ? warn : tell)(`Import: ${figures.filter(Boolean).join(', ')}${reasons && ` (${reasons})`}`);
    [...(result.languageMismatch ? [result.languageMismatch] : []), ...warnings.slice(0, 2)].map(problemText).forEach(warn);
    if (warnings.length > 2) warn(`There were ${count(warnings.length - 2, 'more warning')}.`);
    onChanged();
  };
  return (
    <FormDialog title={`Import into ${resource.path}`} action="Import" onClose={onClose} onSubmit={run}>
      <DropZone title={files.map(({ name }) => name).join(', ') || 'Drop files here, or click'} hint={sources} onFiles={setFiles} />
      {importFields}
      {share !== undefined && <progress aria-label="Import" value={share} />}
    </FormDialog>
  );
}

function Export({ kind, resource, formats, onClose }: Props & { onClose: () => void }) {
  const [share, setShare] = useState<number>();
  const run = async (values: FormData) => {
    const job = await runJob(`${kind}/${resource.id}/exports`, Object.fromEntries(values), setShare).finally(() => setShare(undefined));
    job.warnings?.slice(0, 3).map(problemText).forEach(warn);
    await download(`jobs/${job.id}/file`);
  };
  return (
    <FormDialog title={`Export ${resource.path}`} action="Export" onClose={onClose} onSubmit={run}>
      <Field label="Format">
        <select name="format">
          {Object.entries(formats).map(([format, name]) => (
            <option key={format} value={format}>
              {name}
            </option>
          ))}
        </select>
      </Field>
      {share !== undefined && <progress aria-label="Export" value={share} />}
    </FormDialog>
  );
}
