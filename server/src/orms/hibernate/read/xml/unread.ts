import { getBaseName } from '../../../../languages/directories';
import { getSimpleName } from '../../../../languages/java/imports';
import { findChild, getText, listDescendants, locateTag } from '../../../../languages/xml/elements';
import type { XmlElement } from '../../../../languages/xml/elements';
import { getXmlDocument } from '../../../../languages/xml/parser';
import type { FilePath } from '../../../../model/location';
import type { UnreadMapping } from '../../../../model/unread';
import type { ReadContext } from '../../../orm';
import { getListingStatus } from '../../config/xml-mappings';
import type { HibernateEntity } from '../../mapping/types';
import { findOwnSource, getClassIndex, listEntriesIn, loadXmlClass } from './class-index';
import { HBM_SUBCLASSES } from './language';
import { VOCABULARIES } from './vocabulary';

/** What the schema of hbm.xml allows in a class. */
const HBM_CLASS_PARTS = new Set([
  ...HBM_SUBCLASSES,
  ...`meta subselect cache jcs-cache natural-id-cache synchronize comment tuplizer key id composite-id discriminator
    natural-id version timestamp multi-tenancy property many-to-one one-to-one component dynamic-component properties
    any map set list bag idbag array primitive-array join loader sql-insert sql-update sql-delete filter fetch-profile
    resultset query sql-query`.split(/\s+/),
]);

/** Whether a malformed file may map a class of this file, without that being seen. */
export function mayBeMappedInXml(file: FilePath, context: ReadContext): boolean {
  return getClassIndex(file, context).hasMalformedFile;
}

export function findUnreadInXml(
  file: FilePath,
  entities: readonly HibernateEntity[],
  context: ReadContext,
): UnreadMapping[] {
  const { root, problem } = getXmlDocument(file, context.sources);
  if (!root || problem) return [];
  if (getListingStatus(file, context) === 'left-out') {
    const reason = `${getBaseName(file)} is not read, because the project lists its other mapping files and not this one. List it, or add it to "ignore" in relation-lens.json.`;
    return [createUnread('file', root, null, reason)];
  }
  const inClasses = listEntriesIn(file, context).flatMap((entry) => {
    const element = loadXmlClass(entry, context.sources)?.element;
    if (element && entry.format === 'hbm') return findUnknownElements(element, getSimpleName(entry.name));
    if (!element || findOwnSource(entry, context)) return [];
    const reason = `The mapping of ${entry.name} is not read, because that class was not found. Correct the name, or open a folder that also holds its source.`;
    return createUnread('definition', element, getSimpleName(entry.name), reason);
  });
  const inElements = listDescendants(root).flatMap((element) => {
    const holder = entities.findLast(
      ({ xml }) => xml && xml.element.start <= element.start && element.end <= xml.element.end,
    );
    const includes = element.entityReferences.map((name) =>
      createUnread(
        'definition',
        element,
        holder?.name ?? null,
        `&${name}; is not read, because no DTD or external entity is ever opened. Write its content here to have it checked.`,
        0,
      ),
    );
    const isPolymorphic = element.name === 'any' || element.children.some(({ name }) => name === 'many-to-any');
    const property = getText(element, 'name');
    if (!isPolymorphic || !holder || !property) return includes;
    const reason = `${holder.name}.${property} is ${findChild(element, 'meta-value') ? 'not checked' : 'neither checked nor drawn'}, because an association to any class is not supported.`;
    return [...includes, { ...createUnread('polymorphic', element, holder.name, reason, 1), property }];
  });
  return [...inClasses, ...inElements];
}

function findUnknownElements({ children }: XmlElement, name: string): UnreadMapping[] {
  return children
    .filter((child) => !HBM_CLASS_PARTS.has(child.name))
    .map((child) => {
      const reason = `<${child.name}> is not read, because a class in hbm.xml has no such element. Correct its name.`;
      const unread = createUnread('definition', child, name, reason);
      // invalid-xml-mapping reports a name that the format does not have at all.
      return VOCABULARIES.hbm.has(child.name) ? unread : { ...unread, severity: undefined };
    });
}

function createUnread(
  cause: UnreadMapping['cause'],
  element: XmlElement,
  entity: string | null,
  reason: string,
  associationCount = listDescendants(element).filter(({ name }) => name.includes('-to-')).length,
): UnreadMapping {
  return { cause, location: locateTag(element), entity, property: null, associationCount, severity: 'info', reason };
}
