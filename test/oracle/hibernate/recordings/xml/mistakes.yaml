"META-INF/orm.xml: a constant in small letters, on 5.6 h2 plain":
  input: 515c729fd862973a
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 7 and column 132. Message: cvc-enumeration-valid: Value 'lazy' is not facet-valid with respect to enumeration '[LAZY, EAGER]'. It must be a value from the enumeration. : origin(null)"
"META-INF/orm.xml: a constant in small letters, on 7.4 h2 plain":
  input: 98ad28b027b29ef0
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 7 and column 132. Message: java.lang.IllegalArgumentException: No enum constant jakarta.persistence.FetchType.lazy [null]"
"META-INF/orm.xml: a name that the class lacks, 6.6, on 5.6 h2 plain":
  input: d441eef1f9160044
  scenarios: &a3
    use:
      statements:
        - insert into Cart (id, name) values (default, ?)
        - insert into Cart (id, name) values (default, ?)
        - insert into Item (id, cart_id) values (default, ?)
        - insert into Coupon (id, cart_id, code, item_id) values (default, ?, ?, ?)
        - select item0_.id as id1_2_0_, item0_.cart_id as cart_id2_2_0_ from Item item0_ where item0_.id=?
        - select cart0_.id as id1_0_0_, cart0_.name as name2_0_0_, coupon1_.id as id1_1_1_, coupon1_.cart_id as cart_id3_1_1_, coupon1_.code as code2_1_1_, coupon1_.item_id as item_id4_1_1_, item2_.id as id1_2_2_, item2_.cart_id as cart_id2_2_2_ from Cart cart0_ left outer join Coupon coupon1_ on cart0_.id=coupon1_.cart_id left outer join Item item2_ on coupon1_.item_id=item2_.id where cart0_.id=?
        - select items0_.cart_id as cart_id2_2_0_, items0_.id as id1_2_0_, items0_.id as id1_2_1_, items0_.cart_id as cart_id2_2_1_ from Item items0_ where items0_.cart_id=?
      result: true
      rows:
        cart:
          - id: 1
          - id: 2
        coupon:
          - id: 1
            code: x
            cart_id: 2
        item:
          - id: 1
            cart_id: 2
"META-INF/orm.xml: a name that the class lacks, 6.6, on 6.6 h2 plain":
  input: fd660aeff706f55f
  scenarios: &a1
    use:
      statements:
        - insert into Cart (name,id) values (?,default)
        - insert into Cart (name,id) values (?,default)
        - insert into Item (cart_id,id) values (?,default)
        - insert into Coupon (cart_id,code,item_id,id) values (?,?,?,default)
        - select i1_0.id,i1_0.cart_id from Item i1_0 where i1_0.id=?
        - select c1_0.id,c2_0.id,c2_0.code,i1_0.id,i1_0.cart_id,c1_0.name from Cart c1_0 left join Coupon c2_0 on c1_0.id=c2_0.cart_id left join Item i1_0 on i1_0.id=c2_0.item_id where c1_0.id=?
        - select i1_0.cart_id,i1_0.id from Item i1_0 where i1_0.cart_id=?
      result: true
      rows:
        cart:
          - id: 1
          - id: 2
        coupon:
          - cart_id: 2
            id: 1
            code: x
        item:
          - cart_id: 2
            id: 1
"META-INF/orm.xml: a name that the class lacks, 6.6, on 7.4 h2 plain":
  input: 24e0f8fcf402c93d
  startFailure:
    exception: MemberResolutionException
    message: Could not locate attribute member - gift (Coupon)
"META-INF/orm.xml: an attribute of another element, 6.6, on 5.6 h2 plain":
  input: 375208079dcdae81
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 6 and column 138. Message: cvc-complex-type.3.2.2: Attribute 'mapped-by' is not allowed to appear in element 'many-to-one'. : origin(null)"
"META-INF/orm.xml: an attribute of another element, 6.6, on 6.6 h2 plain":
  input: a45a64e30b3f531b
  scenarios: *a1
"META-INF/orm.xml: an attribute of another element, 6.6, on 7.4 h2 plain":
  input: 24f897eb64eb4553
  scenarios: *a1
