5.6 postgres plain:
  input: 1ab494c58cce0cfb
  ddl:
    - create table Sample (id numeric(10, 0) not null, code numeric(19, 2), label varchar(20), origin numeric(19, 2), primary key (id))
    - alter table if exists Sample add constraint FK5iobjvgbq1ylemr5tgp6ue0jq foreign key (origin) references Sample
