import { SunMoon } from 'lucide-react';
import { storage } from '../lib/storage';
import { Button } from './Button';

export function restoreTheme() {
  const theme = storage.read('theme');
  document.documentElement.dataset.theme = typeof theme === 'string' ? theme : 'system';
}

/** Switches between the system's theme and the other one. */
export function ThemeButton() {
  const toggle = () => {
    const other = matchMedia('(prefers-color-scheme: dark)').matches ? 'light' : 'dark';
    storage.write('theme', storage.read('theme') === other ? null : other);
    restoreTheme();
  };
  return <Button icon={SunMoon} label="Switch between light and dark" onClick={toggle} />;
}
