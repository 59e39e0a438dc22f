import { UNKNOWN } from '../../model/unknown';
import { changeToRelation, findKey, getColumnPath, holdsKey, removeDecorator } from '../../orms/typeorm/api';
import type { ColumnMapping, TypeOrmEnd, TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check } from '../rule';
import type { TypeOrmContext } from '../support/typeorm';

export const typeorm: Check<TypeOrmEntity> = {
  *checkEntity(entity, context) {
    if (entity.role !== 'entity') return;
    for (const column of entity.columns) {
      const property = getColumnPath(column);
      const end = entity.ends.find((each) => each.property === property);
      const held = column.typeClass && context.entity(column.typeClass);
      if (column.role !== 'regular' || (!end && held?.role !== 'entity') || mayBeKeyOf(end, column, context)) continue;
      // There is no key to copy, which no-owner reports.
      if (column.isPrimary && end?.owning === false) continue;
      const label = `${entity.name}.${property}`;
      const advice = end
        ? 'Remove the column decorator, or move it to a property for the key.'
        : 'Use @ManyToOne or another relation decorator.';
      yield {
        location: column.marker,
        subject: { entity: entity.name, property },
        severity: held ? 'error' : 'warning',
        preventsStart: Boolean(held),
        message: held
          ? `TypeORM does not start, because ${label} is a column, and no column has the type ${held.name}. ${advice}`
          : `${label} is a relation and a column of its own, which holds a copy that TypeORM does not keep in step. ${advice}`,
        fixes: () =>
          column.isPrimary
            ? []
            : [
                end
                  ? removeDecorator(column.marker, 'Remove the column decorator', context)
                  : held && changeToRelation(column, held, context),
              ],
      };
    }
  },
};

/** TypeORM merges a column with the join column of the same name, and gives it the key's type. */
function mayBeKeyOf(end: TypeOrmEnd | undefined, column: ColumnMapping, context: TypeOrmContext): boolean {
  if (!end || !holdsKey(end)) return end?.owning === UNKNOWN;
  return (
    findKey(end, context)?.some(
      (key) => key.column.marker.start === column.marker.start && key.column.role !== 'key',
    ) ?? true
  );
}
