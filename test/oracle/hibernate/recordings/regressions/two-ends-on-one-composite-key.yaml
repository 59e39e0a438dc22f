6.6 h2 plain:
  input: 4e30871d72cc3b65
  ddl:
    - create sequence AuthorBase_SEQ start with 1 increment by 50
    - create table AuthorBase (id bigint not null, to_BlogPost_id bigint, DTYPE varchar(31) not null, baseNote varchar(255) not null, displayName varchar(255), to_BlogPost_regionKey varchar(255), primary key (id), unique (to_BlogPost_id, to_BlogPost_regionKey))
    - create table BlogPost (id bigint not null, displayName varchar(255) not null, regionKey varchar(255) not null, primary key (id, regionKey))
    - alter table if exists AuthorBase add constraint FK7uto9iaxoyovsw5asowlw3b2a foreign key (to_BlogPost_id, to_BlogPost_regionKey) references BlogPost
  operations:
    Author.owner: &a7
      load-entity:
        statements:
          - select a1_0.id,a1_0.baseNote,o1_0.id,o1_0.regionKey,o1_0.displayName,a1_0.displayName from AuthorBase a1_0 left join BlogPost o1_0 on o1_0.id=a1_0.to_BlogPost_id and o1_0.regionKey=a1_0.to_BlogPost_regionKey where a1_0.DTYPE='Author' and a1_0.id=?
          - select ab1_0.id,ab1_0.DTYPE,ab1_0.baseNote,o1_0.id,o1_0.regionKey,o1_0.displayName,ab1_0.displayName from AuthorBase ab1_0 left join BlogPost o1_0 on o1_0.id=ab1_0.to_BlogPost_id and o1_0.regionKey=ab1_0.to_BlogPost_regionKey where (ab1_0.to_BlogPost_id,ab1_0.to_BlogPost_regionKey) in ((?,?))
      load-list:
        statements:
          - select a1_0.id,a1_0.baseNote,a1_0.to_BlogPost_id,a1_0.to_BlogPost_regionKey,a1_0.displayName from AuthorBase a1_0 where a1_0.DTYPE='Author'
          - select bp1_0.id,bp1_0.regionKey,bp1_0.displayName,i1_0.id,i1_0.DTYPE,i1_0.baseNote,i1_0.displayName from BlogPost bp1_0 left join AuthorBase i1_0 on bp1_0.id=i1_0.to_BlogPost_id and bp1_0.regionKey=i1_0.to_BlogPost_regionKey where (bp1_0.id,bp1_0.regionKey) in ((?,?))
          - select bp1_0.id,bp1_0.regionKey,bp1_0.displayName,i1_0.id,i1_0.DTYPE,i1_0.baseNote,i1_0.displayName from BlogPost bp1_0 left join AuthorBase i1_0 on bp1_0.id=i1_0.to_BlogPost_id and bp1_0.regionKey=i1_0.to_BlogPost_regionKey where (bp1_0.id,bp1_0.regionKey) in ((?,?))
          - select bp1_0.id,bp1_0.regionKey,bp1_0.displayName,i1_0.id,i1_0.DTYPE,i1_0.baseNote,i1_0.displayName from BlogPost bp1_0 left join AuthorBase i1_0 on bp1_0.id=i1_0.to_BlogPost_id and bp1_0.regionKey=i1_0.to_BlogPost_regionKey where (bp1_0.id,bp1_0.regionKey) in ((?,?))
      load-association:
        statements: []
      save-new:
        statements:
          - select next value for AuthorBase_SEQ
          - insert into BlogPost (displayName,id,regionKey) values (?,?,?)
          - insert into AuthorBase (baseNote,to_BlogPost_id,to_BlogPost_regionKey,displayName,DTYPE,id) values (?,?,?,?,'Author',?)
        linked: 1
        children: 1
      link-from-owner:
        statements: &a1
          - update AuthorBase set baseNote=?,to_BlogPost_id=?,to_BlogPost_regionKey=?,displayName=? where id=?
        linked: 1
        children: 0
      link-from-inverse:
        statements: []
        linked: 0
        children: 0
      unlink:
        statements: *a1
        linked: 0
        children: 1
      delete-loaded:
        statements: []
        linked: 1
        children: 1
      delete-unloaded:
        statements: []
        linked: 1
        children: 1
    AuthorBase.owner: &a8
      load-entity:
        statements:
          - select ab1_0.id,ab1_0.DTYPE,ab1_0.baseNote,o1_0.id,o1_0.regionKey,o1_0.displayName,ab1_0.displayName from AuthorBase ab1_0 left join BlogPost o1_0 on o1_0.id=ab1_0.to_BlogPost_id and o1_0.regionKey=ab1_0.to_BlogPost_regionKey where ab1_0.id=?
      load-list:
        statements:
          - select ab1_0.id,ab1_0.DTYPE,ab1_0.baseNote,ab1_0.to_BlogPost_id,ab1_0.to_BlogPost_regionKey,ab1_0.displayName from AuthorBase ab1_0
          - select bp1_0.id,bp1_0.regionKey,bp1_0.displayName,i1_0.id,i1_0.DTYPE,i1_0.baseNote,i1_0.displayName from BlogPost bp1_0 left join AuthorBase i1_0 on bp1_0.id=i1_0.to_BlogPost_id and bp1_0.regionKey=i1_0.to_BlogPost_regionKey where (bp1_0.id,bp1_0.regionKey) in ((?,?))
          - select bp1_0.id,bp1_0.regionKey,bp1_0.displayName,i1_0.id,i1_0.DTYPE,i1_0.baseNote,i1_0.displayName from BlogPost bp1_0 left join AuthorBase i1_0 on bp1_0.id=i1_0.to_BlogPost_id and bp1_0.regionKey=i1_0.to_BlogPost_regionKey where (bp1_0.id,bp1_0.regionKey) in ((?,?))
          - select bp1_0.id,bp1_0.regionKey,bp1_0.displayName,i1_0.id,i1_0.DTYPE,i1_0.baseNote,i1_0.displayName from BlogPost bp1_0 left join AuthorBase i1_0 on bp1_0.id=i1_0.to_BlogPost_id and bp1_0.regionKey=i1_0.to_BlogPost_regionKey where (bp1_0.id,bp1_0.regionKey) in ((?,?))
      load-association:
        statements: []
      save-new: &a3
        statements:
          - select next value for AuthorBase_SEQ
          - insert into BlogPost (displayName,id,regionKey) values (?,?,?)
          - insert into AuthorBase (baseNote,to_BlogPost_id,to_BlogPost_regionKey,DTYPE,id) values (?,?,?,'AuthorBase',?)
        linked: 1
        children: 1
      link-from-owner: &a4
        statements: &a2
          - update AuthorBase set baseNote=?,to_BlogPost_id=?,to_BlogPost_regionKey=? where id=?
        linked: 1
        children: 0
      link-from-inverse:
        statements: []
        linked: 0
        children: 0
      unlink:
        statements: *a2
        linked: 0
        children: 1
      delete-loaded:
        statements: []
        linked: 1
        children: 1
      delete-unloaded:
        statements: []
        linked: 1
        children: 1
    BlogPost.item: &a9
      load-entity:
        statements:
          - select bp1_0.id,bp1_0.regionKey,bp1_0.displayName,i1_0.id,i1_0.DTYPE,i1_0.baseNote,i1_0.displayName from BlogPost bp1_0 left join AuthorBase i1_0 on bp1_0.id=i1_0.to_BlogPost_id and bp1_0.regionKey=i1_0.to_BlogPost_regionKey where (bp1_0.id,bp1_0.regionKey) in ((?,?))
      load-list: &a6
        statements:
          - select bp1_0.id,bp1_0.regionKey,bp1_0.displayName from BlogPost bp1_0
          - select ab1_0.id,ab1_0.DTYPE,ab1_0.baseNote,o1_0.id,o1_0.regionKey,o1_0.displayName,ab1_0.displayName from AuthorBase ab1_0 left join BlogPost o1_0 on o1_0.id=ab1_0.to_BlogPost_id and o1_0.regionKey=ab1_0.to_BlogPost_regionKey where (ab1_0.to_BlogPost_id,ab1_0.to_BlogPost_regionKey) in ((?,?))
          - select ab1_0.id,ab1_0.DTYPE,ab1_0.baseNote,o1_0.id,o1_0.regionKey,o1_0.displayName,ab1_0.displayName from AuthorBase ab1_0 left join BlogPost o1_0 on o1_0.id=ab1_0.to_BlogPost_id and o1_0.regionKey=ab1_0.to_BlogPost_regionKey where (ab1_0.to_BlogPost_id,ab1_0.to_BlogPost_regionKey) in ((?,?))
          - select ab1_0.id,ab1_0.DTYPE,ab1_0.baseNote,o1_0.id,o1_0.regionKey,o1_0.displayName,ab1_0.displayName from AuthorBase ab1_0 left join BlogPost o1_0 on o1_0.id=ab1_0.to_BlogPost_id and o1_0.regionKey=ab1_0.to_BlogPost_regionKey where (ab1_0.to_BlogPost_id,ab1_0.to_BlogPost_regionKey) in ((?,?))
      load-association:
        statements: []
      save-new: *a3
      link-from-owner: *a4
      link-from-inverse:
        statements: []
        linked: 0
        children: 0
      unlink:
        statements:
          - delete from AuthorBase where id=?
        linked: 0
        children: 0
      delete-loaded: &a5
        statements:
          - select uba1_0.to_BlogPost_id,uba1_0.to_BlogPost_regionKey,uba1_0.id,uba1_0.DTYPE,uba1_0.baseNote,uba1_0.displayName from AuthorBase uba1_0 where (uba1_0.to_BlogPost_id,uba1_0.to_BlogPost_regionKey) in ((?,?))
          - update AuthorBase set to_BlogPost_id=null,to_BlogPost_regionKey=null where to_BlogPost_id=? and to_BlogPost_regionKey=?
          - delete from AuthorBase where id=?
          - delete from BlogPost where id=? and regionKey=?
        children: 0
      delete-unloaded: *a5
    BlogPost.usedByAll:
      load-list: *a6
      save-new: &a10
        statements:
          - select next value for AuthorBase_SEQ
          - insert into BlogPost (displayName,id,regionKey) values (?,?,?)
          - insert into AuthorBase (baseNote,to_BlogPost_id,to_BlogPost_regionKey,DTYPE,id) values (?,?,?,'AuthorBase',?)
          - insert into AuthorBase (baseNote,to_BlogPost_id,to_BlogPost_regionKey,DTYPE,id) values (?,?,?,'AuthorBase',?)
          - insert into AuthorBase (baseNote,to_BlogPost_id,to_BlogPost_regionKey,DTYPE,id) values (?,?,?,'AuthorBase',?)
          - update AuthorBase set to_BlogPost_id=?,to_BlogPost_regionKey=? where id=?
          - update AuthorBase set to_BlogPost_id=?,to_BlogPost_regionKey=? where id=?
        failure:
          exception: ConstraintViolationException
          message: "Unique index or primary key violation: \"UNIQUE ON PUBLIC.AUTHORBASE(TO_BLOGPOST_ID NULLS FIRST, TO_BLOGPOST_REGIONKEY NULLS FIRST) VALUES ( /* key:202 */ CAST(1 AS BIGINT), 'v102')\""
      save-parent-alone:
        statements: []
        failure:
          exception: TransientObjectException
          message: persistent instance references an unsaved transient instance of 'AuthorBase' (save the transient instance before flushing)
