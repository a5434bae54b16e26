import { settingValues } from '../../theme/settings.ts';
import type { ThemeSettings } from '../../theme/types.ts';

const VERSION = 1;

/** The settings changed in the panel. A custom accent is its `#rrggbb`, so stored text never becomes CSS. */
export type Saved = Partial<Omit<ThemeSettings, 'accentColor'> & { accentColor: string; fill: 'exact' }>;

export const isHex = (value: unknown): value is `#${string}` =>
  typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);

/** The valid settings under a key. Storage that is blocked, broken or of another version has none. */
export function load(key: string, accents: readonly string[]): Saved {
  const valid: Record<string, readonly unknown[]> = {
    ...settingValues,
    accentColor: accents,
    fill: ['exact'],
  };
  try {
    const { version, theme } = JSON.parse(localStorage.getItem(key) ?? '{}') as {
      version?: unknown;
      theme: Record<string, unknown>;
    };
    if (version !== VERSION) return {};
    const names = Object.keys(valid).filter(
      (name) => valid[name]?.includes(theme[name]) || (name === 'accentColor' && isHex(theme[name])),
    );
    return Object.fromEntries(names.map((name) => [name, theme[name]]));
  } catch {
    return {};
  }
}

export function save(key: string, theme: Saved): void {
  try {
    if (Object.keys(theme).length === 0) localStorage.removeItem(key);
    else localStorage.setItem(key, JSON.stringify({ version: VERSION, theme }));
  } catch {
    // Storage is blocked or full. The settings still hold until the page is left.
  }
}
