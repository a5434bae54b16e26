'use client';

import type { ReactElement } from 'react';
import { avatarGroup as english } from '../../locale/english.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { itemsOf } from '../../props/items.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { colorRule, radiusRule, type ColorProps, type RadiusProps } from '../../props/scope.ts';
import type { Variant } from '../../props/variants.ts';
import { warn } from '../../warn.ts';
import { avatar } from '../Avatar/Avatar.css.ts';
import { Avatar } from '../Avatar/Avatar.tsx';
import { group } from './AvatarGroup.css.ts';

export interface AvatarGroupProps extends NativeProps<'div'>, ColorProps, RadiusProps, MarginProps {
  /**
   * The size of every avatar in the group.
   * @default '3'
   */
  size?: Variant<typeof avatar, 'size'>;
  /** How many avatars to show. The rest become a count. */
  max?: number;
  /** How many there are in all, when only the first few are given as children. */
  total?: number;
}

const sizes = { base: group, variants: { size: avatar.variants.size } };
const resolve = createResolver('dz-AvatarGroup', sizes, colorRule, radiusRule, marginRules);

/** Overlapping avatars, with a count of those that are left out. */
export function AvatarGroup({ max = Infinity, total, children, ...props }: AvatarGroupProps): ReactElement {
  const t = useTexts('avatarGroup', english);
  const locale = useLocale();
  if (!(max >= 0) && process.env.NODE_ENV !== 'production')
    warn(`${max} is not a valid AvatarGroup max, so every avatar is shown. Give zero or more.`);
  const all = itemsOf(children);
  const shown = max >= 0 ? all.slice(0, max) : all;
  const count = Math.max(total || 0, all.length) - shown.length;
  const format = { signDisplay: 'always', notation: 'compact', maximumFractionDigits: 0 } as const;
  return (
    <div role="group" {...resolve(props)}>
      {shown}
      {count > 0 && (
        <Avatar
          className="dz-AvatarGroup-Count"
          variant="soft"
          color="gray"
          alt={t('more', { count })}
          fallback={<small>{count.toLocaleString(locale, format)}</small>}
        />
      )}
    </div>
  );
}