"META-INF/orm.xml: an unknown element, on 5.6 h2 plain":
  input: 19018dd92f061e3a
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 3 and column 70. Message: cvc-complex-type.2.4.a: Invalid content was found starting with element '{\"http://xmlns.jcp.org/xml/ns/persistence/orm\":cascade-al}'. One of '{\"http://xmlns.jcp.org/xml/ns/persistence/orm\":cascade-all, \"http://xmlns.jcp.org/xml/ns/persistence/orm\":cascade-persist, \"http://xmlns.jcp.org/xml/ns/persistence/orm\":cascade-merge, \"http://xmlns.jcp.org/xml/ns/persistence/orm\":cascade-remove, \"http://xmlns.jcp.org/xml/ns/persistence/orm\":cascade-refresh, \"http://xmlns.jcp.org/xml/ns/persistence/orm\":cascade-detach}' is expected. : origin(null)"
"META-INF/orm.xml: an unknown element, on 7.4 h2 plain":
  input: affe2a6dd5b1708b
  startFailure:
    exception: MappingException
    message: 'Unable to perform unmarshalling at line number 3 and column 70. Message: unexpected element (uri:"http://www.hibernate.org/xsd/orm/mapping", local:"cascade-al"). Expected elements are <{http://www.hibernate.org/xsd/orm/mapping}cascade-lock>,<{http://www.hibernate.org/xsd/orm/mapping}cascade-refresh>,<{http://www.hibernate.org/xsd/orm/mapping}cascade-replicate>,<{http://www.hibernate.org/xsd/orm/mapping}cascade-all>,<{http://www.hibernate.org/xsd/orm/mapping}cascade-persist>,<{http://www.hibernate.org/xsd/orm/mapping}cascade-detach>,<{http://www.hibernate.org/xsd/orm/mapping}cascade-merge>,<{http://www.hibernate.org/xsd/orm/mapping}cascade-remove> [null]'
"META-INF/orm.xml: mappedBy, on 6.6 h2 plain":
  input: 92682504972bb685
  ddl:
    - create table Cart (id bigint generated by default as identity, name varchar(255), primary key (id))
    - create table Cart_Item (Cart_id bigint not null, items_id bigint not null unique, primary key (Cart_id, items_id))
    - create table Coupon (cart_id bigint unique, id bigint generated by default as identity, item_id bigint, code varchar(255), primary key (id))
    - create table Item (cart_id bigint, id bigint generated by default as identity, primary key (id))
    - alter table if exists Cart_Item add constraint FKe3o3km7c61wbaiohcwi7mwqa1 foreign key (items_id) references Item
    - alter table if exists Cart_Item add constraint FKr1jtslmjs3w4ib22gp4k6dhdh foreign key (Cart_id) references Cart
    - alter table if exists Coupon add constraint FK18nfb4sintmxj7betfsj7rowq foreign key (cart_id) references Cart
    - alter table if exists Coupon add constraint FKb83i3rf3t2ywv8hu7c3388gtg foreign key (item_id) references Item
    - alter table if exists Item add constraint FKfw1pl1106lrprvrnjthbot3s1 foreign key (cart_id) references Cart
  scenarios: &a2
    use:
      statements:
        - insert into Cart (name,id) values (?,default)
        - insert into Cart (name,id) values (?,default)
        - insert into Item (cart_id,id) values (?,default)
        - insert into Coupon (cart_id,code,item_id,id) values (?,?,?,default)
        - insert into Cart_Item (Cart_id,items_id) values (?,?)
        - select i1_0.id,i1_0.cart_id from Item i1_0 where i1_0.id=?
        - select c1_0.id,c2_0.id,c2_0.code,i1_0.id,i1_0.cart_id,c1_0.name from Cart c1_0 left join Coupon c2_0 on c1_0.id=c2_0.cart_id left join Item i1_0 on i1_0.id=c2_0.item_id where c1_0.id=?
        - select i1_0.Cart_id,i1_1.id,i1_1.cart_id from Cart_Item i1_0 join Item i1_1 on i1_1.id=i1_0.items_id where i1_0.Cart_id=?
      result: true
      rows:
        cart:
          - id: 1
          - id: 2
        cart_item:
          - cart_id: 2
            items_id: 1
        coupon:
          - cart_id: 2
            id: 1
            code: x
        item:
          - cart_id: 2
            id: 1
"META-INF/orm.xml: mappedBy, on 7.4 h2 plain":
  input: 12a84bb304b4d534
  ddl:
    - create table Cart (id bigint generated by default as identity, name varchar(255), primary key (id))
    - create table Cart_Item (Cart_id bigint not null, items_id bigint not null, primary key (items_id))
    - create table Coupon (cart_id bigint unique, id bigint generated by default as identity, item_id bigint, code varchar(255), primary key (id))
    - create table Item (cart_id bigint, id bigint generated by default as identity, primary key (id))
    - alter table if exists Cart_Item add constraint FKe3o3km7c61wbaiohcwi7mwqa1 foreign key (items_id) references Item
    - alter table if exists Cart_Item add constraint FKr1jtslmjs3w4ib22gp4k6dhdh foreign key (Cart_id) references Cart
    - alter table if exists Coupon add constraint FK18nfb4sintmxj7betfsj7rowq foreign key (cart_id) references Cart
    - alter table if exists Coupon add constraint FKb83i3rf3t2ywv8hu7c3388gtg foreign key (item_id) references Item
    - alter table if exists Item add constraint FKfw1pl1106lrprvrnjthbot3s1 foreign key (cart_id) references Cart
  scenarios: *a2
"META-INF/orm.xml: the sound mapping, on 5.6 h2 plain":
  input: 639e43e5940aaed0
  scenarios: *a3
"META-INF/orm.xml: the sound mapping, on 7.4 h2 plain":
  input: a99b316905964cae
  scenarios: *a1
