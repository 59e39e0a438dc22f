import type { AssociationKind, WrittenOption } from '../model/entity';
import { addRelation, removeDecorator } from '../orms/typeorm/api';
import { defineRule } from './rule';

export const joinWithoutRelation = defineRule({
  id: 'join-without-relation',
  severity: 'warning',
  summary: "TypeORM's @JoinColumn or @JoinTable stands on a property that is no relation.",
  typeorm: {
    *checkEntity(entity, context) {
      if (entity.role !== 'entity') return;
      for (const { property, option } of entity.strayJoins) {
        if (entity.ends.some((end) => end.property === property)) continue;
        const isColumn = entity.columns.some((column) => column.property === property);
        const { file, start, end } = option.location;
        const name = /\bname:\s*['"]([^'"]+)/.exec(context.sources.text(file)?.slice(start, end) ?? '')?.[1];
        yield {
          // It misleads only when it names another column.
          isAdvice: isColumn && (name ?? property) === property,
          location: option.location,
          subject: { entity: entity.name, property },
          severity: isColumn ? 'info' : 'warning',
          message: isColumn
            ? `TypeORM ignores ${option.name} on the column ${entity.name}.${property}. Move it to the relation.`
            : `TypeORM neither stores nor loads ${entity.name}.${property}, because ${option.name} alone maps nothing. Add a relation decorator.`,
          fixes: () =>
            isColumn
              ? [removeDecorator(option.location, `Remove ${option.name}`, context)]
              : listLikelyKinds(option).map((kind) => addRelation(entity, option.location, kind, context)),
        };
      }
    },
  },
});

function listLikelyKinds({ name }: WrittenOption): AssociationKind[] {
  return name === '@JoinTable' ? ['many-to-many'] : ['many-to-one', 'one-to-one'];
}
