import { labelOf } from '../../../model/association';
import { uniqueBy } from '../../../model/lists';
import { referencesTo } from '../../../model/statement';
import type { Select } from '../../../model/statement';
import type { TypeOrmEnd, TypeOrmEntity, TypeOrmMappings } from '../mapping';
import { familyOf, inverseOf, relationsOf, tableNameOf } from '../metadata/hierarchy';
import { holdsKey, primaryColumnsOf } from '../metadata/keys';
import { storageOf } from '../metadata/storage';
import type { JunctionStorage, KeyStorage } from '../metadata/storage';
import { joining, matching, notDeleted, ofClass } from './conditions';
import { doubtAbout } from './doubts';
import { isSeveral, together } from './effects';
import type { Effect, Rows } from './effects';

/** The relations whose ids `@RelationId` properties hold, which TypeORM reads whenever it loads the entity. */
export function relationsWithIdsOf(entity: TypeOrmEntity, mappings: TypeOrmMappings): TypeOrmEnd[] {
  const relationIds = familyOf(entity, mappings).flatMap((member) => member.relationIds);
  return uniqueBy(relationIds, ({ property }) => property).flatMap(
    ({ relation }) => relationsOf(entity, mappings).find((end) => end.property === relation.name) ?? [],
  );
}

/** Reads which rows are linked to loaded ones. An end that holds the key needs no query for that. */
export function readRelationIds(
  end: TypeOrmEnd,
  rows: Rows,
  withDeleted: boolean,
  mappings: TypeOrmMappings,
): Effect[] {
  if (holdsKey(end)) return [];
  const storage = storageOf(end, mappings);
  const doubt = doubtAbout(end, storage, mappings);
  if (doubt) return [doubt];
  if (storage.kind === 'key') return [together(idsByKey(storage, isSeveral(rows), mappings), rows)];
  if (storage.kind === 'junction')
    return [together(idsByJunction(storage, isSeveral(rows), withDeleted, mappings), rows)];
  const inverse = inverseOf(end, mappings);
  if (inverse && !(end.kind === 'many-to-many' && inverse.kind === 'many-to-many')) {
    return [{ unknown: `${labelOf(end, mappings)} names a relation that cannot be its other side.` }];
  }
  return [{ failure: `TypeORM throws a TypeError. ${storage.reason}` }];
}

function idsByKey({ target, key }: KeyStorage, several: boolean, mappings: TypeOrmMappings): Select {
  const keyColumns = key.map(({ column }) => column);
  return {
    verb: 'select',
    columns: referencesTo(uniqueBy([...keyColumns, ...primaryColumnsOf(target, mappings)], ({ name }) => name)),
    from: { table: tableNameOf(target, mappings) },
    joins: [],
    where: [
      ...matching(referencesTo(keyColumns), several),
      ...notDeleted(target, mappings),
      ...ofClass(target, mappings),
    ],
  };
}

function idsByJunction(
  storage: JunctionStorage,
  several: boolean,
  withDeleted: boolean,
  mappings: TypeOrmMappings,
): Select {
  const { target, junction, own, other } = storage;
  const table = tableNameOf(target, mappings);
  const [alias, link] = [table.name, 'link'];
  const ownColumns = referencesTo(
    own.key.map(({ column }) => column),
    link,
  );
  const each = [...matching(ownColumns), ...joining(other.key, link, alias)];
  const columns = [
    ...referencesTo(
      other.key.map(({ column }) => column),
      link,
    ),
    ...ownColumns,
  ];
  const hidesDeleted = !(withDeleted && target.project.release.readsIdsOfDeleted);
  return {
    verb: 'select',
    columns,
    from: { table, alias },
    joins: [{ kind: 'inner', table: junction.name, alias: link, on: several ? [{ kind: 'any-of', each }] : each }],
    where: hidesDeleted ? notDeleted(target, mappings, alias) : [],
    orderBy: columns,
  };
}
