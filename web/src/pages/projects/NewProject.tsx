import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useLocation } from 'wouter';
import { call, formOf, messageOf } from '../../api/http';
import { type Project, type Providers, targetsOf } from '../../api/projects';
import { storage } from '../../lib/storage';
import { useLanguages } from '../../session';
import { Button } from '../../ui/Button';
import { DropZone } from '../../ui/DropZone';
import { Field, Form, textOf } from '../../ui/Form';
import { LanguageSelect } from '../../ui/LanguageSelect';
import { warn } from '../../ui/Notices';
import { Page } from '../Page';
import { pretranslate } from './AnalysisCard';
import { ProviderPicker, useResources } from './ProviderPicker';

interface Languages {
  source: string;
  targets: string[];
}

const isPackage = (file: File) => /\.sdl[pr]px$/i.test(file.name);

/** An XLIFF file says near its start what its languages are. */
async function statedIn(file: File | undefined): Promise<Partial<Languages>> {
  const head = file && /\.(\w*xliff|xlf)$/i.test(file.name) ? await file.slice(0, 1 << 20).text() : '';
  const [source, target] = [/\s(?:source-language|srcLang)="([\w-]+)"/, /\s(?:target-language|trgLang)="([\w-]+)"/].map(
    (name) => name.exec(head)?.[1],
  );
  return { ...(source && { source }), ...(target && { targets: [target] }) };
}

function unusedName(file: File | undefined, taken: string[]) {
  const base =
    file?.name
      .replace(/(.)\.[^.]+$/, '$1')
      .slice(0, 90)
      .trim() ?? '';
  let name = base;
  for (let number = 2; taken.some((other) => other.toLowerCase() === name.toLowerCase()); number++) name = `${base} (${number})`;
  return name;
}

export function NewProject({ dropped, taken, onCancel }: { dropped: File[]; taken: string[]; onCancel: () => void }) {
  const [[, navigate], languageOf, resources] = [useLocation(), useLanguages(), useResources()];
  const [files, setFiles] = useState(dropped);
  const [languages, setLanguages] = useState(() => (storage.read('languages') as Languages | null) ?? { source: '', targets: [] });
  const [providers, setProviders] = useState<Providers>({ memories: [], termbases: [] });
  useEffect(() => void statedIn(dropped[0]).then((stated) => setLanguages((last) => ({ ...last, ...stated }))), [dropped]);
  const { source, targets } = languages;
  const bringsLanguages = files.some(isPackage);

  const create = async (values: FormData) => {
    const settings = { name: textOf(values, 'name').trim(), ...providers, ...(!bringsLanguages && languages) };
    const project = await call<Project>('POST', 'projects', { body: formOf(settings, files) });
    project.warnings?.forEach(warn);
    if (!bringsLanguages) storage.write('languages', languages);
    // The project exists by now, so a failure here must not invite a second one.
    for (const { code } of values.has('pretranslate') ? targetsOf(project) : []) {
      await pretranslate(project.id, code).catch((error: unknown) => warn(messageOf(error)));
    }
    navigate(`/projects/${project.id}`);
  };
  const chip = (name: string, key: string | number, remove: () => void) => (
    <li key={key}>
      <bdi>{name}</bdi>
      <Button icon={X} label={`Remove ${name}`} onClick={remove} />
    </li>
  );

  return (
    <Page title="New project">
      <div className="card limited">
        <div className="body">
          <Form action="Create project" onSubmit={create} onCancel={onCancel}>
            <ul className="picked" aria-label="Files">
              {files.map((file, at) => chip(file.name, at, () => setFiles(files.toSpliced(at, 1))))}
            </ul>
            {!bringsLanguages && (
              <DropZone title="Add more files" hint="Drop them here, or click." onFiles={(more) => setFiles([...files, ...more])} />
            )}
            <Field label="Name">
              <input name="name" required maxLength={100} dir="auto" defaultValue={unusedName(dropped[0], taken)} />
            </Field>
            {bringsLanguages ? (
              <p className="muted">A package brings its own languages, and may bring memories and termbases.</p>
            ) : (
              <div className="pair">
                <Field label="Source language">
                  <LanguageSelect required value={source} onChange={({ target }) => setLanguages({ targets, source: target.value })} />
                </Field>
                <div className="field">
                  {[...targets, ''].map((code, at) => {
                    const select = (
                      <LanguageSelect
                        required={at === 0}
                        value={code}
                        aria-label={at > 0 ? `Target language ${at + 1}` : undefined}
                        empty={at === 0 ? undefined : code ? `Remove ${languageOf(code).name}` : 'Add another'}
                        onChange={({ target }) => setLanguages({ source, targets: targets.toSpliced(at, 1, target.value).filter(Boolean) })}
                      />
                    );
                    return at === 0 ? (
                      <Field key={at} label="Target language">
                        {select}
                      </Field>
                    ) : (
                      <div key={at}>{select}</div>
                    );
                  })}
                </div>
              </div>
            )}
            <ProviderPicker
              resources={resources}
              value={providers}
              onChange={setProviders}
              languages={bringsLanguages ? undefined : languages}
            />
            <label className="check">
              <input key={`${bringsLanguages}`} type="checkbox" name="pretranslate" defaultChecked={!bringsLanguages} />
              Pre-translate from the memories
            </label>
          </Form>
        </div>
      </div>
    </Page>
  );
}