7.4 h2 plain:
  input: 511b9e2fe04348c3
  ddl:
    - create sequence AuthorBase_SEQ start with 1 increment by 50
    - create table AuthorBase (id bigint not null, to_BlogPost_id bigint, DTYPE varchar(31) not null check ((DTYPE in ('AuthorBase','Author'))), baseNote varchar(255) not null, displayName varchar(255), to_BlogPost_regionKey varchar(255), primary key (id), unique (to_BlogPost_id, to_BlogPost_regionKey))
    - create table BlogPost (id bigint not null, displayName varchar(255) not null, regionKey varchar(255) not null, primary key (id, regionKey))
    - alter table if exists AuthorBase add constraint FK7uto9iaxoyovsw5asowlw3b2a foreign key (to_BlogPost_id, to_BlogPost_regionKey) references BlogPost
  operations:
    Author.owner: *a7
    AuthorBase.owner: *a8
    BlogPost.item: *a9
    BlogPost.usedByAll:
      load-list: *a6
      save-new: *a10
      save-parent-alone:
        statements: []
        failure:
          exception: TransientPropertyValueException
          message: Persistent instance of 'BlogPost' references an unsaved transient instance of 'AuthorBase' (persist the transient instance before flushing) [BlogPost.usedByAll -> AuthorBase]
