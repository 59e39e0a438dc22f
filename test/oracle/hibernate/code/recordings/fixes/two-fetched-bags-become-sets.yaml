6.6 h2 plain:
  input: 36c885d8de6550e7
  scenarios: &a1
    run:
      statements:
        - select p1_0.id,c1_0.post_id,c1_0.id,t1_0.Post_id,t1_1.id,v1_0.post_id,v1_0.id from Post p1_0 left join Comment c1_0 on p1_0.id=c1_0.post_id left join Post_Tag t1_0 on p1_0.id=t1_0.Post_id left join Tag t1_1 on t1_1.id=t1_0.tags_id left join Vote v1_0 on p1_0.id=v1_0.post_id
      result: 2 2 2
      rows:
        comment:
          - id: 1
            post_id: 1
          - id: 2
            post_id: 1
        post:
          - id: 1
        post_tag:
          - post_id: 1
            tags_id: 1
          - post_id: 1
            tags_id: 2
        tag:
          - id: 1
          - id: 2
        vote:
          - id: 1
            post_id: 1
          - id: 2
            post_id: 1
7.4 h2 plain:
  input: 6829e4630d8eecc1
  scenarios: *a1
