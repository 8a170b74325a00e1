import { Plus } from 'lucide-react';
import { getAll } from '../../api/http';
import type { Providers } from '../../api/projects';
import type { Memory, Termbase } from '../../api/resources';
import { count } from '../../lib/format';
import { useLoad } from '../../lib/hooks';
import { useSession } from '../../session';
import { DialogButton } from '../../ui/DialogButton';
import { When } from '../../ui/Notices';
import { NewMemory, NewTermbase } from '../resources/ListPages';

export const useResources = () =>
  useLoad('resources', async (signal) => ({
    memories: await getAll<Memory>('memories', signal),
    termbases: await getAll<Termbase>('termbases', signal),
  }));

interface Props {
  resources: ReturnType<typeof useResources>;
  value: Providers;
  onChange: (value: Providers) => void;
  /** Only the memories that fit them are offered. */
  languages?: { source: string; targets: string[] };
}

const isLike = (first: string, second: string) => !second || first.split('-')[0] === second.split('-')[0];

export function ProviderPicker({ resources, value, onChange, languages }: Props) {
  const mayCreate = useSession().role !== 'member';
  const fits = ({ sourceLanguage, targetLanguage }: Memory) =>
    !languages ||
    (isLike(sourceLanguage, languages.source) &&
      (languages.targets.length === 0 || languages.targets.some((target) => isLike(targetLanguage, target))));
  const chosen = (id: number) => value.memories.find((use) => use.id === id);
  const setMemory = (id: number, update?: boolean) =>
    onChange({
      ...value,
      memories:
        update === undefined
          ? value.memories.filter((use) => use.id !== id)
          : chosen(id)
            ? value.memories.map((use) => (use.id === id ? { id, update } : use))
            : [...value.memories, { id, update }],
    });
  const setTermbase = (id: number, isUsed: boolean) =>
    onChange({ ...value, termbases: isUsed ? [...value.termbases, id] : value.termbases.filter((other) => other !== id) });

  return (
    <When loaded={resources}>
      {({ memories, termbases }) => (
        <>
          <fieldset>
            <legend>Memories</legend>
            <ul className="choice-list">
              {memories
                .filter((memory) => fits(memory) || chosen(memory.id))
                .map(({ id, path, right, units, ...memory }) => (
                  <li key={id} className="choice">
                    <label className="check">
                      <input
                        type="checkbox"
                        checked={Boolean(chosen(id))}
                        onChange={({ target }) => setMemory(id, target.checked ? right !== 'read' : undefined)}
                      />
                      <span>
                        <bdi>{path}</bdi>{' '}
                        <small>
                          {memory.sourceLanguage} → {memory.targetLanguage}, {count(units, 'unit')}
                        </small>
                      </span>
                    </label>
                    {chosen(id) && right !== 'read' && (
                      <label className="check" title="Confirmed segments go into this memory">
                        <input
                          type="checkbox"
                          aria-label={`Update ${path}`}
                          checked={chosen(id)?.update}
                          onChange={({ target }) => setMemory(id, target.checked)}
                        />
                        Update
                      </label>
                    )}
                  </li>
                ))}
            </ul>
            {mayCreate && (
              <DialogButton
                look="quiet"
                icon={Plus}
                className="adding"
                dialog={(close) => (
                  <NewMemory
                    source={languages?.source}
                    target={languages?.targets[0]}
                    onClose={close}
                    onCreated={(id) => {
                      resources.reload();
                      setMemory(id, true);
                    }}
                  />
                )}
              >
                New memory
              </DialogButton>
            )}
          </fieldset>
          <fieldset>
            <legend>Termbases</legend>
            <ul className="choice-list">
              {termbases.map(({ id, path, entries }) => (
                <li key={id}>
                  <label className="check">
                    <input
                      type="checkbox"
                      checked={value.termbases.includes(id)}
                      onChange={({ target }) => setTermbase(id, target.checked)}
                    />
                    <span>
                      <bdi>{path}</bdi> <small>{count(entries, 'entry', 'entries')}</small>
                    </span>
                  </label>
                </li>
              ))}
            </ul>
            {mayCreate && (
              <DialogButton
                look="quiet"
                icon={Plus}
                className="adding"
                dialog={(close) => (
                  <NewTermbase
                    onClose={close}
                    onCreated={(id) => {
                      resources.reload();
                      setTermbase(id, true);
                    }}
                  />
                )}
              >
                New termbase
              </DialogButton>
            )}
          </fieldset>
        </>
      )}
    </When>
  );
}
