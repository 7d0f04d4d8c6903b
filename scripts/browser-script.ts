import { resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';

/** `import text from './main.ts?script'` gives that module, bundled for a browser, as text. */
export const SCRIPT_SUFFIX = '?script';

/** Bundles a TypeScript or CSS file into text that an offline page can inline. */
export async function bundleForBrowser(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format: 'iife',
    platform: 'browser',
    target: 'es2022',
    plugins: [browserScripts],
  });
  return outputFiles[0].text;
}

export const browserScripts: Plugin = {
  name: 'browser-script',
  setup(builder) {
    builder.onResolve({ filter: /\?script$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.slice(0, -SCRIPT_SUFFIX.length)),
      suffix: SCRIPT_SUFFIX,
      sideEffects: false,
    }));
    builder.onLoad({ filter: /\.(ts|css)$/ }, async ({ path, suffix }) =>
      suffix === SCRIPT_SUFFIX
        ? { contents: await bundleForBrowser(path), loader: 'text' }
        : undefined,
    );
  },
};