"Model.hbm.xml: a bag in a Set, on 5.6 h2 plain":
  input: 4b932a3f1b325917
  scenarios: &a10
    use:
      statements: []
      failure:
        exception: PropertyAccessException
        message: "Could not set field value [[]] value by reflection : [class Cart.items] setter of Cart.items"
      rows: {}
"Model.hbm.xml: a bag in a Set, on 7.4 h2 plain":
  input: 502849749b5b8075
  scenarios:
    use:
      statements: []
      failure:
        exception: ClassCastException
        message: class org.hibernate.collection.spi.PersistentBag cannot be cast to class java.util.Set (org.hibernate.collection.spi.PersistentBag is in unnamed module of loader 'app'; java.util.Set is in module java.base of loader 'bootstrap')
      rows: {}
"Model.hbm.xml: a foreign generator, on 5.6 h2 plain":
  input: eefd9eaa75b8ff91
  scenarios:
    use:
      statements:
        - insert into Cart (id, name) values (default, ?)
        - insert into Cart (id, name) values (default, ?)
        - insert into Item (id, cart_id) values (default, ?)
        - insert into Coupon (code, item, id) values (?, ?, ?)
        - select item0_.id as id1_2_0_, item0_.cart_id as cart_id2_2_0_ from Item item0_ where item0_.id=?
        - select cart0_.id as id1_0_0_, cart0_.name as name2_0_0_, coupon1_.id as id1_1_1_, coupon1_.code as code2_1_1_, coupon1_.item as item3_1_1_ from Cart cart0_ left outer join Coupon coupon1_ on cart0_.id=coupon1_.id where cart0_.id=?
        - select items0_.cart_id as cart_id2_2_0_, items0_.id as id1_2_0_, items0_.id as id1_2_1_, items0_.cart_id as cart_id2_2_1_ from Item items0_ where items0_.cart_id=?
      result: true
      rows:
        cart:
          - id: 1
          - id: 2
        coupon:
          - id: 2
            code: x
        item:
          - id: 1
            cart_id: 2
"Model.hbm.xml: a foreign generator, on 7.4 h2 plain":
  input: 1506433b79f56fe5
  scenarios:
    use:
      statements:
        - insert into Cart (name,id) values (?,default)
        - insert into Cart (name,id) values (?,default)
        - insert into Item (cart_id,id) values (?,default)
        - insert into Coupon (code,item,id) values (?,?,?)
        - select i1_0.id,i1_0.cart_id from Item i1_0 where i1_0.id=?
        - select c1_0.id,c2_0.id,c2_0.code,c2_0.item,c1_0.name from Cart c1_0 left join Coupon c2_0 on c1_0.id=c2_0.id where c1_0.id=?
        - select i1_0.cart_id,i1_0.id from Item i1_0 where i1_0.cart_id=?
      result: true
      rows:
        cart:
          - id: 1
          - id: 2
        coupon:
          - id: 2
            code: x
        item:
          - cart_id: 2
            id: 1
"Model.hbm.xml: a many-to-one in a Set, 6.6, on 5.6 h2 plain":
  input: f9bd42dcc9c4715b
  scenarios: &a4
    use:
      statements: []
      failure:
        exception: PropertyAccessException
        message: "Error accessing field [java.lang.Long Item.id] by reflection for persistent property [Item#id] : []"
      rows: {}
"Model.hbm.xml: a many-to-one in a Set, 6.6, on 6.6 h2 plain":
  input: 9a7ab8fff07e60c2
  scenarios: *a4
"Model.hbm.xml: a many-to-one in a Set, 6.6, on 7.4 h2 plain":
  input: 9b3ea83ff7dec280
  startFailure:
    exception: MappingException
    message: To-one mapping [Cart.items] was mapped with targetEntity=`Item`, but the attribute is declared as `java.util.Set`
"Model.hbm.xml: a many-to-one in a String, on 5.6 h2 plain":
  input: bfb81fc8b1cc15fb
  scenarios:
    use:
      statements: &a12
        - insert into Cart (id, name) values (default, ?)
        - insert into Cart (id, name) values (default, ?)
        - insert into Item (id, cart_id) values (default, ?)
      failure:
        exception: PropertyAccessException
        message: "Error accessing field [java.lang.Long Item.id] by reflection for persistent property [Item#id] : x"
      rows: {}
"Model.hbm.xml: a many-to-one in a String, on 7.4 h2 plain":
  input: e9b570601ca2d0d0
  startFailure:
    exception: MappingException
    message: To-one mapping [Coupon.code] was mapped with targetEntity=`Item`, but the attribute is declared as `java.lang.String`
"Model.hbm.xml: a property twice, on 5.6 h2 plain":
  input: ff09cdb4dc8a1ac0
  startFailure: &a5
    exception: MappingException
    message: Duplicate property mapping of name found in Cart
"Model.hbm.xml: a property twice, on 7.4 h2 plain":
  input: 66409b5608d22232
  startFailure: *a5
