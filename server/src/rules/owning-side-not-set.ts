import { getLabel, isCollection } from '../model/association';
import type { Fix } from '../model/edit';
import { locate } from '../model/location';
import type { FilePath } from '../model/location';
import { isSameProperty, isSameSlot } from '../flow/values';
import {
  callHelper,
  cascadeFrom,
  findUntracedMethods,
  findWritingOwner,
  hasCallers,
  isFilteredBy,
  isLinkedAfterwards,
  isSetByConstructor,
  isTestFile,
  SAVING_CASCADES,
  setEachOwningSide,
  setOwningSide,
  listTraces,
} from '../orms/hibernate/api';
import type { HibernateEnd, HibernateInstance, HibernateLink, MethodTrace } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import type { HibernateContext } from './support/hibernate';
import { referToAssociation } from './support/hibernate-code';
import { checkRemovals } from './support/hibernate-removals';

export const owningSideNotSet = defineRule({
  id: 'owning-side-not-set',
  severity: 'warning',
  summary: 'A mappedBy collection is changed, and the owning side is left as it was.',
  hibernate: {
    *checkCode(file, context) {
      yield* reportUntraced(file, context);
      yield* checkRemovals(file, context, 'optional');
      for (const trace of listTraces(file, context)) {
        for (const link of trace.links) {
          const { end, site } = link;
          const item = link.item.kind === 'instance' && !link.isDropped ? (link.item as HibernateInstance) : undefined;
          const owner = item && findWritingOwner(end, context);
          if (!owner || !staysUnset(item, owner, link, trace) || !startsUnlinked(item, owner, link, trace, context))
            continue;
          // What a method is given, its caller saves.
          const isSavedElsewhere = link.holder.origin === 'given' && trace.saves.length === 0;
          if (isSavedElsewhere && isLinkedAfterwards(end, owner, context)) continue;
          const theirs = getLabel(owner, context);
          yield {
            ...referToAssociation(link, context),
            location: site.location,
            message:
              `${getLabel(end, context)} is the inverse side and writes nothing. ${theirs} is never ` +
              `${isCollection(owner) ? 'added to' : 'set'}, so ${describeOutcome(item, owner)}. Update ${theirs} too.`,
            fixes: () => listFixes(link, owner, trace, context),
          };
        }
      }
    },
  },
});

/** Every rule on code leaves out the same code; only this one says so, once for a file. */
function reportUntraced(file: FilePath, context: HibernateContext): Report[] {
  const [first, ...others] = (isTestFile(file) ? [] : findUntracedMethods(file, context)).map(({ member }) => member);
  if (!first) return [];
  const names = others.length > 0 ? `${first.name} and ${others.length} more in this file run` : `${first.name} runs`;
  return [
    {
      // Nothing in the code is wrong, but the gap must show.
      severity: 'hint',
      isAdvice: false,
      location: locate(file, first.nameSpan),
      related: others.map(({ name, nameSpan }) => ({ location: locate(file, nameSpan), message: `So does ${name}.` })),
      message: `${names} too much code to follow to the end, so N+1 selects, late lazy reads or lost writes there may go unreported.`,
    },
  ];
}

function listFixes(
  link: HibernateLink,
  owner: HibernateEnd,
  { links }: MethodTrace,
  context: HibernateContext,
): (Fix | undefined)[] {
  const isOneOfSeveral = links.some(
    (other) => other.item !== link.item && other.site.expression === link.site.expression && isSameSlot(other, link),
  );
  const fixes = isOneOfSeveral ? [] : [callHelper(link, context), setOwningSide(link, owner, context)];
  const offered = fixes.some(Boolean) ? fixes : [setEachOwningSide(link, owner, context)];
  const from = link.item.kind === 'instance' ? link.item.reachedBy : undefined;
  const isMoved = from && from.holder !== link.holder && isSameProperty(from.end, link.end) && !isCollection(owner);
  const effect = isMoved ? `, which takes it from the other ${link.holder.entity.name}` : '';
  return offered.map((fix) => fix && { ...fix, title: fix.title + effect });
}

function staysUnset(
  item: HibernateInstance,
  owner: HibernateEnd,
  { holder }: HibernateLink,
  trace: MethodTrace,
): boolean {
  // Two queries may give the same row, which the trace takes for two objects.
  const mayBeItem = (other: HibernateInstance): boolean =>
    other === item ||
    (item.origin === 'loaded' && other.origin === 'loaded' && other.source?.query !== item.source?.query);
  if (item.hasEscaped || trace.links.some((link) => mayBeItem(link.holder) && isSameProperty(link.end, owner)))
    return false;
  const saved = findStoredObjects(trace);
  // An unsaved object that has an id refers to an existing row, which may be linked already.
  return saved.has(item) || (saved.has(holder) && !item.hasId);
}

/** Whether the child is known not to have this parent already. */
function startsUnlinked(
  item: HibernateInstance,
  owner: HibernateEnd,
  { holder }: HibernateLink,
  trace: MethodTrace,
  context: HibernateContext,
): boolean {
  const { parameters, method } = trace;
  // Where the project calls the method, the traces of the callers show what they pass and what they do next.
  const isCalled = (): boolean =>
    method.member.annotations.some(({ name }) => name === 'Override') || hasCallers(method, context);
  if (parameters.includes(holder) && isCalled()) return false;
  // What an entity's method creates is reported in that method. A one-to-one may be linked by its id.
  if (item.origin === 'new') return !item.isMadeByEntity && !(item.hasId && owner.kind === 'one-to-one');
  if (item.reachedBy?.holder === holder || holder.reachedBy?.holder === item) return false;
  if (item.origin === 'loaded') {
    if (holder.origin === 'new') return !holder.hasId && !holder.hasEscaped;
    // Code often fills a collection from a query for the children that its holder has.
    const query = item.reachedBy ? undefined : item.source?.query;
    const isChosenById = query?.returns !== 'many' || /^findAll(?:ById)?$|In$/.test(query.method);
    return isChosenById && holder.origin === 'loaded' && !(query && isFilteredBy(query, owner, context));
  }
  const isParameter = parameters.some(
    (value) => value === item || (value.kind === 'items' && value.items.includes(item)),
  );
  const isInEntity = trace.function.owner !== undefined && context.entity(trace.function.owner.id) !== undefined;
  return isParameter && !isInEntity && !isSetByConstructor(owner, context) && !isCalled();
}

/** The objects that reach the database. Those that a test method is given often do not. */
function findStoredObjects(trace: MethodTrace): Set<HibernateInstance> {
  const isTest = trace.method.member.annotations.some(({ name }) => /Test$|Before/.test(name));
  const managed = trace.links
    .map(({ holder }) => holder)
    .filter(({ origin, hasEscaped }) => origin === 'loaded' || (origin === 'given' && !hasEscaped && !isTest));
  return cascadeFrom([...trace.saves.map(({ instance }) => instance), ...managed], SAVING_CASCADES, trace);
}

function describeOutcome(item: HibernateInstance, owner: HibernateEnd): string {
  if (owner.storage === 'join-table') return 'the join table gets no row';
  if (item.origin !== 'new') return `the ${item.entity.name} keeps the key that it has`;
  return owner.nullable === false
    ? `saving the ${item.entity.name} fails on its required key`
    : `the ${item.entity.name}'s key stays NULL`;
}
