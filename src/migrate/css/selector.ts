import selectorParser, {
  type Attribute,
  type ClassName,
  type Node,
  type Root,
} from 'postcss-selector-parser';
import { Unparsed, type Draft } from '../draft.ts';
import { counterpartOf, hasRadixClass, RADIX_CLASS } from '../names/classes.ts';

export interface SelectorContext {
  /** The selector of the rule that this one is nested in. */
  parent?: string;
  /** In a CSS module a class is the file's own unless it is under `:global`. */
  isLocal?: boolean;
}

/** Parts whose size or variant class is on another element here. Each selector still counts as one class. */
const STYLED_ELSEWHERE: [part: RegExp, className: RegExp, select: (ours: string) => string][] = [
  [/rt-(Checkbox|Radio)CardsRoot\b/, /variant-/, (ours) => `:has(> ${ours})`],
  [/rt-(Checkbox|Radio)GroupItem\b/, /size-/, (ours) => `:has(> ${ours})`],
  [/rt-(ScrollAreaScrollbar|CalloutText)\b/, /size-/, (ours) => `:is(${ours} > *)`],
  [/rt-TooltipText\b/, /size-1/, () => '.dz-Tooltip-Text'],
  [/rt-BaseCheckboxRoot\b/, /size-/, (ours) => `:is(${ours}, ${ours}:where(.dz-CheckboxCards) *)`],
  [/rt-CheckboxCardCheckbox\b/, /size-/, (ours) => `:is(${ours}:where(.dz-CheckboxCards) *)`],
];

/** These scroll by themselves here, with no ScrollArea inside. A second run finds them under our names. */
const SCROLLS_ITSELF = /(?:rt|dz)-(Table(?:Root)?|Select-?Content|\w*Menu-?(?:Sub)?Content)(?![\w-])/;
const OTHER_CHILDREN =
  /rt-(TableRoot|SelectContent|SelectViewport|\w+Menu(Sub)?Content|\w*DialogOverlay|BaseTabList|TabNav(Root|List|Link)|BaseTabListTrigger|TabsTrigger|SegmentedControlItem)\b/;
const OTHER_PSEUDO_ELEMENTS =
  /rt-(\w*Card|\w+CardsItem|\w*CheckboxRoot|\w*RadioRoot|SwitchRoot|SliderThumb|BaseTabListTrigger|TabsTrigger|TabNavLink)\b/;
const BUTTONS = /rt-(Base|Icon)?Button\b/;

export function parseSelector(text: string): Root {
  try {
    return selectorParser().astSync(text);
  } catch (error) {
    throw new Unparsed((error as Error).message);
  }
}

/** The simple selectors that apply to the same element as `node`, from beside it and from around a `:where()` or the like. */
function compoundOf(node: Node, parent = ''): string {
  const siblings = node.parent?.nodes ?? [];
  const index = siblings.indexOf(node);
  const start = siblings.findLastIndex((each, at) => at < index && each.type === 'combinator') + 1;
  const end = siblings.findIndex((each, at) => at > index && each.type === 'combinator');
  const own = siblings.slice(start, end < 0 ? undefined : end).join('');
  const holder = node.parent?.parent;
  const around =
    holder?.type === 'pseudo' && end < 0 && holder.value !== ':has' ? compoundOf(holder as Node, parent) : '';
  return own + around + (own.includes('&') ? (/[^\s>+~]*$/.exec(parent)?.[0] ?? '') : '');
}

function isGlobal(node: Node, inherited: boolean): boolean {
  for (let at: Node | undefined = node; at; at = at.parent as Node | undefined) {
    const isSwitch = (each: Node): boolean => each.type === 'pseudo' && /^:(global|local)$/.test(each.value);
    if (isSwitch(at)) return at.value === ':global';
    if (at.type === 'selector' || at.type === 'root') continue;
    // Without brackets, `:global` holds for the rest of the selector.
    const earlier = at.parent?.nodes.slice(0, at.parent.index(at)) ?? [];
    const mode = earlier.findLast((each) => isSwitch(each) && !String(each).includes('('));
    if (mode) return mode.value === ':global';
  }
  return inherited;
}

/** Where a simple selector is. What it prints includes the space around it. */
function rangeOf(node: Node): [start: number, text: string] {
  return [node.sourceIndex, String(node).trim()];
}

