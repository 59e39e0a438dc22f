import { findChild, getText, locateTag } from '../../languages/xml/elements';
import {
  findClassId,
  findCollectionShape,
  findElementType,
  findHbmElement,
  hasRows,
  isSerializable,
} from '../../orms/hibernate/api';
import { createMappingCheck, getName, hibernateRefuses } from '../support/hibernate';

export const hibernateXml = createMappingCheck({
  onAttribute(attribute, scope) {
    const { context, project, sources } = scope;
    const element = findHbmElement(attribute, sources);
    if (element?.name !== 'property' || getText(element, 'type') || findChild(element, 'type')) return undefined;
    const isMany = findCollectionShape(attribute.type) !== undefined;
    const held = isMany ? findElementType(attribute.type) : attribute.type;
    const id = held && findClassId(held);
    const target = id && context.entity(id);
    if (!target || !hasRows(target)) return undefined;
    const name = getName(attribute, scope);
    const advice = isMany ? 'Map it as a <set> or a <bag>.' : 'Map it as a <many-to-one>.';
    const diagnostic =
      isSerializable(target.id, sources) === false
        ? hibernateRefuses(project, `it finds no column type for ${name}, which holds an entity. ${advice}`)
        : ({
            severity: 'warning',
            message: `Hibernate takes ${name} for a value to serialize, with no key to ${target.name}. ${advice}`,
          } as const);
    return { ...diagnostic, location: locateTag(element) };
  },
});
