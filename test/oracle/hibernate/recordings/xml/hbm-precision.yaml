5.6 postgres plain:
  input: a982105bef32e0b3
  ddl:
    - create table Account (id numeric(10, 0) not null, balance numeric(12, 2), count numeric(12, 2), payer_id numeric(10, 0), parent numeric(19, 2), loose numeric(19, 2), primary key (id))
    - create table partners (account_id numeric(19, 2) not null, partner_id numeric(19, 2) not null, primary key (account_id, partner_id))
    - alter table if exists Account add constraint FKgfj7omi9iwaw210nqrgc6iuuv foreign key (parent) references Account
    - alter table if exists Account add constraint FK9rj41cv5o9b6nd1etfmtpwdab foreign key (payer_id) references Account
    - alter table if exists partners add constraint FKecshbuiqqoxg26bnpsoxnfk99 foreign key (partner_id) references Account
    - alter table if exists partners add constraint FK665d226f8iv4ro5gelalximbp foreign key (account_id) references Account
6.6 postgres plain:
  input: 9e887deba788a3b9
  ddl:
    - create table Account (balance numeric(12,2), count numeric(12,0), id numeric(10,0) not null, loose numeric(38,2), parent numeric(10,0), payer_id numeric(10,0), primary key (id))
    - create table partners (account_id numeric(10,0) not null, partner_id numeric(10,0) not null, primary key (account_id, partner_id))
    - alter table if exists Account add constraint FKgfj7omi9iwaw210nqrgc6iuuv foreign key (parent) references Account
    - alter table if exists Account add constraint FK9rj41cv5o9b6nd1etfmtpwdab foreign key (payer_id) references Account
    - alter table if exists partners add constraint FKecshbuiqqoxg26bnpsoxnfk99 foreign key (partner_id) references Account
    - alter table if exists partners add constraint FK665d226f8iv4ro5gelalximbp foreign key (account_id) references Account
7.4 postgres plain:
  input: 01ba897b9729a944
  ddl:
    - create table Account (balance numeric(12,2), count numeric(12,0), id numeric(10,0) not null, loose numeric(38,2), parent numeric(10,0), payer_id numeric(10,0), primary key (id))
    - create table partners (account_id numeric(10,0) not null, partner_id numeric(38,2) not null, primary key (account_id, partner_id))
    - alter table if exists Account add constraint FKgfj7omi9iwaw210nqrgc6iuuv foreign key (parent) references Account
    - alter table if exists Account add constraint FK9rj41cv5o9b6nd1etfmtpwdab foreign key (payer_id) references Account
    - alter table if exists partners add constraint FKecshbuiqqoxg26bnpsoxnfk99 foreign key (partner_id) references Account
    - alter table if exists partners add constraint FK665d226f8iv4ro5gelalximbp foreign key (account_id) references Account
