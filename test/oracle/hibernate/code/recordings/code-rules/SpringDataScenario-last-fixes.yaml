6.6 h2 plain:
  input: 8cf0689a026570f1
  scenarios: &a1
    childrenSavedToo:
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
    foundById:
      statements:
        - select next value for Post_SEQ
        - select next value for Comment_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        comment:
          - id: 1
            post_id: 2
        post:
          - id: 2
    notCascaded:
      statements:
        - select next value for Photo_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Photo (id) values (?)
        - update Photo set post_id=? where id=?
      rows:
        photo:
          - id: 1
            post_id: 3
        post:
          - id: 3
    savedAndMapped:
      statements:
        - select next value for Comment_SEQ
        - insert into Post (author_id,editor_id,title,id) values (?,?,?,?)
        - insert into Comment (post_id,text,id) values (?,?,?)
      rows:
        comment:
          - id: 2
            post_id: 4
        post:
          - id: 4
    setOnResult:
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
  input: 3dc9464f9988ae8f
  scenarios: *a1
