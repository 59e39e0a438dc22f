import { UNKNOWN } from '../../model/unknown';
import { didYouMean } from '../../model/wording';
import { resolveClassHierarchy } from '../../languages/java/class-hierarchy';
import { getText, locateValue } from '../../languages/xml/elements';
import {
  findClass,
  findEntityTarget,
  findHbmElement,
  findXmlElement,
  flattenAttributes,
  isAtLeast,
  listClassFields,
  listClasses,
  listPropertyElements,
  readPropertyName,
} from '../../orms/hibernate/api';
import type { Attribute, HibernateEnd } from '../../orms/hibernate/api';
import type { Report } from '../rule';
import { createMappingCheck, getName, hibernateRefuses } from '../support/hibernate';
import type { Scope } from '../support/hibernate';
import { warning } from '../support/reports';
import { offerCorrection } from './correction';

const CASCADES = `all all-delete-orphan none persist create merge delete remove delete-orphan save-update lock refresh
  replicate evict`.split(/\s+/);

/** A name in hbm.xml that its class lacks, as after a rename in the code alone. */
export function checkMember({ xml, declaredBy, property }: Attribute, scope: Scope): Report | undefined {
  if (!xml?.isMissing || !xml.name) return undefined;
  const name = property.replace(/^.*\./, '');
  const mapped = flattenAttributes(scope.entity.attributes).map((each) => each.property.replace(/^.*\./, ''));
  const choices = listClassFields(listClasses(declaredBy, scope.sources))
    .filter(({ member }) => !member.modifiers.includes('static') && !mapped.includes(member.name))
    .map(({ member }) => member.name);
  const reason = `${declaredBy.replace(/^.*[#.]/, '')} has no field or getter for "${name}".${didYouMean(name, choices)}`;
  return { ...hibernateRefuses(scope.project, reason), ...offerCorrection(name, xml.name, choices, scope) };
}

export function checkPropertyReference(end: HibernateEnd, scope: Scope): Report | undefined {
  if (end.xml?.format !== 'hbm') return undefined;
  const named = typeof end.otherSide === 'object' && end.otherSide.form === 'string' ? end.otherSide : undefined;
  const { name, location } = named ?? end.key.referencedProperty ?? {};
  const holder = end.collection ? scope.entity : findEntityTarget(end, scope.context);
  if (!name || !location || !holder || holder.notes.length > 0) return undefined;
  const choices = flattenAttributes(holder.attributes).flatMap(({ property, group }) =>
    group ? [property, group] : property,
  );
  if (choices.includes(name) || name === 'id') return undefined;
  const reason = `property-ref names "${name}", but ${holder.name} maps no property of that name.${didYouMean(name, choices)}`;
  return { ...hibernateRefuses(scope.project, reason), ...offerCorrection(name, location, choices, scope) };
}

export function checkCascade(end: HibernateEnd, scope: Scope): Report | undefined {
  const { project, sources } = scope;
  const written = getText(findHbmElement(end, sources), 'cascade');
  const location = end.written.cascade?.location;
  const names: string[] = written === UNKNOWN ? [] : (written?.match(/[^\s,]+/g) ?? []);
  const unknown = names.find((name) => !CASCADES.includes(name));
  const reason = unknown
    ? `there is no cascade "${unknown}".${didYouMean(unknown, CASCADES)}`
    : names.includes('save-update') &&
      isAtLeast(project, 7) &&
      `${getName(end, scope)} cascades save-update, which is gone since version 7. Write persist,merge.`;
  return location && reason ? { ...hibernateRefuses(project, reason), location } : undefined;
}

/** A name in orm.xml that its class lacks. Such an element maps nothing, so it is no attribute of the entity. */
export const hibernateXml = createMappingCheck({
  onEntity(scope) {
    const { entity, project, sources } = scope;
    const element = entity.xml?.format === 'orm' ? findXmlElement(entity.xml, sources) : undefined;
    const own = element && findClass(entity.id, sources);
    const hierarchy = own && resolveClassHierarchy(own, sources);
    if (!hierarchy || hierarchy.unresolved) return undefined;
    const names = hierarchy.classes.flatMap(({ declaration }) =>
      declaration.members.flatMap((each) => readPropertyName(each) ?? []),
    );
    const elements = listPropertyElements({ element }).filter(({ name }) => name !== 'transient');
    const choices = names.filter((name) => !elements.some((each) => getText(each, 'name') === name));
    return elements.flatMap((each) => {
      const name = getText(each, 'name');
      if (!name || name === UNKNOWN || names.includes(name)) return [];
      const reason = `${entity.name} has no field or getter for "${name}".${didYouMean(name, choices) || ' Remove it.'}`;
      return {
        ...(isAtLeast(project, 7)
          ? hibernateRefuses(project, reason)
          : warning(`Hibernate ignores this element, because ${reason}`)),
        ...offerCorrection(name, locateValue(each, 'name'), choices, scope),
      };
    });
  },
});
