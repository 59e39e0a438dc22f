// Where TypeScript code sets a one-to-one in a way that only its owning side supports.
import { getEntity } from '../../model/association';
import type { AssociationEnd } from '../../model/entity';
import { uniqueBy } from '../../model/lists';
import type { Site, Trace } from '../../flow/events';
import { isSameProperty, NULL } from '../../flow/values';
import { listTraces as listMikroOrmTraces } from '../../orms/mikro-orm/api';
import type { MikroEntity } from '../../orms/mikro-orm/api';
import { listTraces as listTypeOrmTraces } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { RuleContext } from '../rule';

/** These write the entity's own row and nothing else. */
const ROW_WRITE = /^(update|nativeUpdate|insert|upsert)/;

/** One site for each function. Both ORMs write a many-to-many from either side, so that has none. */
export function findOwnerOnlyWrites(end: AssociationEnd, other: AssociationEnd, context: RuleContext): Site[] {
  if (end.kind !== 'one-to-one') return [];
  const isTypeOrm = context.orm.id === 'typeorm';
  const sites = context
    .listFilesMentioning(end.property)
    .flatMap<Trace>(
      (file) =>
        (isTypeOrm
          ? listTypeOrmTraces(file, context as RuleContext<TypeOrmEntity>)
          : listMikroOrmTraces(file, context as RuleContext<MikroEntity>)
        ).traces,
    )
    .flatMap((trace) => [...listRowWrites(end, trace, context), ...(isTypeOrm ? listRelinks(end, other, trace) : [])]);
  return uniqueBy(sites, ({ function: { location } }) => `${location.file} ${location.start}`);
}

function listRowWrites(end: AssociationEnd, { writes }: Trace, context: RuleContext): Site[] {
  return writes.flatMap(({ operation, entity, values, site }) =>
    ROW_WRITE.test(operation) &&
    entity === getEntity(end, context) &&
    values.some((value) => value.kind === 'object' && value.fields.has(end.property))
      ? site
      : [],
  );
}

/** From the inverse side, TypeORM links the new target before it unlinks the old one, which violates the unique key. */
function listRelinks(end: AssociationEnd, other: AssociationEnd, { links, saves }: Trace): Site[] {
  if (links.some((link) => isSameProperty(link.end, other))) return [];
  return links.flatMap(({ holder, end: linked, item, site }) =>
    isSameProperty(linked, end) &&
    item !== NULL &&
    (holder.origin !== 'new' || holder.hasId) &&
    saves.some(({ instance }) => instance === holder)
      ? site
      : [],
  );
}
