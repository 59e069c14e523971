// `shell/ThemeProvider.astro` reads the same key before the first paint.
const STORAGE_KEY = 'starlight-theme';

const system = matchMedia('(prefers-color-scheme: dark)');

function isDark(): boolean {
  return document.documentElement.dataset.theme === 'dark';
}

/** Choosing the system's own theme clears the choice, so the site follows the system again. */
function remember(dark: boolean): void {
  try {
    if (dark === system.matches) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, dark ? 'dark' : 'light');
  } catch {
    // Storage is blocked, so the choice lasts for this page only.
  }
}

function hasChosen(): boolean {
  try {
    return localStorage.getItem(STORAGE_KEY) !== null;
  } catch {
    return false;
  }
}

export function setUpThemeSwitch(): void {
  const button = document.getElementById('theme-switch');
  function show(dark: boolean): void {
    document.documentElement.dataset.theme = dark ? 'dark' : 'light';
    button?.setAttribute('aria-pressed', String(dark));
  }

  show(isDark());
  button?.addEventListener('click', () => {
    show(!isDark());
    remember(isDark());
  });
  system.addEventListener('change', () => {
    if (!hasChosen()) show(system.matches);
  });
}
