import { typescript } from '../../languages/typescript/typescript-language';
import { DIALECT_NAMES } from '../../model/project';
import { USAGE_OR_ROUTE_PATTERN } from '../common/usage/traces';
import type { Orm } from '../orm';
import { createFix } from './edits/create-fix';
import type { TypeOrmEntity } from './mapping/types';
import { listReferencedColumns, deriveLink } from './mapping/storage';
import { NAMINGS } from './config/naming-detection';
import { planOperations } from './planner/index';
import { planQuery } from './planner/query-planner';
import { CONFIGURATION_PATTERN } from './config/configuration';
import { DRIVERS } from './config/drivers';
import { traceFile } from './usage/calls';
import { findPropertyMentions } from './usage/property-mentions';
import { QUERY_PATTERN, findQueries } from './usage/queries/find-queries';
import { readEntities } from './read/entities';
import { findUnread } from './read/unread';
import { deriveTables } from './schema/tables';

export const typeorm: Orm<TypeOrmEntity> = {
  id: 'typeorm',
  name: 'TypeORM',
  languages: [typescript],
  filePatterns: {
    presence: /typeorm/,
    mapping:
      /@[\w.]*(Entity|Column|Generated|(One|Many)To(One|Many))\w*\s*[(<]|\b(One|Many)To(One|Many)\(|\b(Entity|Column) as\b|\bEntitySchema\b/,
    configuration: CONFIGURATION_PATTERN,
    usage: USAGE_OR_ROUTE_PATTERN,
    queries: QUERY_PATTERN,
  },
  packages: /^typeorm$/,
  typeWrapper: { name: 'Relation', module: 'typeorm', needsMetadata: true },
  nameStyle: 'exact',
  choices: { versions: ['1', '0.3'], dialects: DIALECT_NAMES.filter((name) => DRIVERS[name]), namings: NAMINGS },
  readEntities,
  findUnread,
  deriveTables,
  deriveLink,
  planQuery,
  findQueries,
  traceFile,
  planOperations,
  listReferencedColumns,
  findPropertyMentions,
  createFix,
};
