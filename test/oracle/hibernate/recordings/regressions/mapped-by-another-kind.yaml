6.6 h2 plain:
  input: 80733770bd6e421e
  ddl:
    - create table Book (id bigint not null, primary key (id))
    - create table Note (bookId bigint, id bigint not null, primary key (id))
    - create table Post (id bigint not null, tags_id bigint, primary key (id))
    - create table Post_Tag (Post_id bigint not null, tags_id bigint not null, primary key (Post_id, tags_id))
    - create table Shop (id bigint not null, town_id bigint, primary key (id))
    - create table Sign (id bigint not null, street_id bigint unique, primary key (id))
    - create table Street (id bigint not null, primary key (id))
    - create table Tag (id bigint not null, primary key (id))
    - create table Town (id bigint not null, primary key (id))
    - alter table if exists Post_Tag add constraint FKfo7p9f29n07psub691tubts2v foreign key (tags_id) references Tag
    - alter table if exists Post_Tag add constraint FK47gqj81usrw2wvro146ctahrg foreign key (Post_id) references Post
    - alter table if exists Shop add constraint FKr364d7nbdpr1jh1fnborrldnf foreign key (town_id) references Town
    - alter table if exists Shop add constraint FKohbf5hgun03bpx93guigeiwxw foreign key (id) references Shop
    - alter table if exists Sign add constraint FKgrykonf4p81s2egow8v65t53u foreign key (street_id) references Street
  operations:
    Book.notes: &a3
      save-new:
        statements:
          - insert into Book (id) values (?)
          - insert into Note (bookId,id) values (?,?)
          - insert into Note (bookId,id) values (?,?)
          - insert into Note (bookId,id) values (?,?)
        linked: 0
        children: 3
      save-parent-alone:
        statements:
          - insert into Book (id) values (?)
        linked: 0
        children: 0
    Post.tags:
      load-entity: &a4
        statements:
          - select p1_0.id from Post p1_0 where p1_0.id=?
      load-list:
        statements:
          - select p1_0.id from Post p1_0
      load-association: &a5
        statements:
          - select t1_0.Post_id,t1_1.id from Post_Tag t1_0 join Tag t1_1 on t1_1.id=t1_0.tags_id where t1_0.Post_id=?
      save-new: &a6
        statements:
          - insert into Post (id) values (?)
          - insert into Tag (id) values (?)
          - insert into Tag (id) values (?)
          - insert into Tag (id) values (?)
          - insert into Post_Tag (Post_id,tags_id) values (?,?)
          - insert into Post_Tag (Post_id,tags_id) values (?,?)
          - insert into Post_Tag (Post_id,tags_id) values (?,?)
        linked: 3
        children: 3
      save-parent-alone:
        statements:
          - select null from Tag t1_0 where t1_0.id=?
        failure:
          exception: TransientObjectException
          message: persistent instance references an unsaved transient instance of 'Tag' (save the transient instance before flushing)
      link-from-owner: &a7
        statements:
          - select t1_0.Post_id,t1_1.id from Post_Tag t1_0 join Tag t1_1 on t1_1.id=t1_0.tags_id where t1_0.Post_id=?
          - insert into Post_Tag (Post_id,tags_id) values (?,?)
        linked: 4
        children: 3
      link-from-inverse: &a8
        statements:
          - select p1_0.tags_id,p1_0.id from Post p1_0 where p1_0.tags_id=?
        linked: 3
        children: 3
      unlink: &a9
        statements:
          - delete from Post_Tag where Post_id=? and tags_id=?
        linked: 2
        children: 3
      delete-loaded: &a1
        statements:
          - delete from Post_Tag where Post_id=?
          - delete from Post where id=?
        children: 3
      delete-unloaded: *a1
    Shop.town:
      load-entity: &a10
        statements:
          - select s1_0.id,t1_0.id from Shop s1_0 left join Town t1_0 on t1_0.id=s1_0.town_id where s1_0.id=?
      load-list: &a11
        statements:
          - select s1_0.id,s1_0.town_id from Shop s1_0
          - select t1_0.id from Town t1_0 where t1_0.id=?
          - select t1_0.id from Town t1_0 where t1_0.id=?
          - select t1_0.id from Town t1_0 where t1_0.id=?
      load-association:
        statements: []
      save-new: &a12
        statements:
          - insert into Town (id) values (?)
          - insert into Shop (town_id,id) values (?,?)
        linked: 1
        children: 1
      save-parent-alone:
        statements:
          - select null from Town t1_0 where t1_0.id=?
        failure:
          exception: TransientObjectException
          message: persistent instance references an unsaved transient instance of 'Town' (save the transient instance before flushing)
      link-from-owner: &a13
        statements:
          - update Shop set town_id=? where id=?
        linked: 1
        children: 0
      link-from-inverse:
        statements: []
        linked: 0
        children: 0
      unlink: &a14
        statements:
          - update Shop set town_id=? where id=?
        linked: 0
        children: 1
      delete-loaded:
        statements:
          - delete from Shop where id=?
        children: 1
      delete-unloaded:
        statements:
          - delete from Shop where id=?
        children: 1
    Sign.street:
      load-entity: &a15
        statements:
          - select s1_0.id,s2_0.id from Sign s1_0 left join Street s2_0 on s2_0.id=s1_0.street_id where s1_0.id=?
      load-list: &a16
        statements:
          - select s1_0.id,s1_0.street_id from Sign s1_0
          - select s1_0.id from Street s1_0 where s1_0.id=?
          - select s1_0.id from Street s1_0 where s1_0.id=?
          - select s1_0.id from Street s1_0 where s1_0.id=?
      load-association:
        statements: []
      save-new: &a17
        statements:
          - insert into Street (id) values (?)
          - insert into Sign (street_id,id) values (?,?)
        linked: 1
        children: 1
      save-parent-alone:
        statements:
          - select null from Street s1_0 where s1_0.id=?
        failure:
          exception: TransientObjectException
          message: persistent instance references an unsaved transient instance of 'Street' (save the transient instance before flushing)
      link-from-owner: &a18
        statements:
          - update Sign set street_id=? where id=?
        linked: 1
        children: 0
      link-from-inverse:
        statements: []
        linked: 0
        children: 0
      unlink: &a19
        statements:
          - update Sign set street_id=? where id=?
        linked: 0
        children: 1
      delete-loaded:
        statements:
          - delete from Sign where id=?
        children: 1
      delete-unloaded:
        statements:
          - delete from Sign where id=?
        children: 1
    Street.signs: &a20
      load-list:
        statements:
          - select s1_0.id from Street s1_0
      save-new:
        statements:
          - insert into Street (id) values (?)
          - insert into Sign (street_id,id) values (?,?)
          - insert into Sign (street_id,id) values (?,?)
        failure:
          exception: ConstraintViolationException
          message: 'Unique index or primary key violation: "UNIQUE ON PUBLIC.SIGN(STREET_ID NULLS FIRST) VALUES ( /* 2 */ CAST(1 AS BIGINT) )"'
      save-parent-alone:
        statements:
          - insert into Street (id) values (?)
        linked: 0
        children: 0
    Tag.posts: &a21
      save-new:
        statements:
          - insert into Tag (id) values (?)
          - insert into Post (id) values (?)
          - insert into Post (id) values (?)
          - insert into Post (id) values (?)
          - insert into Post_Tag (Post_id,tags_id) values (?,?)
          - insert into Post_Tag (Post_id,tags_id) values (?,?)
          - insert into Post_Tag (Post_id,tags_id) values (?,?)
        linked: 0
        children: 3
      save-parent-alone:
        statements:
          - insert into Tag (id) values (?)
        linked: 0
        children: 0
    Town.shops: &a22
      load-entity:
        statements:
          - select t1_0.id from Town t1_0 where t1_0.id=?
      load-list:
        statements:
          - select t1_0.id from Town t1_0
      load-association:
        statements:
          - select s1_0.town_id,s1_1.id,s1_1.town_id from Shop s1_0 join Shop s1_1 on s1_1.id=s1_0.id where s1_0.town_id=?
      save-new:
        statements:
          - insert into Town (id) values (?)
          - insert into Shop (town_id,id) values (?,?)
          - insert into Shop (town_id,id) values (?,?)
          - insert into Shop (town_id,id) values (?,?)
        linked: 3
        children: 3
      save-parent-alone:
        statements:
          - insert into Town (id) values (?)
        linked: 0
        children: 0
      link-from-owner:
        statements:
          - update Shop set town_id=? where id=?
        linked: 4
        children: 3
      link-from-inverse:
        statements: []
        linked: 3
        children: 3
      unlink:
        statements: []
        linked: 3
        children: 3
      delete-loaded: &a2
        statements:
          - delete from Town where id=?
        failure:
          exception: ConstraintViolationException
          message: 'Referential integrity constraint violation: "FKR364D7NBDPR1JH1FNBORRLDNF: PUBLIC.SHOP FOREIGN KEY(TOWN_ID) REFERENCES PUBLIC.TOWN(ID)"'
      delete-unloaded: *a2
