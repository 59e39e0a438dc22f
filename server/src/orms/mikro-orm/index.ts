import { typescript } from '../../languages/typescript/typescript-language';
import { DIALECT_NAMES } from '../../model/project';
import { USAGE_PATTERN } from '../common/usage/traces';
import type { Orm } from '../orm';
import { createFix } from './edits/create-fix';
import type { MikroEntity } from './mapping/types';
import { listReferencedColumns, deriveLink } from './mapping/storage';
import { planOperations } from './planner/index';
import { planQuery } from './planner/query-planner';
import { CONFIGURATION_PATTERN } from './config/configuration';
import { NAMINGS } from './config/naming';
import { PLATFORMS } from './config/platforms';
import { ORM_ID } from './config/version';
import { traceFile } from './usage/calls';
import { findPropertyMentions } from './usage/property-mentions';
import { readEntities } from './read/entities';
import { findUnread } from './read/unread';
import { deriveTables } from './schema/tables';
import { findQueries, QUERIES_PATTERN } from './usage/queries/find-queries';

export const mikroOrm: Orm<MikroEntity> = {
  id: ORM_ID,
  name: 'MikroORM',
  languages: [typescript],
  filePatterns: {
    presence: /mikro-orm/,
    mapping:
      /@[\w.]*(Entity|Embeddable|PrimaryKey|(One|Many)To(One|Many))\w*\s*[(<]|\b(One|Many)To(One|Many)\(|@(Property|Enum|Embedded)\b|\b(Entity|Embeddable) as\b|\b(defineEntity|EntitySchema)\b/,
    configuration: CONFIGURATION_PATTERN,
    usage: USAGE_PATTERN,
    queries: QUERIES_PATTERN,
  },
  packages: /^@mikro-orm\//,
  typeWrapper: { name: 'Rel', module: '@mikro-orm/core', needsMetadata: false },
  nameStyle: 'exact',
  choices: { versions: ['7', '6'], dialects: DIALECT_NAMES.filter((name) => PLATFORMS[name]), namings: NAMINGS },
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
