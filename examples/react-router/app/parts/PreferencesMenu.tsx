import { GlobeIcon } from '@radix-ui/react-icons';
import { DropdownMenu, IconButton } from 'dozen-ui';
import type { ReactElement } from 'react';
import { LANGUAGES, useLanguage } from '../languages/index.ts';
import { usePreferences } from '../use-preferences.ts';

export function PreferencesMenu(): ReactElement {
  const { words } = useLanguage();
  const [{ language, appearance }, prefer] = usePreferences();
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>
        <IconButton variant="ghost" color="gray" aria-label={words.preferences}>
          <GlobeIcon />
        </IconButton>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content align="end">
        <DropdownMenu.RadioGroup value={language} onValueChange={(value) => prefer('language', value)}>
          <DropdownMenu.Label>{words.language}</DropdownMenu.Label>
          {Object.entries(LANGUAGES).map(([code, { name }]) => (
            <DropdownMenu.RadioItem key={code} value={code} lang={code}>
              {name}
            </DropdownMenu.RadioItem>
          ))}
        </DropdownMenu.RadioGroup>
        <DropdownMenu.Separator />
        <DropdownMenu.RadioGroup value={appearance} onValueChange={(value) => prefer('appearance', value)}>
          <DropdownMenu.Label>{words.appearance}</DropdownMenu.Label>
          {(['system', 'light', 'dark'] as const).map((value) => (
            <DropdownMenu.RadioItem key={value} value={value}>
              {words[value]}
            </DropdownMenu.RadioItem>
          ))}
        </DropdownMenu.RadioGroup>
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
