import type { DatabaseId } from '../config/databases';
import { isAtLeast } from '../config/project';
import type { HibernateProject } from '../config/project';

const COMMON = `
  all and as case check constraint cross current_date current_time current_timestamp current_user default distinct
  else except false fetch for foreign from group having in inner intersect is join left like limit localtime
  localtimestamp natural not null on or order primary right select table to true union unique using when where with`;
const POSTGRES = `
  analyse analyze any array asc asymmetric authorization binary both cast collate collation column concurrently
  create current_catalog current_role current_schema deferrable desc do end freeze full grant ilike initially into
  isnull lateral leading notnull offset only outer overlaps placing references returning session_user similar some
  symmetric tablesample then trailing user variadic verbose window`;
const H2 = `
  _rowid_ any array asymmetric authorization between cast current_catalog current_path current_role current_schema
  day end exists full hour if interval key minus minute month offset qualify row rownum second session_user set some
  symmetric system_user uescape unknown user value values window year`;
const MYSQL_AND_MARIADB = `
  accessible add alter analyze asc asensitive before between bigint binary blob both by call cascade change char
  character collate column condition continue convert create cursor databases day_hour day_microsecond day_minute
  day_second dec decimal declare delayed delete desc describe deterministic distinctrow div double drop dual each
  elseif enclosed escaped exists exit explain float float4 float8 force fulltext grant high_priority
  hour_microsecond hour_minute hour_second if ignore index infile inout insensitive insert int int1 int2 int3 int4
  int8 integer interval into iterate key keys kill leading leave linear lines load lock long longblob longtext loop
  low_priority match maxvalue mediumblob mediumint mediumtext middleint minute_microsecond minute_second mod
  modifies no_write_to_binlog numeric optimize optionally out outer outfile over partition precision procedure purge
  range read read_write reads real recursive references regexp release rename repeat replace require resignal
  restrict return revoke rlike row_number rows schemas second_microsecond sensitive separator set show signal
  smallint spatial specific sql sql_big_result sql_calc_found_rows sql_small_result sqlexception sqlstate sqlwarning
  ssl starting straight_join terminated then tinyblob tinyint tinytext trailing trigger undo unlock unsigned update
  usage use utc_date utc_time utc_timestamp values varbinary varchar varcharacter varying while write xor year_month
  zerofill`;
const MARIADB = `
  current_role delete_domain_id do_domain_ids ignore_domain_ids master_demote_to_replica master_demote_to_slave
  master_ssl_verify_server_cert offset page_checksum parse_vcol_expr portion ref_system_id returning
  stats_auto_recalc stats_persistent stats_sample_pages`;
const MYSQL = `
  cume_dist database dense_rank empty first_value function generated get grouping groups io_after_gtids
  io_before_gtids json_table lag last_value lateral lead nth_value ntile of optimizer_costs option percent_rank rank
  row schema stored system virtual window`;

const createSet = (...lists: string[]): ReadonlySet<string> => new Set(lists.join(' ').trim().split(/\s+/));

/** The words that each database refuses as a bare name of a table or a column. MySQL's are those of 8.4. */
export const REFUSED_NAMES: Readonly<Record<DatabaseId, ReadonlySet<string>>> = {
  postgres: createSet(COMMON, POSTGRES),
  h2: createSet(COMMON, H2),
  mariadb: createSet(COMMON, MYSQL_AND_MARIADB, MARIADB),
  mysql: createSet(COMMON, MYSQL_AND_MARIADB, MYSQL),
};

/** Those that neither Hibernate nor the newest driver lists, so that `hibernate.auto_quote_keyword` leaves them bare. */
export const UNLISTED_KEYWORDS: Readonly<Record<DatabaseId, ReadonlySet<string>>> = {
  postgres: createSet('asc collation deferrable desc initially placing session_user'),
  h2: createSet('session_user uescape'),
  mysql: new Set(),
  mariadb: createSet('master_demote_to_replica master_demote_to_slave portion'),
};

/** Whether `hibernate.auto_quote_keyword` misses the name. */
export function isUnlistedKeyword(name: string, { database }: HibernateProject): boolean {
  return UNLISTED_KEYWORDS[database.id].has(name.toLowerCase());
}

export function isRefusedEverywhere(name: string): boolean {
  return Object.values(REFUSED_NAMES).every((words) => words.has(name.toLowerCase()));
}

/** Whether the project's database refuses the name without quotes. */
export function isRefusedName(name: string, project: HibernateProject): boolean {
  const word = name.toLowerCase();
  const { database, nonKeywords } = project;
  if (project.properties['hibernate.auto_quote_keyword'] === 'true' && !isUnlistedKeyword(word, project)) return false;
  const refused = REFUSED_NAMES[database.id];
  if (!database.hasVaryingKeywords) return refused.has(word);
  // Hibernate 5 often runs with H2 1.4, which reserves far fewer words.
  return (isAtLeast(project, 6) ? refused.has(word) : isRefusedEverywhere(word)) && !nonKeywords.includes(word);
}
