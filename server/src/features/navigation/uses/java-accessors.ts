// A property that is mapped on its getter is renamed with its getter, its setter and the field of its name.
import { containsOffset, locate } from '../../../model/location';
import type { Location } from '../../../model/location';
import { capitalize } from '../../../languages/editing/names';
import { resolveClassHierarchy } from '../../../languages/java/class-hierarchy';
import type { JavaClass } from '../../../languages/java/declarations';
import { getJvmFile } from '../../../languages/jvm';
import type { Sources } from '../../../languages/sources';
import type { MemberName, RenameSubject } from './uses';

function findHolder({ file, start }: Location, sources: Sources): JavaClass | undefined {
  const parsed = getJvmFile(file, sources);
  const declaration = parsed?.classes.findLast(({ body }) => containsOffset(body, start));
  return parsed && declaration && { file: parsed, declaration };
}

/** None unless `place` is the name of a getter. */
export function listAccessors(place: Location, name: string, sources: Sources): MemberName[] {
  const members = (findHolder(place, sources)?.declaration.members ?? []).flatMap((member) => {
    const prefix = member.name.slice(0, -name.length);
    const isDeclaring =
      member.kind === 'field'
        ? member.name === name
        : member.name === prefix + capitalize(name) &&
          /^(get|is|set)$/.test(prefix) &&
          member.parameters.length === (prefix === 'set' ? 1 : 0);
    return isDeclaring ? { location: locate(place.file, member.nameSpan), prefix } : [];
  });
  return members.some(({ location, prefix }) => prefix && location.start === place.start) ? members : [];
}

export function describeAccessorClash(
  { property, members, context }: RenameSubject,
  newName: string,
): string | undefined {
  if (!members.some(({ prefix }) => prefix)) return undefined;
  if (!/^\p{Ll}(?!\p{Lu})/u.test(newName))
    return `A getter cannot stand for "${newName}". Start the name with two small letters.`;
  const holder = findHolder(property.location, context.sources);
  const taken = (holder ? resolveClassHierarchy(holder, context.sources).classes : [])
    .flatMap(({ declaration }) => declaration.members)
    .find((member) => members.some(({ prefix }) => prefix && member.name === prefix + capitalize(newName)));
  return taken && `${property.entity.name} already has a method named ${taken.name}.`;
}
