7.4 h2 plain:
  input: a6d7943c4ea6f66b
  scenarios:
    addedInLambda:
      statements:
        - select next value for Post_SEQ
        - select next value for Comment_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        comment:
          - id: 1
            post_id: 1
            text: a
        post:
          - id: 1
    addedInLoop:
      statements:
        - select next value for Post_SEQ
        - select next value for Comment_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        comment:
          - id: 2
            post_id: 2
            text: a
          - id: 3
            post_id: 2
            text: b
        post:
          - id: 2
    addedInline:
      statements: &a1
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        comment:
          - id: 4
            post_id: 3
        post:
          - id: 3
    addedOnly:
      statements: *a1
      rows:
        comment:
          - id: 5
            post_id: 4
            text: a
        post:
          - id: 4
    addedToAlias:
      statements: *a1
      rows:
        comment:
          - id: 6
            post_id: 5
            text: a
        post:
          - id: 5
    addedToLoadedParent:
      statements: *a1
      rows:
        comment:
          - id: 7
            post_id: 6
            text: a
        post:
          - id: 6
    bothSidesOfManyToMany:
      statements:
        - select next value for Tag_SEQ
        - insert into Tag (id) values (?)
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Post_Tag (posts_id,tags_id) values (?,?)
      rows:
        post:
          - id: 7
        post_tag:
          - posts_id: 7
            tags_id: 1
        tag:
          - id: 1
    childGiven:
      statements:
        - select next value for Author_SEQ
        - insert into Author (name,id) values (?,?)
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        author:
          - id: 1
        comment:
          - id: 8
            post_id: 8
            text: ""
        post:
          - id: 8
    childHandedAway:
      statements: *a1
      rows:
        comment:
          - id: 9
            post_id: 9
        post:
          - id: 9
    childSavedByItself:
      statements:
        - select next value for Draft_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Draft (post_id,id) values (?,?)
      rows:
        draft:
          - id: 1
            post_id: 10
        post:
          - id: 10
    finishedByCaller:
      statements: *a1
      rows:
        comment:
          - id: 10
            post_id: 11
        post:
          - id: 11
    inverseManyToMany:
      statements:
        - select next value for Tag_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Tag (id) values (?)
        - insert into Post_Tag (posts_id,tags_id) values (?,?)
      rows:
        post:
          - id: 12
        post_tag:
          - posts_id: 12
            tags_id: 2
        tag:
          - id: 2
    inverseOneToOne:
      statements:
        - select next value for Cover_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Cover (post_id,id) values (?,?)
      rows:
        cover:
          - id: 1
            post_id: 13
        post:
          - id: 13
    listAssigned:
      statements: *a1
      rows:
        comment:
          - id: 11
            post_id: 14
        post:
          - id: 14
    oneOfTwoForgotten:
      statements: &a3
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        comment:
          - id: 12
            post_id: 15
          - id: 13
            post_id: 15
        post:
          - id: 15
    parentHandedAway:
      statements: &a2
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
        - update Comment set post_id=?,text=? where id=?
      rows:
        comment:
          - id: 14
            post_id: 16
        post:
          - id: 16
    setAfterPersist:
      statements: *a2
      rows:
        comment:
          - id: 15
            post_id: 17
        post:
          - id: 17
    setBefore:
      statements: *a1
      rows:
        comment:
          - id: 16
            post_id: 18
        post:
          - id: 18
    setByCallback:
      statements:
        - select next value for Vote_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Vote (post_id,id) values (?,?)
      rows:
        post:
          - id: 19
        vote:
          - id: 1
            post_id: 19
    setByConstructors:
      statements:
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        comment:
          - id: 17
            post_id: 20
            text: ""
          - id: 18
            post_id: 20
            text: a
          - id: 19
            post_id: 20
          - id: 20
            post_id: 20
            text: ""
        post:
          - id: 20
    setByHelper:
      statements: *a1
      rows:
        comment:
          - id: 21
            post_id: 21
        post:
          - id: 21
    setByIndex:
      statements: *a1
      rows:
        comment:
          - id: 22
            post_id: 22
        post:
          - id: 22
    setByParent:
      statements: *a1
      rows:
        comment:
          - id: 23
            post_id: 23
        post:
          - id: 23
    setInInitializer:
      statements: *a1
      rows:
        comment:
          - id: 24
            post_id: 24
        post:
          - id: 24
    setInLambda:
      statements: *a3
      rows:
        comment:
          - id: 25
            post_id: 25
            text: a
          - id: 26
            post_id: 25
            text: b
        post:
          - id: 25
    setInSwitch:
      statements: *a1
      rows:
        comment:
          - id: 27
            post_id: 26
        post:
          - id: 26
    setThroughArray:
      statements: *a1
      rows:
        comment:
          - id: 28
            post_id: 27
        post:
          - id: 27
    setThroughIterator:
      statements: *a1
      rows:
        comment:
          - id: 29
            post_id: 28
        post:
          - id: 28