"Model.hbm.xml: a property-ref that leads elsewhere, on 5.6 h2 plain":
  input: 782a7f4f7a08879b
  scenarios:
    use:
      statements:
        - insert into Cart (id, name) values (default, ?)
        - insert into Cart (id, name) values (default, ?)
        - insert into Item (id, cart_id) values (default, ?)
        - insert into Coupon (id, code, cart, item) values (default, ?, ?, ?)
        - select item0_.id as id1_2_0_, item0_.cart_id as cart_id2_2_0_ from Item item0_ where item0_.id=?
        - select cart0_.id as id1_0_0_, cart0_.name as name2_0_0_, coupon1_.id as id1_1_1_, coupon1_.code as code2_1_1_, coupon1_.cart as cart3_1_1_, coupon1_.item as item4_1_1_ from Cart cart0_ left outer join Coupon coupon1_ on cart0_.id=coupon1_.item where cart0_.id=?
        - select items0_.cart_id as cart_id2_2_0_, items0_.id as id1_2_0_, items0_.id as id1_2_1_, items0_.cart_id as cart_id2_2_1_ from Item items0_ where items0_.cart_id=?
      result: false
      rows: &a6
        cart:
          - id: 1
          - id: 2
        coupon:
          - id: 1
            code: x
            cart: 2
        item:
          - id: 1
            cart_id: 2
"Model.hbm.xml: a property-ref that leads elsewhere, on 7.4 h2 plain":
  input: 09099a7855c709b6
  scenarios:
    use:
      statements:
        - insert into Cart (name,id) values (?,default)
        - insert into Cart (name,id) values (?,default)
        - insert into Item (cart_id,id) values (?,default)
        - insert into Coupon (cart,code,item,id) values (?,?,?,default)
        - select i1_0.id,i1_0.cart_id from Item i1_0 where i1_0.id=?
        - select c1_0.id,c2_0.id,c2_0.cart,c2_0.code,c2_0.item,c1_0.name from Cart c1_0 left join Coupon c2_0 on c1_0.id=c2_0.item where c1_0.id=?
        - select i1_0.cart_id,i1_0.id from Item i1_0 where i1_0.cart_id=?
      result: false
      rows: &a7
        cart:
          - id: 1
          - id: 2
        coupon:
          - cart: 2
            id: 1
            code: x
        item:
          - cart_id: 2
            id: 1
"Model.hbm.xml: a proxy of a class that is not lazy, on 5.6 h2 plain":
  input: 63b8f94677e9ff37
  scenarios: &a8
    use:
      statements:
        - insert into Cart (id, name) values (default, ?)
        - insert into Cart (id, name) values (default, ?)
        - insert into Item (id, cart_id) values (default, ?)
        - insert into Coupon (id, code, cart, item) values (default, ?, ?, ?)
        - select item0_.id as id1_2_0_, item0_.cart_id as cart_id2_2_0_ from Item item0_ where item0_.id=?
        - select cart0_.id as id1_0_0_, cart0_.name as name2_0_0_, coupon1_.id as id1_1_1_, coupon1_.code as code2_1_1_, coupon1_.cart as cart3_1_1_, coupon1_.item as item4_1_1_ from Cart cart0_ left outer join Coupon coupon1_ on cart0_.id=coupon1_.cart where cart0_.id=?
        - select cart0_.id as id1_0_0_, cart0_.name as name2_0_0_, coupon1_.id as id1_1_1_, coupon1_.code as code2_1_1_, coupon1_.cart as cart3_1_1_, coupon1_.item as item4_1_1_ from Cart cart0_ left outer join Coupon coupon1_ on cart0_.id=coupon1_.cart where cart0_.id=?
        - select items0_.cart_id as cart_id2_2_0_, items0_.id as id1_2_0_, items0_.id as id1_2_1_, items0_.cart_id as cart_id2_2_1_ from Item items0_ where items0_.cart_id=?
      result: true
      rows: *a6
"Model.hbm.xml: a proxy of a class that is not lazy, on 7.4 h2 plain":
  input: 53f1f031ce62e610
  scenarios: &a9
    use:
      statements:
        - insert into Cart (name,id) values (?,default)
        - insert into Cart (name,id) values (?,default)
        - insert into Item (cart_id,id) values (?,default)
        - insert into Coupon (cart,code,item,id) values (?,?,?,default)
        - select i1_0.id,i1_0.cart_id from Item i1_0 where i1_0.id=?
        - select c1_0.id,c2_0.id,c2_0.code,c2_0.item,c1_0.name from Cart c1_0 left join Coupon c2_0 on c1_0.id=c2_0.cart where c1_0.id=?
        - select c1_0.id,c2_0.id,c2_0.code,c2_0.item,c1_0.name from Cart c1_0 left join Coupon c2_0 on c1_0.id=c2_0.cart where c1_0.id=?
        - select i1_0.cart_id,i1_0.id from Item i1_0 where i1_0.cart_id=?
      result: true
      rows: *a7
"Model.hbm.xml: a proxy of a final class, on 5.6 h2 plain":
  input: 99c376e9a88ff91f
  scenarios: *a8
