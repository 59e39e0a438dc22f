// The elements of orm.xml are named after the annotations that they stand for, and so are their attributes.
import { capitalize } from '../../../../languages/editing/names';
import type { Expression } from '../../../../languages/java/declarations';
import { findAttribute, findChild, getFlag, getNumber, listChildren } from '../../../../languages/xml/elements';
import type { XmlAttribute, XmlElement } from '../../../../languages/xml/elements';
import { UNKNOWN } from '../../../../model/unknown';
import { isJpaName } from '../annotation-names';
import type { MappingAnnotation } from '../annotations';
import {
  HIBERNATE,
  JPA,
  createAnnotation,
  createClassLiteral,
  createConstant,
  createText,
  nest,
  toExpression,
} from './annotations';
import type { Value } from './annotations';
import { qualifyClassName } from './language';

const FLAGS = /^(nullable|unique|insertable|updatable|optional|orphan-removal|disable-conversion|mutable)$/;
const NUMBERS = /^(length|precision|scale|second-precision|initial-value|allocation-size)$/;
const CONSTANTS = /^(fetch|strategy|discriminator-type|constraint-mode)$/;
const CLASSES = /^(class|target-entity|target-class|converter)$/;
/** The elements whose text is the constant of an enum. */
const CONSTANT_TEXTS = /^(map-key-)?(temporal|enumerated)$/;

/** The annotation's element that holds a nested one, where that is not the plural of its name. */
const NESTED_NAMES: Readonly<Record<string, string>> = {
  column: 'column',
  index: 'indexes',
  'join-table': 'joinTable',
  'foreign-key': 'foreignKey',
  'inverse-foreign-key': 'inverseForeignKey',
  'primary-key-foreign-key': 'foreignKey',
  'primary-key-join-column': 'pkJoinColumns',
  'named-attribute-node': 'attributeNodes',
  'check-constraint': 'check',
};

/** The elements that only name the constraint of the columns beside them. */
const FOREIGN_KEYS: Readonly<Record<string, string>> = {
  'join-column': 'foreign-key',
  'primary-key-join-column': 'primary-key-foreign-key',
  'map-key-join-column': 'map-key-foreign-key',
};

/** Hibernate's additions to the format, whose text is the value of one element of an annotation. */
const EXTENSIONS: Readonly<Record<string, readonly [annotation: string, element: string]>> = {
  formula: ['Formula', 'value'],
  'batch-size': ['BatchSize', 'size'],
  'sql-restriction': ['SQLRestriction', 'value'],
  'sql-delete': ['SQLDelete', 'sql'],
  'on-delete': ['OnDelete', 'action'],
  'jdbc-type-name': ['JdbcTypeCode', 'value'],
};

function toCamelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

export function getAnnotationName({ name }: XmlElement): string {
  return capitalize(toCamelCase(name.replace(/^map-key-(attribute-override|convert)$/, '$1')));
}

/** The annotations that the children of a class's or a property's element stand for. */
export function convertChildren(parent: XmlElement, root: XmlElement): MappingAnnotation[] {
  return parent.children.flatMap((child) => {
    if (/[A-Z]/.test(child.name)) return [];
    if (!isJpaName(getAnnotationName(child))) return convertExtension(child);
    const foreignKey = findChild(parent, FOREIGN_KEYS[child.name] ?? '');
    const name = /^map-key-(attribute-override|convert)$/.test(child.name) && readKeyPath(child);
    return convertElement(child, root, {
      ...(foreignKey && { foreignKey: nest(convertElement(foreignKey, root)) }),
      ...name,
    });
  });
}

function readKeyPath(element: XmlElement): Record<string, Value> {
  const attribute = findAttribute(element, 'name') ?? findAttribute(element, 'attribute-name');
  return attribute ? { [toCamelCase(attribute.name)]: `key.${attribute.value}` } : {};
}

function convertExtension(element: XmlElement): MappingAnnotation[] {
  const [name, key] = EXTENSIONS[element.name] ?? [];
  if (!name || !key) return [];
  const { text, startTag } = element;
  const isConstant = name === 'OnDelete' || name === 'JdbcTypeCode';
  const value = isConstant ? createConstant(text, startTag) : key === 'size' ? Number(text) : text;
  return [createAnnotation(`${HIBERNATE}.${name}`, element, { [key]: value })];
}

/** The annotation that a property's own element stands for. Its children are annotations beside it. */
export function convertMarker(element: XmlElement, root: XmlElement): MappingAnnotation {
  const written = findChild(element, 'cascade');
  const cascades = (written?.children ?? []).map(({ name, startTag }) =>
    createConstant(name.replace('cascade-', '').toUpperCase(), startTag),
  );
  const { name: _, access: __, ...values } = convertAttributes(element, root);
  const cascade = cascades.length > 0 ? toExpression(cascades, written ?? element.startTag) : undefined;
  return createAnnotation(`${JPA}.${getAnnotationName(element)}`, element, { ...values, cascade });
}

export function convertElement(
  element: XmlElement,
  root: XmlElement,
  further: Readonly<Record<string, Value>> = {},
): MappingAnnotation {
  const values = convertAttributes(element, root);
  const { text, textSpan = element.startTag } = element;
  if (text)
    values.value = CONSTANT_TEXTS.test(element.name) ? createConstant(text, textSpan) : createText(text, textSpan);
  for (const name of new Set(element.children.map((child) => child.name))) {
    const children = listChildren(element, name);
    values[NESTED_NAMES[name] ?? `${toCamelCase(name)}s`] = children.map((child) =>
      name === 'column-name'
        ? createText(child.text, child.textSpan ?? child.startTag)
        : nest(convertElement(child, root)),
    );
  }
  return createAnnotation(`${JPA}.${getAnnotationName(element)}`, element, { ...values, ...further });
}

function convertAttributes(element: XmlElement, root: XmlElement): Record<string, Value> {
  return Object.fromEntries(
    // Hibernate does not take mappedBy for mapped-by.
    element.attributes
      .filter(({ name }) => !/[A-Z]/.test(name))
      .map((attribute) => {
        const isValue =
          /^(class|constraint-mode)$/.test(attribute.name) ||
          (element.name === 'named-attribute-node' && attribute.name === 'name');
        return [isValue ? 'value' : toCamelCase(attribute.name), convertValue(attribute, element, root)];
      }),
  );
}

function convertValue(attribute: XmlAttribute, element: XmlElement, root: XmlElement): Expression {
  const { name, value, valueSpan } = attribute;
  const quoted = { start: valueSpan.start - 1, end: valueSpan.end + 1 };
  if (value === UNKNOWN) return toExpression(UNKNOWN, quoted);
  if (CONSTANTS.test(name)) return createConstant(value.trim(), quoted);
  if (CLASSES.test(name)) return createClassLiteral(qualifyClassName(value.trim(), root), valueSpan);
  if (FLAGS.test(name)) return toExpression(getFlag(element, name) ?? UNKNOWN, quoted);
  return toExpression(NUMBERS.test(name) ? (getNumber(element, name) ?? UNKNOWN) : value, quoted);
}
