import { findOtherEnd, findTarget } from '../../model/association';
import type { Fix } from '../../model/edit';
import { getEntityFile } from '../../model/entity';
import type { Entity } from '../../model/entity';
import type { Finding } from '../../model/finding';
import { uniqueBy } from '../../model/lists';
import { overlaps } from '../../model/location';
import type { FilePath, Location } from '../../model/location';
import { formatCount, joinWords } from '../../model/wording';
import { findLanguage } from '../../orms/orm';
import { ORMS } from '../../orms/registry';
import type { RuleContext } from '../../rules/rule';
import { PASSES } from '../../workspace/checker';
import type { Pass } from '../../workspace/checker';
import type { Workspace } from '../../workspace/workspace';

/** The problems that appear when a fix is applied in memory. */
export interface NewProblems {
  /** A new error, or code that no longer parses. */
  readonly breaksProject: boolean;
  readonly warnings: readonly Finding[];
  /** How much of the budget was used. */
  readonly used: FileBudget;
  /** Files whose findings the fix may change, and that the budget left out. */
  readonly uncheckedFileCount: number;
}

/** How many files, besides the edited ones, each pass may check again. Tracing code costs far more than a mapping. */
export type FileBudget = Readonly<Record<Pass, number>>;

/** The findings of one file in one pass. */
interface FileCheck {
  readonly file: FilePath;
  readonly pass: Pass;
}

/**
 * The edited files are always checked. Of the others that the fix may affect, the nearest are.
 * After `stepTime` milliseconds it takes the fix back and yields, so that other requests see the workspace as it is.
 */
export function* findNewProblems(
  workspace: Workspace,
  fix: Fix,
  budget: FileBudget,
  stepTime = Infinity,
): Generator<void, NewProblems> {
  const created = (fix.newFiles ?? []).map(({ file }) => file);
  const edited = [...new Set(fix.edits.map(({ file }) => file))];
  const changed = [...edited, ...created];
  const parsedWell = [...created, ...edited.filter((file) => !hasSyntaxErrors(workspace, file))];
  const neighboursBefore = findNeighbourFiles(workspace, edited);
  const names = listEditedNames(workspace, fix);
  const after = new Map<FileCheck, Finding[]>();
  const checkForOneStep = (checks: readonly FileCheck[]): void => {
    const deadline = performance.now() + stepTime;
    for (const check of checks.slice(after.size)) {
      after.set(check, findProblems(workspace, check));
      if (performance.now() > deadline) return;
    }
  };
  const { checks, breaksSyntax, ...coverage } = workspace.withEdits(fix, (affected) => {
    const neighbours = [...findNeighbourFiles(workspace, changed), ...neighboursBefore];
    const mappings = [...new Set([...neighbours, ...affected.mappings])].filter((file) => !changed.includes(file));
    const traced = affected.code.filter((file) => !changed.includes(file));
    // Any code that gets near an edited entity counts as affected, which in a large project is most of it.
    const code = traced.length > budget.code ? traced.filter((file) => usesAny(workspace, file, names)) : traced;
    const others = { mappings: mappings.slice(0, budget.mappings), code: code.slice(0, budget.code) };
    const chosen = PASSES.flatMap((pass) => [...changed, ...others[pass]].map((file) => ({ file, pass })));
    checkForOneStep(chosen);
    return {
      checks: chosen,
      breaksSyntax: parsedWell.some((file) => hasSyntaxErrors(workspace, file)),
      used: { mappings: others.mappings.length, code: others.code.length },
      uncheckedFileCount: new Set([...mappings.slice(budget.mappings), ...code.slice(budget.code)]).size,
    };
  });
  while (after.size < checks.length) {
    yield;
    workspace.withEdits(fix, () => checkForOneStep(checks));
  }
  const problems = [...after.values()].flat();
  const before: Finding[] = [];
  for (const check of problems.length > 0 ? checks : []) {
    yield;
    if (!created.includes(check.file)) before.push(...findProblems(workspace, check));
  }
  const added = subtractProblems(problems, before);
  return {
    breaksProject: breaksSyntax || added.some(({ severity }) => severity === 'error'),
    warnings: added.filter(({ severity }) => severity === 'warning'),
    ...coverage,
  };
}

