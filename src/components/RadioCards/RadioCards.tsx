'use client';

import type { ReactElement } from 'react';
import { marginRules } from '../../props/margin.ts';
import { createResolver } from '../../props/resolver.ts';
import { cardSurface } from '../../looks/card.css.ts';
import { choiceCard } from '../../choice/cards.css.ts';
import { cardsResolver, type CardsLookProps } from '../../choice/cards.ts';
import { useGroup } from '../../choice/context.ts';
import type { ArrangedGroupProps, GroupItemProps, OneValueProps } from '../../choice/props.ts';
import { RadioItem, Radios } from '../../choice/radios.tsx';
import { radioCard, radioCards } from './RadioCards.css.ts';

const resolveRoot = cardsResolver('dz-RadioCards', radioCards);
const resolveItem = createResolver('dz-RadioCards-Item', cardSurface, choiceCard, radioCard, marginRules);

export interface RootProps extends ArrangedGroupProps, OneValueProps, CardsLookProps<'RadioCards'> {}

/** A grid of cards of which one can be chosen. Each is at least 160px wide unless you set `columns`. */
export function Root({ variant, ...props }: RootProps): ReactElement {
  return <Radios {...resolveRoot(props)} look={{ variant }} />;
}

export interface ItemProps extends GroupItemProps {}

/** One card. It is a button, so it cannot hold links or other controls. */
export function Item(props: ItemProps): ReactElement {
  return <RadioItem {...resolveItem({ ...props, ...useGroup().look })} />;
}
