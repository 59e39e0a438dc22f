import type { JavaType } from '../../../../languages/java/declarations';
import { getSimpleName } from '../../../../languages/java/imports';
import { findAttribute, findChild, getFlag, getText, locateTag, locateValue } from '../../../../languages/xml/elements';
import type { XmlElement } from '../../../../languages/xml/elements';
import type { Target, WrittenOption } from '../../../../model/entity';
import { locate } from '../../../../model/location';
import { splitList } from '../../config/documents';
import { isAtLeast } from '../../config/project';
import { findElementType } from '../../mapping/jvm-type';
import type { JvmType } from '../../mapping/jvm-type';
import type { Fetching, HibernateEnd } from '../../mapping/types';
import { toJvmType } from '../classes';
import { createTarget, findTargetMismatch, resolveCascades } from '../ends';
import { findEntryNamed, getEntryId, resolveClassName } from './class-index';
import { readColumns, readFormula, readHbmKey } from './hbm-columns';
import { getDefaultColumnName, placeColumn, readProperty } from './hbm-scope';
import type { HbmProperty, HbmScope } from './hbm-scope';
import { readParameters } from './hbm-types';
import { qualifyClassName } from './language';

/** As the constants of `@Cascade`. Before 7, a flush saves what `save-update` leads to, as `persist` does. */
const CASCADE_NAMES: Readonly<Record<string, readonly string[]>> = {
  none: [],
  create: ['PERSIST'],
  'all-delete-orphan': ['ALL', 'DELETE_ORPHAN'],
  'save-update': ['SAVE_UPDATE', 'PERSIST'],
};