7.4 h2 plain:
  input: 236e487d7888e725
  ddl:
    - create table Book (id bigint not null, primary key (id))
    - create table Note (bookId bigint, id bigint not null, primary key (id))
    - create table Post (id bigint not null, tags_id bigint, primary key (id))
    - create table Post_Tag (Post_id bigint not null, tags_id bigint not null, primary key (Post_id, tags_id))
    - create table Shop (id bigint not null, town_id bigint, primary key (id))
    - create table Sign (id bigint not null, street_id bigint unique, primary key (id))
    - create table Street (id bigint not null, primary key (id))
    - create table Tag (id bigint not null, primary key (id))
    - create table Town (id bigint not null, primary key (id))
    - alter table if exists Post_Tag add constraint FKfo7p9f29n07psub691tubts2v foreign key (tags_id) references Tag
    - alter table if exists Post_Tag add constraint FK47gqj81usrw2wvro146ctahrg foreign key (Post_id) references Post
    - alter table if exists Shop add constraint FKr364d7nbdpr1jh1fnborrldnf foreign key (town_id) references Town
    - alter table if exists Shop add constraint FKohbf5hgun03bpx93guigeiwxw foreign key (id) references Shop on delete cascade
    - alter table if exists Sign add constraint FKgrykonf4p81s2egow8v65t53u foreign key (street_id) references Street
  operations:
    Book.notes: *a3
    Post.tags:
      load-entity: *a4
      load-list:
        statements:
          - select p1_0.id from Post p1_0
      load-association: *a5
      save-new: *a6
      save-parent-alone:
        statements:
          - select null from Tag t1_0 where t1_0.id=?
        failure:
          exception: TransientPropertyValueException
          message: Persistent instance of 'Post' references an unsaved transient instance of 'Tag' (persist the transient instance before flushing) [Post.tags -> Tag]
      link-from-owner: *a7
      link-from-inverse: *a8
      unlink: *a9
      delete-loaded: *a1
      delete-unloaded: *a1
    Shop.town:
      load-entity: *a10
      load-list: *a11
      load-association:
        statements: []
      save-new: *a12
      save-parent-alone:
        statements:
          - select null from Town t1_0 where t1_0.id=?
        failure:
          exception: TransientPropertyValueException
          message: Persistent instance of 'Shop' references an unsaved transient instance of 'Town' (persist the transient instance before flushing) [Shop.town -> Town]
      link-from-owner: *a13
      link-from-inverse:
        statements: []
        linked: 0
        children: 0
      unlink: *a14
      delete-loaded:
        statements:
          - delete from Shop where id=?
        children: 1
      delete-unloaded:
        statements:
          - delete from Shop where id=?
        children: 1
    Sign.street:
      load-entity: *a15
      load-list: *a16
      load-association:
        statements: []
      save-new: *a17
      save-parent-alone:
        statements:
          - select null from Street s1_0 where s1_0.id=?
        failure:
          exception: TransientPropertyValueException
          message: Persistent instance of 'Sign' references an unsaved transient instance of 'Street' (persist the transient instance before flushing) [Sign.street -> Street]
      link-from-owner: *a18
      link-from-inverse:
        statements: []
        linked: 0
        children: 0
      unlink: *a19
      delete-loaded:
        statements:
          - delete from Sign where id=?
        children: 1
      delete-unloaded:
        statements:
          - delete from Sign where id=?
        children: 1
    Street.signs: *a20
    Tag.posts: *a21
    Town.shops: *a22
