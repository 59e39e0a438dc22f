import { getEntity, isCollection, getLabel, findOtherEnd, findTarget } from '../../../model/association';
import type { Fix } from '../../../model/edit';
import type { ReferentialAction, WrittenOption } from '../../../model/entity';
import { UNKNOWN } from '../../../model/unknown';
import { joinWords } from '../../../model/wording';
import { capitalize } from '../../../languages/editing/names';
import { refuse } from '../../../languages/editing/refusal';
import type { Expression } from '../../../languages/bodies/body';
import { listDescendants } from '../../../languages/bodies/body';
import {
  printAnnotation,
  findElement,
  removeAnnotation,
  setElements,
} from '../../../languages/java/edits/annotation-edits';
import { writeJvmFix } from '../../../languages/java/edits/class-editor';
import type { FixDraft } from '../../../languages/java/edits/class-editor';
import { getSimpleName } from '../../../languages/java/imports';
import { isKotlinFile } from '../../../languages/kotlin/language';
import { hasCustomDelete, hasSoftDelete, needsHibernateToDelete } from '../mapping/attributes';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../mapping/types';
import { isAtLeast, isHibernate } from '../config/project';
import { findVisibility } from '../usage/lombok';
import { listClassFields, findBody, isStatic, listClasses, listClassMethods } from '../usage/members';
import type { Field } from '../usage/members';
import { hasOwnListener, isPanacheEntity } from '../usage/entity-classes';
import { EndEditor, HIBERNATE_ANNOTATIONS } from './end-editor';
import { copyAnnotationElements, handOverKey, KEY_ANNOTATIONS, printMirroredJoinTable } from './joins';
import { isSharedByEntities } from './shared-mapping';

export function makeLazy(wanted: HibernateEnd | readonly HibernateEnd[], mappings: HibernateMappings): Fix | undefined {
  const ends = [wanted].flat();
  return writeJvmFix(mappings.sources, (draft) => {
    const titles = new Set(ends.map((end) => writeLazy(end, draft, mappings)));
    return [...titles].join('; ') + (ends.length > 1 ? ` (${joinWords(ends.map(({ property }) => property))})` : '');
  });
}

/** Returns the title of the change. */
function writeLazy(end: HibernateEnd, draft: FixDraft, mappings: HibernateMappings): string {
  if (end.fetch !== 'eager' || end.notFound || end.features.has('LazyCollection')) refuse();
  if (!isCollection(end) && hasSoftDelete(findTarget(end, mappings), mappings)) refuse();
  // A class that Kotlin leaves final has no proxy, so nothing would change.
  const target = findTarget(end, mappings);
  if (!isCollection(end) && target?.isFinal && isKotlinFile(target.location.file)) refuse();
  const exposed = isCollection(end) ? [] : listFieldsEmptyOnProxy(end, mappings);
  if (readsTargetFields(end, exposed, mappings)) refuse();
  const source = new EndEditor(end, draft, mappings.sources);
  // A collection is lazy unless it says otherwise.
  setElements(source.editor, source.marker, {
    fetch: isCollection(end) ? undefined : source.constant('FetchType', 'LAZY'),
  });
  if (end.fetchMode === 'join') source.remove('Fetch');
  if (isCollection(end)) return 'Remove fetch = FetchType.EAGER';
  const title = end.options.fetch ? 'Change fetch to FetchType.LAZY' : 'Add fetch = FetchType.LAZY';
  if (target && mappings.listChildren(target).length > 0)
    return `${title}, after which its proxy is no instance of a subclass`;
  const isPublic = exposed.some((field) => findVisibility(field, mappings.sources) === 'public');
  return isPublic ? `${title}, after which the public fields of ${end.target.name} are empty on its proxy` : title;
}

/** A lazy to-one holds a proxy, which passes on calls only. Panache turns the uses of fields into calls. */
function listFieldsEmptyOnProxy(end: HibernateEnd, mappings: HibernateMappings): Field[] {
  const { sources } = mappings;
  const target = findTarget(end, mappings);
  if (!target || isPanacheEntity(target, mappings)) return [];
  const own = listClasses(end.entity, sources).map(({ declaration }) => declaration);
  return listClassFields(listClasses(target.id, sources)).filter(
    (field) =>
      !isStatic(field) && (findVisibility(field, sources) !== 'private' || own.includes(field.owner.declaration)),
  );
}

