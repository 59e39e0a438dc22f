// A class as Hibernate sees it once orm.xml is laid over its annotations.
import type { Annotation, ClassDeclaration, JavaClass, Member } from '../../../../languages/java/declarations';
import {
  findChild,
  getFlag,
  getText,
  listChildren,
  listDescendants,
  locateValue,
} from '../../../../languages/xml/elements';
import type { XmlElement } from '../../../../languages/xml/elements';
import { locate } from '../../../../model/location';
import type { ReadContext } from '../../../orm';
import { detectProjectSettings } from '../../config/detect';
import { isAtLeast, isHibernate } from '../../config/project';
import type { HibernateProject } from '../../config/project';
import type { XmlOrigin } from '../../mapping/types';
import { isJpaName, readMappingName } from '../annotation-names';
import type { MappingAnnotation } from '../annotations';
import { readPropertyName } from '../property-names';
import { HIBERNATE, JPA, createAnnotation, createConstant, createText } from './annotations';
import { listSharedElements } from './class-index';
import type { XmlClass } from './class-index';
import { convertChildren, convertElement, convertMarker, getAnnotationName } from './orm-annotations';

const ROLE = /^(Entity|MappedSuperclass|Embeddable)$/;
const KIND = /^((One|Many)To(One|Many)|Basic|Embedded(Id)?|ElementCollection|Transient)$/;
/** XML adds to these, where it replaces the others. */
const ACCUMULATED = /^((Attribute|Association)Override|Convert|NamedEntityGraph)s?$/;

/** What `<persistence-unit-metadata>` says of every class. */
interface UnitDefaults {
  readonly isComplete: boolean;
  readonly access?: XmlElement;
  readonly cascadesPersist: boolean;
}

export function readUnitDefaults({ file }: JavaClass, context: ReadContext): UnitDefaults {
  const [metadata] = listSharedElements('persistence-unit-metadata', file.file, context);
  const defaults = findChild(metadata, 'persistence-unit-defaults');
  return {
    isComplete: findChild(metadata, 'xml-mapping-metadata-complete') !== undefined,
    access: findChild(defaults, 'access'),
    cascadesPersist: findChild(defaults, 'cascade-persist') !== undefined,
  };
}

/** Version 3 of the format came with the new package name. */
export function readOrmNamespace({ root }: XmlClass): 'jakarta' | 'javax' {
  return /^[12]\./.test(getText(root, 'version') ?? '') ? 'javax' : 'jakarta';
}

/** The elements that map one property each. */
export function listPropertyElements({ element }: Pick<XmlClass, 'element'>): XmlElement[] {
  const children = findChild(element, 'attributes')?.children ?? [];
  return children.flatMap((child) => (child.name === 'natural-id' ? child.children : child));
}

/** Undefined for a property that is left to its annotations. */
export function findOrmOrigin(
  name: string,
  owner: JavaClass,
  xml: XmlClass,
  context: ReadContext,
): XmlOrigin | undefined {
  const element = listPropertyElements(xml).find((each) => getText(each, 'name') === name);
  if (element) return { format: 'orm', element: locate(xml.file, element), name: locateValue(element, 'name') };
  return isMetadataComplete(xml, owner, context)
    ? { format: 'orm', element: locate(xml.file, xml.element) }
    : undefined;
}

function isMetadataComplete(xml: XmlClass, javaClass: JavaClass, context: ReadContext): boolean {
  return getFlag(xml.element, 'metadata-complete') === true || readUnitDefaults(javaClass, context).isComplete;
}

export function applyOrmMapping(javaClass: JavaClass, xml: XmlClass, context: ReadContext): ClassDeclaration {
  const { file, declaration } = javaClass;
  const project = detectProjectSettings(file.file, readOrmNamespace(xml), context);
  const unit = readUnitDefaults(javaClass, context);
  const isComplete = isMetadataComplete(xml, javaClass, context);
  // Before 7, a property's element replaces all of JPA's annotations on it. Since then, only those that it repeats.
  const merges = isAtLeast(project, 7);
  const overlay = (
    written: readonly Annotation[],
    added: readonly MappingAnnotation[],
    replacesAll: boolean,
  ): Annotation[] => {
    const names = added.map((annotation) => readMappingName(annotation, file) ?? '');
    const isReplaced = (name: string): boolean =>
      isComplete ||
      (replacesAll && isJpaName(name)) ||
      (!ACCUMULATED.test(name) && (names.includes(name) || names.includes(name.replace(/s$/, '')))) ||
      [ROLE, KIND].some((family) => family.test(name) && names.some((each) => family.test(each)));
    const findNamesake = (annotation: Annotation): Annotation | undefined =>
      written.find((each) => readMappingName(each, file) === readMappingName(annotation, file));
    return [
      ...added.map((annotation) => {
        const inherits =
          !isComplete && !replacesAll && /\.(Entity|Table|Column|\w+To(One|Many))$/.test(annotation.name);
        return inherits ? inheritElements(annotation, findNamesake(annotation)) : annotation;
      }),
      ...written.filter((annotation) => {
        const name = readMappingName(annotation, file);
        return name === undefined || !isReplaced(name);
      }),
    ];
  };
  const elements = listPropertyElements(xml);
  const members = declaration.members.map((member): Member => {
    const name = member.modifiers.includes('static') ? undefined : readPropertyName(member);
    const mapping = elements.filter((element) => name !== undefined && getText(element, 'name') === name);
    const namesakes = mapping.length > 0 ? declaration.members.filter((each) => readPropertyName(each) === name) : [];
    const added = mapping.flatMap((element) => convertProperty(element, member, namesakes.length, xml, project));
    if (mapping.length === 0 && isComputed(member, javaClass))
      added.push(createAnnotation(`${JPA}.Transient`, xml.element));
    return { ...member, annotations: overlay(member.annotations, added, mapping.length > 0 && !merges) };
  });
  const annotations = overlay(declaration.annotations, convertClass(xml, unit, context), false);
  return { ...declaration, annotations, members };
}

