import { isCollection } from '../../model/association';
import { applyEdits } from '../../model/edit';
import type { Fix } from '../../model/edit';
import { uniqueBy } from '../../model/lists';
import { overlaps } from '../../model/location';
import type { Location } from '../../model/location';
import type { MappingChange } from '../../model/mapping-change';
import { getItemName } from '../../model/wording';
import { finish } from '../../incremental/cache';
import { listCandidates, createOtherSide, isUnlinked } from '../../rules/support/pairing';
import type { FixableFinding } from '../../workspace/rule-runner';
import type { Workspace } from '../../workspace/workspace';
import { findEndsAt } from '../navigation/cursor';
import { listStaleNameFixes } from '../navigation/stale-names';
import { isFoundInOtherFiles, isNamedInOtherFiles } from '../navigation/uses/other-files';
import { describeFixEffect } from './fix-effect';
import type { EndId } from './fix-effect';
import { describeNewProblems, findNewProblems } from './new-problems';
import type { FileBudget, NewProblems } from './new-problems';
import { createSuppressions } from './suppressions';

/** An edit that is offered, before its effect has been computed. */
export interface Offer {
  readonly kind: 'fix' | 'helpers' | 'refactoring' | 'suppression';
  readonly fix: Fix;
  readonly finding?: FixableFinding;
  readonly subject?: EndId;
  /** The only fix for its finding. */
  readonly isSole?: boolean;
}

export interface CodeAction extends Offer {
  /** The fix's title, with its effect and any new warning in parentheses. */
  readonly title: string;
  /** Present when the schema or a statement changes. */
  readonly effect?: string;
}

export interface CodeActionList {
  readonly actions: CodeAction[];
  /** Offers that the budget left untried. They are not among the actions. */
  readonly untriedCount: number;
}

/** Each edit is applied in memory before it is offered, and these bound that work for one request. */
export const MAX_TRIED_OFFERS = 12;
const MAX_RECHECKED_FILES: FileBudget = { mappings: 480, code: 24 };

/** What is offered for the findings in the range, and for the association at its start. */
export function collectOffers(workspace: Workspace, range: Location): Offer[] {
  const findings = workspace
    .findingsIn(range.file)
    .filter(({ location, declaration }) =>
      [location, declaration].some((place) => place?.file === range.file && overlaps(place, range)),
    );
  const offers = [
    ...[...findings, ...listFindingsInMapping(workspace, range)].flatMap(listFixes),
    ...listStaleNameFixes(workspace, { file: range.file, offset: range.start }).map((fix): Offer => ({
      kind: 'fix',
      fix,
    })),
    ...listAssociationOffers(workspace, range),
    ...findings.flatMap((finding) =>
      createSuppressions(finding, workspace).map((fix): Offer => ({ kind: 'suppression', fix, finding })),
    ),
  ];
  return uniqueBy(offers, ({ fix }) => JSON.stringify([fix.edits, fix.newFiles ?? []]));
}

/** On a property that XML maps, the findings at its element there. */
function listFindingsInMapping(workspace: Workspace, { file, start }: Location): FixableFinding[] {
  const mapping = findEndsAt(workspace, { file, offset: start })[0]?.end.declaration;
  if (!mapping || mapping.file === file) return [];
  return workspace.findingsIn(mapping.file).filter(({ location }) => overlaps(location, mapping));
}

export function listCodeActions(
  workspace: Workspace,
  range: Location,
  isWanted: (offer: Offer) => boolean = () => true,
): CodeActionList {
  return finish(tryOffers(workspace, collectOffers(workspace, range).filter(isWanted)));
}

/** Applies each offer in memory. It yields after about `stepTime` milliseconds, and the edited texts must stay as they are. */
export function* tryOffers(
  workspace: Workspace,
  collected: readonly Offer[],
  stepTime?: number,
): Generator<void, CodeActionList> {
  const offers = collected.filter(({ fix }) => appliesCleanly(fix, workspace));
  const edits = offers.filter(({ kind }) => kind !== 'suppression');
  const tried = edits.slice(0, MAX_TRIED_OFFERS);
  const actions: CodeAction[] = [];
  let { mappings, code } = MAX_RECHECKED_FILES;
  for (const [index, offer] of tried.entries()) {
    yield;
    // The part of the budget that one offer does not use goes to the later ones.
    const share = (left: number): number => Math.floor(left / (tried.length - index));
    const budget = { mappings: share(mappings), code: share(code) };
    const problems = yield* findNewProblems(workspace, offer.fix, budget, stepTime);
    mappings -= problems.used.mappings;
    code -= problems.used.code;
    yield;
    if (!problems.breaksProject) actions.push(describeOffer(workspace, offer, problems));
  }
  const suppressions = offers.filter(({ kind }) => kind === 'suppression');
  return {
    actions: [...actions, ...suppressions.map((offer) => ({ ...offer, title: offer.fix.title }))],
    untriedCount: edits.length - tried.length,
  };
}

