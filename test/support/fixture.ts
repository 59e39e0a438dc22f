import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join, normalize, relative } from 'pathe';
import { printWorkspaceSchema } from '../../server/src/features/schema';
import { applyEdits, type Fix } from '../../server/src/model/edit';
import type { Location } from '../../server/src/model/location';
import type { Choices as Flags } from '../../server/src/workspace/configuration/configurations';
import { listRules } from '../../server/src/workspace/rule-list';
import { computeWithPauses } from '../../server/src/incremental/cache';
import { Workspace } from '../../server/src/workspace/workspace';

/** Texts by relative path, manifests and `relation-lens.json` included. */
export type Files = Record<string, string>;

interface Choices extends Flags {
  /** Rules that are set to "on", as long as the files have no `relation-lens.json` of their own. */
  namedRules?: readonly string[];
}

/** For tests of what the rules know: advice is reported too, and so are both ends of a pair. */
export const EVERY_RULE = { namedRules: listRules().map(({ id }) => id) };

/** No such folder exists, so a fixture's files live in memory alone. */
export const ROOT = '/relation-lens-fixture';

/** `choices` act like command-line flags: `{ dialect: 'mysql', versions: { typeorm: '0.3' } }`. */
export async function openFiles(files: Files, choices: Choices = {}) {
  const workspace = new Workspace([ROOT]);
  for (const [name, text] of Object.entries(files)) workspace.setBuffer(join(ROOT, name), text);
  return new Fixture(workspace, files, choices).checked();
}

export function openFolder(folder: string, choices: Choices = {}) {
  return new Fixture(new Workspace([normalize(folder)]), undefined, choices).checked();
}

export function readFiles(folder: string): Files {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
  return Object.fromEntries(
    names
      .filter((name) => statSync(join(folder, name)).isFile())
      .map((name) => [normalize(name), readFileSync(join(folder, name), 'utf8')]),
  );
}

export class Fixture {
  readonly root: string;

  constructor(
    readonly workspace: Workspace,
    private given: Files | undefined,
    readonly choices: Choices,
  ) {
    this.root = workspace.roots[0]!;
    workspace.setPreferences({ flags: choices });
    const rules = Object.fromEntries(choices.namedRules?.map((id) => [id, 'on']) ?? []);
    if (choices.namedRules) workspace.setBuffer('/relation-lens.json', JSON.stringify({ rules }));
  }

  /** The workspace survives a crash in a reader or a rule, but a test must not. */
  async checked() {
    await this.workspace.index();
    this.assertMappingsNeedNoTrace();
    await this.workspace.check();
    const crash = this.workspace
      .findings()
      .find(({ message }) => /skipped .* because (it|reading its mappings) failed/.test(message));
    if (crash) throw new Error(crash.message);
    return this;
  }

  /** An open file's mapping diagnostics must never wait for the code analysis. */
  private assertMappingsNeedNoTrace() {
    const files = this.workspace.entities().map(({ entity }) => entity.location.file);
    const steps = computeWithPauses(() => files.map((file) => this.workspace.findingsFrom(file, 'mappings')));
    if (!steps.next().done) throw new Error('A check of mappings asks for the traces of code.');
  }

  get files(): Files {
    const sourceFiles = this.given ? [] : this.workspace.sourceFiles();
    return (
      this.given ??
      Object.fromEntries(sourceFiles.map((file) => [relative(this.root, file), this.workspace.sources.text(file)!]))
    );
  }

  path(name: string) {
    return join(this.root, name);
  }

  textAt({ file, start, end }: Location) {
    return this.workspace.sources.text(file)?.slice(start, end) ?? '';
  }

  /** Each with `at` ("Post.comments"), the `text` that it underlines, and its `fixes()`. */
  findings() {
    return this.workspace.findings().map((finding) => ({
      ...finding,
      at: [finding.entity, finding.property].filter(Boolean).join('.'),
      text: this.textAt(finding.location),
      fixes: () => (finding.fixes?.() ?? []).filter((fix) => fix !== undefined),
    }));
  }

  /** The errors and warnings, as "error missing-mapped-by Post.comments". */
  problems() {
    return this.findings()
      .filter(({ severity }) => severity === 'error' || severity === 'warning')
      .map(({ severity, rule, at }) => `${severity} ${rule} ${at}`);
  }

  /** What the `schema` command prints. */
  schema() {
    return printWorkspaceSchema(this.workspace);
  }

  entity(name: string) {
    const found = this.workspace.entities().find(({ entity }) => entity.name === name);
    if (!found) throw new Error(`The fixture has no entity ${name}.`);
    return found;
  }

  /** The association "Post.comments", with its entity and context. */
  end(label: string) {
    const [name, ...path] = label.split('.');
    const { entity, context } = this.entity(name!);
    const end = entity.ends.find(({ property }) => property === path.join('.'));
    if (!end) throw new Error(`The fixture has no association ${label}.`);
    return { end, entity, context };
  }

  /** All files as they are after the fix. The fixture itself stays as it is. */
  filesAfter({ edits, newFiles = [] }: Pick<Fix, 'edits' | 'newFiles'>): Files {
    const files = { ...this.files };
    for (const { file, text } of newFiles) files[relative(this.root, file)] = text;
    for (const file of new Set(edits.map((edit) => edit.file))) {
      const own = edits.filter((edit) => edit.file === file);
      files[relative(this.root, file)] = applyEdits(this.workspace.sources.text(file)!, own);
    }
    return files;
  }

  /** The same files, with every rule named in the configuration. */
  withEveryRule() {
    return openFiles(this.files, { ...this.choices, ...EVERY_RULE });
  }

  /** Changes this fixture's files, which is quicker than `after` for many fixes in a row. */
  apply(fix: Pick<Fix, 'edits' | 'newFiles'>) {
    const before = this.files;
    this.given = this.filesAfter(fix);
    for (const [name, text] of Object.entries(this.given))
      if (text !== before[name]) this.workspace.setBuffer(this.path(name), text);
    return this.checked();
  }

  /** A new fixture with the fix applied. */
  after(fix: Pick<Fix, 'edits' | 'newFiles'>) {
    return openFiles(this.filesAfter(fix), this.choices);
  }
}