"Model.hbm.xml: a proxy of a final class, on 7.4 h2 plain":
  input: a19ace3ef65c0161
  scenarios: *a9
"Model.hbm.xml: a proxy that may be missing, on 5.6 h2 plain":
  input: 82f55290bd707824
  scenarios: *a8
"Model.hbm.xml: a proxy that may be missing, on 7.4 h2 plain":
  input: a93426c4529e40f6
  scenarios: *a9
"Model.hbm.xml: a set in a Collection, on 5.6 h2 plain":
  input: 5295288a8dfc9644
  scenarios: &a18
    use:
      statements:
        - insert into Cart (id, name) values (default, ?)
        - insert into Cart (id, name) values (default, ?)
        - insert into Item (id, cart_id) values (default, ?)
        - insert into Coupon (id, code, cart, item) values (default, ?, ?, ?)
        - select item0_.id as id1_2_0_, item0_.cart_id as cart_id2_2_0_ from Item item0_ where item0_.id=?
        - select cart0_.id as id1_0_0_, cart0_.name as name2_0_0_, coupon1_.id as id1_1_1_, coupon1_.code as code2_1_1_, coupon1_.cart as cart3_1_1_, coupon1_.item as item4_1_1_ from Cart cart0_ left outer join Coupon coupon1_ on cart0_.id=coupon1_.cart where cart0_.id=?
        - select items0_.cart_id as cart_id2_2_0_, items0_.id as id1_2_0_, items0_.id as id1_2_1_, items0_.cart_id as cart_id2_2_1_ from Item items0_ where items0_.cart_id=?
      result: true
      rows: *a6
"Model.hbm.xml: a set in a Collection, on 7.4 h2 plain":
  input: 7a27106c78f6c08d
  scenarios: &a14
    use:
      statements:
        - insert into Cart (name,id) values (?,default)
        - insert into Cart (name,id) values (?,default)
        - insert into Item (cart_id,id) values (?,default)
        - insert into Coupon (cart,code,item,id) values (?,?,?,default)
        - select i1_0.id,i1_0.cart_id from Item i1_0 where i1_0.id=?
        - select c1_0.id,c2_0.id,c2_0.code,c2_0.item,c1_0.name from Cart c1_0 left join Coupon c2_0 on c1_0.id=c2_0.cart where c1_0.id=?
        - select i1_0.cart_id,i1_0.id from Item i1_0 where i1_0.cart_id=?
      result: true
      rows: *a7
"Model.hbm.xml: a set in a HashSet, on 5.6 h2 plain":
  input: 33fe9e12dcc9c143
  scenarios: *a10
"Model.hbm.xml: a set in a HashSet, on 7.4 h2 plain":
  input: 126f6c584010d930
  scenarios:
    use:
      statements: []
      failure:
        exception: ClassCastException
        message: class org.hibernate.collection.spi.PersistentSet cannot be cast to class java.util.HashSet (org.hibernate.collection.spi.PersistentSet is in unnamed module of loader 'app'; java.util.HashSet is in module java.base of loader 'bootstrap')
      rows: {}
"Model.hbm.xml: a set in a List, on 5.6 h2 plain":
  input: 0e4fcb447b0e37de
  scenarios: &a11
    use:
      statements: []
      failure:
        exception: ClassCastException
        message: class java.util.ArrayList cannot be cast to class java.util.Set (java.util.ArrayList and java.util.Set are in module java.base of loader 'bootstrap')
      rows: {}
"Model.hbm.xml: a set in a List, on 7.4 h2 plain":
  input: beefbb2a77b6b3e6
  scenarios: *a11
"Model.hbm.xml: a set of one, on 5.6 h2 plain":
  input: 15c0ab681e98b3d7
  startFailure:
    exception: IllegalArgumentException
    message: Expecting collection type [Item]
"Model.hbm.xml: a set of one, on 7.4 h2 plain":
  input: e84786b0c7b4b58b
  startFailure:
    exception: NullPointerException
    message: Cannot invoke "org.hibernate.models.spi.TypeDetails.determineRawClass()" because the return value of "org.hibernate.models.spi.MemberDetails.getElementType()" is null
"Model.hbm.xml: an entity in a property, on 5.6 h2 plain":
  input: fa3a2d2b516b1a8f
  startFailure:
    exception: MappingException
    message: "Could not determine type for: Cart, at table: Item, for columns: [org.hibernate.mapping.Column(cart_id)]"
"Model.hbm.xml: an entity in a property, on 7.4 h2 plain":
  input: 80f3ea7a088ec74a
  startFailure:
    exception: JdbcTypeRecommendationException
    message: Could not determine recommended JdbcType for Java type 'Cart'
"Model.hbm.xml: an id from a misspelt name, on 5.6 h2 plain":
  input: f554f444a1fa80c0
  scenarios:
    use:
      statements: *a12
      failure:
        exception: NullPointerException
        message: Cannot invoke "java.lang.Integer.intValue()" because "index" is null
      rows: {}
