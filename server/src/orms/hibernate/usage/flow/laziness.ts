// What a mapping and a session say about whether an association is still unloaded.
import { findOtherEnd, findTarget, isCollection, listSelfAndAncestors } from '../../../../model/association';
import type { OrUnknown } from '../../../../model/unknown';
import { capitalize } from '../../../../languages/editing/names';
import { isSameProperty } from '../../../../flow/values';
import type { Slot } from '../../../../flow/values';
import { isHibernate } from '../../config/project';
import type { HibernateProject } from '../../config/project';
import { isEnd } from '../../mapping/types';
import type { ElementCollectionAttribute, HibernateEnd, HibernateEntity, HibernateMappings } from '../../mapping/types';
import { isValueCollection } from '../../mapping/value-collections';
import { findAssignedField, listClasses, listClassMethods, listMethodsNamed } from '../members';
import { hasAnnotation } from './boundaries';
import type { Session } from './sessions';

/** Whether the holder comes with a collection or a proxy that loads on first use. */
export function isLoadedOnUse({ holder, end }: Slot<HibernateEntity>, mappings: HibernateMappings): boolean {
  const { entity, reachedBy } = holder;
  if (!isHibernate(entity.project) || entity.isUncertain || !isLazy(end) || runsCodeOnLoad(end, mappings)) return false;
  if (isCollection(end)) return end.collection?.semantics !== 'array';
  // The way back leads to the object from which the holder was reached.
  const back = reachedBy && findOtherEnd(reachedBy.end, mappings);
  if (back && isSameProperty(back, end)) return false;
  const target = findTarget(end, mappings);
  return target !== undefined && refersById(end) && allowsProxy(target, mappings);
}

export function loadsWithoutSession({ project }: HibernateEntity): boolean {
  return project.properties['hibernate.enable_lazy_load_no_trans'] === 'true';
}

/** A session that holds the row already hands out that object, not a proxy. */
export function mayHoldEntity(session: Session, wanted: HibernateEntity, mappings: HibernateMappings): boolean {
  const reached = new Set([...session.loaded, ...session.used.flatMap((used) => findTarget(used, mappings) ?? [])]);
  for (const entity of reached) {
    if (listSelfAndAncestors(entity, mappings).includes(wanted)) return true;
    for (const child of mappings.listChildren(entity)) reached.add(child);
    for (const end of entity.ends) {
      const staysUnloaded = isLazy(end) && (isCollection(end) || end.storage === 'own-key');
      const target = staysUnloaded ? undefined : findTarget(end, mappings);
      if (target) reached.add(target);
    }
  }
  return false;
}

/** Whether one select may serve many holders, or the second-level cache may answer instead. */
export function isFetchedInBulk(end: HibernateEnd | ElementCollectionAttribute, mappings: HibernateMappings): boolean {
  const target = isEnd(end) ? findTarget(end, mappings) : undefined;
  const project = mappings.entity(isEnd(end) ? end.entity : end.definedBy)?.project;
  if (!project || (isEnd(end) && !target && !isValueCollection(end))) return true;
  const options = target && !end.collection ? listSelfAndAncestors(target, mappings) : [end];
  const written = options.find(({ batchSize }) => batchSize !== undefined)?.batchSize;
  const sizes = written === undefined ? listValues(project, 'hibernate.default_batch_fetch_size') : [written];
  if (sizes.some((size) => !(Number(size) <= 1))) return true;
  const usesSubselects =
    end.fetchMode === 'subselect' ||
    listValues(project, 'hibernate.use_subselect_fetch').some((value) => value !== 'false');
  return (usesSubselects && end.collection !== undefined) || options.some(({ isCached }) => isCached);
}

/** Statements count where the application is deployed, which is often under another profile than the active one. */
function listValues({ settings, deployedSettings }: HibernateProject, name: string): OrUnknown<string>[] {
  return [settings.get(name), ...deployedSettings.filter(({ key }) => key === name)].flatMap(
    (each) => each?.value ?? [],
  );
}

function isLazy({ fetch, fetchMode, notFound }: HibernateEnd): boolean {
  return (
    fetch === 'lazy' &&
    notFound === undefined &&
    (fetchMode === undefined || fetchMode === 'select' || fetchMode === 'subselect')
  );
}

/** A callback, or a setter that Hibernate calls, may read the association. */
function runsCodeOnLoad(end: HibernateEnd, { sources }: HibernateMappings): boolean {
  const classes = listClasses(end.entity, sources);
  const hasCallback = listClassMethods(classes).some(({ member }) => hasAnnotation(member, /^PostLoad$/));
  const setters = end.access === 'property' ? listMethodsNamed(`set${capitalize(end.property)}`, 1, classes) : [];
  return hasCallback || setters.some((setter) => findAssignedField(setter) === undefined);
}

function refersById({ storage, isId, key }: HibernateEnd): boolean {
  return storage === 'own-key' && !isId && !key.columns.some(({ referenced }) => referenced);
}

export function allowsProxy(target: HibernateEntity, { sources }: HibernateMappings): boolean {
  if (['Proxy', 'SoftDelete', 'ConcreteProxy', 'Cache', 'Cacheable'].some((name) => target.features.has(name)))
    return false;
  const classes = listClasses(target.id, sources);
  const declarations = [
    ...classes.map(({ declaration }) => declaration),
    ...listClassMethods(classes).map(({ member }) => member),
  ];
  const hidesConstructor = listClassMethods(classes, 'constructor').some(
    ({ member }) => member.parameters.length === 0 && member.modifiers.includes('private'),
  );
  return !hidesConstructor && !target.isFinal && !declarations.some(({ modifiers }) => modifiers.includes('final'));
}
