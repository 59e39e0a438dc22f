import { changeToRelation, mapCollection } from '../../orms/mikro-orm/api';
import type { MikroEntity } from '../../orms/mikro-orm/api';
import type { Check } from '../rule';
import { mikroOrmRefuses, mikroOrmRefusesSince } from '../support/mikro-orm';

export const mikroOrm: Check<MikroEntity> = {
  *checkEntity(entity, context) {
    for (const { name: property, location } of entity.unmappedCollections) {
      yield {
        location,
        severity: 'warning',
        subject: { entity: entity.name, property },
        message: `${entity.name}.${property} is a Collection without a mapping, so it is never loaded and adding to it throws. Add @OneToMany or @ManyToMany.`,
        fixes: () => mapCollection(entity, location, context),
      };
    }
    for (const { name: property, location, module } of entity.foreignRelations) {
      const message = `MikroORM does not map ${entity.name}.${property}, because its decorator comes from ${module}. Import MikroORM's own.`;
      yield { location, message, severity: 'warning', subject: { entity: entity.name, property } };
    }
    if (entity.role !== 'entity') return;
    for (const scalar of entity.scalars) {
      const { typeClass, property, marker } = scalar;
      const id = typeClass?.kind === 'class' ? typeClass.id : undefined;
      const held = id && context.entity(id);
      if (!held || held.role === 'base') continue;
      const advice = held.role === 'embeddable' ? 'Use @Embedded.' : 'Use @ManyToOne or @OneToOne.';
      const reason = `${entity.name}.${property} is a scalar property whose type is ${held.name}`;
      const { project } = entity;
      yield {
        ...(project.isBeforeVersion6
          ? mikroOrmRefusesSince(6, project, reason, advice)
          : mikroOrmRefuses(reason, advice)),
        location: marker,
        subject: { entity: entity.name, property },
        fixes: () => (held.role === 'entity' ? [changeToRelation(scalar, held, context)] : []),
      };
    }
  },
};
