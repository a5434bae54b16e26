import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import postcss from 'postcss';
import { createServer } from 'vite';
import { describe, expect, onTestFinished, test } from 'vitest';
import { run } from '../../scripts/lib/packed.ts';
import { css, example } from './harness.ts';

const app = example('vite');
const plugin = (options?) => createRequire(join(app.folder, 'index.js'))('dozen-ui/postcss')(options);
const uses = (name, props = '') =>
  `import { ${name} } from 'dozen-ui';\nexport default <${name} ${props} />;`;
const IMPORT = "@import 'dozen-ui/styles.css';";
const DOZEN = 'node ../node_modules/dozen-ui/dist/cli/main.js';
/** Public variables that show whose rules a sheet has. */
const [BUTTON, AVATAR] = ['--dz-Button-', '--dz-Avatar-'];

let projects = 0;
/** An app of its own inside the installed example. */
function project(files) {
  const root = join(app.folder, `app-${projects++}`);
  const write = (name, text) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), typeof text === 'string' ? text : JSON.stringify(text));
  };
  for (const [name, text] of Object.entries({ 'package.json': {}, ...files })) write(name, text);
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const compile = (source = IMPORT, options?) =>
    postcss([plugin(options)]).process(source, { from: join(root, 'src/app.css') });
  return { root, write, compile };
}

const published = (name) => readFileSync(join(app.folder, 'node_modules/dozen-ui/dist', name), 'utf8');

describe('the plugin', () => {
  test("makes the example's build lean", () => {
    const built = globSync(`${app.folder}/dist/assets/*.css`)
      .map((file) => readFileSync(file, 'utf8'))
      .join();
    expect(built).toContain(BUTTON);
    expect(built).not.toContain(AVATAR);
  });

  test('replaces an import or an inlined sheet where it stands, in its layer', async () => {
    const { compile } = project({ 'src/a.tsx': uses('Button'), 'dist/old.js': uses('Avatar') });
    const layered = "@import url('dozen-ui/styles.layer.css');";
    for (const sheet of [IMPORT, layered, published('styles.css'), published('styles.layer.css')]) {
      const { css: lean } = await compile(`@layer before;${sheet}.after{top:0}`);
      expect(lean).toMatch(/^@layer before;[^]*--dz-Button-[^]*\.after{top:0}$/);
      expect(lean).not.toContain(AVATAR);
      expect(lean.includes('@layer components.dozen')).toBe(
        /styles\.layer|@layer components\.dozen/.test(sheet),
      );
    }
    expect((await compile('.own{top:0}')).css).toBe('.own{top:0}');
  });

  test('reads the packages that use Dozen, and keeps what the options and the source name', async () => {
    const { compile } = project({
      'package.json': { dependencies: { kit: '1' } },
      'vite.config.ts': "export default { optimizeDeps: { include: ['dozen-ui'] } }",
      'src/own.css': 'a{color:var(--white-a7)}',
      'node_modules/kit/package.json': { peerDependencies: { 'dozen-ui': '*' } },
      'node_modules/kit/dist/index.js': uses('Button'),
    });
    const has = async (options) => {
      const { css: lean } = await compile(IMPORT, options);
      return [BUTTON, '--white-a7:', AVATAR, '--lime-9:', '--black-a11:'].map((each) => lean.includes(each));
    };
    expect(await has({})).toEqual([true, true, false, false, false]);
    expect(await has({ components: ['Avatar'], colors: ['lime'], variables: ['black'] })).not.toContain(
      false,
    );
  });

  test('applies the config, and takes its rules out of theme.css', async () => {
    const config = { version: 1, colors: { brand: '#f38020' }, breakpoints: { md: '901px' } };
    const { root, compile } = project({
      'src/a.tsx': uses('Button', "size={{ md: '3' }}"),
      'dozen.config.json': config,
    });
    run(`${DOZEN} build`, root);
    expect((await compile()).css).toContain('901px');
    const { css: theme } = await compile(readFileSync(join(root, 'dozen/theme.css'), 'utf8'));
    expect(theme).toContain('--brand-9');
    expect(theme).not.toContain('901px');
  });

  test('keeps the whole sheet for an app that uses nothing, and names the cause of a fault', async () => {
    const { compile, write } = project({});
    const result = await compile();
    expect(result.css).toContain(AVATAR);
    expect(result.warnings().join()).toContain('No source imports from dozen-ui');
    await expect(compile(IMPORT, { source: 'src' })).rejects.toThrow(/"source" cannot be.*sources/s);
    write('dozen.config.json', { version: 1, defaults: { Buton: {} } });
    await expect(compile()).rejects.toThrow(/"Buton" is not a valid component/);
  });
});

describe('in development', () => {
  const page = (sheet, content) => `
    import '${sheet}';
    import { Theme, Button } from 'dozen-ui';
    import { createRoot } from 'react-dom/client';
    ${content}
    createRoot(document.getElementById('root')).render(<Theme><Button>Go</Button>{more}</Theme>);`;
  const SLIDER = `import { Slider } from 'dozen-ui'; const more = <Slider id="slider" aria-label="Size" mt="5" />;`;

  async function serve(sheet, plugins) {
    const own = project({
      'index.html':
        '<link rel="icon" href="data:,"><div id="root"></div><script type="module" src="/src/main.jsx"></script>',
      'src/main.jsx': page(sheet, 'const more = null;'),
      'src/app.css': IMPORT,
    });
    const server = await createServer({
      root: own.root,
      configFile: false,
      logLevel: 'error',
      css: { postcss: { plugins } },
      oxc: { jsx: { runtime: 'automatic' } },
      optimizeDeps: { include: ['dozen-ui', 'react/jsx-dev-runtime', 'react-dom/client'] },
      server: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    return { ...own, url: (await server.listen()).resolvedUrls!.local[0] };
  }

  test('the plugin follows an edit', async () => {
    const { url, write } = await serve('./app.css', [plugin()]);
    const tab = await app.open(url);
    await tab.getByText('Go').waitFor();
    write('src/main.jsx', page('./app.css', SLIDER));
    await expect.poll(() => css(tab.locator('.dz-Slider'), 'margin-top'), { timeout: 30_000 }).toBe('24px');
  });

  test('a stale file fails --check and warns in the page', async () => {
    const { root, url, write } = await serve('./lean.css', []);
    const check = () => run(`${DOZEN} css src --out src/lean.css --check`, root);
    expect(check).toThrow(/It is missing/);
    run(`${DOZEN} css src --out src/lean.css`, root);
    expect(check()).toContain('Unchanged');
    write('src/main.jsx', page('./lean.css', SLIDER));
    expect(check).toThrow(/out of date.*without --check/s);

    const tab = await app.open('about:blank');
    const warnings: string[] = [];
    await tab.exposeFunction('report', (text) => warnings.push(text));
    await tab.addInitScript('console.warn = (text) => report(text)');
    await tab.goto(url!);
    await expect
      .poll(() => warnings.join(), { timeout: 30_000 })
      .toMatch(/lacks rules for Slider.*dozen css/);
    expect(warnings.join()).not.toContain('Button');
  });
});
