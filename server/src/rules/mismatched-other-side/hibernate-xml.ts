import { getLabel, getNamedOtherSide } from '../../model/association';
import { findEntityTarget, findHbmElement, getTableName, isSameTable, listAncestry } from '../../orms/hibernate/api';
import type { HibernateEntity } from '../../orms/hibernate/api';
import { createMappingCheck, getName, relateMappedEnd } from '../support/hibernate';
import type { Scope } from '../support/hibernate';
import { warning } from '../support/reports';

export const hibernateXml = createMappingCheck({
  onEnd(end, scope) {
    const { entity, context } = scope;
    const named = findHbmElement(end, scope.sources)?.name === 'one-to-one' ? getNamedOtherSide(end) : undefined;
    const other = named && findEntityTarget(end, context)?.ends.find(({ property }) => property === named.name);
    const elsewhere = other && findEntityTarget(other, context);
    // association-type reports a class that does not fit the property.
    if (!named || !elsewhere || other.targetMismatch || sharesTable(elsewhere, scope)) return undefined;
    return {
      ...warning(
        `${getName(end, scope)} loads the row of whichever ${elsewhere.name} has the same id, because property-ref names ${getLabel(other, context)}, which does not lead to ${entity.name}. Name a <many-to-one> that does.`,
      ),
      location: named.location,
      related: relateMappedEnd(other, scope),
    };
  },
});

function sharesTable(other: HibernateEntity, { entity, context }: Scope): boolean {
  const tables = listAncestry(entity, context).map((each) => getTableName(each, context));
  return listAncestry(other, context).some((each) =>
    tables.some((table) => isSameTable(table, getTableName(each, context))),
  );
}
