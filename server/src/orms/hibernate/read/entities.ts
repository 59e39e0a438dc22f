import { createEntityId, getEntityFile } from '../../../model/entity';
import type { EntityId, Field } from '../../../model/entity';
import { locate } from '../../../model/location';
import type { FilePath } from '../../../model/location';
import { uniqueNotes } from '../../../model/note';
import { UNKNOWN } from '../../../model/unknown';
import { getJvmFile } from '../../../languages/jvm';
import { XML_FILE, getFlag, locateValue } from '../../../languages/xml/elements';
import { bind } from '../../../languages/java/class-hierarchy';
import { getQualifiedName } from '../../../languages/java/names';
import type { ReadContext } from '../../orm';
import { flattenAttributes } from '../mapping/attributes';
import { REVISION_ENTITY_KEY } from '../mapping/options';
import { getClassId, isSerializable } from './classes';
import { ANY_ENTITY_KEY, getFilterKey, getGeneratorKey, isEnd, getTableKey, getTypeKey } from '../mapping/types';
import type { Attribute, HibernateEntity } from '../mapping/types';
import { detectProjectSettings } from '../config/detect';
import { MAPPING_ROOT } from '../config/xml-mappings';
import { readNamespace } from './annotation-names';
import type { AnnotationValues } from './annotations';
import { readAttributes } from './attributes';
import { isRevisionEntity, readAuditing } from './auditing';
import { readDependentTable, readTable } from './columns';
import { readTypeDefinitions } from './converters';
import { readClassOfEntry, readHierarchy, readInheritance, readMappedClass } from './hierarchy';
import type { Hierarchy, MappedClass } from './hierarchy';
import { readDeclaredGenerators, readIdentifier, withIdClass } from './identifier';
import { refusesProxy } from './kotlin-classes';
import { readAccessByAnnotations, readAccessById, readExplicitAccess, readIgnoredMembers } from './members';
import type { Access } from './members';
import { hasPackageSoftDelete, readEntityOptions, readExtensions, readFeatures } from './options';
import { NO_OVERRIDES, readOverriddenAssociations } from './site';
import type { ReadSite } from './site';
import { findOwnSource, listEntriesIn } from './xml/class-index';
import { readHbmAttributes } from './xml/hbm-attributes';
import { readHbmIdentifier } from './xml/hbm-identifier';
import { pairHbmEnds } from './xml/hbm-pairs';
import { readOrmNamespace } from './xml/orm-classes';

/** Classes that may declare entities by annotations, and XML mappings. */
export const MAPPING_PATTERN = new RegExp(
  `@(?:(?:jakarta|javax)\\.persistence\\.)?(?:Entity|MappedSuperclass|Embeddable)\\b|\\.persistence\\.(?:Entity|MappedSuperclass|Embeddable) as |${MAPPING_ROOT.source}`,
);

/** A class that only XML maps is an entity of its own file and of the XML file, through which the index finds it. */
export function readEntities(path: FilePath, context: ReadContext): readonly HibernateEntity[] {
  const own = readOwnEntities(path, context);
  if (!XML_FILE.test(path)) return own;
  const ofClasses = listEntriesIn(path, context).flatMap((entry) => {
    const source = findOwnSource(entry, context);
    if (!source || MAPPING_PATTERN.test(context.sources.text(source.file) ?? '')) return [];
    const id = createEntityId(source.file, source.path);
    return readOwnEntities(source.file, context).filter((entity) => entity.id === id && entity.marker.file === path);
  });
  return [...new Set([...own, ...ofClasses])].sort((first, second) => first.marker.start - second.marker.start);
}

function readOwnEntities(path: FilePath, context: ReadContext): readonly HibernateEntity[] {
  const findEntity = (id: EntityId): HibernateEntity | undefined =>
    readUnpairedEntities(getEntityFile(id), context).find((entity) => entity.id === id);
  return context.sources.cache.get('hibernate entities', path, () =>
    readUnpairedEntities(path, context).map((entity) => pairHbmEnds(entity, findEntity)),
  );
}

function readUnpairedEntities(path: FilePath, context: ReadContext): readonly HibernateEntity[] {
  return context.sources.cache.get('unpaired hibernate entities', path, () =>
    listMappedClasses(path, context).flatMap((mapped) =>
      mapped?.marker ? readEntity(mapped, mapped.marker, context) : [],
    ),
  );
}

function listMappedClasses(path: FilePath, context: ReadContext): (MappedClass | undefined)[] {
  if (XML_FILE.test(path)) {
    const withoutClass = listEntriesIn(path, context).filter((entry) => !findOwnSource(entry, context));
    return withoutClass.map((entry) => readClassOfEntry(entry, context));
  }
  const file = getJvmFile(path, context.sources);
  return file?.classes.map((declaration) => readMappedClass(bind({ file, declaration }, []), context)) ?? [];
}

/** hbm.xml names no package of JPA's. Where the build shows no version either, old code most likely has an old one. */
function findNamespace({ xml, file }: MappedClass, marker: AnnotationValues): HibernateEntity['namespace'] {
  if (!xml) return readNamespace(marker.syntax, file);
  const imported = file.imports.map(({ name }) => /^(jakarta|javax)\.persistence\b/.exec(name)?.[1]).find(Boolean);
  if (imported) return imported === 'javax' ? 'javax' : 'jakarta';
  return xml.format === 'orm' ? readOrmNamespace(xml) : 'javax';
}

