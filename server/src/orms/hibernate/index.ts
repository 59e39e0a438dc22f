import { java } from '../../languages/java/language';
import { kotlin } from '../../languages/kotlin/language';
import { DIALECT_NAMES } from '../../model/project';
import type { Orm } from '../orm';
import { DATABASES } from './config/databases';
import { USAGE_PATTERN } from './usage/file-patterns';
import { listReferencedColumns } from './schema/entity-columns';
import { createFix } from './edits/create-fix';
import type { HibernateEntity } from './mapping/types';
import { NAMINGS } from './config/project';
import { traceFile } from './usage/flow/traces';
import { findPropertyMentions } from './usage/property-mentions';
import { findQueries, QUERY_PATTERN } from './usage/queries';
import { MAPPING_PATTERN, readEntities } from './read/entities';
import { mappingXml } from './read/xml/language';
import { MAPPING_ROOT } from './config/xml-mappings';
import { UNREAD_FILE, findUnread } from './read/unread';
import { deriveLink, deriveTables } from './schema/tables';
import { CONFIGURATION_PATTERN } from './config/java-configuration';
import { NEWEST_RELEASE } from './config/version';
import { planOperations, planQuery } from './planner';

export const hibernate: Orm<HibernateEntity> = {
  id: 'hibernate',
  name: 'Hibernate',
  languages: [java, kotlin, mappingXml],
  filePatterns: {
    presence: new RegExp(`\\b(?:jakarta|javax)\\.persistence\\.|${MAPPING_ROOT.source}`),
    manifest: /hibernate|jpa|persistence|eclipselink/i,
    mapping: MAPPING_PATTERN,
    configuration: new RegExp(`${CONFIGURATION_PATTERN.source}|${MAPPING_ROOT.source}`),
    usage: USAGE_PATTERN,
    queries: QUERY_PATTERN,
    unreadFile: UNREAD_FILE,
  },
  nameStyle: 'folded',
  choices: {
    versions: [NEWEST_RELEASE, '6.6', '5.6'],
    dialects: DIALECT_NAMES.filter((name) => DATABASES[name]),
    namings: NAMINGS,
  },
  readEntities,
  findUnread,
  deriveTables,
  deriveLink,
  planOperations,
  planQuery,
  findQueries,
  traceFile,
  planSomeOperations: planOperations,
  listReferencedColumns,
  findPropertyMentions,
  createFix,
};