/** Whether the end's class uses one of these fields of its target directly, as `owner.name` does. */
function readsTargetFields(end: HibernateEnd, fields: readonly Field[], { sources }: HibernateMappings): boolean {
  const names = new Set(fields.map(({ member }) => member.name));
  if (names.size === 0) return false;
  const property = getSimpleName(end.property);
  const isTarget = (value: Expression): boolean =>
    value.kind === 'call'
      ? value.name === `get${capitalize(property)}`
      : (value.kind === 'name' || value.kind === 'field') && value.name === property;
  return listClassMethods(listClasses(end.entity, sources))
    .flatMap((method) => findBody(method) ?? [])
    .flatMap((body) => listDescendants(body))
    .some((code) => code.kind === 'field' && names.has(code.name) && isTarget(code.object));
}

/** Hibernate leaves the children to the database only when the annotation is on the collection. */
export function setDeleteRule(
  owner: HibernateEnd,
  rule: ReferentialAction,
  mappings: HibernateMappings,
): Fix | undefined {
  const inverse =
    owner.kind === 'many-to-one' && rule === 'cascade' && !owner.onDelete ? findOtherEnd(owner, mappings) : undefined;
  return addOnDelete(inverse ?? owner, mappings, rule);
}

export function addOnDelete(
  end: HibernateEnd,
  mappings: HibernateMappings,
  rule: ReferentialAction = 'cascade',
): Fix | undefined {
  return writeJvmFix(mappings.sources, (draft) => {
    const { project } = getEntity(end, mappings);
    const hasRule = rule === 'cascade' || rule === 'no action' || isAtLeast(project, 6, 2);
    const isRefused =
      isCollection(end) && end.storage !== 'inverse' && !(end.storage === 'target-key' && isAtLeast(project, 6, 2));
    if (!isHibernate(project) || !hasRule || isRefused || end.onDelete === rule) refuse();
    const child = isCollection(end) && rule === 'cascade' ? findTarget(end, mappings) : undefined;
    if (child && (hasCustomDelete(getEntity(end, mappings), mappings) || needsHibernateToDelete(child, mappings)))
      refuse();
    const source = new EndEditor(end, draft, mappings.sources);
    const { editor } = source;
    const action = printAction(source, rule);
    const name = getSimpleName(action);
    const [written] = source.written('OnDelete');
    if (written) setElements(editor, written, { action });
    else source.add(printAnnotation(editor, `${HIBERNATE_ANNOTATIONS}.OnDelete`, { action }));
    const title = written
      ? `Change @OnDelete to ${name}`
      : `Add @OnDelete(action = ${name}) to ${getLabel(end, mappings)}`;
    const deleted = end.storage === 'own-key' ? getEntity(end, mappings) : findTarget(end, mappings);
    const skipsCallbacks = rule === 'cascade' && deleted && hasRemovalCallbacks(deleted, mappings);
    return skipsCallbacks ? `${title}, which may skip the removal callbacks of ${deleted.name}` : title;
  });
}

/** `@PreRemove` or `@PostRemove` in the entity's hierarchy, or a listener, which may have them. */
function hasRemovalCallbacks(entity: HibernateEntity, mappings: HibernateMappings): boolean {
  const family = new Set([entity]);
  for (const member of family) for (const child of mappings.listChildren(member)) family.add(child);
  const classes = [...family].flatMap(({ id }) => listClasses(id, mappings.sources));
  const annotations = listClassMethods(classes).flatMap(({ member }) => member.annotations);
  return (
    classes.some(hasOwnListener) || annotations.some(({ name }) => /^(?:Pre|Post)Remove$/.test(getSimpleName(name)))
  );
}

function printAction({ editor }: EndEditor, rule: ReferentialAction): string {
  return `${editor.getName(`${HIBERNATE_ANNOTATIONS}.OnDeleteAction`)}.${rule.toUpperCase().replace(' ', '_')}`;
}

