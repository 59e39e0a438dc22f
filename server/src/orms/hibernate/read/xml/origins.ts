import { findChild, getText, listChildren, listDescendants } from '../../../../languages/xml/elements';
import type { XmlElement } from '../../../../languages/xml/elements';
import { getXmlDocument } from '../../../../languages/xml/parser';
import type { Sources } from '../../../../languages/sources';
import type { HibernateEntity, XmlOrigin } from '../../mapping/types';

/** The element that maps a class or a property. */
export function findXmlElement(origin: XmlOrigin | undefined, sources: Sources): XmlElement | undefined {
  if (!origin) return undefined;
  const { file, start } = origin.element;
  const byStart = sources.cache.get('xml elements by start', file, () => {
    const { root } = getXmlDocument(file, sources);
    return new Map((root ? listDescendants(root) : []).map((element) => [element.start, element]));
  });
  return byStart.get(start);
}

export function findHbmElement({ xml }: { readonly xml?: XmlOrigin }, sources: Sources): XmlElement | undefined {
  return xml?.format === 'hbm' ? findXmlElement(xml, sources) : undefined;
}

/** The `<param>` that names the association from which a `foreign` generator takes the id. */
export function findForeignProperty(entity: HibernateEntity, sources: Sources): XmlElement | undefined {
  const generator = findChild(findChild(findHbmElement(entity, sources), 'id'), 'generator');
  if (!/^(foreign|org\.hibernate\.id\.ForeignGenerator)$/.test(getText(generator, 'class') ?? '')) return undefined;
  return listChildren(generator, 'param').find((parameter) => getText(parameter, 'name') === 'property');
}
