import { useEffect } from 'react';
import { Link, Route, Router, Switch } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { sessionEvents } from './api/http';
import { EditorPage } from './editor/EditorPage';
import { useLoad } from './lib/hooks';
import { AccountPage } from './pages/access/AccountPage';
import { SignIn } from './pages/access/SignIn';
import { UsersPage } from './pages/access/UsersPage';
import { Page } from './pages/Page';
import { ProjectPage } from './pages/projects/ProjectPage';
import { ProjectsPage } from './pages/projects/ProjectsPage';
import { MemoriesPage, TermbasesPage } from './pages/resources/ListPages';
import { MemoryPage } from './pages/resources/MemoryPage';
import { TermbasePage } from './pages/resources/TermbasePage';
import { SessionContext, startSession } from './session';
import { Notices, When } from './ui/Notices';

export function App({ token }: { token?: string }) {
  const loaded = useLoad('session', () => startSession(token));
  const { data, reload } = loaded;
  const isSignedIn = data?.session !== undefined;
  useEffect(() => {
    if (isSignedIn) sessionEvents.addEventListener('signedout', reload);
    return () => sessionEvents.removeEventListener('signedout', reload);
  }, [isSignedIn, reload]);

  if (!data)
    return (
      <main className="centred">
        <When loaded={loaded}>{() => null}</When>
      </main>
    );
  if (!data.session) return <SignIn isLocal={data.isLocal} onSignedIn={reload} />;
  return (
    <SessionContext value={data.session}>
      <Router hook={useHashLocation}>
        <Switch>
          <Route path="/">
            <ProjectsPage />
          </Route>
          <Route path="/projects/:id">{({ id }) => <ProjectPage key={id} id={Number(id)} />}</Route>
          <Route path="/projects/:id/files/:file">{({ id, file }) => <EditorPage project={Number(id)} file={file} />}</Route>
          <Route path="/memories">
            <MemoriesPage />
          </Route>
          <Route path="/memories/:id">{({ id }) => <MemoryPage key={id} id={Number(id)} />}</Route>
          <Route path="/termbases">
            <TermbasesPage />
          </Route>
          <Route path="/termbases/:id">{({ id }) => <TermbasePage key={id} id={Number(id)} />}</Route>
          <Route path="/users">
            <UsersPage />
          </Route>
          <Route path="/account">
            <AccountPage />
          </Route>
          <Route>
            <Page title="There is no such page">
              <Link href="/">All projects</Link>
            </Page>
          </Route>
        </Switch>
      </Router>
      <Notices />
    </SessionContext>
  );
}