export function addOrderColumn(end: HibernateEnd, mappings: HibernateMappings): Fix | undefined {
  return writeJvmFix(mappings.sources, (draft) => {
    const { collection, type } = end;
    const isUnordered =
      collection?.semantics === 'bag' && collection.orderBy === undefined && type.simpleName === 'List';
    if (!isUnordered || (end.kind === 'many-to-many' && end.storage === 'inverse')) refuse();
    const source = new EndEditor(end, draft, mappings.sources);
    source.add(source.annotation('OrderColumn'));
    return 'Add @OrderColumn';
  });
}

export function makeNullable(end: HibernateEnd, mappings: HibernateMappings): Fix | undefined {
  return writeJvmFix(mappings.sources, (draft) => {
    if (end.nullable !== false || end.isId || end.mapsId !== undefined || end.features.has('JoinColumns')) refuse();
    const source = new EndEditor(end, draft, mappings.sources);
    const { editor, marker, member } = source;
    // A change of the property's type would break the code that uses it.
    if (editor.isKotlin && !member.type?.isNullable) refuse();
    if (end.optional === false) setElements(editor, marker, { optional: undefined });
    for (const column of source.written('JoinColumn')) {
      if (findElement(column, 'nullable')) setElements(editor, column, { nullable: undefined });
    }
    const notNull = member.annotations.find(({ name }) => getSimpleName(name) === 'NotNull');
    if (end.validatedNotNull) removeAnnotation(editor, notNull ?? refuse());
    return `Let ${getLabel(end, mappings)} be null`;
  });
}

export function removeOption(end: HibernateEnd, option: WrittenOption, mappings: HibernateMappings): Fix | undefined {
  return writeJvmFix(mappings.sources, (draft) => {
    takeOption(new EndEditor(end, draft, mappings.sources), option);
    return `Remove ${option.name}`;
  });
}

export function moveOption(
  end: HibernateEnd,
  option: WrittenOption,
  to: HibernateEnd,
  mappings: HibernateMappings,
): Fix | undefined {
  return writeJvmFix(mappings.sources, (draft) => {
    const source = new EndEditor(end, draft, mappings.sources);
    const target = new EndEditor(to, draft, mappings.sources);
    const annotation = source.annotationAt(option.location) ?? refuse();
    const name = getSimpleName(annotation.name);
    const isKey = KEY_ANNOTATIONS.includes(name);
    if (isSharedByEntities(to, mappings)) refuse();
    if (name === 'OnDelete') {
      if (to.onDelete || !end.onDelete || end.onDelete === UNKNOWN) refuse();
      const action = printAction(target, end.onDelete);
      target.add(printAnnotation(target.editor, `${HIBERNATE_ANNOTATIONS}.OnDelete`, { action }));
    } else if (isKey && end.kind === 'one-to-many') {
      if (!handOverKey(source, target, mappings)) refuse();
    } else if (target.written(...KEY_ANNOTATIONS, 'JoinTable').length > 0 || to.kind === 'one-to-many') refuse();
    else if (name === 'JoinTable') target.add(printMirroredJoinTable(source, target, mappings));
    else if (isKey && to.kind === 'one-to-one' && end.key.columns.length === 1) {
      target.add(target.annotation(name, copyAnnotationElements(annotation, source, target)));
    } else refuse();
    takeOption(source, option);
    return `Move ${option.name} to ${getLabel(to, mappings)}`;
  });
}

/** Removes an annotation with its repetitions, or one element of an annotation. */
function takeOption({ editor, member, marker }: EndEditor, { location }: WrittenOption): void {
  const around =
    member.annotations.find(({ start, end }) => start <= location.start && location.end <= end) ?? refuse();
  if (around.start === location.start) {
    if (around === marker) refuse();
    for (const each of member.annotations) if (each.name === around.name) removeAnnotation(editor, each);
    return;
  }
  const element = around.elements.find(({ start, end }) => start <= location.start && location.end <= end) ?? refuse();
  setElements(editor, around, { [element.name]: undefined });
}