"Model.hbm.xml: an id from a misspelt name, on 7.4 h2 plain":
  input: 8d87127e0b77a6f5
  scenarios:
    use:
      statements: &a13
        - insert into Cart (name,id) values (?,default)
        - insert into Cart (name,id) values (?,default)
        - insert into Item (cart_id,id) values (?,default)
      failure:
        exception: QueryException
        message: "Could not resolve property: card of: Coupon"
      rows: {}
"Model.hbm.xml: an id of another type, on 5.6 h2 plain":
  input: 09d6d3b1e4fa265c
  scenarios:
    use:
      statements: *a12
      failure:
        exception: PropertyAccessException
        message: "Could not set field value [2] value by reflection : [class Coupon.id] setter of Coupon.id"
      rows: {}
"Model.hbm.xml: an id of another type, on 7.4 h2 plain":
  input: c863232d33715540
  scenarios:
    use:
      statements: *a13
      failure:
        exception: PropertyAccessException
        message: "Could not set value of type [java.lang.Long]: 'Coupon.id' (setter)"
      rows: {}
"Model.hbm.xml: an unknown attribute, 6.6, on 5.6 h2 plain":
  input: c44c27b07f0bf4a2
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 8 and column 127. Message: cvc-complex-type.3.2.2: Attribute 'lazzy' is not allowed to appear in element 'many-to-one'. : origin(null)"
"Model.hbm.xml: an unknown attribute, 6.6, on 6.6 h2 plain":
  input: a7b7d8f0752590c3
  scenarios: *a14
"Model.hbm.xml: an unknown attribute, 6.6, on 7.4 h2 plain":
  input: 1474a55bb3f9df9e
  scenarios: *a14
"Model.hbm.xml: an unknown cascade, on 5.6 h2 plain":
  input: c6fccec3694b9cde
  startFailure: &a15
    exception: MappingException
    message: "Unsupported cascade style: al"
"Model.hbm.xml: an unknown cascade, on 7.4 h2 plain":
  input: 9638ac2809f2a610
  startFailure: *a15
"Model.hbm.xml: an unknown element, 6.6, on 5.6 h2 plain":
  input: a64815d05374cfc4
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 5 and column 58. Message: cvc-complex-type.2.4.a: Invalid content was found starting with element '{\"http://www.hibernate.org/xsd/orm/hbm\":kee}'. One of '{\"http://www.hibernate.org/xsd/orm/hbm\":meta, \"http://www.hibernate.org/xsd/orm/hbm\":subselect, \"http://www.hibernate.org/xsd/orm/hbm\":cache, \"http://www.hibernate.org/xsd/orm/hbm\":synchronize, \"http://www.hibernate.org/xsd/orm/hbm\":comment, \"http://www.hibernate.org/xsd/orm/hbm\":key}' is expected. : origin(null)"
"Model.hbm.xml: an unknown element, 6.6, on 6.6 h2 plain":
  input: 94ac7ddb094b1f4f
  startFailure: &a16
    exception: MappingException
    message: 'Unable to perform unmarshalling at line number 5 and column 58. Message: unexpected element (uri:"http://www.hibernate.org/xsd/orm/hbm", local:"kee"). Expected elements are <{http://www.hibernate.org/xsd/orm/hbm}many-to-any>,<{http://www.hibernate.org/xsd/orm/hbm}loader>,<{http://www.hibernate.org/xsd/orm/hbm}sql-delete-all>,<{http://www.hibernate.org/xsd/orm/hbm}sql-update>,<{http://www.hibernate.org/xsd/orm/hbm}cache>,<{http://www.hibernate.org/xsd/orm/hbm}sql-insert>,<{http://www.hibernate.org/xsd/orm/hbm}one-to-many>,<{http://www.hibernate.org/xsd/orm/hbm}element>,<{http://www.hibernate.org/xsd/orm/hbm}synchronize>,<{http://www.hibernate.org/xsd/orm/hbm}key>,<{http://www.hibernate.org/xsd/orm/hbm}composite-element>,<{http://www.hibernate.org/xsd/orm/hbm}sql-delete>,<{http://www.hibernate.org/xsd/orm/hbm}comment>,<{http://www.hibernate.org/xsd/orm/hbm}subselect>,<{http://www.hibernate.org/xsd/orm/hbm}meta>,<{http://www.hibernate.org/xsd/orm/hbm}filter>,<{http://www.hibernate.org/xsd/orm/hbm}many-to-many> [null]'
"Model.hbm.xml: an unknown element, 6.6, on 7.4 h2 plain":
  input: f54f0db1829aef86
  startFailure: *a16
"Model.hbm.xml: an unknown value, 6.6, on 5.6 h2 plain":
  input: 149814bbcf416e89
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 8 and column 126. Message: cvc-enumeration-valid: Value 'flase' is not facet-valid with respect to enumeration '[false, no-proxy, proxy]'. It must be a value from the enumeration. : origin(null)"
"Model.hbm.xml: an unknown value, 6.6, on 6.6 h2 plain":
  input: eac272c751551a47
  scenarios: *a14
