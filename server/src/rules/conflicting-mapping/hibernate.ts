import { findOtherEnd, findTarget, getLabel } from '../../model/association';
import type { FilePath } from '../../model/location';
import { isSameProperty } from '../../flow/values';
import {
  ANY_ENTITY_KEY,
  editMember,
  flattenAttributes,
  hasClientCode,
  hasRows,
  hasSoftDelete,
  isAtLeast,
  isEnd,
  listAncestry,
  listSubclasses,
} from '../../orms/hibernate/api';
import type { Attribute, HibernateEnd, HibernateEntity } from '../../orms/hibernate/api';
import type { Check, Report } from '../rule';
import { referToAttribute, createMappingCheck, findScope, getName, hibernateRefuses } from '../support/hibernate';
import type { HibernateContext, Scope } from '../support/hibernate';
import { confirmAdvice, listApplicationTraces } from '../support/hibernate-code';
import { info, warning } from '../support/reports';
import { CONFLICTS, INVERSE_ORDER } from './hibernate-conflicts';
import type { Conflict, Mapped } from './hibernate-conflicts';

const COLUMN_ELEMENTS = ['name', 'nullable', 'unique', 'insertable', 'updatable', 'columnDefinition', 'table'];

const mappingCheck = createMappingCheck({
  onAttribute(attribute, scope) {
    if (!isMapped(attribute)) return undefined;
    const conflicts = CONFLICTS.filter(
      ({ annotation, when }) => attribute.features.has(annotation) && when(attribute, scope.context),
    );
    return [
      ...conflicts.flatMap((conflict) => reportConflict(conflict, attribute, scope) ?? []),
      ...checkNestedCollections(attribute, scope),
      ...(isEnd(attribute) ? checkLazySoftDelete(attribute, scope) : []),
    ];
  },
});

export const hibernate: Check<HibernateEntity> = { ...mappingCheck, checkCode };

/** Code that saves a new element with its parent set, and does not add it to the parent's ordered list. */
function* checkCode(file: FilePath, context: HibernateContext): Iterable<Report> {
  for (const { links, saves } of listApplicationTraces(file, context)) {
    for (const { holder, end: owner, site } of links) {
      if (owner.kind !== 'many-to-one' || holder.origin !== 'new' || holder.hasEscaped) continue;
      const end = findOtherEnd(owner, context);
      if (!end?.features.has(INVERSE_ORDER.annotation) || !INVERSE_ORDER.when(end, context)) continue;
      const isAdded = links.some((link) => isSameProperty(link.end, end));
      if (isAdded || !saves.some(({ instance }) => instance === holder)) continue;
      const scope = findScope(end, context);
      const report = scope && reportConflict(INVERSE_ORDER, end, scope);
      const message = `This sets only ${getLabel(owner, context)}.`;
      if (report?.isAdvice) yield confirmAdvice(report, end, { location: site.location, message }, context);
    }
  }
}

function isMapped(attribute: Attribute): attribute is Mapped {
  return isEnd(attribute) || attribute.kind === 'element-collection';
}

function reportConflict(conflict: Conflict, attribute: Mapped, scope: Scope): Report | undefined {
  const { from, until, reason, replacement } = conflict;
  const { project } = scope;
  const option = attribute.features.get(conflict.annotation);
  if (!option || (until && isAtLeast(project, ...until))) return undefined;
  const { name, location } = option;
  const sentence = `${getName(attribute, scope)} has ${name}, ${reason}`;
  const diagnostic =
    from === 'never'
      ? info(sentence)
      : from && !isAtLeast(project, ...from)
        ? info(`Hibernate ${from.join('.')} and later refuse to start: ${sentence}`)
        : hibernateRefuses(project, sentence);
  const canReplace =
    replacement && !attribute.features.has(replacement) && 'storage' in attribute && attribute.storage === 'own-key';
  return {
    ...diagnostic,
    isAdvice: conflict === INVERSE_ORDER && isEnd(attribute) && hasClientCode(attribute, scope.context),
    location,
    fixes: () => [
      canReplace
        ? editMember(`Change ${name} to @${replacement}`, attribute, scope, (member) =>
            member.rename(location, replacement, COLUMN_ELEMENTS),
          )
        : undefined,
      conflict.isEssential
        ? undefined
        : editMember(`Remove ${name}`, attribute, scope, (member) => member.remove(location)),
    ],
  };
}

function checkNestedCollections(attribute: Mapped, scope: Scope): Report[] {
  if (attribute.kind !== 'element-collection' || attribute.element.kind !== 'embedded') return [];
  return flattenAttributes(attribute.element.attributes)
    .filter((inner) => 'collection' in inner && inner.collection)
    .map((inner) => ({
      ...referToAttribute(inner, scope),
      ...hibernateRefuses(
        scope.project,
        `${getName(inner, scope)} is a collection inside the element of a collection. Make the element an entity.`,
      ),
      location: inner.location,
    }));
}

function checkLazySoftDelete(end: HibernateEnd, scope: Scope): Report[] {
  const { context, project } = scope;
  const isLoadedAnyway =
    end.notFound || end.fetchMode === 'join' || (end.storage === 'inverse' && end.optional !== false);
  const option = !end.collection && end.fetch === 'lazy' && !isLoadedAnyway ? end.options.fetch : undefined;
  const target = option && findTarget(end, context);
  if (!option || !target || !hasSoftDelete(target, context)) return [];
  const conflict = `${getName(end, scope)} is LAZY, but ${target.name} has @SoftDelete`;
  return [
    {
      ...(isPreparedFirst(target, scope)
        ? hibernateRefuses(project, `${conflict}. Remove fetch.`)
        : warning(
            `${conflict}, which Hibernate forbids. It misses that only by the order of the class names, so a rename or a new entity may stop it from starting. Remove fetch.`,
          )),
      location: option.location,
      fixes: () => [context.orm.createFix({ kind: 'remove-option', end, option }, context)],
    },
  ];
}

/**
 * Hibernate sees the target's soft deletion only if it has prepared the target already. It goes
 * through a ConcurrentHashMap of the class names, and prepares a superclass before its subclass.
 */
function isPreparedFirst(target: HibernateEntity, { entity, project, context }: Scope): boolean {
  if (listAncestry(entity, context).some(({ id }) => id === target.id)) return true;
  const count = context
    .entitiesWithKey(ANY_ENTITY_KEY)
    .filter((each) => hasRows(each) && each.project.root === project.root).length;
  let size = 16;
  while (count >= size * 0.75) size *= 2;
  const findTurn = (each: HibernateEntity): number =>
    Math.min(...[each, ...listSubclasses(each, context)].map(({ qualifiedName }) => findBucket(qualifiedName, size)));
  return findTurn(target) < findTurn(entity);
}

function findBucket(name: string, size: number): number {
  let hash = 0;
  for (let index = 0; index < name.length; index++) hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
  return (hash ^ (hash >>> 16)) & (size - 1);
}
