import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import './styles/editor.css';
import './styles/pages.css';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { takeToken } from './session';
import { restoreTheme } from './ui/ThemeButton';

const token = takeToken();
// A new link to the page that is open already changes only the fragment.
addEventListener('hashchange', () => location.hash.includes('?token=') && location.reload());
// A file dropped beside its target would replace the page.
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
}

restoreTheme();
createRoot(document.querySelector('#root') as Element).render(<App token={token} />);
