import { locate } from '../model/location';
import type { Location } from '../model/location';
import type { Sources } from '../languages/sources';
import {
  findEntityTarget,
  findField,
  findGeneratedMethod,
  getBodyText,
  isGeneratedId,
  listClasses,
  listMethodsNamed,
} from '../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity } from '../orms/hibernate/api';
import { defineRule } from './rule';
import { createMappingCheck, getName } from './support/hibernate';

export const equalNewElements = defineRule({
  id: 'equal-new-elements',
  severity: 'warning',
  summary: 'The elements of a Set are compared by a generated id alone, so new ones displace each other.',
  hibernate: createMappingCheck({
    isSpecified: true,
    onEnd(end, scope) {
      const { cascades, collection } = end;
      // Only a cascade shows that elements are added before they have an id.
      if (collection?.semantics !== 'set' || !Array.isArray(cascades) || !cascades.includes('persist'))
        return undefined;
      if (isSorted(end, scope.sources)) return undefined;
      const target = end.kind === 'one-to-many' ? findEntityTarget(end, scope.context) : undefined;
      const location = target && isGeneratedId(target) ? findEqualityById(target, scope.sources) : undefined;
      return (
        location && {
          message: `Every new ${end.target.name} equals every other while its id is null, so ${getName(end, scope)} keeps and saves only the first. Let equals be false for a null id, or compare a natural key.`,
          location: end.location,
          related: [{ location, message: `${end.target.name} is compared by its id alone.` }],
        }
      );
    },
  }),
});

/** Such a set tells its elements apart by their order, and never calls `equals`. */
function isSorted(end: HibernateEnd, sources: Sources): boolean {
  const { member } = findField(end, sources) ?? {};
  const declaration = member ? sources.text(end.location.file)?.slice(member.start, member.end) : undefined;
  return /\b(?:Sorted|Navigable|Tree)Set\b/.test(declaration ?? end.type.simpleName);
}

/** Where the class says that two objects with the same id are equal, null included. */
function findEqualityById({ id, identifier }: HibernateEntity, sources: Sources): Location | undefined {
  if (identifier.kind !== 'simple' || identifier.attribute.type.simpleName === 'UUID') return undefined;
  const { property } = identifier.attribute;
  for (const owner of listClasses(id, sources)) {
    const [written] = listMethodsNamed('equals', 1, [owner]);
    if (written) {
      const compared = /return\s+Objects\.equals\((?:this\.)?(\w+),\s*\w+\.\1\);\s*\}$/.exec(
        getBodyText(written, sources),
      );
      const mentions = getBodyText(written, sources).match(
        new RegExp(`\\b(get)?${property.replaceAll('$', '\\$')}\\b`, 'gi'),
      );
      return compared?.[1] === property && mentions?.length === 2
        ? locate(owner.file.file, written.member.nameSpan)
        : undefined;
    }
    const generated = findGeneratedMethod('EqualsAndHashCode', owner, sources);
    if (!generated) continue;
    const isById =
      !generated.callsSuper && generated.fields.length === 1 && generated.fields[0]?.member.name === property;
    return isById ? locate(owner.file.file, generated.annotation) : undefined;
  }
  return undefined;
}
