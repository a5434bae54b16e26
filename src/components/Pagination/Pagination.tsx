'use client';

import { cloneElement, type CSSProperties, type MouseEvent, type ReactElement, type ReactNode } from 'react';
import { pagination } from '../../locale/english.ts';
import type { GroupTexts } from '../../locale/types.ts';
import { useLocale, useTexts } from '../../locale/use-texts.ts';
import { strokeIcon } from '../../looks/icons/Icons.tsx';
import { useControllableState } from '../../primitives/internal.ts';
import { marginRules, type MarginProps } from '../../props/margin.ts';
import type { NativeProps } from '../../props/polymorphic.ts';
import { createResolver } from '../../props/resolver.ts';
import { radiusRule, type ColorProps, type HighContrastProps, type RadiusProps } from '../../props/scope.ts';
import { warn } from '../../warn.ts';
import { Button, type ButtonProps } from '../Button/Button.tsx';
import { slotsFor, wholeFrom } from './pages.ts';
import { bar, item } from './Pagination.css.ts';

export interface PaginationProps
  extends NativeProps<'nav', 'children'>, ColorProps, HighContrastProps, RadiusProps, MarginProps {
  /** The number of pages. Until it is known, or while it is 0, the current page shows alone and is kept. */
  count: number | undefined;
  /** The current page, from 1, when controlled. A page past the end shows as the last. */
  page?: number;
  /**
   * The page at first, when uncontrolled.
   * @default 1
   */
  defaultPage?: number;
  /** Called with the page that the user picks. */
  onPageChange?(this: void, page: number): void;
  /** Makes the pages links. Give an address in which `{page}` stands for the number, or a function. */
  href?: string | ((page: number) => string);
  /** Makes the pages a router's links. Return one without children, such as `<Link to={…} />`. */
  renderLink?(this: void, page: number): ReactElement;
  /**
   * How many pages show on each side of the current one.
   * @default 1
   */
  siblings?: number;
  /**
   * The height and text size, as for a Button.
   * @default '2'
   */
  size?: ButtonProps['size'];
  /**
   * The look of the current page, as for a Button.
   * @default 'solid'
   */
  variant?: Exclude<ButtonProps['variant'], 'ghost'>;
  /** Prevents use. */
  disabled?: boolean;
  /** Replaces the locale's texts. */
  texts?: GroupTexts<'pagination'>;
}

const resolve = createResolver('dz-Pagination', bar, radiusRule, marginRules);

const chevron = (path: string): ReactElement =>
  strokeIcon(path, 1.1, { width: '0.8em', height: '0.8em', style: { scale: 'var(--_direction, 1) 1' } });

/** Moves between the pages of a list, as buttons or links. It keeps its width as the page changes. */
export function Pagination({
  count: countProp,
  page: pageProp,
  defaultPage = 1,
  onPageChange,
  href,
  renderLink,
  siblings,
  size,
  variant,
  color,
  highContrast,
  disabled,
  texts,
  ...props
}: PaginationProps): ReactElement {
  const t = useTexts('pagination', pagination, texts);
  const locale = useLocale();
  const [asked, setPage] = useControllableState({
    prop: pageProp,
    defaultProp: defaultPage,
    onChange: onPageChange,
    caller: 'Pagination',
  });
  const count = wholeFrom(1, Math.ceil(Number(countProp)));
  const page = Math.min(wholeFrom(1, asked) ?? 1, count ?? Infinity);
  if (process.env.NODE_ENV !== 'production' && countProp && !count)
    warn(
      `Pagination cannot use a count of ${countProp}. Pass the number of pages, or undefined until it is known.`,
    );

  const numeral = (number: number): string => number.toLocaleString(locale, { useGrouping: false });

  function linkTo(target: number): ReactElement | undefined {
    if (renderLink || href == null) return renderLink?.(target);
    return <a href={typeof href === 'string' ? href.replaceAll('{page}', `${target}`) : href(target)} />;
  }

  function control(key: string | number, target: number, content: ReactNode, own: ButtonProps): ReactElement {
    const link = linkTo(target);
    function onClick(event: MouseEvent): void {
      const opensElsewhere = link && (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey);
      if (own['aria-disabled']) event.preventDefault();
      else if (target !== page && !opensElsewhere) setPage(target);
    }
    return (
      <Button
        key={key}
        asChild={!!link}
        type={link ? undefined : 'button'}
        size={size}
        variant="ghost"
        color="gray"
        highContrast={highContrast}
        disabled={disabled}
        onClick={onClick}
        {...own}
      >
        {link ? cloneElement(link, {}, content) : content}
      </Button>
    );
  }

  const arrow = (name: 'previous' | 'next', target: number, path: string): ReactElement =>
    control(name, target, chevron(path), {
      className: `dz-Pagination-Item dz-Pagination-Arrow ${item}`,
      'aria-label': t(name),
      // Unlike `disabled`, this keeps the focus on the arrow as it reaches the end.
      'aria-disabled': target === page || undefined,
    });

  const style = { '--_digits': `${count ?? page}`.length, ...props.style } as CSSProperties;
  return (
    <nav aria-label={t('label')} {...resolve({ ...props, style })}>
      {arrow('previous', Math.max(page - 1, 1), 'M6 1L2.5 4.5 6 8')}
      {(count ? slotsFor(page, count, wholeFrom(0, siblings) ?? 1) : [page]).map((slot) =>
        typeof slot === 'string' ? (
          <Button
            key={slot}
            asChild
            size={size}
            variant="ghost"
            color="gray"
            highContrast={highContrast}
            className={`dz-Pagination-Item dz-Pagination-Gap ${item}`}
          >
            <span aria-hidden inert>
              …
            </span>
          </Button>
        ) : (
          control(slot, slot, numeral(slot), {
            className: `dz-Pagination-Item dz-Pagination-Page ${item}`,
            'aria-label': t('page', { page: numeral(slot) }),
            ...(slot === page && { 'aria-current': 'page', variant, color }),
          })
        ),
      )}
      {arrow('next', Math.min(page + 1, count ?? page), 'M3 1l3.5 3.5L3 8')}
    </nav>
  );
}
