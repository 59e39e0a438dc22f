import { findChild, locateTag } from '../../languages/xml/elements';
import { findHbmElement } from '../../orms/hibernate/api';
import { createMappingCheck, hibernateRefuses } from '../support/hibernate';

export const hibernate = createMappingCheck({
  isSpecified: true,
  onEntity({ entity, project }) {
    const { identifier, inheritance } = entity;
    if (identifier.kind !== 'none' || identifier.mayBeUnread || inheritance.superEntity) return undefined;
    const imported = identifier.importedId;
    const wanted = `${entity.namespace}.persistence.Id`;
    const advice =
      imported && imported !== wanted
        ? `Import ${wanted} in place of ${imported}.`
        : 'Add @Id to a property, or @MappedSuperclass to the class that has it.';
    return { ...hibernateRefuses(project, `${entity.name} has no id. ${advice}`), location: entity.location };
  },
});

export const hibernateXml = createMappingCheck({
  onEntity({ entity, project, sources }) {
    const element = findHbmElement(entity, sources);
    if (element?.name !== 'class' || element.entityReferences.length > 0 || findChild(element, 'id', 'composite-id'))
      return undefined;
    const reason = `${entity.name} has no id. Add an <id> or a <composite-id>.`;
    return { ...hibernateRefuses(project, reason), location: locateTag(element) };
  },
});
