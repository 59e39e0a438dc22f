7.4 h2 plain:
  input: 6940ed349823b899
  scenarios:
    refused:
      result: _rowid_ all and any array as asymmetric authorization between case cast check constraint cross current_catalog current_date current_path current_role current_schema current_time current_timestamp current_user day default distinct else end except exists false fetch for foreign from full group having hour if in inner intersect interval is join key left like limit localtime localtimestamp minus minute month natural not null offset on or order primary qualify right row rownum second select session_user set some symmetric system_user table to true uescape union unique unknown user using value values when where window with year
    unquoted:
      result: session_user uescape
7.4 mariadb plain:
  input: e5ac622677edd04e
  scenarios:
    refused:
      result: accessible add all alter analyze and as asc asensitive before between bigint binary blob both by call cascade case change char character check collate column condition constraint continue convert create cross current_date current_role current_time current_timestamp current_user cursor databases day_hour day_microsecond day_minute day_second dec decimal declare default delayed delete delete_domain_id desc describe deterministic distinct distinctrow div do_domain_ids double drop dual each else elseif enclosed escaped except exists exit explain false fetch float float4 float8 for force foreign from fulltext grant group having high_priority hour_microsecond hour_minute hour_second if ignore ignore_domain_ids in index infile inner inout insensitive insert int int1 int2 int3 int4 int8 integer intersect interval into is iterate join key keys kill leading leave left like limit linear lines load localtime localtimestamp lock long longblob longtext loop low_priority master_demote_to_replica master_demote_to_slave master_ssl_verify_server_cert match maxvalue mediumblob mediumint mediumtext middleint minute_microsecond minute_second mod modifies natural no_write_to_binlog not null numeric offset on optimize optionally or order out outer outfile over page_checksum parse_vcol_expr partition portion precision primary procedure purge range read read_write reads real recursive ref_system_id references regexp release rename repeat replace require resignal restrict return returning revoke right rlike row_number rows schemas second_microsecond select sensitive separator set show signal smallint spatial specific sql sql_big_result sql_calc_found_rows sql_small_result sqlexception sqlstate sqlwarning ssl starting stats_auto_recalc stats_persistent stats_sample_pages straight_join table terminated then tinyblob tinyint tinytext to trailing trigger true undo union unique unlock unsigned update usage use using utc_date utc_time utc_timestamp values varbinary varchar varcharacter varying when where while with write xor year_month zerofill
    unquoted:
      result: master_demote_to_replica master_demote_to_slave portion
7.4 postgres plain:
  input: e4c43940e7b6bfe0
  scenarios:
    refused:
      result: all analyse analyze and any array as asc asymmetric authorization binary both case cast check collate collation column concurrently constraint create cross current_catalog current_date current_role current_schema current_time current_timestamp current_user default deferrable desc distinct do else end except false fetch for foreign freeze from full grant group having ilike in initially inner intersect into is isnull join lateral leading left like limit localtime localtimestamp natural not notnull null offset on only or order outer overlaps placing primary references returning right select session_user similar some symmetric table tablesample then to trailing true union unique user using variadic verbose when where window with
    unquoted:
      result: asc collation deferrable desc initially placing session_user
Group, fixed, on 7.4 postgres plain:
  input: 13be76ddfef307e0
  scenarios:
    use:
      result: true
Group, on 7.4 h2 plain:
  input: 17c9b6286e339774
  scenarios:
    use:
      result: true
Group, on 7.4 mariadb plain:
  input: 700af2956fda298f
  scenarios:
    use:
      result: true
Group, on 7.4 postgres plain:
  input: 8f918fc26fdfffd8
  ddlFailures:
    - 'create table "Group" (id bigint not null, desc varchar(255), primary key (id)) -- ERROR: syntax error at or near "desc"'
  scenarios:
    use:
      failure: SQLGrammarException
Order, fixed, on 7.4 h2 plain:
  input: 7fd27bf298f25c9f
  scenarios:
    use:
      result: true
Order, fixed, on 7.4 mariadb plain:
  input: 13213c6fbe2e062b
  scenarios:
    use:
      result: true
Order, fixed, on 7.4 postgres plain:
  input: 8100e96c9401b6ea
  scenarios:
    use:
      result: true
Order, on 7.4 h2 plain:
  input: f785368a6ef9b36f
  ddlFailures:
    - create table Order (id bigint not null, primary key (id)) -- Syntax error in SQL statement "create table [*]Order (id bigint not null, primary key (id))"; expected "identifier"
  scenarios:
    use:
      failure: SQLGrammarException
Order, on 7.4 mariadb plain:
  input: e03c74e572829bdf
  ddlFailures:
    - create table Order (id bigint not null, primary key (id)) engine=InnoDB -- You have an error in your SQL syntax; check the manual that corresponds to your MariaDB server version for the right syntax to use near 'Order (id bigint not null, primary key (id)) engine=InnoDB' at line 1
  scenarios:
    use:
      failure: SQLGrammarException
Order, on 7.4 postgres plain:
  input: 423e327da912dc05
  ddlFailures:
    - 'create table Order (id bigint not null, primary key (id)) -- ERROR: syntax error at or near "Order"'
  scenarios:
    use:
      failure: SQLGrammarException
Post, fixed, on 7.4 h2 plain:
  input: 32a0b7476fa76219
  scenarios:
    use:
      result: true
Post, fixed, on 7.4 mariadb plain:
  input: a0a84cf8f86cf269
  scenarios:
    use:
      result: true
Post, on 7.4 h2 plain:
  input: abae8dfce0f5ec9e
  ddlFailures:
    - create table Post (id bigint not null, key varchar(255), primary key (id)) -- Syntax error in SQL statement "create table Post (id bigint not null, [*]key varchar(255), primary key (id))"; expected "identifier"
  scenarios:
    use:
      failure: SQLGrammarException
Post, on 7.4 mariadb plain:
  input: 1d9d20cec11f46c7
  ddlFailures:
    - create table Post (id bigint not null, key varchar(255), primary key (id)) engine=InnoDB -- You have an error in your SQL syntax; check the manual that corresponds to your MariaDB server version for the right syntax to use near 'varchar(255), primary key (id)) engine=InnoDB' at line 1
  scenarios:
    use:
      failure: SQLGrammarException
Post, on 7.4 postgres plain:
  input: 3603b97797feae32
  scenarios:
    use:
      result: true
User, fixed, on 7.4 h2 plain:
  input: 4ce073fc138a0ed2
  scenarios:
    use:
      result: true
User, fixed, on 7.4 postgres plain:
  input: 41d54975b2c36f6c
  scenarios:
    use:
      result: true
User, on 7.4 h2 plain:
  input: a207da1b7485be8c
  ddlFailures:
    - create table User (id bigint not null, primary key (id)) -- Syntax error in SQL statement "create table [*]User (id bigint not null, primary key (id))"; expected "identifier"
  scenarios:
    use:
      failure: SQLGrammarException
User, on 7.4 mariadb plain:
  input: 792721e641330e03
  scenarios:
    use:
      result: true
User, on 7.4 postgres plain:
  input: 14ada3015476a216
  ddlFailures:
    - 'create table User (id bigint not null, primary key (id)) -- ERROR: syntax error at or near "User"'
  scenarios:
    use:
      failure: SQLGrammarException