"Model.hbm.xml: an unknown value, 6.6, on 7.4 h2 plain":
  input: 36999aa080d36f89
  scenarios: *a14
"Model.hbm.xml: another class, 6.6, on 5.6 h2 plain":
  input: 0f57bd81c1025e6b
  scenarios:
    use:
      statements:
        - insert into Cart (id, name) values (default, ?)
        - insert into Cart (id, name) values (default, ?)
        - insert into Item (id, cart_id) values (default, ?)
        - insert into Coupon (id, code, cart, item) values (default, ?, ?, ?)
      failure: &a17
        exception: ConstraintViolationException
        message: 'Referential integrity constraint violation: "FK6Y0QO9QSHDCB1DPQB35K2VGEM: PUBLIC.COUPON FOREIGN KEY(CART) REFERENCES PUBLIC.ITEM(ID)"'
      rows: {}
"Model.hbm.xml: another class, 6.6, on 6.6 h2 plain":
  input: 91d9d632145dc7d0
  scenarios:
    use:
      statements:
        - insert into Cart (name,id) values (?,default)
        - insert into Cart (name,id) values (?,default)
        - insert into Item (cart_id,id) values (?,default)
        - insert into Coupon (cart,code,item,id) values (?,?,?,default)
      failure: *a17
      rows: {}
"Model.hbm.xml: another class, 6.6, on 7.4 h2 plain":
  input: f821897c3caf0af2
  startFailure:
    exception: MappingException
    message: To-one mapping [Coupon.cart] was mapped with targetEntity=`Item`, but the attribute is declared as `Cart`
'Model.hbm.xml: cascade="remove", on 5.6 h2 plain':
  input: 68f55aa588af5c72
  scenarios: *a18
'Model.hbm.xml: cascade="remove", on 7.4 h2 plain':
  input: d03d976c7817ea63
  scenarios: *a14
"Model.hbm.xml: entities in a property, on 5.6 h2 plain":
  input: 6a073e83fe9bc9a3
  startFailure:
    exception: MappingException
    message: "Could not determine type for: java.util.Set, at table: Cart, for columns: [org.hibernate.mapping.Column(items)]"
"Model.hbm.xml: entities in a property, on 7.4 h2 plain":
  input: 5368aaf44c5b52c7
  startFailure:
    exception: MappingException
    message: Basic collection has element type 'Item' which is not a known basic type (attribute is not annotated '@ElementCollection', '@OneToMany', or '@ManyToMany')
'Model.hbm.xml: lazy="proxy", on 5.6 h2 plain':
  input: b44d9cfda709117b
  scenarios: *a18
'Model.hbm.xml: lazy="proxy", on 7.4 h2 plain':
  input: 23a3a1bb0f4cdb50
  scenarios: *a14
"Model.hbm.xml: no content, on 5.6 h2 plain":
  input: df99ac693e39b458
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 5 and column 81. Message: cvc-complex-type.2.4.b: The content of element 'set' is not complete. One of '{\"http://www.hibernate.org/xsd/orm/hbm\":element, \"http://www.hibernate.org/xsd/orm/hbm\":one-to-many, \"http://www.hibernate.org/xsd/orm/hbm\":many-to-many, \"http://www.hibernate.org/xsd/orm/hbm\":composite-element, \"http://www.hibernate.org/xsd/orm/hbm\":many-to-any}' is expected. : origin(null)"
"Model.hbm.xml: no content, on 7.4 h2 plain":
  input: 72e3aea6d908b4de
  startFailure:
    exception: MappingException
    message: "Unexpected collection element type : items [null]"
"Model.hbm.xml: no id, on 5.6 h2 plain":
  input: 1d02ee1091fe53bc
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 8 and column 65. Message: cvc-complex-type.2.4.a: Invalid content was found starting with element '{\"http://www.hibernate.org/xsd/orm/hbm\":many-to-one}'. One of '{\"http://www.hibernate.org/xsd/orm/hbm\":meta, \"http://www.hibernate.org/xsd/orm/hbm\":tuplizer, \"http://www.hibernate.org/xsd/orm/hbm\":subselect, \"http://www.hibernate.org/xsd/orm/hbm\":cache, \"http://www.hibernate.org/xsd/orm/hbm\":natural-id-cache, \"http://www.hibernate.org/xsd/orm/hbm\":synchronize, \"http://www.hibernate.org/xsd/orm/hbm\":comment, \"http://www.hibernate.org/xsd/orm/hbm\":id, \"http://www.hibernate.org/xsd/orm/hbm\":composite-id}' is expected. : origin(null)"
"Model.hbm.xml: no id, on 7.4 h2 plain":
  input: 638f3a07c0045a9b
  startFailure:
    exception: MappingException
    message: Entity [Item] did not define an identifier [null]
