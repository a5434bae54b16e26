'use client';

import type { ReactElement } from 'react';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { wrapText } from '../../props/wrap-text.tsx';
import { checkbox } from '../Checkbox/Checkbox.css.ts';
import { cardSurface } from '../../looks/card.css.ts';
import { choiceCard } from '../../choice/cards.css.ts';
import { cardsResolver, type CardsLookProps } from '../../choice/cards.ts';
import { Checkboxes, CheckboxItem } from '../../choice/checkboxes.tsx';
import { choice } from '../../choice/choice.css.ts';
import { useGroup } from '../../choice/context.ts';
import type { ArrangedGroupProps, GroupItemProps, ManyValuesProps } from '../../choice/props.ts';
import { cardCheckbox, checkboxCard, checkboxCards } from './CheckboxCards.css.ts';

const resolveRoot = cardsResolver('dz-CheckboxCards', checkboxCards);
const resolveCard = createResolver(
  'dz-CheckboxCards-Item',
  cardSurface,
  choiceCard,
  checkboxCard,
  marginRules,
);
const resolveBox = createResolver('dz-CheckboxCards-Checkbox', choice, checkbox, cardCheckbox);

export interface RootProps extends ArrangedGroupProps, ManyValuesProps, CardsLookProps<'CheckboxCards'> {}

/** A grid of cards of which any number can be checked. Each is at least 200px wide unless you set `columns`. */
export function Root({ variant, ...props }: RootProps): ReactElement {
  return <Checkboxes {...resolveRoot(props)} look={{ variant }} />;
}

export interface ItemProps extends GroupItemProps {}

/** One card, which is the label of its checkbox. */
export function Item(props: ItemProps): ReactElement {
  const { className, style, children, ...rest } = resolveCard({ ...props, ...useGroup().look });
  return (
    <label className={className} style={style}>
      {/* First, so that the label is its own even if the card holds another control. */}
      <CheckboxItem {...resolveBox(rest)} />
      {wrapText(children)}
    </label>
  );
}
