import {
  findChild,
  getFlag,
  getNumber,
  getText,
  listChildren,
  locateTag,
  locateValue,
} from '../../../../languages/xml/elements';
import type { XmlElement } from '../../../../languages/xml/elements';
import { splitList } from '../../config/documents';
import type { ColumnGroupName, ColumnMapping, KeyMapping } from '../../mapping/columns';
import { withBackticks } from '../annotations';

/** The columns of a property or a key: its `<column>` elements, or else the one that its own attributes describe. An empty `defaultName` leaves the name to the schema. */
export function readColumns(element: XmlElement, defaultName?: string): ColumnMapping[] {
  const nested = listChildren(element, 'column');
  if (nested.length > 0) return nested.map((column) => readColumn(column, element, getText(column, 'name')));
  const name = getText(element, 'column') ?? defaultName;
  return name === undefined ? [] : [readColumn(element, element, name)];
}

/** The attributes of `holder` do not count for a nested `<column>`, except those on NULL, on writing it and on indexes. */
function readColumn(column: XmlElement, holder: XmlElement, name: string | undefined): ColumnMapping {
  // Hibernate overlooks the `not-null` of a many-to-one that has a <column>.
  const isRequired =
    getFlag(column, 'not-null') ?? (holder.name === 'many-to-one' ? undefined : getFlag(holder, 'not-null'));
  const generated = getText(holder, 'generated') ?? 'never';
  return {
    name: name ? withBackticks(name) : undefined,
    nullable: isRequired === undefined ? undefined : !isRequired,
    unique: getFlag(column, 'unique'),
    insertable: generated === 'never' ? getFlag(holder, 'insert') : false,
    updatable: generated === 'always' ? false : getFlag(holder, 'update'),
    length: getNumber(column, 'length'),
    precision: getNumber(column, 'precision'),
    scale: getNumber(column, 'scale'),
    columnDefinition: getText(column, 'sql-type'),
    default: getText(column, 'default'),
    groups: [...new Set([column, holder])].flatMap(readGroups),
    location: locateTag(column),
  };
}

function readGroups(element: XmlElement): ColumnGroupName[] {
  return [
    ...splitList(getText(element, 'unique-key')).map((name) => ({ kind: 'unique', name }) as const),
    ...splitList(getText(element, 'index')).map((name) => ({ kind: 'index', name }) as const),
  ];
}

export function readFormula(element: XmlElement): string | undefined {
  return getText(element, 'formula') ?? findChild(element, 'formula')?.text;
}

/** For `<key>`, `<many-to-one>` and `<many-to-many>`. */
export function readHbmKey(element: XmlElement, columns: readonly ColumnMapping[]): KeyMapping {
  const name = getText(element, 'foreign-key');
  const property = getText(element, 'property-ref');
  const isDisabled = name === 'none' || getText(element, 'not-found') === 'ignore';
  return {
    columns,
    foreignKey: name !== undefined || isDisabled ? { name, isDisabled } : undefined,
    hasOwnLength: isDisabled || property !== undefined,
    hasOwnPrecision: true,
    referencedProperty: property ? { name: property, location: locateValue(element, 'property-ref') } : undefined,
  };
}