"Model.hbm.xml: no index, on 5.6 h2 plain":
  input: 84eebc6455ddd243
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 5 and column 103. Message: cvc-complex-type.2.4.a: Invalid content was found starting with element '{\"http://www.hibernate.org/xsd/orm/hbm\":one-to-many}'. One of '{\"http://www.hibernate.org/xsd/orm/hbm\":index, \"http://www.hibernate.org/xsd/orm/hbm\":list-index}' is expected. : origin(null)"
"Model.hbm.xml: no index, on 7.4 h2 plain":
  input: 64967aee10d7bacb
  startFailure:
    exception: NullPointerException
    message: Cannot invoke "org.hibernate.boot.jaxb.hbm.spi.JaxbHbmIndexType.getType()" because "jaxbIndex" is null
"Model.hbm.xml: no key, on 5.6 h2 plain":
  input: 7c29c49b8680d65f
  startFailure:
    exception: MappingException
    message: "Unable to perform unmarshalling at line number 5 and column 79. Message: cvc-complex-type.2.4.a: Invalid content was found starting with element '{\"http://www.hibernate.org/xsd/orm/hbm\":one-to-many}'. One of '{\"http://www.hibernate.org/xsd/orm/hbm\":meta, \"http://www.hibernate.org/xsd/orm/hbm\":subselect, \"http://www.hibernate.org/xsd/orm/hbm\":cache, \"http://www.hibernate.org/xsd/orm/hbm\":synchronize, \"http://www.hibernate.org/xsd/orm/hbm\":comment, \"http://www.hibernate.org/xsd/orm/hbm\":key}' is expected. : origin(null)"
"Model.hbm.xml: no key, on 7.4 h2 plain":
  input: 78e4da208ce1d617
  startFailure:
    exception: NullPointerException
    message: Cannot invoke "org.hibernate.boot.jaxb.hbm.spi.JaxbHbmKeyType.getPropertyRef()" because the return value of "org.hibernate.boot.jaxb.hbm.spi.PluralAttributeInfo.getKey()" is null
"Model.hbm.xml: the sound mapping, on 5.6 h2 plain":
  input: e257905fca652e9d
  scenarios: *a18
"Model.hbm.xml: the sound mapping, on 7.4 h2 plain":
  input: a5fa0e82d426d4bf
  scenarios: *a14
"Model.hbm.xml: two generated ids, on 5.6 h2 plain":
  input: a26fe9824a4e661e
  scenarios:
    use:
      statements:
        - insert into Cart (id, name) values (default, ?)
        - insert into Cart (id, name) values (default, ?)
        - insert into Item (id, cart_id) values (default, ?)
        - insert into Coupon (id, code, item) values (default, ?, ?)
        - select item0_.id as id1_2_0_, item0_.cart_id as cart_id2_2_0_ from Item item0_ where item0_.id=?
        - select cart0_.id as id1_0_0_, cart0_.name as name2_0_0_, coupon1_.id as id1_1_1_, coupon1_.code as code2_1_1_, coupon1_.item as item3_1_1_ from Cart cart0_ left outer join Coupon coupon1_ on cart0_.id=coupon1_.id where cart0_.id=?
        - select items0_.cart_id as cart_id2_2_0_, items0_.id as id1_2_0_, items0_.id as id1_2_1_, items0_.cart_id as cart_id2_2_1_ from Item items0_ where items0_.cart_id=?
      result: false
      rows:
        cart:
          - id: 1
          - id: 2
        coupon:
          - id: 1
            code: x
        item:
          - id: 1
            cart_id: 2
"Model.hbm.xml: two generated ids, on 7.4 h2 plain":
  input: 5788eb31ba669303
  scenarios:
    use:
      statements:
        - insert into Cart (name,id) values (?,default)
        - insert into Cart (name,id) values (?,default)
        - insert into Item (cart_id,id) values (?,default)
        - insert into Coupon (code,item,id) values (?,?,default)
        - select i1_0.id,i1_0.cart_id from Item i1_0 where i1_0.id=?
        - select c1_0.id,c2_0.id,c3_0.id,c3_0.name,c2_0.code,c2_0.item,c1_0.name from Cart c1_0 left join Coupon c2_0 on c1_0.id=c2_0.id left join Cart c3_0 on c2_0.id=c3_0.id where c1_0.id=?
        - select i1_0.cart_id,i1_0.id from Item i1_0 where i1_0.cart_id=?
      result: false
      rows:
        cart:
          - id: 1
          - id: 2
        coupon:
          - id: 1
            code: x
        item:
          - cart_id: 2
            id: 1
"Model.hbm.xml: two kinds of column, on 5.6 h2 plain":
  input: 62748265751bf301
  startFailure:
    exception: MappingException
    message: 'column attribute may not be specified along with <column/> or <formula/> subelement(s) near <many_to_one name="cart" column="cart_id" /> : origin(null)'
"Model.hbm.xml: two kinds of column, on 7.4 h2 plain":
  input: 47adca2b7ee52c4e
  startFailure:
    exception: MappingException
    message: column attribute may not be specified along with <column/> or <formula/> subelement(s) near <many_to_one name="cart" column="cart_id" /> [null]
