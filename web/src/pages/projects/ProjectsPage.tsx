import { Folder, Package } from 'lucide-react';
import { useState } from 'react';
import { Link } from 'wouter';
import { getAll } from '../../api/http';
import { type Project, targetsOf, totalOf } from '../../api/projects';
import { count, date, joined, number } from '../../lib/format';
import { useLoad } from '../../lib/hooks';
import { useSession } from '../../session';
import { DropZone } from '../../ui/DropZone';
import { When } from '../../ui/Notices';
import { ProgressBar } from '../../ui/ProgressBar';
import { Page, Table } from '../Page';
import { NewProject } from './NewProject';

export function ProjectsPage() {
  const mayCreate = useSession().role !== 'member';
  const projects = useLoad('projects', (signal) => getAll<Project>('projects', signal));
  const [files, setFiles] = useState<File[]>();
  if (files)
    return <NewProject dropped={files} taken={projects.data?.map(({ name }) => name) ?? []} onCancel={() => setFiles(undefined)} />;
  return (
    <Page title="Projects">
      {mayCreate && (
        <DropZone title="Drop documents or a Trados package here to start a project" hint="Or click to choose them." onFiles={setFiles} />
      )}
      <div className="card">
        <When loaded={projects}>
          {(all) =>
            all.length === 0 ? (
              <p className="empty">{mayCreate ? 'No projects yet.' : 'No project has been shared with you yet.'}</p>
            ) : (
              <Table columns={['Project', 'Languages', '#Words', 'Progress', 'Created']}>
                {all
                  .toSorted((a, b) => Number(Boolean(b.location)) - Number(Boolean(a.location)) || b.id - a.id)
                  .map((project) => (
                    <ProjectRow key={project.id} project={project} />
                  ))}
              </Table>
            )
          }
        </When>
      </div>
    </Page>
  );
}

function ProjectRow({ project }: { project: Project }) {
  const [Icon, total] = [project.fromPackage ? Package : Folder, totalOf(project.files)];
  return (
    <tr>
      <th scope="row">
        <Link href={`/projects/${project.id}`}>
          <Icon size={16} aria-hidden />
          <bdi>{project.name}</bdi>
        </Link>
        <small className="indented">{joined(count(project.files.length, 'file'), project.due && `due ${date(project.due)}`)}</small>
      </th>
      <td>
        {project.source.code} →{' '}
        {targetsOf(project)
          .map(({ code }) => code)
          .join(', ')}
      </td>
      <td className="amount">{number(total.words)}</td>
      <td>
        <ProgressBar progress={total} />
      </td>
      <td>
        {project.location ? (
          'Opened from disk'
        ) : (
          <>
            {date(project.created)}
            <small>{project.createdBy}</small>
          </>
        )}
      </td>
    </tr>
  );
}
