import { findTarget } from '../../../../model/association';
import type { Location } from '../../../../model/location';
import { resolvePath, splitPath } from '../../../../model/property-mention';
import type { PropertyMention } from '../../../../model/property-mention';
import { flattenAttributes } from '../../mapping/attributes';
import type { KeyMapping } from '../../mapping/columns';
import type { Attribute, HibernateEntity, HibernateMappings } from '../../mapping/types';
import { listAllAttributes } from '../../schema/notes';
import { findForeignProperty } from './origins';

/** The names of properties in XML that stand for no annotation's element. */
export function findXmlMentions(entity: HibernateEntity, mappings: HibernateMappings): PropertyMention[] {
  const mention = (location: Location | undefined, attribute: Attribute): PropertyMention | [] =>
    location ? { location, property: { entity, name: attribute.property, location: attribute.location } } : [];
  const follow = (key: KeyMapping | undefined, holder: HibernateEntity | undefined): PropertyMention[] => {
    const { name, location } = key?.referencedProperty ?? {};
    return name && location ? resolvePath(holder, splitPath(name, location), mappings).mentions : [];
  };
  return [
    ...listAllAttributes(entity.attributes).flatMap((attribute) => mention(attribute.xml?.name, attribute)),
    ...entity.ends.flatMap((end) => [
      ...follow(end.key, end.collection ? entity : findTarget(end, mappings)),
      ...follow(end.joinTable?.key, entity),
      ...follow(end.joinTable?.inverseKey, findTarget(end, mappings)),
    ]),
    ...flattenAttributes(entity.attributes).flatMap((attribute) =>
      'mapsId' in attribute ? mention(findGeneratorProperty(entity, mappings), attribute) : [],
    ),
  ];
}

function findGeneratorProperty(entity: HibernateEntity, { sources }: HibernateMappings): Location | undefined {
  const parameter = findForeignProperty(entity, sources);
  return parameter?.textSpan && { file: parameter.file, ...parameter.textSpan };
}
