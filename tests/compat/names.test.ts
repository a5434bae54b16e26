import { globSync, readFileSync } from 'node:fs';
import postcss from 'postcss';
import selectorParser from 'postcss-selector-parser';
import { expect, test } from 'vitest';
import { migrateOne } from '../../src/migrate/fixtures/run.ts';
import { oldModule } from '../../src/migrate/names/modules.ts';
import { MAPPED } from '../../src/migrate/names/variables.ts';

// `dozen migrate` over every name that Radix Themes publishes.

const PACKAGE = 'node_modules/@radix-ui/themes';
const read = (path) => readFileSync(path, 'utf8');
const sheet = read(`${PACKAGE}/styles.css`);
const variablesIn = (text) => new Set(text.match(/--[a-z][\w-]*/g));
const PUBLIC = new Set(read('src/api.snapshot.txt').match(/(--)?dz-[\w-]+/g));

/** Migrates a rule for each name, and gives the names that were neither changed to public ones nor listed with a reason. */
function unaccounted(names, ruleFor) {
  const { text, listed } = migrateOne('a.css', names.map(ruleFor).join('\n'));
  const explained = new Set(
    listed.filter((line) => line.includes('has no counterpart: ')).map((line) => Number(/\d+/.exec(line))),
  );
  const lines = text.split('\n');
  return names.filter((name, index) => {
    const ours = lines[index].match(/(--)?dz-[A-Z][\w-]*/g) ?? [];
    const isMapped = !lines[index].includes(name) && ours.every((each) => PUBLIC.has(each));
    return !isMapped && !explained.has(index + 1);
  });
}

test('every class in its stylesheet or its components is mapped, or listed with a reason', () => {
  const classes = new Set<string>();
  const collect = selectorParser((root) => root.walkClasses((node) => void classes.add(String(node).trim())));
  postcss.parse(sheet).walkRules(/rt-/, (rule) => void collect.processSync(rule.selector));
  for (const file of globSync(`${PACKAGE}/src/components/**/*.tsx`))
    for (const name of read(file).match(/rt-[A-Z]\w+/g) ?? []) classes.add(`.${name}`);
  const names = [...classes].filter((name) => name.includes('rt-'));
  expect(names.length).toBeGreaterThan(2000);
  expect(unaccounted(names, (name) => `${name} {}`)).toEqual([]);
});

test('every component variable is mapped, or listed with a reason', () => {
  // variables.test.tsx shows that Dozen has the tokens. The primitives set `--radix-*` in both libraries.
  const tokens = variablesIn(read(`${PACKAGE}/tokens.css`));
  const names = [...variablesIn(sheet)].filter(
    (name) => !tokens.has(name) && !/^--(radix|container)-/.test(name),
  );
  expect(names).toEqual(expect.arrayContaining([...MAPPED.keys()]));
  expect(unaccounted(names, (name) => `.rt-Box { ${name}: 1px }`)).toEqual([]);
});

test('the module of every component is known for what it exports', () => {
  const index = read(`${PACKAGE}/src/components/index.tsx`);
  const exports = [...index.matchAll(/export (?:\* as (\w+)|\{ (\w+),.*) from '\.\/([\w-]+)\.js'/g)];
  expect(exports.length).toBeGreaterThan(50);
  for (const [, namespace, component, file] of exports) {
    expect(oldModule(`@radix-ui/themes/components/${file}`)).toEqual(
      namespace ? { kind: 'namespace', name: namespace } : { kind: 'component', name: component },
    );
  }
});
