export { buildTheme, compileTheme, type BuildOptions, type BuiltTheme } from './brand/build.ts';
export type { CompiledTheme } from './brand/compile.ts';
export { loadConfig, type ThemeConfig } from './brand/config.ts';
export { proposeConfig } from './brand/propose.ts';
export { TokenError, type Problem } from './problems.ts';
export type { Token } from './resolve/resolve.ts';
export { readTokens, type ReadOptions, type TokenSet } from './tokens.ts';
