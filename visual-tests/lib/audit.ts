import axe from 'axe-core';
import type { Page } from 'playwright';
import type { Rendered, RuleSetting } from './in-page.ts';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const RULES = new Set(axe.getRules(WCAG_22_AA).map(({ ruleId }) => ruleId));

const switchedOff = (rules: RuleSetting[]): RuleSetting[] =>
  rules.filter(({ id, enabled }) => enabled === false && RULES.has(id));

/** The rule that a story may skip: one at most, with a reason, and never for the whole project. */
function waivedRule({ storyRules, projectRules }: Rendered): string | undefined {
  const [everywhere] = switchedOff(projectRules);
  if (everywhere) {
    throw new Error(`The preview switches off "${everywhere.id}" for every story. Move that to one story.`);
  }
  const [rule, another] = switchedOff(storyRules);
  if (another) throw new Error('A story may switch off one axe rule at most. Fix the others.');
  if (rule && !rule.reason?.trim()) {
    throw new Error(`The story switches off "${rule.id}" without saying why. Add a \`reason\` to the rule.`);
  }
  return rule?.id;
}

/** Runs axe on the whole document, portals included, and describes each violation. */
export async function audit(page: Page, rendered: Rendered): Promise<string[]> {
  const waived = waivedRule(rendered);
  const options: axe.RunOptions = {
    runOnly: WCAG_22_AA,
    rules: waived ? { [waived]: { enabled: false } } : {},
    resultTypes: ['violations'],
  };
  if (await page.evaluate('!window.axe')) await page.evaluate(`${axe.source};0`);
  // As text, because a function here would name this module's import and not the page's global.
  const violations = await page.evaluate<axe.Result[]>(
    `axe.run(document, ${JSON.stringify(options)}).then((results) => results.violations)`,
  );
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)}\n${failureSummary}`),
  );
}