export function listAvailableActions(
  workspace: Workspace,
  range: Location,
  isWanted?: (offer: Offer) => boolean,
): CodeAction[] {
  return listCodeActions(workspace, range, isWanted).actions;
}

/** The fixes that the light bulb would offer for the finding, each under its whole title. */
export function listCheckedFixes(workspace: Workspace, finding: FixableFinding): Fix[] {
  return listFixes(finding)
    .filter(({ fix }) => appliesCleanly(fix, workspace))
    .flatMap((offer) => {
      const problems = finish(findNewProblems(workspace, offer.fix, MAX_RECHECKED_FILES));
      return problems.breaksProject ? [] : { ...offer.fix, title: describeOffer(workspace, offer, problems).title };
    });
}

function describeOffer(workspace: Workspace, offer: Offer, problems: NewProblems): CodeAction {
  const { kind, fix, subject } = offer;
  const effect = kind === 'helpers' ? undefined : describeFixEffect(workspace, fix, subject);
  const remarks = [...(effect ? [effect] : []), ...describeNewProblems(problems)];
  return { ...offer, title: remarks.length > 0 ? `${fix.title} (${remarks.join('; ')})` : fix.title, effect };
}

function appliesCleanly({ edits, newFiles = [] }: Fix, { sources }: Workspace): boolean {
  try {
    for (const { file } of edits)
      applyEdits(
        '',
        edits.filter((edit) => edit.file === file),
      );
    return edits.length + newFiles.length > 0 && !newFiles.some(({ file }) => sources.isFile(file));
  } catch {
    return false;
  }
}

function listFixes(finding: FixableFinding): Offer[] {
  const { origin, property } = finding;
  const subject = origin && property ? { entity: origin, property } : undefined;
  const fixes = (finding.fixes?.() ?? []).filter((fix) => fix !== undefined);
  return fixes.map((fix) => ({ kind: 'fix', fix, finding, subject, isSole: fixes.length === 1 }));
}

function listAssociationOffers(workspace: Workspace, { file, start }: Location): Offer[] {
  const [found] = findEndsAt(workspace, { file, offset: start });
  if (!found) return [];
  const { end, context } = found;
  const offer = (kind: Offer['kind'], change: MappingChange | false | undefined, purpose = ''): Offer[] => {
    const fix = change && context.orm.createFix(change, context);
    const subject = { entity: end.entity, property: end.property };
    return fix ? [{ kind, fix: { ...fix, title: purpose + fix.title }, subject }] : [];
  };
  // Where a fitting property is free, a diagnostic offers to link the two instead.
  const isOneWay = isUnlinked(end, context) && listCandidates(end, context).length === 0;
  const isUsedElsewhere = (): boolean => isNamedInOtherFiles(workspace, end, context);
  const isFoundElsewhere = (pattern: RegExp): boolean => isFoundInOtherFiles(workspace, end, context, [pattern]);
  const helpers = { kind: 'add-helpers', end, item: getItemName(end.property) } as const;
  const advice = workspace
    .listAdvice(end)
    .flatMap(listFixes)
    .map(({ fix, subject }): Offer => ({ kind: 'refactoring', fix, subject }));
  return [
    ...advice,
    ...offer('helpers', isCollection(end) && helpers),
    ...offer('helpers', end.kind === 'one-to-many' && { ...helpers, addsOrphanRemoval: true }),
    ...offer('refactoring', isOneWay && createOtherSide(end, context), 'Make it two-way: '),
    ...offer(
      'refactoring',
      end.kind === 'many-to-many' && { kind: 'extract-link-entity', end, isUsedElsewhere, isFoundElsewhere },
    ),
  ];
}
