// Usage: node scripts/build.mjs [extension] [server] [diagram]. Without a name, it builds all three.
import { chmodSync, copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { build } from 'esbuild';
import { noticesFor } from './lib/notices.mjs';
import { parserOnly } from './lib/parser-only.mjs';
import { ROOT } from './lib/paths.mjs';

const DIST = join(ROOT, 'dist');
const WASM_FILES = [
  'web-tree-sitter/web-tree-sitter.wasm',
  'tree-sitter-java/tree-sitter-java.wasm',
  '@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm',
];

// Bundled CommonJS, the TypeScript compiler above all, expects names that an ES module lacks.
const COMMONJS_NAMES = [
  `import{createRequire as __createRequire}from'node:module';`,
  `import{dirname as __dirnameOf}from'node:path';`,
  `import{fileURLToPath as __pathOf}from'node:url';`,
  `const require=__createRequire(import.meta.url),__filename=__pathOf(import.meta.url),__dirname=__dirnameOf(__filename);`,
].join('');

// The extension and its server run on the editor's Node, which is 20 in the oldest VS Code that we support.
const forNode = { platform: 'node', target: 'node20', mainFields: ['module', 'main'] };

const TARGETS = {
  extension: {
    outputs: /^extension\.js$/,
    options: { ...forNode, format: 'cjs', entryPoints: { extension: 'client/src/extension.ts' }, external: ['vscode'] },
  },
  // Splitting leaves each parser in a chunk that only its dynamic import loads.
  server: {
    outputs: /\.(mjs|wasm)$/,
    assets: WASM_FILES,
    options: {
      ...forNode,
      format: 'esm',
      splitting: true,
      entryPoints: { cli: 'server/src/cli/main.ts', server: 'server/src/lsp/main.ts' },
      outExtension: { '.js': '.mjs' },
      chunkNames: 'chunk-[hash]',
      banner: { js: COMMONJS_NAMES },
      plugins: [parserOnly],
    },
  },
  diagram: {
    outputs: /^diagram$/,
    options: {
      format: 'iife',
      target: 'chrome122',
      entryPoints: { 'diagram/main': 'media/diagram/main.ts' },
    },
  },
};

function write({ path, text }) {
  const isCommand = basename(path) === 'cli.mjs';
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, isCommand && !text.startsWith('#!') ? `#!/usr/bin/env node\n${text}` : text);
  if (isCommand) chmodSync(path, 0o755);
}

async function buildTarget(name) {
  const { options, outputs, assets = [] } = TARGETS[name];
  const { outputFiles, metafile } = await build({
    ...options,
    absWorkingDir: ROOT,
    outdir: DIST,
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    logLevel: 'warning',
  });

  for (const stale of readdirSync(DIST).filter((file) => outputs.test(file)))
    rmSync(join(DIST, stale), { recursive: true });
  for (const file of outputFiles) write(file);
  const assetFiles = assets.map((asset) => join(ROOT, 'node_modules', asset));
  for (const file of assetFiles) copyFileSync(file, join(DIST, basename(file)));

  const bundledFiles = Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => join(ROOT, file));
  writeFileSync(join(DIST, 'notices', `${name}.txt`), noticesFor([...bundledFiles, ...assetFiles]));
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(TARGETS);
const unknown = names.find((name) => !Object.hasOwn(TARGETS, name));
if (unknown) {
  console.error(`There is no build target "${unknown}". Choose from: ${Object.keys(TARGETS).join(', ')}.`);
  process.exit(2);
}

mkdirSync(join(DIST, 'notices'), { recursive: true });
for (const result of await Promise.allSettled(names.map(buildTarget))) {
  if (result.status === 'fulfilled') continue;
  // esbuild has printed its own errors.
  if (!result.reason.errors) console.error(result.reason);
  process.exitCode = 1;
}