/** A getter that nothing maps and nothing sets. Other providers skip it, and Hibernate would not start with it. */
function isComputed(member: Member, { file, declaration }: JavaClass): boolean {
  if (member.kind !== 'method' || member.annotations.some((each) => readMappingName(each, file))) return false;
  const setter = member.name.replace(/^(get|is)/, 'set');
  const mayBeGenerated = file.imports.some(({ name }) => name.startsWith('lombok'));
  return !mayBeGenerated && !declaration.members.some(({ name }) => name === setter);
}

/** What the element leaves out stays as the annotation has it. */
function inheritElements(annotation: MappingAnnotation, written: Annotation | undefined): MappingAnnotation {
  const inherited = (written?.elements ?? []).filter(
    ({ name }) => !annotation.elements.some((element) => element.name === name),
  );
  return { ...annotation, elements: [...annotation.elements, ...inherited] };
}

function convertClass(xml: XmlClass, unit: UnitDefaults, context: ReadContext): MappingAnnotation[] {
  const { element, root } = xml;
  const access = getText(element, 'access') ?? findChild(root, 'access')?.text ?? unit.access?.text;
  const place = { schema: findChild(root, 'schema')?.text, catalog: findChild(root, 'catalog')?.text };
  const isPlaced = element.name === 'entity' && (place.schema ?? place.catalog) !== undefined;
  const table = findChild(element, 'table');
  const generatorNames = listDescendants(element).flatMap((each) => getText(each, 'generator') ?? []);
  const generators = (generatorNames.length > 0 ? ['sequence-generator', 'table-generator'] : [])
    .flatMap((name) => listSharedElements(name, xml.file, context))
    .filter((generator) => generatorNames.includes(getText(generator, 'name') ?? ''));
  const placed = {
    schema: getText(table, 'schema') ?? place.schema,
    catalog: getText(table, 'catalog') ?? place.catalog,
  };
  return [
    createAnnotation(`${JPA}.${getAnnotationName(element)}`, element, { name: getText(element, 'name') }),
    ...(access ? [createAnnotation(`${JPA}.Access`, element, { value: createConstant(access, element) })] : []),
    ...(isPlaced
      ? [table ? convertElement(table, root, placed) : createAnnotation(`${JPA}.Table`, element, placed)]
      : []),
    ...(getFlag(element, 'cacheable') ? [createAnnotation(`${JPA}.Cacheable`, element)] : []),
    ...convertChildren(element, root),
    ...generators.map((generator) => convertElement(generator, root)),
  ];
}

/** The field and the getter both get the mapping, unless the element chooses one. */
function convertProperty(
  element: XmlElement,
  member: Member,
  memberCount: number,
  xml: XmlClass,
  project: HibernateProject,
): MappingAnnotation[] {
  const access = member.kind === 'field' ? 'FIELD' : 'PROPERTY';
  const written = getText(element, 'access');
  if (written && written !== access && memberCount > 1) return [createAnnotation(`${JPA}.Transient`, element)];
  // Since 7, Hibernate overlooks an empty one.
  const mapsId = element.attributes.find(({ name, value }) => name === 'maps-id' && (value || !isAtLeast(project, 7)));
  // Hibernate overlooks the constraint of a property's join columns.
  const children = element.children.filter(({ name }) => name !== 'foreign-key' || !isHibernate(project));
  const fetchMode = getText(element, 'fetch-mode');
  const isNatural = listChildren(findChild(xml.element, 'attributes'), 'natural-id').find(({ children }) =>
    children.includes(element),
  );
  const create = (name: string, values = {}): MappingAnnotation => createAnnotation(name, element, values);
  return [
    convertMarker(element, xml.root),
    ...(written || memberCount === 1 ? [create(`${JPA}.Access`, { value: createConstant(access, element) })] : []),
    ...(getFlag(element, 'id') ? [create(`${JPA}.Id`)] : []),
    ...(mapsId ? [create(`${JPA}.MapsId`, { value: createText(mapsId.value, mapsId.valueSpan) })] : []),
    ...(fetchMode ? [create(`${HIBERNATE}.Fetch`, { value: createConstant(fetchMode, element) })] : []),
    ...(isNatural ? [create(`${HIBERNATE}.NaturalId`, { mutable: getFlag(isNatural, 'mutable') })] : []),
    ...convertChildren({ ...element, children }, xml.root),
  ];
}