/** Phrases for a title, such as "new warning: unsaved-child". */
export function describeNewProblems({ warnings, uncheckedFileCount }: NewProblems): string[] {
  const rules = uniqueBy(warnings, ({ rule }) => rule).map(({ rule }) => rule);
  return [
    ...(rules.length > 0 ? [`new ${warnings.length === 1 ? 'warning' : 'warnings'}: ${joinWords(rules)}`] : []),
    ...(uncheckedFileCount > 0 ? [`effect on ${formatCount(uncheckedFileCount, 'file')} not checked`] : []),
  ];
}

function hasSyntaxErrors({ sources }: Workspace, file: FilePath): boolean {
  const language = ORMS.map((orm) => findLanguage(orm, file)).find(Boolean);
  return language !== undefined && sources.parsed(file, language)?.hasSyntaxErrors === true;
}

/** The files of the subclasses and the targets of the entities in `files`, where a fix does harm most often. */
function findNeighbourFiles(workspace: Workspace, files: readonly FilePath[]): FilePath[] {
  const own = files.flatMap((file) => workspace.entitiesIn(file));
  const subclasses = own.flatMap(({ entity, context }) => findSubclasses(entity, context));
  const inheritors = files.flatMap((file) => workspace.findSubclasses(file)).map(({ entity }) => entity);
  const targets = own.flatMap(({ entity, context }) => entity.ends.flatMap((end) => findTarget(end, context) ?? []));
  return [...subclasses, ...inheritors, ...targets].flatMap(({ id, marker }) => [
    ...new Set([getEntityFile(id), marker.file]),
  ]);
}

function findSubclasses(entity: Entity, context: RuleContext): Entity[] {
  const found = new Set(context.listChildren(entity));
  for (const subclass of found) for (const child of context.listChildren(subclass)) found.add(child);
  return [...found];
}

/** In lower case: the associations that the fix edits, their other sides, and the methods whose queries it edits. */
function listEditedNames(workspace: Workspace, { edits }: Fix): string[] {
  const names = edits.flatMap((edit) => {
    const isEdited = (place: Location): boolean => place.file === edit.file && overlaps(place, edit);
    const ends = [...workspace.entitiesIn(edit.file), ...workspace.findSubclasses(edit.file)].flatMap(
      ({ entity, context }) =>
        entity.ends
          .filter(({ declaration }) => isEdited(declaration))
          .flatMap((end) => [end, findOtherEnd(end, context) ?? end]),
    );
    const sites = workspace.contextsFor(edit.file).flatMap((context) => context.queriesIn(edit.file).sites);
    return [
      ...ends.map(({ property }) => property),
      ...sites.filter(({ extent }) => isEdited(extent)).map(({ method }) => method),
    ];
  });
  return [...new Set(names)].map((name) => name.toLowerCase());
}

/** As a member, a method reference or an accessor. */
function usesAny({ sources }: Workspace, file: FilePath, names: readonly string[]): boolean {
  const text = sources.text(file)?.toLowerCase() ?? '';
  return names.some((name) => new RegExp(`(?:\\.|::|get|set)${name.replaceAll('$', '\\$')}(?![\\w$])`).test(text));
}

function findProblems(workspace: Workspace, { file, pass }: FileCheck): Finding[] {
  return workspace.findingsFrom(file, pass).filter(({ severity }) => severity === 'error' || severity === 'warning');
}

/** A fix moves text and rewords messages, so problems are matched by what they are about. */
function subtractProblems(after: readonly Finding[], before: readonly Finding[]): Finding[] {
  const remaining = [...before];
  const takeMatch = (problem: Finding): boolean => {
    const position = remaining.findIndex(
      (old) =>
        old.rule === problem.rule &&
        old.entity === problem.entity &&
        old.property === problem.property &&
        old.location.file === problem.location.file &&
        (old.severity === problem.severity || old.severity === 'error'),
    );
    return position >= 0 && remaining.splice(position, 1).length > 0;
  };
  const wasRelated = ({ rule, entity, property }: Finding): boolean =>
    remaining.some(
      (old) =>
        old.rule === rule &&
        old.related.some(({ repeats }) => repeats?.entity === entity && repeats.property === property),
    );
  return after.filter((problem) => !takeMatch(problem)).filter((problem) => !wasRelated(problem));
}
