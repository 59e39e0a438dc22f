import type { JavaType } from '../../../../languages/java/declarations';
import { getSimpleName } from '../../../../languages/java/imports';
import { findChild, getFlag, getText, listChildren, locateTag } from '../../../../languages/xml/elements';
import type { XmlElement } from '../../../../languages/xml/elements';
import type { EntityId } from '../../../../model/entity';
import { createNote } from '../../../../model/note';
import { isAtLeast } from '../../config/project';
import type { ColumnMapping } from '../../mapping/columns';
import type {
  Attribute,
  AttributeBase,
  BasicAttribute,
  BasicValue,
  EmbeddedAttribute,
  EmbeddedValue,
} from '../../mapping/types';
import { toPhysicalName } from '../../schema/names';
import { withBackticks } from '../annotations';
import type { ReadSite } from '../site';
import { resolveClassName } from './class-index';
import type { XmlClass } from './class-index';
import { COLLECTION_SEMANTICS, readHbmCollection } from './hbm-collections';
import { readColumns, readFormula } from './hbm-columns';
import { readHbmTarget, readManyToOne, readOneToOne } from './hbm-ends';
import { mergeRepeats } from './hbm-repeats';
import { createHolder, getDefaultColumnName, placeColumn, readProperty } from './hbm-scope';
import type { HbmScope } from './hbm-scope';
import { readHbmValue } from './hbm-types';
import { qualifyClassName } from './language';

/** The properties that the class's own element maps. They may be declared in any of its superclasses. */
export function readHbmAttributes(xml: XmlClass, id: EntityId, site: ReadSite): Attribute[] {
  const { sources } = site.context;
  const type = xml.className === undefined ? undefined : resolveClassName(xml.className, xml.file, sources);
  const holder = createHolder(type, id, sources);
  return mergeRepeats(readChildren(xml.element, { xml, site, holder, column: {}, attribute: {} }));
}

function readChildren(parent: XmlElement, scope: HbmScope): Attribute[] {
  for (const name of parent.entityReferences) {
    const text = `The mapping of ${getSimpleName(scope.xml.name)} includes &${name};, which is not read, so properties may be missing.`;
    scope.site.notes.push(createNote('members-not-read', text, name));
  }
  return parent.children.flatMap((element) => readElement(element, scope));
}

function readElement(element: XmlElement, scope: HbmScope): Attribute | Attribute[] {
  if (COLLECTION_SEMANTICS[element.name]) {
    const inTable = { ...scope, column: {}, attribute: {} };
    return readHbmCollection(element, scope, (inner, declared, path) => readEmbedded(inner, declared, path, inTable));
  }
  switch (element.name) {
    case 'id':
      return readBasic(element, { ...scope, attribute: { isId: true } });
    case 'property':
    case 'key-property':
      return readBasic(element, scope);
    case 'version':
    case 'timestamp':
      return readVersion(element, scope);
    case 'many-to-one':
    case 'key-many-to-one':
      return readManyToOne(element, scope);
    case 'one-to-one':
      return readOneToOne(element, scope);
    case 'composite-id':
      return readCompositeId(element, scope);
    case 'component':
    case 'dynamic-component':
    case 'nested-composite-element':
      return readComponent(element, scope);
    case 'any':
      return readAny(element, scope);
    case 'properties':
      return readChildren(element, { ...enterGroup(element, scope), attribute: { group: getText(element, 'name') } });
    case 'natural-id': {
      const naturalId = getFlag(element, 'mutable') ? 'mutable' : 'immutable';
      return readChildren(element, { ...scope, column: { nullable: false }, attribute: { naturalId } });
    }
    case 'join':
      return readChildren(element, { ...scope, column: { table: withBackticks(getText(element, 'table') ?? '') } });
    default:
      return [];
  }
}

function createBasic(base: AttributeBase, value: BasicValue, column: ColumnMapping | undefined): BasicAttribute {
  return { ...base, ...value, column, isVersion: false, optional: true, validatedNotNull: false };
}

