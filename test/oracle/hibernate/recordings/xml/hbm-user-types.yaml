6.6 postgres plain:
  input: 437772a43f26dcff
  ddl: &a1
    - create table Sample (code bigint, label varchar(20), id varchar(255) not null, origin varchar(255), primary key (id))
    - alter table if exists Sample add constraint FK5iobjvgbq1ylemr5tgp6ue0jq foreign key (origin) references Sample
7.4 postgres plain:
  input: 32305e0da00e6d77
  ddl: *a1