function rewriteClass(
  draft: Draft,
  node: ClassName,
  { parent = '', isLocal = false }: SelectorContext,
): void {
  const [start, text] = rangeOf(node);
  const [found] = text.matchAll(RADIX_CLASS);
  if (!found) return;
  const [className] = found;
  if (!isGlobal(node, !isLocal)) {
    return draft.report(start, {
      message: `.${className} is local to this CSS module, so it never selected a part of Radix Themes.`,
      remedy: 'If it should, put it in :global() and run this again.',
    });
  }
  const counterpart = counterpartOf(className);
  if ('message' in counterpart) return draft.report(start, counterpart);

  const owner = SCROLLS_ITSELF.exec(`${parent} ${draft.text.slice(0, start).replace(/^[^]*,/, '')}`)?.[1];
  if (owner && className.startsWith('rt-ScrollArea')) {
    if (className === 'rt-ScrollAreaViewport' && !owner.startsWith('Table'))
      return draft.replace(
        start,
        start + text.length,
        `.dz-${owner.startsWith('Select') ? 'Select' : 'Menu'}-Viewport`,
      );
    return draft.report(start, {
      message: `.${className} has no counterpart here: in Dozen a Table, a menu and a Select scroll without a ScrollArea.`,
      remedy: 'Style .dz-Table, .dz-Menu-Viewport or .dz-Select-Viewport, with scrollbar-color for the bar.',
    });
  }

  // A breakpoint in front of the name stays.
  const ours = counterpart.name ? text.slice(0, found.index) + counterpart.name : counterpart.selector;
  const compound = compoundOf(node, parent);
  const [, , select] =
    STYLED_ELSEWHERE.find(([part, name]) => part.test(compound) && name.test(className)) ?? [];
  draft.replace(start, start + text.length, select ? select(ours) : ours);
}

function rewriteAttribute(draft: Draft, node: Attribute, { parent }: SelectorContext): void {
  const [start, text] = rangeOf(node);
  if (node.attribute === 'data-disabled' && BUTTONS.test(compoundOf(node, parent)))
    return draft.replace(start, start + text.length, ':is(:disabled, [aria-disabled=true])');
  const value = node.value?.trim() ?? '';
  if (node.attribute !== 'class' || !hasRadixClass(value)) return;

  const counterpart = counterpartOf(value);
  const isLoose = node.operator === '*=' || node.operator === '~=';
  if (!isLoose || 'message' in counterpart) {
    return draft.report(start, {
      message: `${text} depends on how Radix Themes spells or orders its classes.`,
      remedy: 'Select the dz- class of each part that you mean.',
    });
  }
  const at = start + text.indexOf(value);
  if (counterpart.name) draft.replace(at, at + value.length, counterpart.name);
  else draft.replace(start, start + text.length, counterpart.selector);
}

/** Reports a selector that reaches past a part's class into its markup, where that differs. */
function checkMarkup(draft: Draft, node: Node, parent = ''): void {
  if (node.type === 'combinator' && node.value.trim() === '>') {
    const before = node.prev();
    const part = OTHER_CHILDREN.exec(
      before ? compoundOf(before, parent) : (/\S*$/.exec(parent)?.[0] ?? ''),
    )?.[0];
    if (!part || /rt-ScrollArea/.test(String(node.next() ?? ''))) return;
    draft.report(node.sourceIndex, {
      message: `The children of .${part} are other elements in Dozen, so ">" may miss.`,
      remedy: 'Select the inner part by its dz- class.',
    });
  } else if (node.type === 'pseudo' && /^::?(before|after)$/.test(node.value)) {
    const part = OTHER_PSEUDO_ELEMENTS.exec(compoundOf(node, parent))?.[0];
    if (!part) return;
    draft.report(node.sourceIndex, {
      message: `Dozen draws .${part} with other pseudo-elements, so ${node.value} may not be what it was.`,
      remedy: "Check its look, and prefer the component's --dz- variables, such as --dz-Card-color.",
    });
  }
}

/** Sass joins `&Icon` to the parent's name, which gives the right class only if ours are joined alike. */
function checkSuffix(draft: Draft, node: Node, parent = ''): void {
  const suffix = node.type === 'nesting' && node.next()?.type === 'tag' ? node.next()?.value : undefined;
  const stem = suffix && /rt-[\w-]+$/.exec(parent)?.[0];
  if (!stem || !hasRadixClass(stem + suffix)) return;
  const [outer, whole] = [stem, stem + suffix].map((name) => (counterpartOf(name) as { name?: string }).name);
  if (outer && outer + suffix === whole) return;
  draft.report(node.sourceIndex, {
    message: `&${suffix} puts the class .${stem}${suffix} together.`,
    remedy: whole ? `Write .${whole} in a rule of its own.` : 'Spell it out and run this again.',
  });
}

/** Rewrites the selector list that is the draft's whole text. */
export function rewriteSelector(draft: Draft, context: SelectorContext = {}): void {
  if (!hasRadixClass(`${context.parent ?? ''} ${draft.text}`)) return;
  parseSelector(draft.text).walk((node) => {
    if (node.type === 'class') rewriteClass(draft, node, context);
    else if (node.type === 'attribute') rewriteAttribute(draft, node, context);
    else {
      checkMarkup(draft, node, context.parent);
      checkSuffix(draft, node, context.parent);
    }
  });
}