function readBasic(element: XmlElement, scope: HbmScope): Attribute {
  const { base, type } = readProperty(element, scope);
  const value = readHbmValue(element, type, scope.site);
  // Unlike in an annotation, a precision leaves the default scale as it is.
  const scale = value.type.simpleName === 'BigInteger' && isAtLeast(scope.site.project, 6) ? 0 : 2;
  const columns = readColumns(element, getDefaultColumnName(base, scope)).map((each) =>
    placeColumn({ ...each, scale: each.scale ?? scale }, scope),
  );
  if (columns.length > 1) {
    return embedColumns(
      base,
      columns.map((column) => ({ ...value, hasCustomType: true, typeName: undefined, column })),
    );
  }
  const features = new Map(base.features);
  const note = (key: string, name: string): void =>
    void features.set(key, { name, location: locateTag(element), unreadParts: [] });
  if (getText(findChild(element, 'column'), 'check')) note('Check', 'check');
  if (/^(insert|always)$/.test(getText(element, 'generated') ?? '')) note('Generated', 'generated');
  if (['read', 'write'].some((name) => getText(findChild(element, 'column'), name)))
    note('ColumnTransformer', 'read or write');
  return { ...createBasic({ ...base, features }, value, columns[0]), formula: readFormula(element) };
}

/** A value in several columns, as a property for each. */
function embedColumns(base: AttributeBase, values: readonly BasicValue[]): EmbeddedAttribute {
  const attributes = values.map((value) => {
    const part = { ...base, property: `${base.property}.${value.column?.name}`, isId: false };
    return createBasic(
      { ...part, xml: base.xml && { ...base.xml, name: undefined, isMissing: false } },
      value,
      value.column,
    );
  });
  return {
    ...base,
    kind: 'embedded',
    embeddable: `${base.declaredBy}.${base.property}`,
    attributes,
    overriddenAssociations: [],
  };
}

/** The first column tells the class, and the others hold the id. */
function readAny(element: XmlElement, scope: HbmScope): Attribute {
  const values = readColumns(element).map((column, index) => {
    const name = index === 0 ? (getText(element, 'meta-type') ?? 'string') : getText(element, 'id-type');
    return { ...readHbmValue(element, undefined, scope.site, name), column: placeColumn(column, scope) };
  });
  const { base } = readProperty(element, scope);
  const targets = listChildren(element, 'meta-value').flatMap((each) => {
    const { target } = readHbmTarget(each, undefined, scope);
    return target.kind === 'class' ? target.id : [];
  });
  const columns = values.slice(1).map(({ column }) => toPhysicalName(column.name ?? '', scope.site.project));
  return { ...embedColumns(base, values), polymorphicKey: { property: base.property, columns, targets } };
}

function readVersion(element: XmlElement, scope: HbmScope): Attribute {
  const { base, type } = readProperty(element, scope);
  const isTyped = getText(element, 'type') !== undefined;
  const name = isTyped ? undefined : element.name === 'timestamp' ? 'timestamp' : 'integer';
  const [column] = readColumns(element, getDefaultColumnName(base, scope));
  const required = column && { ...column, nullable: column.nullable ?? false };
  return { ...createBasic(base, readHbmValue(element, type, scope.site, name), required), isVersion: true };
}

/** `unique`, `insert` and `update` on a group hold for all of its columns. */
function enterGroup(element: XmlElement, scope: HbmScope): HbmScope {
  const name = `${scope.site.path} ${getText(element, 'name')}`;
  const own = {
    insertable: getFlag(element, 'insert'),
    updatable: getFlag(element, 'update'),
    groups: getFlag(element, 'unique') ? [{ kind: 'unnamed-unique', name } as const] : [],
    location: locateTag(element),
  };
  return { ...scope, column: placeColumn(own, scope) };
}

function readComponent(element: XmlElement, scope: HbmScope): Attribute {
  const { base, type } = readProperty(element, scope);
  const declared = element.name === 'dynamic-component' ? undefined : type;
  const embedded = readEmbedded(element, declared, base.property, enterGroup(element, scope));
  return { ...base, ...embedded, overriddenAssociations: [] };
}

function readEmbedded(
  element: XmlElement,
  declared: JavaType | undefined,
  path: string,
  scope: HbmScope,
): EmbeddedValue {
  const { xml, site } = scope;
  const { sources } = site.context;
  const className = getText(element, 'class');
  const named = className && resolveClassName(qualifyClassName(className, xml.root), xml.file, sources);
  const type = named && named.qualifiedName !== declared?.qualifiedName ? named : declared;
  const holder = createHolder(type, `${scope.holder.id}.${path}`, sources);
  const attributes = readChildren(element, { ...scope, site: { ...site, path }, holder, attribute: {} });
  return { kind: 'embedded', embeddable: holder.id, attributes };
}

/** Without a name, its properties are the entity's own. */
function readCompositeId(element: XmlElement, scope: HbmScope): Attribute | Attribute[] {
  const inId = { ...scope, site: { ...scope.site, isInId: true }, attribute: { isId: true } };
  if (getText(element, 'name') !== undefined) return readComponent(element, inId);
  return listChildren(element, 'key-property', 'key-many-to-one').flatMap((part) => readElement(part, inId));
}