/** `element` names the target, and otherwise the declared type does. */
export function readHbmTarget(
  element: XmlElement,
  declared: JavaType | undefined,
  { xml, site: { context } }: HbmScope,
): { target: Target; targetType?: JvmType } {
  const className = getText(element, 'class');
  const entityName = getText(element, 'entity-name');
  const qualified = className && qualifyClassName(className, xml.root);
  const type = qualified ? resolveClassName(qualified, xml.file, context.sources) : declared;
  const location = locateValue(element, entityName ? 'entity-name' : className ? 'class' : 'name');
  const entry = [entityName, type?.source ? undefined : type?.qualifiedName, type?.source ? undefined : className]
    .map((name) => name && findEntryNamed(name, xml.file, context))
    .find(Boolean);
  const named = entityName && !entry ? resolveClassName(entityName, xml.file, context.sources) : type;
  const targetType = named && toJvmType(named);
  if (!entry) return { target: createTarget(targetType, location), targetType };
  const id = getEntryId(entry, context);
  return { target: { kind: 'class', id, name: getSimpleName(id.replace(/^.*#/, '')), location }, targetType };
}

export function readOption(element: XmlElement | undefined, name: string): WrittenOption | undefined {
  const attribute = findAttribute(element, name);
  return element && attribute && { name, location: locate(element.file, attribute) };
}

export function readHbmFetching(element: XmlElement, isEagerByDefault: boolean, { site }: HbmScope): Fetching {
  const lazy = getText(element, 'lazy');
  const written = getText(element, 'fetch') ?? (getText(element, 'outer-join') === 'true' ? 'join' : undefined);
  const fetch = (lazy === undefined ? isEagerByDefault : lazy === 'false') ? 'eager' : 'lazy';
  // Since 6, a lazy association stays lazy whatever `fetch` says.
  const joins = written === 'join' && (fetch === 'eager' || !isAtLeast(site.project, 6));
  if (joins || written === 'subselect') return { fetch, fetchMode: written };
  return { fetch, fetchMode: fetch === 'eager' ? 'select' : undefined };
}

/** An owning end without a key, which the caller completes. `link` is the element that names the target. */
export function createHbmEnd(
  element: XmlElement,
  link: XmlElement,
  { base, type, members }: HbmProperty,
  fetching: Fetching,
  scope: HbmScope,
): Omit<HibernateEnd, 'kind' | 'storage'> {
  const { xml, site } = scope;
  const declared = element === link ? type : type && findElementType(type);
  const cascades = splitList(getText(element, 'cascade') ?? getText(xml.root, 'default-cascade')).flatMap(
    (name) => CASCADE_NAMES[name] ?? name.toUpperCase().replace('-', '_'),
  );
  const options = {
    cascade: readOption(element, 'cascade'),
    fetch: readOption(element, 'lazy') ?? readOption(element, 'fetch'),
  };
  const named = readHbmTarget(link, declared, scope);
  const elementType = declared && toJvmType(declared);
  return {
    ...base,
    ...named,
    targetMismatch: findTargetMismatch(named.targetType, elementType, site.context.sources),
    ...resolveCascades(cascades, false),
    ...fetching,
    elementType,
    isEager: fetching.fetch === 'eager' || fetching.fetchMode === 'join',
    entity: site.entity,
    namespace: site.project.namespace ?? 'jakarta',
    owning: true,
    optional: true,
    nullable: true,
    validatedNotNull: false,
    key: { columns: [] },
    marker: locateTag(element),
    declaration: locate(element.file, element),
    members,
    options,
    written: { cascade: options.cascade },
    notes: [],
  };
}

export function readManyToOne(element: XmlElement, scope: HbmScope): HibernateEnd {
  const property = readProperty(element, scope);
  const columns = readColumns(element, getDefaultColumnName(property.base, scope)).map((column) =>
    placeColumn(column, scope),
  );
  const ignoresMissing = getText(element, 'not-found') === 'ignore';
  const end = createHbmEnd(element, element, property, readHbmFetching(element, ignoresMissing, scope), scope);
  const isFormula = readFormula(element) !== undefined;
  return {
    ...end,
    kind: 'many-to-one',
    storage: isFormula ? 'formula' : 'own-key',
    key: readHbmKey(element, isFormula ? [] : columns),
    nullable: !end.isId && !scope.site.isInId && columns.every(({ nullable }) => nullable !== false),
    notFound: ignoresMissing ? 'ignore' : undefined,
    onDelete: getText(element, 'on-delete') === 'cascade' ? 'cascade' : undefined,
  };
}

/** It has no column of its own: `property-ref` names the side that has one, or else the two ids are equal. */
export function readOneToOne(element: XmlElement, scope: HbmScope): HibernateEnd {
  const isConstrained = getFlag(element, 'constrained') === true;
  const isJoined = !isConstrained && !getText(element, 'fetch') && !getText(element, 'outer-join');
  const written = readHbmFetching(element, !isConstrained, scope);
  const fetching = isJoined ? ({ fetch: 'eager' } as const) : written;
  const end = {
    ...createHbmEnd(element, element, readProperty(element, scope), fetching, scope),
    kind: 'one-to-one',
    optional: !isConstrained,
    nullable: !isConstrained,
  } as const;
  const name = getText(element, 'property-ref');
  if (readFormula(element) !== undefined) return { ...end, storage: 'formula' };
  if (name !== undefined) {
    const otherSide = { name, form: 'string', location: locateValue(element, 'property-ref') } as const;
    return { ...end, storage: 'inverse', owning: false, otherSide };
  }
  const foreignKey = { name: getText(element, 'foreign-key'), isDisabled: !isConstrained };
  const onDelete = getText(element, 'on-delete') === 'cascade' ? 'cascade' : undefined;
  const id = findChild(scope.xml.element, 'id');
  if (!id || readParameters(findChild(id, 'generator')).get('property') !== end.property)
    return { ...end, storage: 'primary-key', primaryKeyJoin: { columns: [], foreignKey }, onDelete };
  const key = { columns: readColumns(id, getText(id, 'name')), foreignKey };
  return { ...end, storage: 'own-key', mapsId: '', key, onDelete };
}
