import { readStored, writeStored } from '../storage/localStorage.ts';

const root = document.documentElement;

/** Without a stored choice, the style sheet follows the system. */
export function applyStoredTheme(): void {
  const theme = readStored('theme');
  if (theme === 'light' || theme === 'dark') root.dataset.theme = theme;
}

/** Choosing what the system already prefers goes back to following it. */
export function toggleTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const theme = (root.dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
  if (theme === system) delete root.dataset.theme;
  else root.dataset.theme = theme;
  writeStored('theme', root.dataset.theme ?? null);
}
