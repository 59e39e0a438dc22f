6.6 h2 plain:
  input: 65dbb41c062593a7
  scenarios:
    childrenSavedToo: &a1
      statements:
        - select next value for Post_SEQ
        - select next value for Draft_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Draft (post_id,id) values (?,?)
      rows:
        draft:
          - id: 1
            post_id: 1
        post:
          - id: 1
    foundById: &a2
      statements:
        - select next value for Post_SEQ
        - select next value for Comment_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        comment:
          - id: 1
        post:
          - id: 2
    notCascaded:
      statements: []
      failure:
        exception: TransientObjectException
        message: persistent instance references an unsaved transient instance of 'Photo' (save the transient instance before flushing)
      rows: {}
    savedAndMapped: &a3
      statements:
        - select next value for Comment_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        comment:
          - id: 2
        post:
          - id: 4
    setOnResult: &a4
      statements:
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
        - update Comment set post_id=?,text=? where id=?
      rows:
        comment:
          - id: 3
            post_id: 5
        post:
          - id: 5
7.4 h2 plain:
  input: 03138ecf932ade53
  scenarios:
    childrenSavedToo: *a1
    foundById: *a2
    notCascaded:
      statements: []
      failure:
        exception: TransientPropertyValueException
        message: Persistent instance of 'Post' references an unsaved transient instance of 'Photo' (persist the transient instance before flushing) [Post.photos -> Photo]
      rows: {}
    savedAndMapped: *a3
    setOnResult: *a4