function readEntity(own: MappedClass, marker: AnnotationValues, context: ReadContext): HibernateEntity {
  const { sources } = context;
  const { file, declaration, annotations, xml } = own;
  const id = getClassId(own);
  const written = findNamespace(own, marker);
  const project = detectProjectSettings(file.file, written, context);
  const namespace = (xml && project.namespace) ?? written;
  const hierarchy = readHierarchy(own, context);
  const hbmRoot = hierarchy.classes.at(-1)?.xml;
  const idAccess = readAccessById(hierarchy.classes, sources);
  const access = idAccess ?? readAccessByAnnotations(own, sources);
  const notes = [...hierarchy.notes];
  const site = {
    context,
    project,
    entity: id,
    definedBy: id,
    path: '',
    overrides: NO_OVERRIDES,
    enclosing: [id],
    isInId: false,
    notes,
  };
  const attributes = withIdClass(collectAttributes(hierarchy, access, site), hierarchy, access, site);
  const leaves = flattenAttributes(attributes);
  const generators = readDeclaredGenerators(own, sources);
  const typeDefinitions = readTypeDefinitions(annotations, sources);
  const parent = hierarchy.classes[1];
  const table = annotations.get('Table');
  const entityName = marker.text('name') ?? declaration.name;
  const tableName = table?.name('name') ?? entityName;
  const auditing = readAuditing(hierarchy, attributes, tableName, site);
  return {
    id,
    name: declaration.name,
    entityName,
    qualifiedName: getQualifiedName(own),
    role: own.role === 'entity' && annotations.has('Subselect', 'View') ? 'view' : own.role,
    lookupKeys: [
      entityName,
      ...[...typeDefinitions.keys()].map(getTypeKey),
      ANY_ENTITY_KEY,
      ...generators.flatMap(({ name }) => (name ? getGeneratorKey(name) : [])),
      ...annotations.all('FilterDef').map((definition) => getFilterKey(definition.text('name') ?? '')),
      ...(isRevisionEntity(own, sources) ? [REVISION_ENTITY_KEY] : []),
      ...new Set(
        [tableName, auditing?.table, ...leaves.map(readWrittenTable)]
          .filter((name) => name !== undefined)
          .map(getTableKey),
      ),
    ],
    project,
    parent: parent && !parent.isLibrary ? getClassId(parent) : undefined,
    location: locate(file.file, declaration.nameSpan),
    marker: marker.location,
    namespace,
    xml: xml && {
      format: xml.format,
      element: locate(xml.file, xml.element),
      name: locateValue(xml.element, xml.format === 'hbm' ? 'name' : 'class'),
    },
    isUnproxied: xml?.format === 'hbm' && (getFlag(xml.element, 'lazy') ?? getFlag(xml.root, 'default-lazy')) === false,
    isAbstract: declaration.modifiers.includes('abstract'),
    isFinal: refusesProxy(own, attributes, sources),
    isSerializable: isSerializable(id, sources),
    // Ebean does not follow the specification's defaults.
    isUncertain: hierarchy.isUncertain || project.provider === 'Ebean',
    access: readExplicitAccess(annotations) ?? idAccess ?? UNKNOWN,
    features: readFeatures(annotations),
    extensions: readExtensions(own, sources),
    hasPackageSoftDelete: hasPackageSoftDelete(own, sources),
    graphNodes: annotations
      .all('NamedEntityGraph')
      .flatMap((graph) => graph.nested('attributeNodes'))
      .flatMap((node) => node.reference('value') ?? []),
    overriddenAssociations: readOverriddenAssociations(annotations),
    ...readEntityOptions(annotations),
    table: table && readTable(table),
    secondaryTables: annotations.all('SecondaryTable').map((each) => readDependentTable(each, 'pkJoinColumns')),
    inheritance: readInheritance(hierarchy),
    identifier:
      hbmRoot?.format === 'hbm'
        ? readHbmIdentifier(attributes, hbmRoot.element, project)
        : readIdentifier(attributes, hierarchy, project, sources),
    attributes,
    ends: leaves.filter(isEnd),
    fields: leaves.filter((attribute) => !isEnd(attribute)).map(readField),
    generators,
    typeDefinitions,
    polymorphicKeys: attributes.flatMap(
      (each) => (each.kind === 'embedded' && each.definedBy === id && each.polymorphicKey) || [],
    ),
    auditing,
    ignoredMembers: own.role === 'entity' ? readIgnoredMembers(hierarchy, idAccess, attributes, sources) : [],
    notes: uniqueNotes(notes),
  };
}

/** Each entity of the hierarchy defines its own properties and those of the mapped superclasses just above it. */
function collectAttributes({ classes }: Hierarchy, access: Access, site: ReadSite): Attribute[] {
  const segments: MappedClass[][] = [];
  for (const mapped of classes) {
    if (mapped.role === 'entity' || segments.length === 0) segments.unshift([]);
    segments[0]?.push(mapped);
  }
  const byProperty = new Map<string, Attribute>();
  for (const segment of segments) {
    const [definer] = segment;
    const definedBy = definer ? getClassId(definer) : site.entity;
    const inner = { ...site, definedBy };
    const attributes =
      definer?.xml?.format === 'hbm'
        ? readHbmAttributes(definer.xml, definedBy, inner)
        : readAttributes(segment, access, inner);
    for (const attribute of attributes) {
      if (!byProperty.has(attribute.property)) byProperty.set(attribute.property, attribute);
    }
  }
  return [...byProperty.values()];
}

function readField({ kind, property, location, isId }: Attribute): Field {
  return { name: property, location, role: kind === 'opaque' ? UNKNOWN : isId ? 'primary-key' : 'column' };
}

function readWrittenTable(attribute: Attribute): string | undefined {
  const table = isEnd(attribute) ? attribute.joinTable : attribute.kind === 'element-collection' && attribute.table;
  return (table && table.name) || undefined;
}
