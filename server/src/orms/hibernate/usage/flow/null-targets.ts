// To-ones that are null in every row of a result, and so never load anything.
import { isCollection } from '../../../../model/association';
import type { QuerySite } from '../../../../model/query-site';
import { listDescendants } from '../../../../languages/bodies/body';
import type { Sources } from '../../../../languages/sources';
import { isSameProperty } from '../../../../flow/values';
import { isEnd } from '../../mapping/types';
import type { HibernateEnd, HibernateMappings } from '../../mapping/types';
import { findBuilder, findGeneratedAccessor, listGeneratedConstructors } from '../lombok';
import { findBody, findField, listClassMethods } from '../members';
import type { Method } from '../members';
import { listRequiredTests } from './query-facts';

/** The query asks for that, or for another to-one that no row has together with this one. */
export function isNullInAllRows(query: QuerySite, end: HibernateEnd, { sources }: HibernateMappings): boolean {
  return listRequiredTests(query).some(({ steps: [first, next], asksForNull }) => {
    if (!first || !isEnd(first) || isCollection(first) || isCollection(end)) return false;
    if (isSameProperty(first, end)) return asksForNull && !next;
    return !asksForNull && areNeverBothSet(first, end, sources);
  });
}

/** Only constructors set these private fields, and none sets both. */
function areNeverBothSet(first: HibernateEnd, second: HibernateEnd, sources: Sources): boolean {
  const fields = [first, second].flatMap((end) => findField(end, sources) ?? []);
  const owner = fields.length === 2 && first.declaredBy === second.declaredBy ? fields[0]?.owner : undefined;
  if (!owner || findBuilder(owner) || listGeneratedConstructors(owner).some(({ length }) => length > 0)) return false;
  if (
    fields.some((each) => !each.member.modifiers.includes('private') || findGeneratedAccessor('Setter', each, sources))
  )
    return false;
  const listAssigned = (method: Method): string[] => {
    const codes = listDescendants(findBody(method));
    const names = fields.map(({ member }) => member.name);
    // It may set one more than the constructor that it calls.
    if (codes.some((code) => code.kind === 'call' && code.name === 'this')) return names;
    return names.filter((name) =>
      codes.some((code) => code.kind === 'assignment' && 'name' in code.target && code.target.name === name),
    );
  };
  const assigned = listClassMethods([owner], 'constructor').map(listAssigned);
  return (
    listClassMethods([owner]).every((method) => listAssigned(method).length === 0) &&
    assigned.every(({ length }) => length < 2) &&
    new Set(assigned.flat()).size === 2
  );
}
