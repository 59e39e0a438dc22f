// Keeps what a run may never need out of its start.
import { isBuiltin } from 'node:module';

/** Libraries that take long to set up, and the functions that we import from them. */
const LOADED_ON_FIRST_CALL = {
  yaml: ['parseAllDocuments'],
  'node:crypto': ['createHash'],
};

const NAMESPACE = 'quick-start';

function standInFor(path) {
  const loaded = `require(${JSON.stringify(path)})`;
  const functions = LOADED_ON_FIRST_CALL[path];
  // Importing a built-in runs all of its getters, which load streams and more. Requiring it does not.
  if (!functions) return `module.exports = ${loaded};`;
  const exports = functions.map(
    (name) => `export const ${name} = (...args) => (library ??= ${loaded}).${name}(...args);`,
  );
  return `let library;\n${exports.join('\n')}`;
}

export const quickStart = {
  name: NAMESPACE,
  setup(plugin) {
    plugin.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'import-statement' && (isBuiltin(path) || Object.hasOwn(LOADED_ON_FIRST_CALL, path))
        ? { path, namespace: NAMESPACE }
        : undefined,
    );
    plugin.onLoad({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({
      contents: standInFor(path),
      resolveDir: plugin.initialOptions.absWorkingDir,
    }));
  },
};
