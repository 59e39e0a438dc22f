// Tables with a handful of rows, each of which a session loads only once.
import { findOtherEnd, findTarget, getEntity } from '../../../model/association';
import { isKotlinFile } from '../../../languages/kotlin/language';
import { isTestFile } from '../config/xml-mappings';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../mapping/types';

const MAX_COLUMNS = 6;
/** Below this, the code that creates an entity may just not be written yet. */
const MIN_CREATED_ENTITIES = 5;

/** Whether an enum names the target's rows, or the table is plain and the application never adds to it. */
export function leadsToLookupTable(end: HibernateEnd, mappings: HibernateMappings): boolean {
  const target = end.kind === 'many-to-one' ? findTarget(end, mappings) : undefined;
  if (!target || mappings.listChildren(target).length > 0) return false;
  if (isNamedByEnum(target)) return true;
  if (!isPlain(target, end, mappings) || mayBeCreated(target, mappings)) return false;
  if (!mayBeCreated(getEntity(end, mappings), mappings)) return false;
  let count = 0;
  return mappings
    .listEntities()
    .some((each) => each.role === 'entity' && mayBeCreated(each, mappings) && ++count >= MIN_CREATED_ENTITIES);
}

/** Such a table has a row for each constant at most. */
function isNamedByEnum({ attributes, identifier }: HibernateEntity): boolean {
  const hasOneValue =
    attributes.filter((each) => !each.isId && !('collection' in each && each.collection)).length === 1;
  return attributes.some(
    (each) =>
      each.kind === 'basic' &&
      each.enumerated !== undefined &&
      (each.isId ? identifier.kind === 'simple' : each.column?.unique === true || hasOneValue),
  );
}

/** Few columns, and no association but the way back. Inherited ones are mostly those of auditing, which every table has. */
function isPlain(
  { id, attributes, ends }: HibernateEntity,
  incoming: HibernateEnd,
  mappings: HibernateMappings,
): boolean {
  return (
    attributes.filter(({ kind, declaredBy }) => kind === 'basic' && declaredBy === id).length <= MAX_COLUMNS &&
    ends.every((end) => end.declaredBy !== id || end.property === findOtherEnd(incoming, mappings)?.property)
  );
}

/** By a constructor or a builder, by a mapper or Jackson, or by a generic service. */
function mayBeCreated({ id, name }: HibernateEntity, mappings: HibernateMappings): boolean {
  const { sources } = mappings;
  return sources.cache.get('may be created', id, () => {
    const type = `\\b${name.replaceAll('$', '\\$')}\\b`;
    const creation = new RegExp(
      [
        `new\\s+${type}\\s*\\(|${type}(?:::new|\\s*\\.\\s*builder\\()`,
        `\\b(?:map|convert|read)\\w*\\([^;]*${type}\\.class|@RequestBody[^,)]*${type}`,
        `\\bextends\\s+\\w*(?:Service|Controller|Resource|Mapper)\\w*<[^{]*${type}`,
      ].join('|'),
    );
    const [mapperMethod, kotlinCall] = [new RegExp(`${type}\\s+\\w+\\(`), new RegExp(`(?<!class\\s)${type}\\s*\\(`)];
    return mappings.listFilesMentioning(name).some((file) => {
      const text = isTestFile(file) ? '' : (sources.text(file) ?? '');
      if (isKotlinFile(file) && kotlinCall.test(text)) return true;
      return creation.test(text) || (text.includes('@Mapper') && mapperMethod.test(text));
    });
  });
}
