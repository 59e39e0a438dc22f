6.6 h2 plain:
  input: f5ff165313ccff26
  scenarios:
    addAfterQuery: &a15
      statements: &a1
        - select b1_0.id,c1_0.book_id,c1_0.id,c1_0.name,b1_0.name,b1_0.writer_id from Book b1_0 left join Chapter c1_0 on b1_0.id=c1_0.book_id where b1_0.id=?
      result: "null"
      rows:
        book:
          - id: 1
            writer_id: 1
            name: book
          - id: 2
            writer_id: 2
            name: book
          - id: 3
            writer_id: 3
            name: book
          - id: 4
            writer_id: 4
            name: book
        book_genre:
          - books_id: 1
            genres_id: 1
          - books_id: 2
            genres_id: 2
          - books_id: 3
            genres_id: 3
          - books_id: 4
            genres_id: 4
        book_keywords:
          - book_id: 1
            keywords: word 0
          - book_id: 1
            keywords: word 1
          - book_id: 2
            keywords: word 0
          - book_id: 2
            keywords: word 1
          - book_id: 3
            keywords: word 0
          - book_id: 3
            keywords: word 1
          - book_id: 4
            keywords: word 0
          - book_id: 4
            keywords: word 1
        book_prize:
          - book_id: 1
            prizes_id: 1
          - book_id: 1
            prizes_id: 2
          - book_id: 2
            prizes_id: 3
          - book_id: 2
            prizes_id: 4
          - book_id: 3
            prizes_id: 5
          - book_id: 3
            prizes_id: 6
          - book_id: 4
            prizes_id: 7
          - book_id: 4
            prizes_id: 8
        branch:
          - closed: false
            id: 1
            name: branch
          - closed: false
            id: 2
            name: branch
          - closed: false
            id: 3
            name: branch
          - closed: false
            id: 4
            name: branch
        chapter:
          - book_id: 1
            id: 1
            name: chapter
          - book_id: 1
            id: 2
            name: chapter
          - book_id: 2
            id: 3
            name: chapter
          - book_id: 2
            id: 4
            name: chapter
          - book_id: 3
            id: 5
            name: chapter
          - book_id: 3
            id: 6
            name: chapter
          - book_id: 4
            id: 7
            name: chapter
          - book_id: 4
            id: 8
            name: chapter
        desk:
          - branch_id: 1
            id: 1
            name: desk
          - branch_id: 2
            id: 2
            name: desk
          - branch_id: 3
            id: 3
            name: desk
          - branch_id: 4
            id: 4
            name: desk
        genre:
          - id: 1
            name: genre
          - id: 2
            name: genre
          - id: 3
            name: genre
          - id: 4
            name: genre
        loan:
          - book_id: 1
            id: 1
            name: loan
          - book_id: 1
            id: 2
            name: loan
          - book_id: 2
            id: 3
            name: loan
          - book_id: 2
            id: 4
            name: loan
          - book_id: 3
            id: 5
            name: loan
          - book_id: 3
            id: 6
            name: loan
          - book_id: 4
            id: 7
            name: loan
          - book_id: 4
            id: 8
            name: loan
        member:
          - id: 1
          - id: 2
          - id: 3
          - id: 4
        pass:
          - id: 1
            member_id: 1
          - id: 2
            member_id: 2
          - id: 3
            member_id: 3
          - id: 4
            member_id: 4
        prize:
          - id: 1
            name: prize
          - id: 2
            name: prize
          - id: 3
            name: prize
          - id: 4
            name: prize
          - id: 5
            name: prize
          - id: 6
            name: prize
          - id: 7
            name: prize
          - id: 8
            name: prize
        review:
          - book_id: 1
            id: 1
            name: review
          - book_id: 1
            id: 2
            name: review
          - book_id: 2
            id: 3
            name: review
          - book_id: 2
            id: 4
            name: review
          - book_id: 3
            id: 5
            name: review
          - book_id: 3
            id: 6
            name: review
          - book_id: 4
            id: 7
            name: review
          - book_id: 4
            id: 8
            name: review
        shelf:
          - id: 1
            name: shelf
          - id: 2
            name: shelf
          - id: 3
            name: shelf
          - id: 4
            name: shelf
        sign:
          - id: 1
            shelf_id: 1
            name: sign
          - id: 2
            shelf_id: 2
            name: sign
          - id: 3
            shelf_id: 3
            name: sign
          - id: 4
            shelf_id: 4
            name: sign
        writer:
          - id: 1
            name: writer
          - id: 2
            name: writer
          - id: 3
            name: writer
          - id: 4
            name: writer
    afterClear: &a16
      statements: *a1
      result: "2"
      rows:
        book:
          - id: 5
            writer_id: 5
            name: book
          - id: 6
            writer_id: 6
            name: book
          - id: 7
            writer_id: 7
            name: book
          - id: 8
            writer_id: 8
            name: book
        book_genre:
          - books_id: 5
            genres_id: 5
          - books_id: 6
            genres_id: 6
          - books_id: 7
            genres_id: 7
          - books_id: 8
            genres_id: 8
        book_keywords:
          - book_id: 5
            keywords: word 0
          - book_id: 5
            keywords: word 1
          - book_id: 6
            keywords: word 0
          - book_id: 6
            keywords: word 1
          - book_id: 7
            keywords: word 0
          - book_id: 7
            keywords: word 1
          - book_id: 8
            keywords: word 0
          - book_id: 8
            keywords: word 1
        book_prize:
          - book_id: 5
            prizes_id: 10
          - book_id: 5
            prizes_id: 9
          - book_id: 6
            prizes_id: 11
          - book_id: 6
            prizes_id: 12
          - book_id: 7
            prizes_id: 13
          - book_id: 7
            prizes_id: 14
          - book_id: 8
            prizes_id: 15
          - book_id: 8
            prizes_id: 16
        branch:
          - closed: false
            id: 5
            name: branch
          - closed: false
            id: 6
            name: branch
          - closed: false
            id: 7
            name: branch
          - closed: false
            id: 8
            name: branch
        chapter:
          - book_id: 5
            id: 10
            name: chapter
          - book_id: 5
            id: 9
            name: chapter
          - book_id: 6
            id: 11
            name: chapter
          - book_id: 6
            id: 12
            name: chapter
          - book_id: 7
            id: 13
            name: chapter
          - book_id: 7
            id: 14
            name: chapter
          - book_id: 8
            id: 15
            name: chapter
          - book_id: 8
            id: 16
            name: chapter
        desk:
          - branch_id: 5
            id: 5
            name: desk
          - branch_id: 6
            id: 6
            name: desk
          - branch_id: 7
            id: 7
            name: desk
          - branch_id: 8
            id: 8
            name: desk
        genre:
          - id: 5
            name: genre
          - id: 6
            name: genre
          - id: 7
            name: genre
          - id: 8
            name: genre
        loan:
          - book_id: 5
            id: 10
            name: loan
          - book_id: 5
            id: 9
            name: loan
          - book_id: 6
            id: 11
            name: loan
          - book_id: 6
            id: 12
            name: loan
          - book_id: 7
            id: 13
            name: loan
          - book_id: 7
            id: 14
            name: loan
          - book_id: 8
            id: 15
            name: loan
          - book_id: 8
            id: 16
            name: loan
        member:
          - id: 5
          - id: 6
          - id: 7
          - id: 8
        pass:
          - id: 5
            member_id: 5
          - id: 6
            member_id: 6
          - id: 7
            member_id: 7
          - id: 8
            member_id: 8
        prize:
          - id: 10
            name: prize
          - id: 11
            name: prize
          - id: 12
            name: prize
          - id: 13
            name: prize
          - id: 14
            name: prize
          - id: 15
            name: prize
          - id: 16
            name: prize
          - id: 9
            name: prize
        review:
          - book_id: 5
            id: 10
            name: review
          - book_id: 5
            id: 9
            name: review
          - book_id: 6
            id: 11
            name: review
          - book_id: 6
            id: 12
            name: review
          - book_id: 7
            id: 13
            name: review
          - book_id: 7
            id: 14
            name: review
          - book_id: 8
            id: 15
            name: review
          - book_id: 8
            id: 16
            name: review
        shelf:
          - id: 5
            name: shelf
          - id: 6
            name: shelf
          - id: 7
            name: shelf
          - id: 8
            name: shelf
        sign:
          - id: 5
            shelf_id: 5
            name: sign
          - id: 6
            shelf_id: 6
            name: sign
          - id: 7
            shelf_id: 7
            name: sign
          - id: 8
            shelf_id: 8
            name: sign
        writer:
          - id: 5
            name: writer
          - id: 6
            name: writer
          - id: 7
            name: writer
          - id: 8
            name: writer
    afterDetach: &a17
      statements: *a1
      result: "2"
      rows:
        book:
          - id: 10
            writer_id: 10
            name: book
          - id: 11
            writer_id: 11
            name: book
          - id: 12
            writer_id: 12
            name: book
          - id: 9
            writer_id: 9
            name: book
        book_genre:
          - books_id: 10
            genres_id: 10
          - books_id: 11
            genres_id: 11
          - books_id: 12
            genres_id: 12
          - books_id: 9
            genres_id: 9
        book_keywords:
          - book_id: 10
            keywords: word 0
          - book_id: 10
            keywords: word 1
          - book_id: 11
            keywords: word 0
          - book_id: 11
            keywords: word 1
          - book_id: 12
            keywords: word 0
          - book_id: 12
            keywords: word 1
          - book_id: 9
            keywords: word 0
          - book_id: 9
            keywords: word 1
        book_prize:
          - book_id: 10
            prizes_id: 19
          - book_id: 10
            prizes_id: 20
          - book_id: 11
            prizes_id: 21
          - book_id: 11
            prizes_id: 22
          - book_id: 12
            prizes_id: 23
          - book_id: 12
            prizes_id: 24
          - book_id: 9
            prizes_id: 17
          - book_id: 9
            prizes_id: 18
        branch:
          - closed: false
            id: 10
            name: branch
          - closed: false
            id: 11
            name: branch
          - closed: false
            id: 12
            name: branch
          - closed: false
            id: 9
            name: branch
        chapter:
          - book_id: 10
            id: 19
            name: chapter
          - book_id: 10
            id: 20
            name: chapter
          - book_id: 11
            id: 21
            name: chapter
          - book_id: 11
            id: 22
            name: chapter
          - book_id: 12
            id: 23
            name: chapter
          - book_id: 12
            id: 24
            name: chapter
          - book_id: 9
            id: 17
            name: chapter
          - book_id: 9
            id: 18
            name: chapter
        desk:
          - branch_id: 10
            id: 10
            name: desk
          - branch_id: 11
            id: 11
            name: desk
          - branch_id: 12
            id: 12
            name: desk
          - branch_id: 9
            id: 9
            name: desk
        genre:
          - id: 10
            name: genre
          - id: 11
            name: genre
          - id: 12
            name: genre
          - id: 9
            name: genre
        loan:
          - book_id: 10
            id: 19
            name: loan
          - book_id: 10
            id: 20
            name: loan
          - book_id: 11
            id: 21
            name: loan
          - book_id: 11
            id: 22
            name: loan
          - book_id: 12
            id: 23
            name: loan
          - book_id: 12
            id: 24
            name: loan
          - book_id: 9
            id: 17
            name: loan
          - book_id: 9
            id: 18
            name: loan
        member:
          - id: 10
          - id: 11
          - id: 12
          - id: 9
        pass:
          - id: 10
            member_id: 10
          - id: 11
            member_id: 11
          - id: 12
            member_id: 12
          - id: 9
            member_id: 9
        prize:
          - id: 17
            name: prize
          - id: 18
            name: prize
          - id: 19
            name: prize
          - id: 20
            name: prize
          - id: 21
            name: prize
          - id: 22
            name: prize
          - id: 23
            name: prize
          - id: 24
            name: prize
        review:
          - book_id: 10
            id: 19
            name: review
          - book_id: 10
            id: 20
            name: review
          - book_id: 11
            id: 21
            name: review
          - book_id: 11
            id: 22
            name: review
          - book_id: 12
            id: 23
            name: review
          - book_id: 12
            id: 24
            name: review
          - book_id: 9
            id: 17
            name: review
          - book_id: 9
            id: 18
            name: review
        shelf:
          - id: 10
            name: shelf
          - id: 11
            name: shelf
          - id: 12
            name: shelf
          - id: 9
            name: shelf
        sign:
          - id: 10
            shelf_id: 10
            name: sign
          - id: 11
            shelf_id: 11
            name: sign
          - id: 12
            shelf_id: 12
            name: sign
          - id: 9
            shelf_id: 9
            name: sign
        writer:
          - id: 10
            name: writer
          - id: 11
            name: writer
          - id: 12
            name: writer
          - id: 9
            name: writer
    afterService: &a18
      statements: *a1
      result: "2"
      rows:
        book:
          - id: 13
            writer_id: 13
            name: book
          - id: 14
            writer_id: 14
            name: book
          - id: 15
            writer_id: 15
            name: book
          - id: 16
            writer_id: 16
            name: book
        book_genre:
          - books_id: 13
            genres_id: 13
          - books_id: 14
            genres_id: 14
          - books_id: 15
            genres_id: 15
          - books_id: 16
            genres_id: 16
        book_keywords:
          - book_id: 13
            keywords: word 0
          - book_id: 13
            keywords: word 1
          - book_id: 14
            keywords: word 0
          - book_id: 14
            keywords: word 1
          - book_id: 15
            keywords: word 0
          - book_id: 15
            keywords: word 1
          - book_id: 16
            keywords: word 0
          - book_id: 16
            keywords: word 1
        book_prize:
          - book_id: 13
            prizes_id: 25
          - book_id: 13
            prizes_id: 26
          - book_id: 14
            prizes_id: 27
          - book_id: 14
            prizes_id: 28
          - book_id: 15
            prizes_id: 29
          - book_id: 15
            prizes_id: 30
          - book_id: 16
            prizes_id: 31
          - book_id: 16
            prizes_id: 32
        branch:
          - closed: false
            id: 13
            name: branch
          - closed: false
            id: 14
            name: branch
          - closed: false
            id: 15
            name: branch
          - closed: false
            id: 16
            name: branch
        chapter:
          - book_id: 13
            id: 25
            name: chapter
          - book_id: 13
            id: 26
            name: chapter
          - book_id: 14
            id: 27
            name: chapter
          - book_id: 14
            id: 28
            name: chapter
          - book_id: 15
            id: 29
            name: chapter
          - book_id: 15
            id: 30
            name: chapter
          - book_id: 16
            id: 31
            name: chapter
          - book_id: 16
            id: 32
            name: chapter
        desk:
          - branch_id: 13
            id: 13
            name: desk
          - branch_id: 14
            id: 14
            name: desk
          - branch_id: 15
            id: 15
            name: desk
          - branch_id: 16
            id: 16
            name: desk
        genre:
          - id: 13
            name: genre
          - id: 14
            name: genre
          - id: 15
            name: genre
          - id: 16
            name: genre
        loan:
          - book_id: 13
            id: 25
            name: loan
          - book_id: 13
            id: 26
            name: loan
          - book_id: 14
            id: 27
            name: loan
          - book_id: 14
            id: 28
            name: loan
          - book_id: 15
            id: 29
            name: loan
          - book_id: 15
            id: 30
            name: loan
          - book_id: 16
            id: 31
            name: loan
          - book_id: 16
            id: 32
            name: loan
        member:
          - id: 13
          - id: 14
          - id: 15
          - id: 16
        pass:
          - id: 13
            member_id: 13
          - id: 14
            member_id: 14
          - id: 15
            member_id: 15
          - id: 16
            member_id: 16
        prize:
          - id: 25
            name: prize
          - id: 26
            name: prize
          - id: 27
            name: prize
          - id: 28
            name: prize
          - id: 29
            name: prize
          - id: 30
            name: prize
          - id: 31
            name: prize
          - id: 32
            name: prize
        review:
          - book_id: 13
            id: 25
            name: review
          - book_id: 13
            id: 26
            name: review
          - book_id: 14
            id: 27
            name: review
          - book_id: 14
            id: 28
            name: review
          - book_id: 15
            id: 29
            name: review
          - book_id: 15
            id: 30
            name: review
          - book_id: 16
            id: 31
            name: review
          - book_id: 16
            id: 32
            name: review
        shelf:
          - id: 13
            name: shelf
          - id: 14
            name: shelf
          - id: 15
            name: shelf
          - id: 16
            name: shelf
        sign:
          - id: 13
            shelf_id: 13
            name: sign
          - id: 14
            shelf_id: 14
            name: sign
          - id: 15
            shelf_id: 15
            name: sign
          - id: 16
            shelf_id: 16
            name: sign
        writer:
          - id: 13
            name: writer
          - id: 14
            name: writer
          - id: 15
            name: writer
          - id: 16
            name: writer
    appended: &a19
      statements: &a9
        - select b1_0.id,k1_0.Book_id,k1_0.keywords,b1_0.name,b1_0.writer_id from Book b1_0 left join Book_keywords k1_0 on b1_0.id=k1_0.Book_id
      result: "80"
      rows:
        book:
          - id: 17
            writer_id: 17
            name: book
          - id: 18
            writer_id: 18
            name: book
          - id: 19
            writer_id: 19
            name: book
          - id: 20
            writer_id: 20
            name: book
        book_genre:
          - books_id: 17
            genres_id: 17
          - books_id: 18
            genres_id: 18
          - books_id: 19
            genres_id: 19
          - books_id: 20
            genres_id: 20
        book_keywords:
          - book_id: 17
            keywords: word 0
          - book_id: 17
            keywords: word 1
          - book_id: 18
            keywords: word 0
          - book_id: 18
            keywords: word 1
          - book_id: 19
            keywords: word 0
          - book_id: 19
            keywords: word 1
          - book_id: 20
            keywords: word 0
          - book_id: 20
            keywords: word 1
        book_prize:
          - book_id: 17
            prizes_id: 33
          - book_id: 17
            prizes_id: 34
          - book_id: 18
            prizes_id: 35
          - book_id: 18
            prizes_id: 36
          - book_id: 19
            prizes_id: 37
          - book_id: 19
            prizes_id: 38
          - book_id: 20
            prizes_id: 39
          - book_id: 20
            prizes_id: 40
        branch:
          - closed: false
            id: 17
            name: branch
          - closed: false
            id: 18
            name: branch
          - closed: false
            id: 19
            name: branch
          - closed: false
            id: 20
            name: branch
        chapter:
          - book_id: 17
            id: 33
            name: chapter
          - book_id: 17
            id: 34
            name: chapter
          - book_id: 18
            id: 35
            name: chapter
          - book_id: 18
            id: 36
            name: chapter
          - book_id: 19
            id: 37
            name: chapter
          - book_id: 19
            id: 38
            name: chapter
          - book_id: 20
            id: 39
            name: chapter
          - book_id: 20
            id: 40
            name: chapter
        desk:
          - branch_id: 17
            id: 17
            name: desk
          - branch_id: 18
            id: 18
            name: desk
          - branch_id: 19
            id: 19
            name: desk
          - branch_id: 20
            id: 20
            name: desk
        genre:
          - id: 17
            name: genre
          - id: 18
            name: genre
          - id: 19
            name: genre
          - id: 20
            name: genre
        loan:
          - book_id: 17
            id: 33
            name: loan
          - book_id: 17
            id: 34
            name: loan
          - book_id: 18
            id: 35
            name: loan
          - book_id: 18
            id: 36
            name: loan
          - book_id: 19
            id: 37
            name: loan
          - book_id: 19
            id: 38
            name: loan
          - book_id: 20
            id: 39
            name: loan
          - book_id: 20
            id: 40
            name: loan
        member:
          - id: 17
          - id: 18
          - id: 19
          - id: 20
        pass:
          - id: 17
            member_id: 17
          - id: 18
            member_id: 18
          - id: 19
            member_id: 19
          - id: 20
            member_id: 20
        prize:
          - id: 33
            name: prize
          - id: 34
            name: prize
          - id: 35
            name: prize
          - id: 36
            name: prize
          - id: 37
            name: prize
          - id: 38
            name: prize
          - id: 39
            name: prize
          - id: 40
            name: prize
        review:
          - book_id: 17
            id: 33
            name: review
          - book_id: 17
            id: 34
            name: review
          - book_id: 18
            id: 35
            name: review
          - book_id: 18
            id: 36
            name: review
          - book_id: 19
            id: 37
            name: review
          - book_id: 19
            id: 38
            name: review
          - book_id: 20
            id: 39
            name: review
          - book_id: 20
            id: 40
            name: review
        shelf:
          - id: 17
            name: shelf
          - id: 18
            name: shelf
          - id: 19
            name: shelf
          - id: 20
            name: shelf
        sign:
          - id: 17
            shelf_id: 17
            name: sign
          - id: 18
            shelf_id: 18
            name: sign
          - id: 19
            shelf_id: 19
            name: sign
          - id: 20
            shelf_id: 20
            name: sign
        writer:
          - id: 17
            name: writer
          - id: 18
            name: writer
          - id: 19
            name: writer
          - id: 20
            name: writer
    attached: &a20
      statements: &a7
        - select g1_0.id,g1_0.name from Genre g1_0
        - insert into Book (name,writer_id,id) values (?,?,?)
        - insert into Book_Genre (books_id,genres_id) values (?,?)
      result: "0"
      rows:
        book:
          - id: 21
            writer_id: 21
            name: book
          - id: 22
            writer_id: 22
            name: book
          - id: 23
            writer_id: 23
            name: book
          - id: 24
            writer_id: 24
            name: book
          - id: 25
            name: book
        book_genre:
          - books_id: 21
            genres_id: 21
          - books_id: 22
            genres_id: 22
          - books_id: 23
            genres_id: 23
          - books_id: 24
            genres_id: 24
          - books_id: 25
            genres_id: 21
        book_keywords:
          - book_id: 21
            keywords: word 0
          - book_id: 21
            keywords: word 1
          - book_id: 22
            keywords: word 0
          - book_id: 22
            keywords: word 1
          - book_id: 23
            keywords: word 0
          - book_id: 23
            keywords: word 1
          - book_id: 24
            keywords: word 0
          - book_id: 24
            keywords: word 1
        book_prize:
          - book_id: 21
            prizes_id: 41
          - book_id: 21
            prizes_id: 42
          - book_id: 22
            prizes_id: 43
          - book_id: 22
            prizes_id: 44
          - book_id: 23
            prizes_id: 45
          - book_id: 23
            prizes_id: 46
          - book_id: 24
            prizes_id: 47
          - book_id: 24
            prizes_id: 48
        branch:
          - closed: false
            id: 21
            name: branch
          - closed: false
            id: 22
            name: branch
          - closed: false
            id: 23
            name: branch
          - closed: false
            id: 24
            name: branch
        chapter:
          - book_id: 21
            id: 41
            name: chapter
          - book_id: 21
            id: 42
            name: chapter
          - book_id: 22
            id: 43
            name: chapter
          - book_id: 22
            id: 44
            name: chapter
          - book_id: 23
            id: 45
            name: chapter
          - book_id: 23
            id: 46
            name: chapter
          - book_id: 24
            id: 47
            name: chapter
          - book_id: 24
            id: 48
            name: chapter
        desk:
          - branch_id: 21
            id: 21
            name: desk
          - branch_id: 22
            id: 22
            name: desk
          - branch_id: 23
            id: 23
            name: desk
          - branch_id: 24
            id: 24
            name: desk
        genre:
          - id: 21
            name: genre
          - id: 22
            name: genre
          - id: 23
            name: genre
          - id: 24
            name: genre
        loan:
          - book_id: 21
            id: 41
            name: loan
          - book_id: 21
            id: 42
            name: loan
          - book_id: 22
            id: 43
            name: loan
          - book_id: 22
            id: 44
            name: loan
          - book_id: 23
            id: 45
            name: loan
          - book_id: 23
            id: 46
            name: loan
          - book_id: 24
            id: 47
            name: loan
          - book_id: 24
            id: 48
            name: loan
        member:
          - id: 21
          - id: 22
          - id: 23
          - id: 24
        pass:
          - id: 21
            member_id: 21
          - id: 22
            member_id: 22
          - id: 23
            member_id: 23
          - id: 24
            member_id: 24
        prize:
          - id: 41
            name: prize
          - id: 42
            name: prize
          - id: 43
            name: prize
          - id: 44
            name: prize
          - id: 45
            name: prize
          - id: 46
            name: prize
          - id: 47
            name: prize
          - id: 48
            name: prize
        review:
          - book_id: 21
            id: 41
            name: review
          - book_id: 21
            id: 42
            name: review
          - book_id: 22
            id: 43
            name: review
          - book_id: 22
            id: 44
            name: review
          - book_id: 23
            id: 45
            name: review
          - book_id: 23
            id: 46
            name: review
          - book_id: 24
            id: 47
            name: review
          - book_id: 24
            id: 48
            name: review
        shelf:
          - id: 21
            name: shelf
          - id: 22
            name: shelf
          - id: 23
            name: shelf
          - id: 24
            name: shelf
        sign:
          - id: 21
            shelf_id: 21
            name: sign
          - id: 22
            shelf_id: 22
            name: sign
          - id: 23
            shelf_id: 23
            name: sign
          - id: 24
            shelf_id: 24
            name: sign
        writer:
          - id: 21
            name: writer
          - id: 22
            name: writer
          - id: 23
            name: writer
          - id: 24
            name: writer
    batched: &a21
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0
        - select l1_0.book_id,l1_0.id,l1_0.name from Loan l1_0 where l1_0.book_id in (?,?,?,?,?,?,?,?,?,?) order by l1_0.id
      result: "8"
      rows:
        book:
          - id: 26
            writer_id: 25
            name: book
          - id: 27
            writer_id: 26
            name: book
          - id: 28
            writer_id: 27
            name: book
          - id: 29
            writer_id: 28
            name: book
        book_genre:
          - books_id: 26
            genres_id: 25
          - books_id: 27
            genres_id: 26
          - books_id: 28
            genres_id: 27
          - books_id: 29
            genres_id: 28
        book_keywords:
          - book_id: 26
            keywords: word 0
          - book_id: 26
            keywords: word 1
          - book_id: 27
            keywords: word 0
          - book_id: 27
            keywords: word 1
          - book_id: 28
            keywords: word 0
          - book_id: 28
            keywords: word 1
          - book_id: 29
            keywords: word 0
          - book_id: 29
            keywords: word 1
        book_prize:
          - book_id: 26
            prizes_id: 49
          - book_id: 26
            prizes_id: 50
          - book_id: 27
            prizes_id: 51
          - book_id: 27
            prizes_id: 52
          - book_id: 28
            prizes_id: 53
          - book_id: 28
            prizes_id: 54
          - book_id: 29
            prizes_id: 55
          - book_id: 29
            prizes_id: 56
        branch:
          - closed: false
            id: 25
            name: branch
          - closed: false
            id: 26
            name: branch
          - closed: false
            id: 27
            name: branch
          - closed: false
            id: 28
            name: branch
        chapter:
          - book_id: 26
            id: 49
            name: chapter
          - book_id: 26
            id: 50
            name: chapter
          - book_id: 27
            id: 51
            name: chapter
          - book_id: 27
            id: 52
            name: chapter
          - book_id: 28
            id: 53
            name: chapter
          - book_id: 28
            id: 54
            name: chapter
          - book_id: 29
            id: 55
            name: chapter
          - book_id: 29
            id: 56
            name: chapter
        desk:
          - branch_id: 25
            id: 25
            name: desk
          - branch_id: 26
            id: 26
            name: desk
          - branch_id: 27
            id: 27
            name: desk
          - branch_id: 28
            id: 28
            name: desk
        genre:
          - id: 25
            name: genre
          - id: 26
            name: genre
          - id: 27
            name: genre
          - id: 28
            name: genre
        loan:
          - book_id: 26
            id: 49
            name: loan
          - book_id: 26
            id: 50
            name: loan
          - book_id: 27
            id: 51
            name: loan
          - book_id: 27
            id: 52
            name: loan
          - book_id: 28
            id: 53
            name: loan
          - book_id: 28
            id: 54
            name: loan
          - book_id: 29
            id: 55
            name: loan
          - book_id: 29
            id: 56
            name: loan
        member:
          - id: 25
          - id: 26
          - id: 27
          - id: 28
        pass:
          - id: 25
            member_id: 25
          - id: 26
            member_id: 26
          - id: 27
            member_id: 27
          - id: 28
            member_id: 28
        prize:
          - id: 49
            name: prize
          - id: 50
            name: prize
          - id: 51
            name: prize
          - id: 52
            name: prize
          - id: 53
            name: prize
          - id: 54
            name: prize
          - id: 55
            name: prize
          - id: 56
            name: prize
        review:
          - book_id: 26
            id: 49
            name: review
          - book_id: 26
            id: 50
            name: review
          - book_id: 27
            id: 51
            name: review
          - book_id: 27
            id: 52
            name: review
          - book_id: 28
            id: 53
            name: review
          - book_id: 28
            id: 54
            name: review
          - book_id: 29
            id: 55
            name: review
          - book_id: 29
            id: 56
            name: review
        shelf:
          - id: 25
            name: shelf
          - id: 26
            name: shelf
          - id: 27
            name: shelf
          - id: 28
            name: shelf
        sign:
          - id: 25
            shelf_id: 25
            name: sign
          - id: 26
            shelf_id: 26
            name: sign
          - id: 27
            shelf_id: 27
            name: sign
          - id: 28
            shelf_id: 28
            name: sign
        writer:
          - id: 25
            name: writer
          - id: 26
            name: writer
          - id: 27
            name: writer
          - id: 28
            name: writer
    chosenBySwitch:
      statements: &a8
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0
        - select c1_0.book_id,c1_0.id,c1_0.name from Chapter c1_0 where c1_0.book_id in (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)
      result: "8"
      rows: &a22
        book:
          - id: 30
            writer_id: 29
            name: book
          - id: 31
            writer_id: 30
            name: book
          - id: 32
            writer_id: 31
            name: book
          - id: 33
            writer_id: 32
            name: book
        book_genre:
          - books_id: 30
            genres_id: 29
          - books_id: 31
            genres_id: 30
          - books_id: 32
            genres_id: 31
          - books_id: 33
            genres_id: 32
        book_keywords:
          - book_id: 30
            keywords: word 0
          - book_id: 30
            keywords: word 1
          - book_id: 31
            keywords: word 0
          - book_id: 31
            keywords: word 1
          - book_id: 32
            keywords: word 0
          - book_id: 32
            keywords: word 1
          - book_id: 33
            keywords: word 0
          - book_id: 33
            keywords: word 1
        book_prize:
          - book_id: 30
            prizes_id: 57
          - book_id: 30
            prizes_id: 58
          - book_id: 31
            prizes_id: 59
          - book_id: 31
            prizes_id: 60
          - book_id: 32
            prizes_id: 61
          - book_id: 32
            prizes_id: 62
          - book_id: 33
            prizes_id: 63
          - book_id: 33
            prizes_id: 64
        branch:
          - closed: false
            id: 29
            name: branch
          - closed: false
            id: 30
            name: branch
          - closed: false
            id: 31
            name: branch
          - closed: false
            id: 32
            name: branch
        chapter:
          - book_id: 30
            id: 57
            name: chapter
          - book_id: 30
            id: 58
            name: chapter
          - book_id: 31
            id: 59
            name: chapter
          - book_id: 31
            id: 60
            name: chapter
          - book_id: 32
            id: 61
            name: chapter
          - book_id: 32
            id: 62
            name: chapter
          - book_id: 33
            id: 63
            name: chapter
          - book_id: 33
            id: 64
            name: chapter
        desk:
          - branch_id: 29
            id: 29
            name: desk
          - branch_id: 30
            id: 30
            name: desk
          - branch_id: 31
            id: 31
            name: desk
          - branch_id: 32
            id: 32
            name: desk
        genre:
          - id: 29
            name: genre
          - id: 30
            name: genre
          - id: 31
            name: genre
          - id: 32
            name: genre
        loan:
          - book_id: 30
            id: 57
            name: loan
          - book_id: 30
            id: 58
            name: loan
          - book_id: 31
            id: 59
            name: loan
          - book_id: 31
            id: 60
            name: loan
          - book_id: 32
            id: 61
            name: loan
          - book_id: 32
            id: 62
            name: loan
          - book_id: 33
            id: 63
            name: loan
          - book_id: 33
            id: 64
            name: loan
        member:
          - id: 29
          - id: 30
          - id: 31
          - id: 32
        pass:
          - id: 29
            member_id: 29
          - id: 30
            member_id: 30
          - id: 31
            member_id: 31
          - id: 32
            member_id: 32
        prize:
          - id: 57
            name: prize
          - id: 58
            name: prize
          - id: 59
            name: prize
          - id: 60
            name: prize
          - id: 61
            name: prize
          - id: 62
            name: prize
          - id: 63
            name: prize
          - id: 64
            name: prize
        review:
          - book_id: 30
            id: 57
            name: review
          - book_id: 30
            id: 58
            name: review
          - book_id: 31
            id: 59
            name: review
          - book_id: 31
            id: 60
            name: review
          - book_id: 32
            id: 61
            name: review
          - book_id: 32
            id: 62
            name: review
          - book_id: 33
            id: 63
            name: review
          - book_id: 33
            id: 64
            name: review
        shelf:
          - id: 29
            name: shelf
          - id: 30
            name: shelf
          - id: 31
            name: shelf
          - id: 32
            name: shelf
        sign:
          - id: 29
            shelf_id: 29
            name: sign
          - id: 30
            shelf_id: 30
            name: sign
          - id: 31
            shelf_id: 31
            name: sign
          - id: 32
            shelf_id: 32
            name: sign
        writer:
          - id: 29
            name: writer
          - id: 30
            name: writer
          - id: 31
            name: writer
          - id: 32
            name: writer
    clearAfterQuery: &a23
      statements: *a1
      result: "null"
      rows:
        book:
          - id: 34
            writer_id: 33
            name: book
          - id: 35
            writer_id: 34
            name: book
          - id: 36
            writer_id: 35
            name: book
          - id: 37
            writer_id: 36
            name: book
        book_genre:
          - books_id: 34
            genres_id: 33
          - books_id: 35
            genres_id: 34
          - books_id: 36
            genres_id: 35
          - books_id: 37
            genres_id: 36
        book_keywords:
          - book_id: 34
            keywords: word 0
          - book_id: 34
            keywords: word 1
          - book_id: 35
            keywords: word 0
          - book_id: 35
            keywords: word 1
          - book_id: 36
            keywords: word 0
          - book_id: 36
            keywords: word 1
          - book_id: 37
            keywords: word 0
          - book_id: 37
            keywords: word 1
        book_prize:
          - book_id: 34
            prizes_id: 65
          - book_id: 34
            prizes_id: 66
          - book_id: 35
            prizes_id: 67
          - book_id: 35
            prizes_id: 68
          - book_id: 36
            prizes_id: 69
          - book_id: 36
            prizes_id: 70
          - book_id: 37
            prizes_id: 71
          - book_id: 37
            prizes_id: 72
        branch:
          - closed: false
            id: 33
            name: branch
          - closed: false
            id: 34
            name: branch
          - closed: false
            id: 35
            name: branch
          - closed: false
            id: 36
            name: branch
        chapter:
          - book_id: 34
            id: 65
            name: chapter
          - book_id: 34
            id: 66
            name: chapter
          - book_id: 35
            id: 67
            name: chapter
          - book_id: 35
            id: 68
            name: chapter
          - book_id: 36
            id: 69
            name: chapter
          - book_id: 36
            id: 70
            name: chapter
          - book_id: 37
            id: 71
            name: chapter
          - book_id: 37
            id: 72
            name: chapter
        desk:
          - branch_id: 33
            id: 33
            name: desk
          - branch_id: 34
            id: 34
            name: desk
          - branch_id: 35
            id: 35
            name: desk
          - branch_id: 36
            id: 36
            name: desk
        genre:
          - id: 33
            name: genre
          - id: 34
            name: genre
          - id: 35
            name: genre
          - id: 36
            name: genre
        loan:
          - book_id: 34
            id: 65
            name: loan
          - book_id: 34
            id: 66
            name: loan
          - book_id: 35
            id: 67
            name: loan
          - book_id: 35
            id: 68
            name: loan
          - book_id: 36
            id: 69
            name: loan
          - book_id: 36
            id: 70
            name: loan
          - book_id: 37
            id: 71
            name: loan
          - book_id: 37
            id: 72
            name: loan
        member:
          - id: 33
          - id: 34
          - id: 35
          - id: 36
        pass:
          - id: 33
            member_id: 33
          - id: 34
            member_id: 34
          - id: 35
            member_id: 35
          - id: 36
            member_id: 36
        prize:
          - id: 65
            name: prize
          - id: 66
            name: prize
          - id: 67
            name: prize
          - id: 68
            name: prize
          - id: 69
            name: prize
          - id: 70
            name: prize
          - id: 71
            name: prize
          - id: 72
            name: prize
        review:
          - book_id: 34
            id: 65
            name: review
          - book_id: 34
            id: 66
            name: review
          - book_id: 35
            id: 67
            name: review
          - book_id: 35
            id: 68
            name: review
          - book_id: 36
            id: 69
            name: review
          - book_id: 36
            id: 70
            name: review
          - book_id: 37
            id: 71
            name: review
          - book_id: 37
            id: 72
            name: review
        shelf:
          - id: 33
            name: shelf
          - id: 34
            name: shelf
          - id: 35
            name: shelf
          - id: 36
            name: shelf
        sign:
          - id: 33
            shelf_id: 33
            name: sign
          - id: 34
            shelf_id: 34
            name: sign
          - id: 35
            shelf_id: 35
            name: sign
          - id: 36
            shelf_id: 36
            name: sign
        writer:
          - id: 33
            name: writer
          - id: 34
            name: writer
          - id: 35
            name: writer
          - id: 36
            name: writer
    copiedAfterQuery: &a24
      statements: *a1
      result: "2"
      rows:
        book:
          - id: 38
            writer_id: 37
            name: book
          - id: 39
            writer_id: 38
            name: book
          - id: 40
            writer_id: 39
            name: book
          - id: 41
            writer_id: 40
            name: book
        book_genre:
          - books_id: 38
            genres_id: 37
          - books_id: 39
            genres_id: 38
          - books_id: 40
            genres_id: 39
          - books_id: 41
            genres_id: 40
        book_keywords:
          - book_id: 38
            keywords: word 0
          - book_id: 38
            keywords: word 1
          - book_id: 39
            keywords: word 0
          - book_id: 39
            keywords: word 1
          - book_id: 40
            keywords: word 0
          - book_id: 40
            keywords: word 1
          - book_id: 41
            keywords: word 0
          - book_id: 41
            keywords: word 1
        book_prize:
          - book_id: 38
            prizes_id: 73
          - book_id: 38
            prizes_id: 74
          - book_id: 39
            prizes_id: 75
          - book_id: 39
            prizes_id: 76
          - book_id: 40
            prizes_id: 77
          - book_id: 40
            prizes_id: 78
          - book_id: 41
            prizes_id: 79
          - book_id: 41
            prizes_id: 80
        branch:
          - closed: false
            id: 37
            name: branch
          - closed: false
            id: 38
            name: branch
          - closed: false
            id: 39
            name: branch
          - closed: false
            id: 40
            name: branch
        chapter:
          - book_id: 38
            id: 73
            name: chapter
          - book_id: 38
            id: 74
            name: chapter
          - book_id: 39
            id: 75
            name: chapter
          - book_id: 39
            id: 76
            name: chapter
          - book_id: 40
            id: 77
            name: chapter
          - book_id: 40
            id: 78
            name: chapter
          - book_id: 41
            id: 79
            name: chapter
          - book_id: 41
            id: 80
            name: chapter
        desk:
          - branch_id: 37
            id: 37
            name: desk
          - branch_id: 38
            id: 38
            name: desk
          - branch_id: 39
            id: 39
            name: desk
          - branch_id: 40
            id: 40
            name: desk
        genre:
          - id: 37
            name: genre
          - id: 38
            name: genre
          - id: 39
            name: genre
          - id: 40
            name: genre
        loan:
          - book_id: 38
            id: 73
            name: loan
          - book_id: 38
            id: 74
            name: loan
          - book_id: 39
            id: 75
            name: loan
          - book_id: 39
            id: 76
            name: loan
          - book_id: 40
            id: 77
            name: loan
          - book_id: 40
            id: 78
            name: loan
          - book_id: 41
            id: 79
            name: loan
          - book_id: 41
            id: 80
            name: loan
        member:
          - id: 37
          - id: 38
          - id: 39
          - id: 40
        pass:
          - id: 37
            member_id: 37
          - id: 38
            member_id: 38
          - id: 39
            member_id: 39
          - id: 40
            member_id: 40
        prize:
          - id: 73
            name: prize
          - id: 74
            name: prize
          - id: 75
            name: prize
          - id: 76
            name: prize
          - id: 77
            name: prize
          - id: 78
            name: prize
          - id: 79
            name: prize
          - id: 80
            name: prize
        review:
          - book_id: 38
            id: 73
            name: review
          - book_id: 38
            id: 74
            name: review
          - book_id: 39
            id: 75
            name: review
          - book_id: 39
            id: 76
            name: review
          - book_id: 40
            id: 77
            name: review
          - book_id: 40
            id: 78
            name: review
          - book_id: 41
            id: 79
            name: review
          - book_id: 41
            id: 80
            name: review
        shelf:
          - id: 37
            name: shelf
          - id: 38
            name: shelf
          - id: 39
            name: shelf
          - id: 40
            name: shelf
        sign:
          - id: 37
            shelf_id: 37
            name: sign
          - id: 38
            shelf_id: 38
            name: sign
          - id: 39
            shelf_id: 39
            name: sign
          - id: 40
            shelf_id: 40
            name: sign
        writer:
          - id: 37
            name: writer
          - id: 38
            name: writer
          - id: 39
            name: writer
          - id: 40
            name: writer
    countedForEach: &a25
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0
        - select count(r1_0.id) from Review r1_0 where r1_0.book_id=?
        - select count(r1_0.id) from Review r1_0 where r1_0.book_id=?
        - select count(r1_0.id) from Review r1_0 where r1_0.book_id=?
        - select count(r1_0.id) from Review r1_0 where r1_0.book_id=?
      result: "8"
      rows:
        book:
          - id: 42
            writer_id: 41
            name: book
          - id: 43
            writer_id: 42
            name: book
          - id: 44
            writer_id: 43
            name: book
          - id: 45
            writer_id: 44
            name: book
        book_genre:
          - books_id: 42
            genres_id: 41
          - books_id: 43
            genres_id: 42
          - books_id: 44
            genres_id: 43
          - books_id: 45
            genres_id: 44
        book_keywords:
          - book_id: 42
            keywords: word 0
          - book_id: 42
            keywords: word 1
          - book_id: 43
            keywords: word 0
          - book_id: 43
            keywords: word 1
          - book_id: 44
            keywords: word 0
          - book_id: 44
            keywords: word 1
          - book_id: 45
            keywords: word 0
          - book_id: 45
            keywords: word 1
        book_prize:
          - book_id: 42
            prizes_id: 81
          - book_id: 42
            prizes_id: 82
          - book_id: 43
            prizes_id: 83
          - book_id: 43
            prizes_id: 84
          - book_id: 44
            prizes_id: 85
          - book_id: 44
            prizes_id: 86
          - book_id: 45
            prizes_id: 87
          - book_id: 45
            prizes_id: 88
        branch:
          - closed: false
            id: 41
            name: branch
          - closed: false
            id: 42
            name: branch
          - closed: false
            id: 43
            name: branch
          - closed: false
            id: 44
            name: branch
        chapter:
          - book_id: 42
            id: 81
            name: chapter
          - book_id: 42
            id: 82
            name: chapter
          - book_id: 43
            id: 83
            name: chapter
          - book_id: 43
            id: 84
            name: chapter
          - book_id: 44
            id: 85
            name: chapter
          - book_id: 44
            id: 86
            name: chapter
          - book_id: 45
            id: 87
            name: chapter
          - book_id: 45
            id: 88
            name: chapter
        desk:
          - branch_id: 41
            id: 41
            name: desk
          - branch_id: 42
            id: 42
            name: desk
          - branch_id: 43
            id: 43
            name: desk
          - branch_id: 44
            id: 44
            name: desk
        genre:
          - id: 41
            name: genre
          - id: 42
            name: genre
          - id: 43
            name: genre
          - id: 44
            name: genre
        loan:
          - book_id: 42
            id: 81
            name: loan
          - book_id: 42
            id: 82
            name: loan
          - book_id: 43
            id: 83
            name: loan
          - book_id: 43
            id: 84
            name: loan
          - book_id: 44
            id: 85
            name: loan
          - book_id: 44
            id: 86
            name: loan
          - book_id: 45
            id: 87
            name: loan
          - book_id: 45
            id: 88
            name: loan
        member:
          - id: 41
          - id: 42
          - id: 43
          - id: 44
        pass:
          - id: 41
            member_id: 41
          - id: 42
            member_id: 42
          - id: 43
            member_id: 43
          - id: 44
            member_id: 44
        prize:
          - id: 81
            name: prize
          - id: 82
            name: prize
          - id: 83
            name: prize
          - id: 84
            name: prize
          - id: 85
            name: prize
          - id: 86
            name: prize
          - id: 87
            name: prize
          - id: 88
            name: prize
        review:
          - book_id: 42
            id: 81
            name: review
          - book_id: 42
            id: 82
            name: review
          - book_id: 43
            id: 83
            name: review
          - book_id: 43
            id: 84
            name: review
          - book_id: 44
            id: 85
            name: review
          - book_id: 44
            id: 86
            name: review
          - book_id: 45
            id: 87
            name: review
          - book_id: 45
            id: 88
            name: review
        shelf:
          - id: 41
            name: shelf
          - id: 42
            name: shelf
          - id: 43
            name: shelf
          - id: 44
            name: shelf
        sign:
          - id: 41
            shelf_id: 41
            name: sign
          - id: 42
            shelf_id: 42
            name: sign
          - id: 43
            shelf_id: 43
            name: sign
          - id: 44
            shelf_id: 44
            name: sign
        writer:
          - id: 41
            name: writer
          - id: 42
            name: writer
          - id: 43
            name: writer
          - id: 44
            name: writer
    criteria: &a26
      statements: &a2
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.writer_id from Book b1_0 left join Review r1_0 on b1_0.id=r1_0.book_id
      result: "8"
      rows:
        book:
          - id: 46
            writer_id: 45
            name: book
          - id: 47
            writer_id: 46
            name: book
          - id: 48
            writer_id: 47
            name: book
          - id: 49
            writer_id: 48
            name: book
        book_genre:
          - books_id: 46
            genres_id: 45
          - books_id: 47
            genres_id: 46
          - books_id: 48
            genres_id: 47
          - books_id: 49
            genres_id: 48
        book_keywords:
          - book_id: 46
            keywords: word 0
          - book_id: 46
            keywords: word 1
          - book_id: 47
            keywords: word 0
          - book_id: 47
            keywords: word 1
          - book_id: 48
            keywords: word 0
          - book_id: 48
            keywords: word 1
          - book_id: 49
            keywords: word 0
          - book_id: 49
            keywords: word 1
        book_prize:
          - book_id: 46
            prizes_id: 89
          - book_id: 46
            prizes_id: 90
          - book_id: 47
            prizes_id: 91
          - book_id: 47
            prizes_id: 92
          - book_id: 48
            prizes_id: 93
          - book_id: 48
            prizes_id: 94
          - book_id: 49
            prizes_id: 95
          - book_id: 49
            prizes_id: 96
        branch:
          - closed: false
            id: 45
            name: branch
          - closed: false
            id: 46
            name: branch
          - closed: false
            id: 47
            name: branch
          - closed: false
            id: 48
            name: branch
        chapter:
          - book_id: 46
            id: 89
            name: chapter
          - book_id: 46
            id: 90
            name: chapter
          - book_id: 47
            id: 91
            name: chapter
          - book_id: 47
            id: 92
            name: chapter
          - book_id: 48
            id: 93
            name: chapter
          - book_id: 48
            id: 94
            name: chapter
          - book_id: 49
            id: 95
            name: chapter
          - book_id: 49
            id: 96
            name: chapter
        desk:
          - branch_id: 45
            id: 45
            name: desk
          - branch_id: 46
            id: 46
            name: desk
          - branch_id: 47
            id: 47
            name: desk
          - branch_id: 48
            id: 48
            name: desk
        genre:
          - id: 45
            name: genre
          - id: 46
            name: genre
          - id: 47
            name: genre
          - id: 48
            name: genre
        loan:
          - book_id: 46
            id: 89
            name: loan
          - book_id: 46
            id: 90
            name: loan
          - book_id: 47
            id: 91
            name: loan
          - book_id: 47
            id: 92
            name: loan
          - book_id: 48
            id: 93
            name: loan
          - book_id: 48
            id: 94
            name: loan
          - book_id: 49
            id: 95
            name: loan
          - book_id: 49
            id: 96
            name: loan
        member:
          - id: 45
          - id: 46
          - id: 47
          - id: 48
        pass:
          - id: 45
            member_id: 45
          - id: 46
            member_id: 46
          - id: 47
            member_id: 47
          - id: 48
            member_id: 48
        prize:
          - id: 89
            name: prize
          - id: 90
            name: prize
          - id: 91
            name: prize
          - id: 92
            name: prize
          - id: 93
            name: prize
          - id: 94
            name: prize
          - id: 95
            name: prize
          - id: 96
            name: prize
        review:
          - book_id: 46
            id: 89
            name: review
          - book_id: 46
            id: 90
            name: review
          - book_id: 47
            id: 91
            name: review
          - book_id: 47
            id: 92
            name: review
          - book_id: 48
            id: 93
            name: review
          - book_id: 48
            id: 94
            name: review
          - book_id: 49
            id: 95
            name: review
          - book_id: 49
            id: 96
            name: review
        shelf:
          - id: 45
            name: shelf
          - id: 46
            name: shelf
          - id: 47
            name: shelf
          - id: 48
            name: shelf
        sign:
          - id: 45
            shelf_id: 45
            name: sign
          - id: 46
            shelf_id: 46
            name: sign
          - id: 47
            shelf_id: 47
            name: sign
          - id: 48
            shelf_id: 48
            name: sign
        writer:
          - id: 45
            name: writer
          - id: 46
            name: writer
          - id: 47
            name: writer
          - id: 48
            name: writer
    criteriaOfOneParent: &a27
      statements: &a93
        - select r1_0.id,r1_0.book_id,r1_0.name from Review r1_0 where r1_0.book_id=?
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
      result: "8"
      rows:
        book:
          - id: 50
            writer_id: 49
            name: book
          - id: 51
            writer_id: 50
            name: book
          - id: 52
            writer_id: 51
            name: book
          - id: 53
            writer_id: 52
            name: book
        book_genre:
          - books_id: 50
            genres_id: 49
          - books_id: 51
            genres_id: 50
          - books_id: 52
            genres_id: 51
          - books_id: 53
            genres_id: 52
        book_keywords:
          - book_id: 50
            keywords: word 0
          - book_id: 50
            keywords: word 1
          - book_id: 51
            keywords: word 0
          - book_id: 51
            keywords: word 1
          - book_id: 52
            keywords: word 0
          - book_id: 52
            keywords: word 1
          - book_id: 53
            keywords: word 0
          - book_id: 53
            keywords: word 1
        book_prize:
          - book_id: 50
            prizes_id: 97
          - book_id: 50
            prizes_id: 98
          - book_id: 51
            prizes_id: 100
          - book_id: 51
            prizes_id: 99
          - book_id: 52
            prizes_id: 101
          - book_id: 52
            prizes_id: 102
          - book_id: 53
            prizes_id: 103
          - book_id: 53
            prizes_id: 104
        branch:
          - closed: false
            id: 49
            name: branch
          - closed: false
            id: 50
            name: branch
          - closed: false
            id: 51
            name: branch
          - closed: false
            id: 52
            name: branch
        chapter:
          - book_id: 50
            id: 97
            name: chapter
          - book_id: 50
            id: 98
            name: chapter
          - book_id: 51
            id: 100
            name: chapter
          - book_id: 51
            id: 99
            name: chapter
          - book_id: 52
            id: 101
            name: chapter
          - book_id: 52
            id: 102
            name: chapter
          - book_id: 53
            id: 103
            name: chapter
          - book_id: 53
            id: 104
            name: chapter
        desk:
          - branch_id: 49
            id: 49
            name: desk
          - branch_id: 50
            id: 50
            name: desk
          - branch_id: 51
            id: 51
            name: desk
          - branch_id: 52
            id: 52
            name: desk
        genre:
          - id: 49
            name: genre
          - id: 50
            name: genre
          - id: 51
            name: genre
          - id: 52
            name: genre
        loan:
          - book_id: 50
            id: 97
            name: loan
          - book_id: 50
            id: 98
            name: loan
          - book_id: 51
            id: 100
            name: loan
          - book_id: 51
            id: 99
            name: loan
          - book_id: 52
            id: 101
            name: loan
          - book_id: 52
            id: 102
            name: loan
          - book_id: 53
            id: 103
            name: loan
          - book_id: 53
            id: 104
            name: loan
        member:
          - id: 49
          - id: 50
          - id: 51
          - id: 52
        pass:
          - id: 49
            member_id: 49
          - id: 50
            member_id: 50
          - id: 51
            member_id: 51
          - id: 52
            member_id: 52
        prize:
          - id: 100
            name: prize
          - id: 101
            name: prize
          - id: 102
            name: prize
          - id: 103
            name: prize
          - id: 104
            name: prize
          - id: 97
            name: prize
          - id: 98
            name: prize
          - id: 99
            name: prize
        review:
          - book_id: 50
            id: 97
            name: review
          - book_id: 50
            id: 98
            name: review
          - book_id: 51
            id: 100
            name: review
          - book_id: 51
            id: 99
            name: review
          - book_id: 52
            id: 101
            name: review
          - book_id: 52
            id: 102
            name: review
          - book_id: 53
            id: 103
            name: review
          - book_id: 53
            id: 104
            name: review
        shelf:
          - id: 49
            name: shelf
          - id: 50
            name: shelf
          - id: 51
            name: shelf
          - id: 52
            name: shelf
        sign:
          - id: 49
            shelf_id: 49
            name: sign
          - id: 50
            shelf_id: 50
            name: sign
          - id: 51
            shelf_id: 51
            name: sign
          - id: 52
            shelf_id: 52
            name: sign
        writer:
          - id: 49
            name: writer
          - id: 50
            name: writer
          - id: 51
            name: writer
          - id: 52
            name: writer
    criteriaWithFetch: &a28
      statements: *a2
      result: "8"
      rows:
        book:
          - id: 54
            writer_id: 53
            name: book
          - id: 55
            writer_id: 54
            name: book
          - id: 56
            writer_id: 55
            name: book
          - id: 57
            writer_id: 56
            name: book
        book_genre:
          - books_id: 54
            genres_id: 53
          - books_id: 55
            genres_id: 54
          - books_id: 56
            genres_id: 55
          - books_id: 57
            genres_id: 56
        book_keywords:
          - book_id: 54
            keywords: word 0
          - book_id: 54
            keywords: word 1
          - book_id: 55
            keywords: word 0
          - book_id: 55
            keywords: word 1
          - book_id: 56
            keywords: word 0
          - book_id: 56
            keywords: word 1
          - book_id: 57
            keywords: word 0
          - book_id: 57
            keywords: word 1
        book_prize:
          - book_id: 54
            prizes_id: 105
          - book_id: 54
            prizes_id: 106
          - book_id: 55
            prizes_id: 107
          - book_id: 55
            prizes_id: 108
          - book_id: 56
            prizes_id: 109
          - book_id: 56
            prizes_id: 110
          - book_id: 57
            prizes_id: 111
          - book_id: 57
            prizes_id: 112
        branch:
          - closed: false
            id: 53
            name: branch
          - closed: false
            id: 54
            name: branch
          - closed: false
            id: 55
            name: branch
          - closed: false
            id: 56
            name: branch
        chapter:
          - book_id: 54
            id: 105
            name: chapter
          - book_id: 54
            id: 106
            name: chapter
          - book_id: 55
            id: 107
            name: chapter
          - book_id: 55
            id: 108
            name: chapter
          - book_id: 56
            id: 109
            name: chapter
          - book_id: 56
            id: 110
            name: chapter
          - book_id: 57
            id: 111
            name: chapter
          - book_id: 57
            id: 112
            name: chapter
        desk:
          - branch_id: 53
            id: 53
            name: desk
          - branch_id: 54
            id: 54
            name: desk
          - branch_id: 55
            id: 55
            name: desk
          - branch_id: 56
            id: 56
            name: desk
        genre:
          - id: 53
            name: genre
          - id: 54
            name: genre
          - id: 55
            name: genre
          - id: 56
            name: genre
        loan:
          - book_id: 54
            id: 105
            name: loan
          - book_id: 54
            id: 106
            name: loan
          - book_id: 55
            id: 107
            name: loan
          - book_id: 55
            id: 108
            name: loan
          - book_id: 56
            id: 109
            name: loan
          - book_id: 56
            id: 110
            name: loan
          - book_id: 57
            id: 111
            name: loan
          - book_id: 57
            id: 112
            name: loan
        member:
          - id: 53
          - id: 54
          - id: 55
          - id: 56
        pass:
          - id: 53
            member_id: 53
          - id: 54
            member_id: 54
          - id: 55
            member_id: 55
          - id: 56
            member_id: 56
        prize:
          - id: 105
            name: prize
          - id: 106
            name: prize
          - id: 107
            name: prize
          - id: 108
            name: prize
          - id: 109
            name: prize
          - id: 110
            name: prize
          - id: 111
            name: prize
          - id: 112
            name: prize
        review:
          - book_id: 54
            id: 105
            name: review
          - book_id: 54
            id: 106
            name: review
          - book_id: 55
            id: 107
            name: review
          - book_id: 55
            id: 108
            name: review
          - book_id: 56
            id: 109
            name: review
          - book_id: 56
            id: 110
            name: review
          - book_id: 57
            id: 111
            name: review
          - book_id: 57
            id: 112
            name: review
        shelf:
          - id: 53
            name: shelf
          - id: 54
            name: shelf
          - id: 55
            name: shelf
          - id: 56
            name: shelf
        sign:
          - id: 53
            shelf_id: 53
            name: sign
          - id: 54
            shelf_id: 54
            name: sign
          - id: 55
            shelf_id: 55
            name: sign
          - id: 56
            shelf_id: 56
            name: sign
        writer:
          - id: 53
            name: writer
          - id: 54
            name: writer
          - id: 55
            name: writer
          - id: 56
            name: writer
    deleteAllHeld: &a29
      statements: &a4
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - select r1_0.book_id,r1_0.id,r1_0.name from Review r1_0 where r1_0.book_id=?
        - delete from Review where id=?
        - delete from Review where id=?
      result: "null"
      rows:
        book:
          - id: 58
            writer_id: 57
            name: book
          - id: 59
            writer_id: 58
            name: book
          - id: 60
            writer_id: 59
            name: book
          - id: 61
            writer_id: 60
            name: book
        book_genre:
          - books_id: 58
            genres_id: 57
          - books_id: 59
            genres_id: 58
          - books_id: 60
            genres_id: 59
          - books_id: 61
            genres_id: 60
        book_keywords:
          - book_id: 58
            keywords: word 0
          - book_id: 58
            keywords: word 1
          - book_id: 59
            keywords: word 0
          - book_id: 59
            keywords: word 1
          - book_id: 60
            keywords: word 0
          - book_id: 60
            keywords: word 1
          - book_id: 61
            keywords: word 0
          - book_id: 61
            keywords: word 1
        book_prize:
          - book_id: 58
            prizes_id: 113
          - book_id: 58
            prizes_id: 114
          - book_id: 59
            prizes_id: 115
          - book_id: 59
            prizes_id: 116
          - book_id: 60
            prizes_id: 117
          - book_id: 60
            prizes_id: 118
          - book_id: 61
            prizes_id: 119
          - book_id: 61
            prizes_id: 120
        branch:
          - closed: false
            id: 57
            name: branch
          - closed: false
            id: 58
            name: branch
          - closed: false
            id: 59
            name: branch
          - closed: false
            id: 60
            name: branch
        chapter:
          - book_id: 58
            id: 113
            name: chapter
          - book_id: 58
            id: 114
            name: chapter
          - book_id: 59
            id: 115
            name: chapter
          - book_id: 59
            id: 116
            name: chapter
          - book_id: 60
            id: 117
            name: chapter
          - book_id: 60
            id: 118
            name: chapter
          - book_id: 61
            id: 119
            name: chapter
          - book_id: 61
            id: 120
            name: chapter
        desk:
          - branch_id: 57
            id: 57
            name: desk
          - branch_id: 58
            id: 58
            name: desk
          - branch_id: 59
            id: 59
            name: desk
          - branch_id: 60
            id: 60
            name: desk
        genre:
          - id: 57
            name: genre
          - id: 58
            name: genre
          - id: 59
            name: genre
          - id: 60
            name: genre
        loan:
          - book_id: 58
            id: 113
            name: loan
          - book_id: 58
            id: 114
            name: loan
          - book_id: 59
            id: 115
            name: loan
          - book_id: 59
            id: 116
            name: loan
          - book_id: 60
            id: 117
            name: loan
          - book_id: 60
            id: 118
            name: loan
          - book_id: 61
            id: 119
            name: loan
          - book_id: 61
            id: 120
            name: loan
        member:
          - id: 57
          - id: 58
          - id: 59
          - id: 60
        pass:
          - id: 57
            member_id: 57
          - id: 58
            member_id: 58
          - id: 59
            member_id: 59
          - id: 60
            member_id: 60
        prize:
          - id: 113
            name: prize
          - id: 114
            name: prize
          - id: 115
            name: prize
          - id: 116
            name: prize
          - id: 117
            name: prize
          - id: 118
            name: prize
          - id: 119
            name: prize
          - id: 120
            name: prize
        review:
          - book_id: 59
            id: 115
            name: review
          - book_id: 59
            id: 116
            name: review
          - book_id: 60
            id: 117
            name: review
          - book_id: 60
            id: 118
            name: review
          - book_id: 61
            id: 119
            name: review
          - book_id: 61
            id: 120
            name: review
        shelf:
          - id: 57
            name: shelf
          - id: 58
            name: shelf
          - id: 59
            name: shelf
          - id: 60
            name: shelf
        sign:
          - id: 57
            shelf_id: 57
            name: sign
          - id: 58
            shelf_id: 58
            name: sign
          - id: 59
            shelf_id: 59
            name: sign
          - id: 60
            shelf_id: 60
            name: sign
        writer:
          - id: 57
            name: writer
          - id: 58
            name: writer
          - id: 59
            name: writer
          - id: 60
            name: writer
    deleteByClearingKey: &a30
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - select l1_0.book_id,l1_0.id,l1_0.name from Loan l1_0 where l1_0.book_id=? order by l1_0.id
        - delete from Loan where id=?
      result: "null"
      rows:
        book:
          - id: 62
            writer_id: 61
            name: book
          - id: 63
            writer_id: 62
            name: book
          - id: 64
            writer_id: 63
            name: book
          - id: 65
            writer_id: 64
            name: book
        book_genre:
          - books_id: 62
            genres_id: 61
          - books_id: 63
            genres_id: 62
          - books_id: 64
            genres_id: 63
          - books_id: 65
            genres_id: 64
        book_keywords:
          - book_id: 62
            keywords: word 0
          - book_id: 62
            keywords: word 1
          - book_id: 63
            keywords: word 0
          - book_id: 63
            keywords: word 1
          - book_id: 64
            keywords: word 0
          - book_id: 64
            keywords: word 1
          - book_id: 65
            keywords: word 0
          - book_id: 65
            keywords: word 1
        book_prize:
          - book_id: 62
            prizes_id: 121
          - book_id: 62
            prizes_id: 122
          - book_id: 63
            prizes_id: 123
          - book_id: 63
            prizes_id: 124
          - book_id: 64
            prizes_id: 125
          - book_id: 64
            prizes_id: 126
          - book_id: 65
            prizes_id: 127
          - book_id: 65
            prizes_id: 128
        branch:
          - closed: false
            id: 61
            name: branch
          - closed: false
            id: 62
            name: branch
          - closed: false
            id: 63
            name: branch
          - closed: false
            id: 64
            name: branch
        chapter:
          - book_id: 62
            id: 121
            name: chapter
          - book_id: 62
            id: 122
            name: chapter
          - book_id: 63
            id: 123
            name: chapter
          - book_id: 63
            id: 124
            name: chapter
          - book_id: 64
            id: 125
            name: chapter
          - book_id: 64
            id: 126
            name: chapter
          - book_id: 65
            id: 127
            name: chapter
          - book_id: 65
            id: 128
            name: chapter
        desk:
          - branch_id: 61
            id: 61
            name: desk
          - branch_id: 62
            id: 62
            name: desk
          - branch_id: 63
            id: 63
            name: desk
          - branch_id: 64
            id: 64
            name: desk
        genre:
          - id: 61
            name: genre
          - id: 62
            name: genre
          - id: 63
            name: genre
          - id: 64
            name: genre
        loan:
          - book_id: 62
            id: 122
            name: loan
          - book_id: 63
            id: 123
            name: loan
          - book_id: 63
            id: 124
            name: loan
          - book_id: 64
            id: 125
            name: loan
          - book_id: 64
            id: 126
            name: loan
          - book_id: 65
            id: 127
            name: loan
          - book_id: 65
            id: 128
            name: loan
        member:
          - id: 61
          - id: 62
          - id: 63
          - id: 64
        pass:
          - id: 61
            member_id: 61
          - id: 62
            member_id: 62
          - id: 63
            member_id: 63
          - id: 64
            member_id: 64
        prize:
          - id: 121
            name: prize
          - id: 122
            name: prize
          - id: 123
            name: prize
          - id: 124
            name: prize
          - id: 125
            name: prize
          - id: 126
            name: prize
          - id: 127
            name: prize
          - id: 128
            name: prize
        review:
          - book_id: 62
            id: 121
            name: review
          - book_id: 62
            id: 122
            name: review
          - book_id: 63
            id: 123
            name: review
          - book_id: 63
            id: 124
            name: review
          - book_id: 64
            id: 125
            name: review
          - book_id: 64
            id: 126
            name: review
          - book_id: 65
            id: 127
            name: review
          - book_id: 65
            id: 128
            name: review
        shelf:
          - id: 61
            name: shelf
          - id: 62
            name: shelf
          - id: 63
            name: shelf
          - id: 64
            name: shelf
        sign:
          - id: 61
            shelf_id: 61
            name: sign
          - id: 62
            shelf_id: 62
            name: sign
          - id: 63
            shelf_id: 63
            name: sign
          - id: 64
            shelf_id: 64
            name: sign
        writer:
          - id: 61
            name: writer
          - id: 62
            name: writer
          - id: 63
            name: writer
          - id: 64
            name: writer
    deleteByClearingOneToOne: &a31
      statements: &a5
        - select m1_0.id,p1_0.id from Member m1_0 left join Pass p1_0 on m1_0.id=p1_0.member_id where m1_0.id=?
        - delete from Pass where id=?
      result: "null"
      rows:
        book:
          - id: 66
            writer_id: 65
            name: book
          - id: 67
            writer_id: 66
            name: book
          - id: 68
            writer_id: 67
            name: book
          - id: 69
            writer_id: 68
            name: book
        book_genre:
          - books_id: 66
            genres_id: 65
          - books_id: 67
            genres_id: 66
          - books_id: 68
            genres_id: 67
          - books_id: 69
            genres_id: 68
        book_keywords:
          - book_id: 66
            keywords: word 0
          - book_id: 66
            keywords: word 1
          - book_id: 67
            keywords: word 0
          - book_id: 67
            keywords: word 1
          - book_id: 68
            keywords: word 0
          - book_id: 68
            keywords: word 1
          - book_id: 69
            keywords: word 0
          - book_id: 69
            keywords: word 1
        book_prize:
          - book_id: 66
            prizes_id: 129
          - book_id: 66
            prizes_id: 130
          - book_id: 67
            prizes_id: 131
          - book_id: 67
            prizes_id: 132
          - book_id: 68
            prizes_id: 133
          - book_id: 68
            prizes_id: 134
          - book_id: 69
            prizes_id: 135
          - book_id: 69
            prizes_id: 136
        branch:
          - closed: false
            id: 65
            name: branch
          - closed: false
            id: 66
            name: branch
          - closed: false
            id: 67
            name: branch
          - closed: false
            id: 68
            name: branch
        chapter:
          - book_id: 66
            id: 129
            name: chapter
          - book_id: 66
            id: 130
            name: chapter
          - book_id: 67
            id: 131
            name: chapter
          - book_id: 67
            id: 132
            name: chapter
          - book_id: 68
            id: 133
            name: chapter
          - book_id: 68
            id: 134
            name: chapter
          - book_id: 69
            id: 135
            name: chapter
          - book_id: 69
            id: 136
            name: chapter
        desk:
          - branch_id: 65
            id: 65
            name: desk
          - branch_id: 66
            id: 66
            name: desk
          - branch_id: 67
            id: 67
            name: desk
          - branch_id: 68
            id: 68
            name: desk
        genre:
          - id: 65
            name: genre
          - id: 66
            name: genre
          - id: 67
            name: genre
          - id: 68
            name: genre
        loan:
          - book_id: 66
            id: 129
            name: loan
          - book_id: 66
            id: 130
            name: loan
          - book_id: 67
            id: 131
            name: loan
          - book_id: 67
            id: 132
            name: loan
          - book_id: 68
            id: 133
            name: loan
          - book_id: 68
            id: 134
            name: loan
          - book_id: 69
            id: 135
            name: loan
          - book_id: 69
            id: 136
            name: loan
        member:
          - id: 65
          - id: 66
          - id: 67
          - id: 68
        pass:
          - id: 66
            member_id: 66
          - id: 67
            member_id: 67
          - id: 68
            member_id: 68
        prize:
          - id: 129
            name: prize
          - id: 130
            name: prize
          - id: 131
            name: prize
          - id: 132
            name: prize
          - id: 133
            name: prize
          - id: 134
            name: prize
          - id: 135
            name: prize
          - id: 136
            name: prize
        review:
          - book_id: 66
            id: 129
            name: review
          - book_id: 66
            id: 130
            name: review
          - book_id: 67
            id: 131
            name: review
          - book_id: 67
            id: 132
            name: review
          - book_id: 68
            id: 133
            name: review
          - book_id: 68
            id: 134
            name: review
          - book_id: 69
            id: 135
            name: review
          - book_id: 69
            id: 136
            name: review
        shelf:
          - id: 65
            name: shelf
          - id: 66
            name: shelf
          - id: 67
            name: shelf
          - id: 68
            name: shelf
        sign:
          - id: 65
            shelf_id: 65
            name: sign
          - id: 66
            shelf_id: 66
            name: sign
          - id: 67
            shelf_id: 67
            name: sign
          - id: 68
            shelf_id: 68
            name: sign
        writer:
          - id: 65
            name: writer
          - id: 66
            name: writer
          - id: 67
            name: writer
          - id: 68
            name: writer
    deleteByCriteria: &a32
      statements: &a3
        - delete from membership to_delete_ where to_delete_.member_id in (select m1_0.id from Member m1_0 where m1_0.id=?)
        - delete from Member m1_0 where m1_0.id=?
      result: "null"
      rows:
        book:
          - id: 70
            writer_id: 69
            name: book
          - id: 71
            writer_id: 70
            name: book
          - id: 72
            writer_id: 71
            name: book
          - id: 73
            writer_id: 72
            name: book
        book_genre:
          - books_id: 70
            genres_id: 69
          - books_id: 71
            genres_id: 70
          - books_id: 72
            genres_id: 71
          - books_id: 73
            genres_id: 72
        book_keywords:
          - book_id: 70
            keywords: word 0
          - book_id: 70
            keywords: word 1
          - book_id: 71
            keywords: word 0
          - book_id: 71
            keywords: word 1
          - book_id: 72
            keywords: word 0
          - book_id: 72
            keywords: word 1
          - book_id: 73
            keywords: word 0
          - book_id: 73
            keywords: word 1
        book_prize:
          - book_id: 70
            prizes_id: 137
          - book_id: 70
            prizes_id: 138
          - book_id: 71
            prizes_id: 139
          - book_id: 71
            prizes_id: 140
          - book_id: 72
            prizes_id: 141
          - book_id: 72
            prizes_id: 142
          - book_id: 73
            prizes_id: 143
          - book_id: 73
            prizes_id: 144
        branch:
          - closed: false
            id: 69
            name: branch
          - closed: false
            id: 70
            name: branch
          - closed: false
            id: 71
            name: branch
          - closed: false
            id: 72
            name: branch
        chapter:
          - book_id: 70
            id: 137
            name: chapter
          - book_id: 70
            id: 138
            name: chapter
          - book_id: 71
            id: 139
            name: chapter
          - book_id: 71
            id: 140
            name: chapter
          - book_id: 72
            id: 141
            name: chapter
          - book_id: 72
            id: 142
            name: chapter
          - book_id: 73
            id: 143
            name: chapter
          - book_id: 73
            id: 144
            name: chapter
        desk:
          - branch_id: 69
            id: 69
            name: desk
          - branch_id: 70
            id: 70
            name: desk
          - branch_id: 71
            id: 71
            name: desk
          - branch_id: 72
            id: 72
            name: desk
        genre:
          - id: 69
            name: genre
          - id: 70
            name: genre
          - id: 71
            name: genre
          - id: 72
            name: genre
        loan:
          - book_id: 70
            id: 137
            name: loan
          - book_id: 70
            id: 138
            name: loan
          - book_id: 71
            id: 139
            name: loan
          - book_id: 71
            id: 140
            name: loan
          - book_id: 72
            id: 141
            name: loan
          - book_id: 72
            id: 142
            name: loan
          - book_id: 73
            id: 143
            name: loan
          - book_id: 73
            id: 144
            name: loan
        member:
          - id: 70
          - id: 71
          - id: 72
        pass:
          - id: 70
            member_id: 70
          - id: 71
            member_id: 71
          - id: 72
            member_id: 72
        prize:
          - id: 137
            name: prize
          - id: 138
            name: prize
          - id: 139
            name: prize
          - id: 140
            name: prize
          - id: 141
            name: prize
          - id: 142
            name: prize
          - id: 143
            name: prize
          - id: 144
            name: prize
        review:
          - book_id: 70
            id: 137
            name: review
          - book_id: 70
            id: 138
            name: review
          - book_id: 71
            id: 139
            name: review
          - book_id: 71
            id: 140
            name: review
          - book_id: 72
            id: 141
            name: review
          - book_id: 72
            id: 142
            name: review
          - book_id: 73
            id: 143
            name: review
          - book_id: 73
            id: 144
            name: review
        shelf:
          - id: 69
            name: shelf
          - id: 70
            name: shelf
          - id: 71
            name: shelf
          - id: 72
            name: shelf
        sign:
          - id: 69
            shelf_id: 69
            name: sign
          - id: 70
            shelf_id: 70
            name: sign
          - id: 71
            shelf_id: 71
            name: sign
          - id: 72
            shelf_id: 72
            name: sign
        writer:
          - id: 69
            name: writer
          - id: 70
            name: writer
          - id: 71
            name: writer
          - id: 72
            name: writer
    deleteBySpecification: &a33
      statements: *a3
      result: "null"
      rows:
        book:
          - id: 74
            writer_id: 73
            name: book
          - id: 75
            writer_id: 74
            name: book
          - id: 76
            writer_id: 75
            name: book
          - id: 77
            writer_id: 76
            name: book
        book_genre:
          - books_id: 74
            genres_id: 73
          - books_id: 75
            genres_id: 74
          - books_id: 76
            genres_id: 75
          - books_id: 77
            genres_id: 76
        book_keywords:
          - book_id: 74
            keywords: word 0
          - book_id: 74
            keywords: word 1
          - book_id: 75
            keywords: word 0
          - book_id: 75
            keywords: word 1
          - book_id: 76
            keywords: word 0
          - book_id: 76
            keywords: word 1
          - book_id: 77
            keywords: word 0
          - book_id: 77
            keywords: word 1
        book_prize:
          - book_id: 74
            prizes_id: 145
          - book_id: 74
            prizes_id: 146
          - book_id: 75
            prizes_id: 147
          - book_id: 75
            prizes_id: 148
          - book_id: 76
            prizes_id: 149
          - book_id: 76
            prizes_id: 150
          - book_id: 77
            prizes_id: 151
          - book_id: 77
            prizes_id: 152
        branch:
          - closed: false
            id: 73
            name: branch
          - closed: false
            id: 74
            name: branch
          - closed: false
            id: 75
            name: branch
          - closed: false
            id: 76
            name: branch
        chapter:
          - book_id: 74
            id: 145
            name: chapter
          - book_id: 74
            id: 146
            name: chapter
          - book_id: 75
            id: 147
            name: chapter
          - book_id: 75
            id: 148
            name: chapter
          - book_id: 76
            id: 149
            name: chapter
          - book_id: 76
            id: 150
            name: chapter
          - book_id: 77
            id: 151
            name: chapter
          - book_id: 77
            id: 152
            name: chapter
        desk:
          - branch_id: 73
            id: 73
            name: desk
          - branch_id: 74
            id: 74
            name: desk
          - branch_id: 75
            id: 75
            name: desk
          - branch_id: 76
            id: 76
            name: desk
        genre:
          - id: 73
            name: genre
          - id: 74
            name: genre
          - id: 75
            name: genre
          - id: 76
            name: genre
        loan:
          - book_id: 74
            id: 145
            name: loan
          - book_id: 74
            id: 146
            name: loan
          - book_id: 75
            id: 147
            name: loan
          - book_id: 75
            id: 148
            name: loan
          - book_id: 76
            id: 149
            name: loan
          - book_id: 76
            id: 150
            name: loan
          - book_id: 77
            id: 151
            name: loan
          - book_id: 77
            id: 152
            name: loan
        member:
          - id: 74
          - id: 75
          - id: 76
        pass:
          - id: 74
            member_id: 74
          - id: 75
            member_id: 75
          - id: 76
            member_id: 76
        prize:
          - id: 145
            name: prize
          - id: 146
            name: prize
          - id: 147
            name: prize
          - id: 148
            name: prize
          - id: 149
            name: prize
          - id: 150
            name: prize
          - id: 151
            name: prize
          - id: 152
            name: prize
        review:
          - book_id: 74
            id: 145
            name: review
          - book_id: 74
            id: 146
            name: review
          - book_id: 75
            id: 147
            name: review
          - book_id: 75
            id: 148
            name: review
          - book_id: 76
            id: 149
            name: review
          - book_id: 76
            id: 150
            name: review
          - book_id: 77
            id: 151
            name: review
          - book_id: 77
            id: 152
            name: review
        shelf:
          - id: 73
            name: shelf
          - id: 74
            name: shelf
          - id: 75
            name: shelf
          - id: 76
            name: shelf
        sign:
          - id: 73
            shelf_id: 73
            name: sign
          - id: 74
            shelf_id: 74
            name: sign
          - id: 75
            shelf_id: 75
            name: sign
          - id: 76
            shelf_id: 76
            name: sign
        writer:
          - id: 73
            name: writer
          - id: 74
            name: writer
          - id: 75
            name: writer
          - id: 76
            name: writer
    deleteByTakingOut: &a34
      statements: *a4
      result: "null"
      rows:
        book:
          - id: 78
            writer_id: 77
            name: book
          - id: 79
            writer_id: 78
            name: book
          - id: 80
            writer_id: 79
            name: book
          - id: 81
            writer_id: 80
            name: book
        book_genre:
          - books_id: 78
            genres_id: 77
          - books_id: 79
            genres_id: 78
          - books_id: 80
            genres_id: 79
          - books_id: 81
            genres_id: 80
        book_keywords:
          - book_id: 78
            keywords: word 0
          - book_id: 78
            keywords: word 1
          - book_id: 79
            keywords: word 0
          - book_id: 79
            keywords: word 1
          - book_id: 80
            keywords: word 0
          - book_id: 80
            keywords: word 1
          - book_id: 81
            keywords: word 0
          - book_id: 81
            keywords: word 1
        book_prize:
          - book_id: 78
            prizes_id: 153
          - book_id: 78
            prizes_id: 154
          - book_id: 79
            prizes_id: 155
          - book_id: 79
            prizes_id: 156
          - book_id: 80
            prizes_id: 157
          - book_id: 80
            prizes_id: 158
          - book_id: 81
            prizes_id: 159
          - book_id: 81
            prizes_id: 160
        branch:
          - closed: false
            id: 77
            name: branch
          - closed: false
            id: 78
            name: branch
          - closed: false
            id: 79
            name: branch
          - closed: false
            id: 80
            name: branch
        chapter:
          - book_id: 78
            id: 153
            name: chapter
          - book_id: 78
            id: 154
            name: chapter
          - book_id: 79
            id: 155
            name: chapter
          - book_id: 79
            id: 156
            name: chapter
          - book_id: 80
            id: 157
            name: chapter
          - book_id: 80
            id: 158
            name: chapter
          - book_id: 81
            id: 159
            name: chapter
          - book_id: 81
            id: 160
            name: chapter
        desk:
          - branch_id: 77
            id: 77
            name: desk
          - branch_id: 78
            id: 78
            name: desk
          - branch_id: 79
            id: 79
            name: desk
          - branch_id: 80
            id: 80
            name: desk
        genre:
          - id: 77
            name: genre
          - id: 78
            name: genre
          - id: 79
            name: genre
          - id: 80
            name: genre
        loan:
          - book_id: 78
            id: 153
            name: loan
          - book_id: 78
            id: 154
            name: loan
          - book_id: 79
            id: 155
            name: loan
          - book_id: 79
            id: 156
            name: loan
          - book_id: 80
            id: 157
            name: loan
          - book_id: 80
            id: 158
            name: loan
          - book_id: 81
            id: 159
            name: loan
          - book_id: 81
            id: 160
            name: loan
        member:
          - id: 77
          - id: 78
          - id: 79
          - id: 80
        pass:
          - id: 77
            member_id: 77
          - id: 78
            member_id: 78
          - id: 79
            member_id: 79
          - id: 80
            member_id: 80
        prize:
          - id: 153
            name: prize
          - id: 154
            name: prize
          - id: 155
            name: prize
          - id: 156
            name: prize
          - id: 157
            name: prize
          - id: 158
            name: prize
          - id: 159
            name: prize
          - id: 160
            name: prize
        review:
          - book_id: 79
            id: 155
            name: review
          - book_id: 79
            id: 156
            name: review
          - book_id: 80
            id: 157
            name: review
          - book_id: 80
            id: 158
            name: review
          - book_id: 81
            id: 159
            name: review
          - book_id: 81
            id: 160
            name: review
        shelf:
          - id: 77
            name: shelf
          - id: 78
            name: shelf
          - id: 79
            name: shelf
          - id: 80
            name: shelf
        sign:
          - id: 77
            shelf_id: 77
            name: sign
          - id: 78
            shelf_id: 78
            name: sign
          - id: 79
            shelf_id: 79
            name: sign
          - id: 80
            shelf_id: 80
            name: sign
        writer:
          - id: 77
            name: writer
          - id: 78
            name: writer
          - id: 79
            name: writer
          - id: 80
            name: writer
    deleteFromBag: &a35
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - select p1_0.Book_id,p1_1.id,p1_1.name from Book_Prize p1_0 join Prize p1_1 on p1_1.id=p1_0.prizes_id where p1_0.Book_id=?
        - delete from Book_Prize where Book_id=? and prizes_id=?
      result: "null"
      rows:
        book:
          - id: 82
            writer_id: 81
            name: book
          - id: 83
            writer_id: 82
            name: book
          - id: 84
            writer_id: 83
            name: book
          - id: 85
            writer_id: 84
            name: book
        book_genre:
          - books_id: 82
            genres_id: 81
          - books_id: 83
            genres_id: 82
          - books_id: 84
            genres_id: 83
          - books_id: 85
            genres_id: 84
        book_keywords:
          - book_id: 82
            keywords: word 0
          - book_id: 82
            keywords: word 1
          - book_id: 83
            keywords: word 0
          - book_id: 83
            keywords: word 1
          - book_id: 84
            keywords: word 0
          - book_id: 84
            keywords: word 1
          - book_id: 85
            keywords: word 0
          - book_id: 85
            keywords: word 1
        book_prize:
          - book_id: 82
            prizes_id: 162
          - book_id: 83
            prizes_id: 163
          - book_id: 83
            prizes_id: 164
          - book_id: 84
            prizes_id: 165
          - book_id: 84
            prizes_id: 166
          - book_id: 85
            prizes_id: 167
          - book_id: 85
            prizes_id: 168
        branch:
          - closed: false
            id: 81
            name: branch
          - closed: false
            id: 82
            name: branch
          - closed: false
            id: 83
            name: branch
          - closed: false
            id: 84
            name: branch
        chapter:
          - book_id: 82
            id: 161
            name: chapter
          - book_id: 82
            id: 162
            name: chapter
          - book_id: 83
            id: 163
            name: chapter
          - book_id: 83
            id: 164
            name: chapter
          - book_id: 84
            id: 165
            name: chapter
          - book_id: 84
            id: 166
            name: chapter
          - book_id: 85
            id: 167
            name: chapter
          - book_id: 85
            id: 168
            name: chapter
        desk:
          - branch_id: 81
            id: 81
            name: desk
          - branch_id: 82
            id: 82
            name: desk
          - branch_id: 83
            id: 83
            name: desk
          - branch_id: 84
            id: 84
            name: desk
        genre:
          - id: 81
            name: genre
          - id: 82
            name: genre
          - id: 83
            name: genre
          - id: 84
            name: genre
        loan:
          - book_id: 82
            id: 161
            name: loan
          - book_id: 82
            id: 162
            name: loan
          - book_id: 83
            id: 163
            name: loan
          - book_id: 83
            id: 164
            name: loan
          - book_id: 84
            id: 165
            name: loan
          - book_id: 84
            id: 166
            name: loan
          - book_id: 85
            id: 167
            name: loan
          - book_id: 85
            id: 168
            name: loan
        member:
          - id: 81
          - id: 82
          - id: 83
          - id: 84
        pass:
          - id: 81
            member_id: 81
          - id: 82
            member_id: 82
          - id: 83
            member_id: 83
          - id: 84
            member_id: 84
        prize:
          - id: 161
            name: prize
          - id: 162
            name: prize
          - id: 163
            name: prize
          - id: 164
            name: prize
          - id: 165
            name: prize
          - id: 166
            name: prize
          - id: 167
            name: prize
          - id: 168
            name: prize
        review:
          - book_id: 82
            id: 161
            name: review
          - book_id: 82
            id: 162
            name: review
          - book_id: 83
            id: 163
            name: review
          - book_id: 83
            id: 164
            name: review
          - book_id: 84
            id: 165
            name: review
          - book_id: 84
            id: 166
            name: review
          - book_id: 85
            id: 167
            name: review
          - book_id: 85
            id: 168
            name: review
        shelf:
          - id: 81
            name: shelf
          - id: 82
            name: shelf
          - id: 83
            name: shelf
          - id: 84
            name: shelf
        sign:
          - id: 81
            shelf_id: 81
            name: sign
          - id: 82
            shelf_id: 82
            name: sign
          - id: 83
            shelf_id: 83
            name: sign
          - id: 84
            shelf_id: 84
            name: sign
        writer:
          - id: 81
            name: writer
          - id: 82
            name: writer
          - id: 83
            name: writer
          - id: 84
            name: writer
    deleteFromInverseSide: &a36
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - select g1_0.books_id,g1_1.id,g1_1.name from Book_Genre g1_0 join Genre g1_1 on g1_1.id=g1_0.genres_id where g1_0.books_id=?
        - select b1_0.genres_id,b1_1.id,b1_1.name,b1_1.writer_id from Book_Genre b1_0 join Book b1_1 on b1_1.id=b1_0.books_id where b1_0.genres_id=?
        - delete from Book_Genre where books_id=?
      result: "null"
      rows:
        book:
          - id: 86
            writer_id: 85
            name: book
          - id: 87
            writer_id: 86
            name: book
          - id: 88
            writer_id: 87
            name: book
          - id: 89
            writer_id: 88
            name: book
        book_genre:
          - books_id: 87
            genres_id: 86
          - books_id: 88
            genres_id: 87
          - books_id: 89
            genres_id: 88
        book_keywords:
          - book_id: 86
            keywords: word 0
          - book_id: 86
            keywords: word 1
          - book_id: 87
            keywords: word 0
          - book_id: 87
            keywords: word 1
          - book_id: 88
            keywords: word 0
          - book_id: 88
            keywords: word 1
          - book_id: 89
            keywords: word 0
          - book_id: 89
            keywords: word 1
        book_prize:
          - book_id: 86
            prizes_id: 169
          - book_id: 86
            prizes_id: 170
          - book_id: 87
            prizes_id: 171
          - book_id: 87
            prizes_id: 172
          - book_id: 88
            prizes_id: 173
          - book_id: 88
            prizes_id: 174
          - book_id: 89
            prizes_id: 175
          - book_id: 89
            prizes_id: 176
        branch:
          - closed: false
            id: 85
            name: branch
          - closed: false
            id: 86
            name: branch
          - closed: false
            id: 87
            name: branch
          - closed: false
            id: 88
            name: branch
        chapter:
          - book_id: 86
            id: 169
            name: chapter
          - book_id: 86
            id: 170
            name: chapter
          - book_id: 87
            id: 171
            name: chapter
          - book_id: 87
            id: 172
            name: chapter
          - book_id: 88
            id: 173
            name: chapter
          - book_id: 88
            id: 174
            name: chapter
          - book_id: 89
            id: 175
            name: chapter
          - book_id: 89
            id: 176
            name: chapter
        desk:
          - branch_id: 85
            id: 85
            name: desk
          - branch_id: 86
            id: 86
            name: desk
          - branch_id: 87
            id: 87
            name: desk
          - branch_id: 88
            id: 88
            name: desk
        genre:
          - id: 85
            name: genre
          - id: 86
            name: genre
          - id: 87
            name: genre
          - id: 88
            name: genre
        loan:
          - book_id: 86
            id: 169
            name: loan
          - book_id: 86
            id: 170
            name: loan
          - book_id: 87
            id: 171
            name: loan
          - book_id: 87
            id: 172
            name: loan
          - book_id: 88
            id: 173
            name: loan
          - book_id: 88
            id: 174
            name: loan
          - book_id: 89
            id: 175
            name: loan
          - book_id: 89
            id: 176
            name: loan
        member:
          - id: 85
          - id: 86
          - id: 87
          - id: 88
        pass:
          - id: 85
            member_id: 85
          - id: 86
            member_id: 86
          - id: 87
            member_id: 87
          - id: 88
            member_id: 88
        prize:
          - id: 169
            name: prize
          - id: 170
            name: prize
          - id: 171
            name: prize
          - id: 172
            name: prize
          - id: 173
            name: prize
          - id: 174
            name: prize
          - id: 175
            name: prize
          - id: 176
            name: prize
        review:
          - book_id: 86
            id: 169
            name: review
          - book_id: 86
            id: 170
            name: review
          - book_id: 87
            id: 171
            name: review
          - book_id: 87
            id: 172
            name: review
          - book_id: 88
            id: 173
            name: review
          - book_id: 88
            id: 174
            name: review
          - book_id: 89
            id: 175
            name: review
          - book_id: 89
            id: 176
            name: review
        shelf:
          - id: 85
            name: shelf
          - id: 86
            name: shelf
          - id: 87
            name: shelf
          - id: 88
            name: shelf
        sign:
          - id: 85
            shelf_id: 85
            name: sign
          - id: 86
            shelf_id: 86
            name: sign
          - id: 87
            shelf_id: 87
            name: sign
          - id: 88
            shelf_id: 88
            name: sign
        writer:
          - id: 85
            name: writer
          - id: 86
            name: writer
          - id: 87
            name: writer
          - id: 88
            name: writer
    deleteHeld: &a37
      statements: &a6
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - select r1_0.book_id,r1_0.id,r1_0.name from Review r1_0 where r1_0.book_id=?
        - delete from Review where id=?
      result: "null"
      rows:
        book:
          - id: 90
            writer_id: 89
            name: book
          - id: 91
            writer_id: 90
            name: book
          - id: 92
            writer_id: 91
            name: book
          - id: 93
            writer_id: 92
            name: book
        book_genre:
          - books_id: 90
            genres_id: 89
          - books_id: 91
            genres_id: 90
          - books_id: 92
            genres_id: 91
          - books_id: 93
            genres_id: 92
        book_keywords:
          - book_id: 90
            keywords: word 0
          - book_id: 90
            keywords: word 1
          - book_id: 91
            keywords: word 0
          - book_id: 91
            keywords: word 1
          - book_id: 92
            keywords: word 0
          - book_id: 92
            keywords: word 1
          - book_id: 93
            keywords: word 0
          - book_id: 93
            keywords: word 1
        book_prize:
          - book_id: 90
            prizes_id: 177
          - book_id: 90
            prizes_id: 178
          - book_id: 91
            prizes_id: 179
          - book_id: 91
            prizes_id: 180
          - book_id: 92
            prizes_id: 181
          - book_id: 92
            prizes_id: 182
          - book_id: 93
            prizes_id: 183
          - book_id: 93
            prizes_id: 184
        branch:
          - closed: false
            id: 89
            name: branch
          - closed: false
            id: 90
            name: branch
          - closed: false
            id: 91
            name: branch
          - closed: false
            id: 92
            name: branch
        chapter:
          - book_id: 90
            id: 177
            name: chapter
          - book_id: 90
            id: 178
            name: chapter
          - book_id: 91
            id: 179
            name: chapter
          - book_id: 91
            id: 180
            name: chapter
          - book_id: 92
            id: 181
            name: chapter
          - book_id: 92
            id: 182
            name: chapter
          - book_id: 93
            id: 183
            name: chapter
          - book_id: 93
            id: 184
            name: chapter
        desk:
          - branch_id: 89
            id: 89
            name: desk
          - branch_id: 90
            id: 90
            name: desk
          - branch_id: 91
            id: 91
            name: desk
          - branch_id: 92
            id: 92
            name: desk
        genre:
          - id: 89
            name: genre
          - id: 90
            name: genre
          - id: 91
            name: genre
          - id: 92
            name: genre
        loan:
          - book_id: 90
            id: 177
            name: loan
          - book_id: 90
            id: 178
            name: loan
          - book_id: 91
            id: 179
            name: loan
          - book_id: 91
            id: 180
            name: loan
          - book_id: 92
            id: 181
            name: loan
          - book_id: 92
            id: 182
            name: loan
          - book_id: 93
            id: 183
            name: loan
          - book_id: 93
            id: 184
            name: loan
        member:
          - id: 89
          - id: 90
          - id: 91
          - id: 92
        pass:
          - id: 89
            member_id: 89
          - id: 90
            member_id: 90
          - id: 91
            member_id: 91
          - id: 92
            member_id: 92
        prize:
          - id: 177
            name: prize
          - id: 178
            name: prize
          - id: 179
            name: prize
          - id: 180
            name: prize
          - id: 181
            name: prize
          - id: 182
            name: prize
          - id: 183
            name: prize
          - id: 184
            name: prize
        review:
          - book_id: 90
            id: 178
            name: review
          - book_id: 91
            id: 179
            name: review
          - book_id: 91
            id: 180
            name: review
          - book_id: 92
            id: 181
            name: review
          - book_id: 92
            id: 182
            name: review
          - book_id: 93
            id: 183
            name: review
          - book_id: 93
            id: 184
            name: review
        shelf:
          - id: 89
            name: shelf
          - id: 90
            name: shelf
          - id: 91
            name: shelf
          - id: 92
            name: shelf
        sign:
          - id: 89
            shelf_id: 89
            name: sign
          - id: 90
            shelf_id: 90
            name: sign
          - id: 91
            shelf_id: 91
            name: sign
          - id: 92
            shelf_id: 92
            name: sign
        writer:
          - id: 89
            name: writer
          - id: 90
            name: writer
          - id: 91
            name: writer
          - id: 92
            name: writer
    deleteHeldByEagerOneToOne: &a38
      statements:
        - select p1_0.id,m1_0.id from Pass p1_0 left join Member m1_0 on m1_0.id=p1_0.member_id where p1_0.id=?
        - delete from Pass where id=?
      result: "null"
      rows:
        book:
          - id: 94
            writer_id: 93
            name: book
          - id: 95
            writer_id: 94
            name: book
          - id: 96
            writer_id: 95
            name: book
          - id: 97
            writer_id: 96
            name: book
        book_genre:
          - books_id: 94
            genres_id: 93
          - books_id: 95
            genres_id: 94
          - books_id: 96
            genres_id: 95
          - books_id: 97
            genres_id: 96
        book_keywords:
          - book_id: 94
            keywords: word 0
          - book_id: 94
            keywords: word 1
          - book_id: 95
            keywords: word 0
          - book_id: 95
            keywords: word 1
          - book_id: 96
            keywords: word 0
          - book_id: 96
            keywords: word 1
          - book_id: 97
            keywords: word 0
          - book_id: 97
            keywords: word 1
        book_prize:
          - book_id: 94
            prizes_id: 185
          - book_id: 94
            prizes_id: 186
          - book_id: 95
            prizes_id: 187
          - book_id: 95
            prizes_id: 188
          - book_id: 96
            prizes_id: 189
          - book_id: 96
            prizes_id: 190
          - book_id: 97
            prizes_id: 191
          - book_id: 97
            prizes_id: 192
        branch:
          - closed: false
            id: 93
            name: branch
          - closed: false
            id: 94
            name: branch
          - closed: false
            id: 95
            name: branch
          - closed: false
            id: 96
            name: branch
        chapter:
          - book_id: 94
            id: 185
            name: chapter
          - book_id: 94
            id: 186
            name: chapter
          - book_id: 95
            id: 187
            name: chapter
          - book_id: 95
            id: 188
            name: chapter
          - book_id: 96
            id: 189
            name: chapter
          - book_id: 96
            id: 190
            name: chapter
          - book_id: 97
            id: 191
            name: chapter
          - book_id: 97
            id: 192
            name: chapter
        desk:
          - branch_id: 93
            id: 93
            name: desk
          - branch_id: 94
            id: 94
            name: desk
          - branch_id: 95
            id: 95
            name: desk
          - branch_id: 96
            id: 96
            name: desk
        genre:
          - id: 93
            name: genre
          - id: 94
            name: genre
          - id: 95
            name: genre
          - id: 96
            name: genre
        loan:
          - book_id: 94
            id: 185
            name: loan
          - book_id: 94
            id: 186
            name: loan
          - book_id: 95
            id: 187
            name: loan
          - book_id: 95
            id: 188
            name: loan
          - book_id: 96
            id: 189
            name: loan
          - book_id: 96
            id: 190
            name: loan
          - book_id: 97
            id: 191
            name: loan
          - book_id: 97
            id: 192
            name: loan
        member:
          - id: 93
          - id: 94
          - id: 95
          - id: 96
        pass:
          - id: 94
            member_id: 94
          - id: 95
            member_id: 95
          - id: 96
            member_id: 96
        prize:
          - id: 185
            name: prize
          - id: 186
            name: prize
          - id: 187
            name: prize
          - id: 188
            name: prize
          - id: 189
            name: prize
          - id: 190
            name: prize
          - id: 191
            name: prize
          - id: 192
            name: prize
        review:
          - book_id: 94
            id: 185
            name: review
          - book_id: 94
            id: 186
            name: review
          - book_id: 95
            id: 187
            name: review
          - book_id: 95
            id: 188
            name: review
          - book_id: 96
            id: 189
            name: review
          - book_id: 96
            id: 190
            name: review
          - book_id: 97
            id: 191
            name: review
          - book_id: 97
            id: 192
            name: review
        shelf:
          - id: 93
            name: shelf
          - id: 94
            name: shelf
          - id: 95
            name: shelf
          - id: 96
            name: shelf
        sign:
          - id: 93
            shelf_id: 93
            name: sign
          - id: 94
            shelf_id: 94
            name: sign
          - id: 95
            shelf_id: 95
            name: sign
          - id: 96
            shelf_id: 96
            name: sign
        writer:
          - id: 93
            name: writer
          - id: 94
            name: writer
          - id: 95
            name: writer
          - id: 96
            name: writer
    deleteHeldByEagerParent: &a39
      statements:
        - select s1_0.id,s1_0.name,s2_0.id,s2_0.name from Sign s1_0 left join Shelf s2_0 on s2_0.id=s1_0.shelf_id where s1_0.id=?
        - select s1_0.shelf_id,s1_0.id,s1_0.name from Sign s1_0 where s1_0.shelf_id=?
        - delete from Sign where id=?
      result: "null"
      rows:
        book:
          - id: 100
            writer_id: 99
            name: book
          - id: 101
            writer_id: 100
            name: book
          - id: 98
            writer_id: 97
            name: book
          - id: 99
            writer_id: 98
            name: book
        book_genre:
          - books_id: 100
            genres_id: 99
          - books_id: 101
            genres_id: 100
          - books_id: 98
            genres_id: 97
          - books_id: 99
            genres_id: 98
        book_keywords:
          - book_id: 100
            keywords: word 0
          - book_id: 100
            keywords: word 1
          - book_id: 101
            keywords: word 0
          - book_id: 101
            keywords: word 1
          - book_id: 98
            keywords: word 0
          - book_id: 98
            keywords: word 1
          - book_id: 99
            keywords: word 0
          - book_id: 99
            keywords: word 1
        book_prize:
          - book_id: 100
            prizes_id: 197
          - book_id: 100
            prizes_id: 198
          - book_id: 101
            prizes_id: 199
          - book_id: 101
            prizes_id: 200
          - book_id: 98
            prizes_id: 193
          - book_id: 98
            prizes_id: 194
          - book_id: 99
            prizes_id: 195
          - book_id: 99
            prizes_id: 196
        branch:
          - closed: false
            id: 100
            name: branch
          - closed: false
            id: 97
            name: branch
          - closed: false
            id: 98
            name: branch
          - closed: false
            id: 99
            name: branch
        chapter:
          - book_id: 100
            id: 197
            name: chapter
          - book_id: 100
            id: 198
            name: chapter
          - book_id: 101
            id: 199
            name: chapter
          - book_id: 101
            id: 200
            name: chapter
          - book_id: 98
            id: 193
            name: chapter
          - book_id: 98
            id: 194
            name: chapter
          - book_id: 99
            id: 195
            name: chapter
          - book_id: 99
            id: 196
            name: chapter
        desk:
          - branch_id: 100
            id: 100
            name: desk
          - branch_id: 97
            id: 97
            name: desk
          - branch_id: 98
            id: 98
            name: desk
          - branch_id: 99
            id: 99
            name: desk
        genre:
          - id: 100
            name: genre
          - id: 97
            name: genre
          - id: 98
            name: genre
          - id: 99
            name: genre
        loan:
          - book_id: 100
            id: 197
            name: loan
          - book_id: 100
            id: 198
            name: loan
          - book_id: 101
            id: 199
            name: loan
          - book_id: 101
            id: 200
            name: loan
          - book_id: 98
            id: 193
            name: loan
          - book_id: 98
            id: 194
            name: loan
          - book_id: 99
            id: 195
            name: loan
          - book_id: 99
            id: 196
            name: loan
        member:
          - id: 100
          - id: 97
          - id: 98
          - id: 99
        pass:
          - id: 100
            member_id: 100
          - id: 97
            member_id: 97
          - id: 98
            member_id: 98
          - id: 99
            member_id: 99
        prize:
          - id: 193
            name: prize
          - id: 194
            name: prize
          - id: 195
            name: prize
          - id: 196
            name: prize
          - id: 197
            name: prize
          - id: 198
            name: prize
          - id: 199
            name: prize
          - id: 200
            name: prize
        review:
          - book_id: 100
            id: 197
            name: review
          - book_id: 100
            id: 198
            name: review
          - book_id: 101
            id: 199
            name: review
          - book_id: 101
            id: 200
            name: review
          - book_id: 98
            id: 193
            name: review
          - book_id: 98
            id: 194
            name: review
          - book_id: 99
            id: 195
            name: review
          - book_id: 99
            id: 196
            name: review
        shelf:
          - id: 100
            name: shelf
          - id: 97
            name: shelf
          - id: 98
            name: shelf
          - id: 99
            name: shelf
        sign:
          - id: 100
            shelf_id: 100
            name: sign
          - id: 98
            shelf_id: 98
            name: sign
          - id: 99
            shelf_id: 99
            name: sign
        writer:
          - id: 100
            name: writer
          - id: 97
            name: writer
          - id: 98
            name: writer
          - id: 99
            name: writer
    deleteHeldById: &a40
      statements: *a4
      result: "null"
      rows:
        book:
          - id: 102
            writer_id: 101
            name: book
          - id: 103
            writer_id: 102
            name: book
          - id: 104
            writer_id: 103
            name: book
          - id: 105
            writer_id: 104
            name: book
        book_genre:
          - books_id: 102
            genres_id: 101
          - books_id: 103
            genres_id: 102
          - books_id: 104
            genres_id: 103
          - books_id: 105
            genres_id: 104
        book_keywords:
          - book_id: 102
            keywords: word 0
          - book_id: 102
            keywords: word 1
          - book_id: 103
            keywords: word 0
          - book_id: 103
            keywords: word 1
          - book_id: 104
            keywords: word 0
          - book_id: 104
            keywords: word 1
          - book_id: 105
            keywords: word 0
          - book_id: 105
            keywords: word 1
        book_prize:
          - book_id: 102
            prizes_id: 201
          - book_id: 102
            prizes_id: 202
          - book_id: 103
            prizes_id: 203
          - book_id: 103
            prizes_id: 204
          - book_id: 104
            prizes_id: 205
          - book_id: 104
            prizes_id: 206
          - book_id: 105
            prizes_id: 207
          - book_id: 105
            prizes_id: 208
        branch:
          - closed: false
            id: 101
            name: branch
          - closed: false
            id: 102
            name: branch
          - closed: false
            id: 103
            name: branch
          - closed: false
            id: 104
            name: branch
        chapter:
          - book_id: 102
            id: 201
            name: chapter
          - book_id: 102
            id: 202
            name: chapter
          - book_id: 103
            id: 203
            name: chapter
          - book_id: 103
            id: 204
            name: chapter
          - book_id: 104
            id: 205
            name: chapter
          - book_id: 104
            id: 206
            name: chapter
          - book_id: 105
            id: 207
            name: chapter
          - book_id: 105
            id: 208
            name: chapter
        desk:
          - branch_id: 101
            id: 101
            name: desk
          - branch_id: 102
            id: 102
            name: desk
          - branch_id: 103
            id: 103
            name: desk
          - branch_id: 104
            id: 104
            name: desk
        genre:
          - id: 101
            name: genre
          - id: 102
            name: genre
          - id: 103
            name: genre
          - id: 104
            name: genre
        loan:
          - book_id: 102
            id: 201
            name: loan
          - book_id: 102
            id: 202
            name: loan
          - book_id: 103
            id: 203
            name: loan
          - book_id: 103
            id: 204
            name: loan
          - book_id: 104
            id: 205
            name: loan
          - book_id: 104
            id: 206
            name: loan
          - book_id: 105
            id: 207
            name: loan
          - book_id: 105
            id: 208
            name: loan
        member:
          - id: 101
          - id: 102
          - id: 103
          - id: 104
        pass:
          - id: 101
            member_id: 101
          - id: 102
            member_id: 102
          - id: 103
            member_id: 103
          - id: 104
            member_id: 104
        prize:
          - id: 201
            name: prize
          - id: 202
            name: prize
          - id: 203
            name: prize
          - id: 204
            name: prize
          - id: 205
            name: prize
          - id: 206
            name: prize
          - id: 207
            name: prize
          - id: 208
            name: prize
        review:
          - book_id: 103
            id: 203
            name: review
          - book_id: 103
            id: 204
            name: review
          - book_id: 104
            id: 205
            name: review
          - book_id: 104
            id: 206
            name: review
          - book_id: 105
            id: 207
            name: review
          - book_id: 105
            id: 208
            name: review
        shelf:
          - id: 101
            name: shelf
          - id: 102
            name: shelf
          - id: 103
            name: shelf
          - id: 104
            name: shelf
        sign:
          - id: 101
            shelf_id: 101
            name: sign
          - id: 102
            shelf_id: 102
            name: sign
          - id: 103
            shelf_id: 103
            name: sign
          - id: 104
            shelf_id: 104
            name: sign
        writer:
          - id: 101
            name: writer
          - id: 102
            name: writer
          - id: 103
            name: writer
          - id: 104
            name: writer
    deleteHeldByOneToOne: &a41
      statements: *a5
      result: "null"
      rows:
        book:
          - id: 106
            writer_id: 105
            name: book
          - id: 107
            writer_id: 106
            name: book
          - id: 108
            writer_id: 107
            name: book
          - id: 109
            writer_id: 108
            name: book
        book_genre:
          - books_id: 106
            genres_id: 105
          - books_id: 107
            genres_id: 106
          - books_id: 108
            genres_id: 107
          - books_id: 109
            genres_id: 108
        book_keywords:
          - book_id: 106
            keywords: word 0
          - book_id: 106
            keywords: word 1
          - book_id: 107
            keywords: word 0
          - book_id: 107
            keywords: word 1
          - book_id: 108
            keywords: word 0
          - book_id: 108
            keywords: word 1
          - book_id: 109
            keywords: word 0
          - book_id: 109
            keywords: word 1
        book_prize:
          - book_id: 106
            prizes_id: 209
          - book_id: 106
            prizes_id: 210
          - book_id: 107
            prizes_id: 211
          - book_id: 107
            prizes_id: 212
          - book_id: 108
            prizes_id: 213
          - book_id: 108
            prizes_id: 214
          - book_id: 109
            prizes_id: 215
          - book_id: 109
            prizes_id: 216
        branch:
          - closed: false
            id: 105
            name: branch
          - closed: false
            id: 106
            name: branch
          - closed: false
            id: 107
            name: branch
          - closed: false
            id: 108
            name: branch
        chapter:
          - book_id: 106
            id: 209
            name: chapter
          - book_id: 106
            id: 210
            name: chapter
          - book_id: 107
            id: 211
            name: chapter
          - book_id: 107
            id: 212
            name: chapter
          - book_id: 108
            id: 213
            name: chapter
          - book_id: 108
            id: 214
            name: chapter
          - book_id: 109
            id: 215
            name: chapter
          - book_id: 109
            id: 216
            name: chapter
        desk:
          - branch_id: 105
            id: 105
            name: desk
          - branch_id: 106
            id: 106
            name: desk
          - branch_id: 107
            id: 107
            name: desk
          - branch_id: 108
            id: 108
            name: desk
        genre:
          - id: 105
            name: genre
          - id: 106
            name: genre
          - id: 107
            name: genre
          - id: 108
            name: genre
        loan:
          - book_id: 106
            id: 209
            name: loan
          - book_id: 106
            id: 210
            name: loan
          - book_id: 107
            id: 211
            name: loan
          - book_id: 107
            id: 212
            name: loan
          - book_id: 108
            id: 213
            name: loan
          - book_id: 108
            id: 214
            name: loan
          - book_id: 109
            id: 215
            name: loan
          - book_id: 109
            id: 216
            name: loan
        member:
          - id: 105
          - id: 106
          - id: 107
          - id: 108
        pass:
          - id: 106
            member_id: 106
          - id: 107
            member_id: 107
          - id: 108
            member_id: 108
        prize:
          - id: 209
            name: prize
          - id: 210
            name: prize
          - id: 211
            name: prize
          - id: 212
            name: prize
          - id: 213
            name: prize
          - id: 214
            name: prize
          - id: 215
            name: prize
          - id: 216
            name: prize
        review:
          - book_id: 106
            id: 209
            name: review
          - book_id: 106
            id: 210
            name: review
          - book_id: 107
            id: 211
            name: review
          - book_id: 107
            id: 212
            name: review
          - book_id: 108
            id: 213
            name: review
          - book_id: 108
            id: 214
            name: review
          - book_id: 109
            id: 215
            name: review
          - book_id: 109
            id: 216
            name: review
        shelf:
          - id: 105
            name: shelf
          - id: 106
            name: shelf
          - id: 107
            name: shelf
          - id: 108
            name: shelf
        sign:
          - id: 105
            shelf_id: 105
            name: sign
          - id: 106
            shelf_id: 106
            name: sign
          - id: 107
            shelf_id: 107
            name: sign
          - id: 108
            shelf_id: 108
            name: sign
        writer:
          - id: 105
            name: writer
          - id: 106
            name: writer
          - id: 107
            name: writer
          - id: 108
            name: writer
    deleteInBulk: &a42
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - select c1_0.book_id,c1_0.id,c1_0.name from Chapter c1_0 where c1_0.book_id=?
        - select l1_0.book_id,l1_0.id,l1_0.name from Loan l1_0 where l1_0.book_id=? order by l1_0.id
        - select r1_0.book_id,r1_0.id,r1_0.name from Review r1_0 where r1_0.book_id=?
        - delete from Book_Genre where books_id=?
        - delete from Book_keywords where Book_id=?
        - delete from Book_Prize where Book_id=?
        - delete from Chapter where id=?
        - delete from Chapter where id=?
        - delete from Loan where id=?
        - delete from Loan where id=?
        - delete from Review where id=?
        - delete from Review where id=?
        - delete from Book where id=?
      result: "null"
      rows:
        book:
          - id: 111
            writer_id: 110
            name: book
          - id: 112
            writer_id: 111
            name: book
          - id: 113
            writer_id: 112
            name: book
        book_genre:
          - books_id: 111
            genres_id: 110
          - books_id: 112
            genres_id: 111
          - books_id: 113
            genres_id: 112
        book_keywords:
          - book_id: 111
            keywords: word 0
          - book_id: 111
            keywords: word 1
          - book_id: 112
            keywords: word 0
          - book_id: 112
            keywords: word 1
          - book_id: 113
            keywords: word 0
          - book_id: 113
            keywords: word 1
        book_prize:
          - book_id: 111
            prizes_id: 219
          - book_id: 111
            prizes_id: 220
          - book_id: 112
            prizes_id: 221
          - book_id: 112
            prizes_id: 222
          - book_id: 113
            prizes_id: 223
          - book_id: 113
            prizes_id: 224
        branch:
          - closed: false
            id: 109
            name: branch
          - closed: false
            id: 110
            name: branch
          - closed: false
            id: 111
            name: branch
          - closed: false
            id: 112
            name: branch
        chapter:
          - book_id: 111
            id: 219
            name: chapter
          - book_id: 111
            id: 220
            name: chapter
          - book_id: 112
            id: 221
            name: chapter
          - book_id: 112
            id: 222
            name: chapter
          - book_id: 113
            id: 223
            name: chapter
          - book_id: 113
            id: 224
            name: chapter
        desk:
          - branch_id: 109
            id: 109
            name: desk
          - branch_id: 110
            id: 110
            name: desk
          - branch_id: 111
            id: 111
            name: desk
          - branch_id: 112
            id: 112
            name: desk
        genre:
          - id: 109
            name: genre
          - id: 110
            name: genre
          - id: 111
            name: genre
          - id: 112
            name: genre
        loan:
          - book_id: 111
            id: 219
            name: loan
          - book_id: 111
            id: 220
            name: loan
          - book_id: 112
            id: 221
            name: loan
          - book_id: 112
            id: 222
            name: loan
          - book_id: 113
            id: 223
            name: loan
          - book_id: 113
            id: 224
            name: loan
        member:
          - id: 109
          - id: 110
          - id: 111
          - id: 112
        pass:
          - id: 109
            member_id: 109
          - id: 110
            member_id: 110
          - id: 111
            member_id: 111
          - id: 112
            member_id: 112
        prize:
          - id: 217
            name: prize
          - id: 218
            name: prize
          - id: 219
            name: prize
          - id: 220
            name: prize
          - id: 221
            name: prize
          - id: 222
            name: prize
          - id: 223
            name: prize
          - id: 224
            name: prize
        review:
          - book_id: 111
            id: 219
            name: review
          - book_id: 111
            id: 220
            name: review
          - book_id: 112
            id: 221
            name: review
          - book_id: 112
            id: 222
            name: review
          - book_id: 113
            id: 223
            name: review
          - book_id: 113
            id: 224
            name: review
        shelf:
          - id: 109
            name: shelf
          - id: 110
            name: shelf
          - id: 111
            name: shelf
          - id: 112
            name: shelf
        sign:
          - id: 109
            shelf_id: 109
            name: sign
          - id: 110
            shelf_id: 110
            name: sign
          - id: 111
            shelf_id: 111
            name: sign
          - id: 112
            shelf_id: 112
            name: sign
        writer:
          - id: 109
            name: writer
          - id: 110
            name: writer
          - id: 111
            name: writer
          - id: 112
            name: writer
    deleteSoftly: &a43
      statements:
        - select b1_0.id,b1_0.closed,b1_0.name from Branch b1_0 where b1_0.id=?
        - select d1_0.branch_id,d1_0.id,d1_0.name from Desk d1_0 where d1_0.branch_id=?
        - delete from Desk where id=?
        - update Branch set closed = true where id = ?
      result: "null"
      rows:
        book:
          - id: 114
            writer_id: 113
            name: book
          - id: 115
            writer_id: 114
            name: book
          - id: 116
            writer_id: 115
            name: book
          - id: 117
            writer_id: 116
            name: book
        book_genre:
          - books_id: 114
            genres_id: 113
          - books_id: 115
            genres_id: 114
          - books_id: 116
            genres_id: 115
          - books_id: 117
            genres_id: 116
        book_keywords:
          - book_id: 114
            keywords: word 0
          - book_id: 114
            keywords: word 1
          - book_id: 115
            keywords: word 0
          - book_id: 115
            keywords: word 1
          - book_id: 116
            keywords: word 0
          - book_id: 116
            keywords: word 1
          - book_id: 117
            keywords: word 0
          - book_id: 117
            keywords: word 1
        book_prize:
          - book_id: 114
            prizes_id: 225
          - book_id: 114
            prizes_id: 226
          - book_id: 115
            prizes_id: 227
          - book_id: 115
            prizes_id: 228
          - book_id: 116
            prizes_id: 229
          - book_id: 116
            prizes_id: 230
          - book_id: 117
            prizes_id: 231
          - book_id: 117
            prizes_id: 232
        branch:
          - closed: false
            id: 114
            name: branch
          - closed: false
            id: 115
            name: branch
          - closed: false
            id: 116
            name: branch
          - closed: true
            id: 113
            name: branch
        chapter:
          - book_id: 114
            id: 225
            name: chapter
          - book_id: 114
            id: 226
            name: chapter
          - book_id: 115
            id: 227
            name: chapter
          - book_id: 115
            id: 228
            name: chapter
          - book_id: 116
            id: 229
            name: chapter
          - book_id: 116
            id: 230
            name: chapter
          - book_id: 117
            id: 231
            name: chapter
          - book_id: 117
            id: 232
            name: chapter
        desk:
          - branch_id: 114
            id: 114
            name: desk
          - branch_id: 115
            id: 115
            name: desk
          - branch_id: 116
            id: 116
            name: desk
        genre:
          - id: 113
            name: genre
          - id: 114
            name: genre
          - id: 115
            name: genre
          - id: 116
            name: genre
        loan:
          - book_id: 114
            id: 225
            name: loan
          - book_id: 114
            id: 226
            name: loan
          - book_id: 115
            id: 227
            name: loan
          - book_id: 115
            id: 228
            name: loan
          - book_id: 116
            id: 229
            name: loan
          - book_id: 116
            id: 230
            name: loan
          - book_id: 117
            id: 231
            name: loan
          - book_id: 117
            id: 232
            name: loan
        member:
          - id: 113
          - id: 114
          - id: 115
          - id: 116
        pass:
          - id: 113
            member_id: 113
          - id: 114
            member_id: 114
          - id: 115
            member_id: 115
          - id: 116
            member_id: 116
        prize:
          - id: 225
            name: prize
          - id: 226
            name: prize
          - id: 227
            name: prize
          - id: 228
            name: prize
          - id: 229
            name: prize
          - id: 230
            name: prize
          - id: 231
            name: prize
          - id: 232
            name: prize
        review:
          - book_id: 114
            id: 225
            name: review
          - book_id: 114
            id: 226
            name: review
          - book_id: 115
            id: 227
            name: review
          - book_id: 115
            id: 228
            name: review
          - book_id: 116
            id: 229
            name: review
          - book_id: 116
            id: 230
            name: review
          - book_id: 117
            id: 231
            name: review
          - book_id: 117
            id: 232
            name: review
        shelf:
          - id: 113
            name: shelf
          - id: 114
            name: shelf
          - id: 115
            name: shelf
          - id: 116
            name: shelf
        sign:
          - id: 113
            shelf_id: 113
            name: sign
          - id: 114
            shelf_id: 114
            name: sign
          - id: 115
            shelf_id: 115
            name: sign
          - id: 116
            shelf_id: 116
            name: sign
        writer:
          - id: 113
            name: writer
          - id: 114
            name: writer
          - id: 115
            name: writer
          - id: 116
            name: writer
    deleteTakenOut: &a44
      statements: *a6
      result: "null"
      rows:
        book:
          - id: 118
            writer_id: 117
            name: book
          - id: 119
            writer_id: 118
            name: book
          - id: 120
            writer_id: 119
            name: book
          - id: 121
            writer_id: 120
            name: book
        book_genre:
          - books_id: 118
            genres_id: 117
          - books_id: 119
            genres_id: 118
          - books_id: 120
            genres_id: 119
          - books_id: 121
            genres_id: 120
        book_keywords:
          - book_id: 118
            keywords: word 0
          - book_id: 118
            keywords: word 1
          - book_id: 119
            keywords: word 0
          - book_id: 119
            keywords: word 1
          - book_id: 120
            keywords: word 0
          - book_id: 120
            keywords: word 1
          - book_id: 121
            keywords: word 0
          - book_id: 121
            keywords: word 1
        book_prize:
          - book_id: 118
            prizes_id: 233
          - book_id: 118
            prizes_id: 234
          - book_id: 119
            prizes_id: 235
          - book_id: 119
            prizes_id: 236
          - book_id: 120
            prizes_id: 237
          - book_id: 120
            prizes_id: 238
          - book_id: 121
            prizes_id: 239
          - book_id: 121
            prizes_id: 240
        branch:
          - closed: false
            id: 117
            name: branch
          - closed: false
            id: 118
            name: branch
          - closed: false
            id: 119
            name: branch
          - closed: false
            id: 120
            name: branch
        chapter:
          - book_id: 118
            id: 233
            name: chapter
          - book_id: 118
            id: 234
            name: chapter
          - book_id: 119
            id: 235
            name: chapter
          - book_id: 119
            id: 236
            name: chapter
          - book_id: 120
            id: 237
            name: chapter
          - book_id: 120
            id: 238
            name: chapter
          - book_id: 121
            id: 239
            name: chapter
          - book_id: 121
            id: 240
            name: chapter
        desk:
          - branch_id: 117
            id: 117
            name: desk
          - branch_id: 118
            id: 118
            name: desk
          - branch_id: 119
            id: 119
            name: desk
          - branch_id: 120
            id: 120
            name: desk
        genre:
          - id: 117
            name: genre
          - id: 118
            name: genre
          - id: 119
            name: genre
          - id: 120
            name: genre
        loan:
          - book_id: 118
            id: 233
            name: loan
          - book_id: 118
            id: 234
            name: loan
          - book_id: 119
            id: 235
            name: loan
          - book_id: 119
            id: 236
            name: loan
          - book_id: 120
            id: 237
            name: loan
          - book_id: 120
            id: 238
            name: loan
          - book_id: 121
            id: 239
            name: loan
          - book_id: 121
            id: 240
            name: loan
        member:
          - id: 117
          - id: 118
          - id: 119
          - id: 120
        pass:
          - id: 117
            member_id: 117
          - id: 118
            member_id: 118
          - id: 119
            member_id: 119
          - id: 120
            member_id: 120
        prize:
          - id: 233
            name: prize
          - id: 234
            name: prize
          - id: 235
            name: prize
          - id: 236
            name: prize
          - id: 237
            name: prize
          - id: 238
            name: prize
          - id: 239
            name: prize
          - id: 240
            name: prize
        review:
          - book_id: 118
            id: 234
            name: review
          - book_id: 119
            id: 235
            name: review
          - book_id: 119
            id: 236
            name: review
          - book_id: 120
            id: 237
            name: review
          - book_id: 120
            id: 238
            name: review
          - book_id: 121
            id: 239
            name: review
          - book_id: 121
            id: 240
            name: review
        shelf:
          - id: 117
            name: shelf
          - id: 118
            name: shelf
          - id: 119
            name: shelf
          - id: 120
            name: shelf
        sign:
          - id: 117
            shelf_id: 117
            name: sign
          - id: 118
            shelf_id: 118
            name: sign
          - id: 119
            shelf_id: 119
            name: sign
          - id: 120
            shelf_id: 120
            name: sign
        writer:
          - id: 117
            name: writer
          - id: 118
            name: writer
          - id: 119
            name: writer
          - id: 120
            name: writer
    detached: &a45
      statements: *a7
      result: "0"
      rows:
        book:
          - id: 122
            writer_id: 121
            name: book
          - id: 123
            writer_id: 122
            name: book
          - id: 124
            writer_id: 123
            name: book
          - id: 125
            writer_id: 124
            name: book
          - id: 126
            name: book
        book_genre:
          - books_id: 122
            genres_id: 121
          - books_id: 123
            genres_id: 122
          - books_id: 124
            genres_id: 123
          - books_id: 125
            genres_id: 124
          - books_id: 126
            genres_id: 121
        book_keywords:
          - book_id: 122
            keywords: word 0
          - book_id: 122
            keywords: word 1
          - book_id: 123
            keywords: word 0
          - book_id: 123
            keywords: word 1
          - book_id: 124
            keywords: word 0
          - book_id: 124
            keywords: word 1
          - book_id: 125
            keywords: word 0
          - book_id: 125
            keywords: word 1
        book_prize:
          - book_id: 122
            prizes_id: 241
          - book_id: 122
            prizes_id: 242
          - book_id: 123
            prizes_id: 243
          - book_id: 123
            prizes_id: 244
          - book_id: 124
            prizes_id: 245
          - book_id: 124
            prizes_id: 246
          - book_id: 125
            prizes_id: 247
          - book_id: 125
            prizes_id: 248
        branch:
          - closed: false
            id: 121
            name: branch
          - closed: false
            id: 122
            name: branch
          - closed: false
            id: 123
            name: branch
          - closed: false
            id: 124
            name: branch
        chapter:
          - book_id: 122
            id: 241
            name: chapter
          - book_id: 122
            id: 242
            name: chapter
          - book_id: 123
            id: 243
            name: chapter
          - book_id: 123
            id: 244
            name: chapter
          - book_id: 124
            id: 245
            name: chapter
          - book_id: 124
            id: 246
            name: chapter
          - book_id: 125
            id: 247
            name: chapter
          - book_id: 125
            id: 248
            name: chapter
        desk:
          - branch_id: 121
            id: 121
            name: desk
          - branch_id: 122
            id: 122
            name: desk
          - branch_id: 123
            id: 123
            name: desk
          - branch_id: 124
            id: 124
            name: desk
        genre:
          - id: 121
            name: genre
          - id: 122
            name: genre
          - id: 123
            name: genre
          - id: 124
            name: genre
        loan:
          - book_id: 122
            id: 241
            name: loan
          - book_id: 122
            id: 242
            name: loan
          - book_id: 123
            id: 243
            name: loan
          - book_id: 123
            id: 244
            name: loan
          - book_id: 124
            id: 245
            name: loan
          - book_id: 124
            id: 246
            name: loan
          - book_id: 125
            id: 247
            name: loan
          - book_id: 125
            id: 248
            name: loan
        member:
          - id: 121
          - id: 122
          - id: 123
          - id: 124
        pass:
          - id: 121
            member_id: 121
          - id: 122
            member_id: 122
          - id: 123
            member_id: 123
          - id: 124
            member_id: 124
        prize:
          - id: 241
            name: prize
          - id: 242
            name: prize
          - id: 243
            name: prize
          - id: 244
            name: prize
          - id: 245
            name: prize
          - id: 246
            name: prize
          - id: 247
            name: prize
          - id: 248
            name: prize
        review:
          - book_id: 122
            id: 241
            name: review
          - book_id: 122
            id: 242
            name: review
          - book_id: 123
            id: 243
            name: review
          - book_id: 123
            id: 244
            name: review
          - book_id: 124
            id: 245
            name: review
          - book_id: 124
            id: 246
            name: review
          - book_id: 125
            id: 247
            name: review
          - book_id: 125
            id: 248
            name: review
        shelf:
          - id: 121
            name: shelf
          - id: 122
            name: shelf
          - id: 123
            name: shelf
          - id: 124
            name: shelf
        sign:
          - id: 121
            shelf_id: 121
            name: sign
          - id: 122
            shelf_id: 122
            name: sign
          - id: 123
            shelf_id: 123
            name: sign
          - id: 124
            shelf_id: 124
            name: sign
        writer:
          - id: 121
            name: writer
          - id: 122
            name: writer
          - id: 123
            name: writer
          - id: 124
            name: writer
    eager: &a46
      statements:
        - select s1_0.id,s1_0.name from Shelf s1_0 where s1_0.name=?
        - select s1_0.shelf_id,s1_0.id,s1_0.name from Sign s1_0 where s1_0.shelf_id in (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)
      result: "4"
      rows:
        book:
          - id: 127
            writer_id: 125
            name: book
          - id: 128
            writer_id: 126
            name: book
          - id: 129
            writer_id: 127
            name: book
          - id: 130
            writer_id: 128
            name: book
        book_genre:
          - books_id: 127
            genres_id: 125
          - books_id: 128
            genres_id: 126
          - books_id: 129
            genres_id: 127
          - books_id: 130
            genres_id: 128
        book_keywords:
          - book_id: 127
            keywords: word 0
          - book_id: 127
            keywords: word 1
          - book_id: 128
            keywords: word 0
          - book_id: 128
            keywords: word 1
          - book_id: 129
            keywords: word 0
          - book_id: 129
            keywords: word 1
          - book_id: 130
            keywords: word 0
          - book_id: 130
            keywords: word 1
        book_prize:
          - book_id: 127
            prizes_id: 249
          - book_id: 127
            prizes_id: 250
          - book_id: 128
            prizes_id: 251
          - book_id: 128
            prizes_id: 252
          - book_id: 129
            prizes_id: 253
          - book_id: 129
            prizes_id: 254
          - book_id: 130
            prizes_id: 255
          - book_id: 130
            prizes_id: 256
        branch:
          - closed: false
            id: 125
            name: branch
          - closed: false
            id: 126
            name: branch
          - closed: false
            id: 127
            name: branch
          - closed: false
            id: 128
            name: branch
        chapter:
          - book_id: 127
            id: 249
            name: chapter
          - book_id: 127
            id: 250
            name: chapter
          - book_id: 128
            id: 251
            name: chapter
          - book_id: 128
            id: 252
            name: chapter
          - book_id: 129
            id: 253
            name: chapter
          - book_id: 129
            id: 254
            name: chapter
          - book_id: 130
            id: 255
            name: chapter
          - book_id: 130
            id: 256
            name: chapter
        desk:
          - branch_id: 125
            id: 125
            name: desk
          - branch_id: 126
            id: 126
            name: desk
          - branch_id: 127
            id: 127
            name: desk
          - branch_id: 128
            id: 128
            name: desk
        genre:
          - id: 125
            name: genre
          - id: 126
            name: genre
          - id: 127
            name: genre
          - id: 128
            name: genre
        loan:
          - book_id: 127
            id: 249
            name: loan
          - book_id: 127
            id: 250
            name: loan
          - book_id: 128
            id: 251
            name: loan
          - book_id: 128
            id: 252
            name: loan
          - book_id: 129
            id: 253
            name: loan
          - book_id: 129
            id: 254
            name: loan
          - book_id: 130
            id: 255
            name: loan
          - book_id: 130
            id: 256
            name: loan
        member:
          - id: 125
          - id: 126
          - id: 127
          - id: 128
        pass:
          - id: 125
            member_id: 125
          - id: 126
            member_id: 126
          - id: 127
            member_id: 127
          - id: 128
            member_id: 128
        prize:
          - id: 249
            name: prize
          - id: 250
            name: prize
          - id: 251
            name: prize
          - id: 252
            name: prize
          - id: 253
            name: prize
          - id: 254
            name: prize
          - id: 255
            name: prize
          - id: 256
            name: prize
        review:
          - book_id: 127
            id: 249
            name: review
          - book_id: 127
            id: 250
            name: review
          - book_id: 128
            id: 251
            name: review
          - book_id: 128
            id: 252
            name: review
          - book_id: 129
            id: 253
            name: review
          - book_id: 129
            id: 254
            name: review
          - book_id: 130
            id: 255
            name: review
          - book_id: 130
            id: 256
            name: review
        shelf:
          - id: 125
            name: shelf
          - id: 126
            name: shelf
          - id: 127
            name: shelf
          - id: 128
            name: shelf
        sign:
          - id: 125
            shelf_id: 125
            name: sign
          - id: 126
            shelf_id: 126
            name: sign
          - id: 127
            shelf_id: 127
            name: sign
          - id: 128
            shelf_id: 128
            name: sign
        writer:
          - id: 125
            name: writer
          - id: 126
            name: writer
          - id: 127
            name: writer
          - id: 128
            name: writer
    emptyLoop: &a47
      statements: &a11
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
      result: "0"
      rows:
        book:
          - id: 131
            writer_id: 129
            name: book
          - id: 132
            writer_id: 130
            name: book
          - id: 133
            writer_id: 131
            name: book
          - id: 134
            writer_id: 132
            name: book
        book_genre:
          - books_id: 131
            genres_id: 129
          - books_id: 132
            genres_id: 130
          - books_id: 133
            genres_id: 131
          - books_id: 134
            genres_id: 132
        book_keywords:
          - book_id: 131
            keywords: word 0
          - book_id: 131
            keywords: word 1
          - book_id: 132
            keywords: word 0
          - book_id: 132
            keywords: word 1
          - book_id: 133
            keywords: word 0
          - book_id: 133
            keywords: word 1
          - book_id: 134
            keywords: word 0
          - book_id: 134
            keywords: word 1
        book_prize:
          - book_id: 131
            prizes_id: 257
          - book_id: 131
            prizes_id: 258
          - book_id: 132
            prizes_id: 259
          - book_id: 132
            prizes_id: 260
          - book_id: 133
            prizes_id: 261
          - book_id: 133
            prizes_id: 262
          - book_id: 134
            prizes_id: 263
          - book_id: 134
            prizes_id: 264
        branch:
          - closed: false
            id: 129
            name: branch
          - closed: false
            id: 130
            name: branch
          - closed: false
            id: 131
            name: branch
          - closed: false
            id: 132
            name: branch
        chapter:
          - book_id: 131
            id: 257
            name: chapter
          - book_id: 131
            id: 258
            name: chapter
          - book_id: 132
            id: 259
            name: chapter
          - book_id: 132
            id: 260
            name: chapter
          - book_id: 133
            id: 261
            name: chapter
          - book_id: 133
            id: 262
            name: chapter
          - book_id: 134
            id: 263
            name: chapter
          - book_id: 134
            id: 264
            name: chapter
        desk:
          - branch_id: 129
            id: 129
            name: desk
          - branch_id: 130
            id: 130
            name: desk
          - branch_id: 131
            id: 131
            name: desk
          - branch_id: 132
            id: 132
            name: desk
        genre:
          - id: 129
            name: genre
          - id: 130
            name: genre
          - id: 131
            name: genre
          - id: 132
            name: genre
        loan:
          - book_id: 131
            id: 257
            name: loan
          - book_id: 131
            id: 258
            name: loan
          - book_id: 132
            id: 259
            name: loan
          - book_id: 132
            id: 260
            name: loan
          - book_id: 133
            id: 261
            name: loan
          - book_id: 133
            id: 262
            name: loan
          - book_id: 134
            id: 263
            name: loan
          - book_id: 134
            id: 264
            name: loan
        member:
          - id: 129
          - id: 130
          - id: 131
          - id: 132
        pass:
          - id: 129
            member_id: 129
          - id: 130
            member_id: 130
          - id: 131
            member_id: 131
          - id: 132
            member_id: 132
        prize:
          - id: 257
            name: prize
          - id: 258
            name: prize
          - id: 259
            name: prize
          - id: 260
            name: prize
          - id: 261
            name: prize
          - id: 262
            name: prize
          - id: 263
            name: prize
          - id: 264
            name: prize
        review:
          - book_id: 131
            id: 257
            name: review
          - book_id: 131
            id: 258
            name: review
          - book_id: 132
            id: 259
            name: review
          - book_id: 132
            id: 260
            name: review
          - book_id: 133
            id: 261
            name: review
          - book_id: 133
            id: 262
            name: review
          - book_id: 134
            id: 263
            name: review
          - book_id: 134
            id: 264
            name: review
        shelf:
          - id: 129
            name: shelf
          - id: 130
            name: shelf
          - id: 131
            name: shelf
          - id: 132
            name: shelf
        sign:
          - id: 129
            shelf_id: 129
            name: sign
          - id: 130
            shelf_id: 130
            name: sign
          - id: 131
            shelf_id: 131
            name: sign
          - id: 132
            shelf_id: 132
            name: sign
        writer:
          - id: 129
            name: writer
          - id: 130
            name: writer
          - id: 131
            name: writer
          - id: 132
            name: writer
    entries:
      statements: *a8
      result: "8"
      rows: &a48
        book:
          - id: 135
            writer_id: 133
            name: book
          - id: 136
            writer_id: 134
            name: book
          - id: 137
            writer_id: 135
            name: book
          - id: 138
            writer_id: 136
            name: book
        book_genre:
          - books_id: 135
            genres_id: 133
          - books_id: 136
            genres_id: 134
          - books_id: 137
            genres_id: 135
          - books_id: 138
            genres_id: 136
        book_keywords:
          - book_id: 135
            keywords: word 0
          - book_id: 135
            keywords: word 1
          - book_id: 136
            keywords: word 0
          - book_id: 136
            keywords: word 1
          - book_id: 137
            keywords: word 0
          - book_id: 137
            keywords: word 1
          - book_id: 138
            keywords: word 0
          - book_id: 138
            keywords: word 1
        book_prize:
          - book_id: 135
            prizes_id: 265
          - book_id: 135
            prizes_id: 266
          - book_id: 136
            prizes_id: 267
          - book_id: 136
            prizes_id: 268
          - book_id: 137
            prizes_id: 269
          - book_id: 137
            prizes_id: 270
          - book_id: 138
            prizes_id: 271
          - book_id: 138
            prizes_id: 272
        branch:
          - closed: false
            id: 133
            name: branch
          - closed: false
            id: 134
            name: branch
          - closed: false
            id: 135
            name: branch
          - closed: false
            id: 136
            name: branch
        chapter:
          - book_id: 135
            id: 265
            name: chapter
          - book_id: 135
            id: 266
            name: chapter
          - book_id: 136
            id: 267
            name: chapter
          - book_id: 136
            id: 268
            name: chapter
          - book_id: 137
            id: 269
            name: chapter
          - book_id: 137
            id: 270
            name: chapter
          - book_id: 138
            id: 271
            name: chapter
          - book_id: 138
            id: 272
            name: chapter
        desk:
          - branch_id: 133
            id: 133
            name: desk
          - branch_id: 134
            id: 134
            name: desk
          - branch_id: 135
            id: 135
            name: desk
          - branch_id: 136
            id: 136
            name: desk
        genre:
          - id: 133
            name: genre
          - id: 134
            name: genre
          - id: 135
            name: genre
          - id: 136
            name: genre
        loan:
          - book_id: 135
            id: 265
            name: loan
          - book_id: 135
            id: 266
            name: loan
          - book_id: 136
            id: 267
            name: loan
          - book_id: 136
            id: 268
            name: loan
          - book_id: 137
            id: 269
            name: loan
          - book_id: 137
            id: 270
            name: loan
          - book_id: 138
            id: 271
            name: loan
          - book_id: 138
            id: 272
            name: loan
        member:
          - id: 133
          - id: 134
          - id: 135
          - id: 136
        pass:
          - id: 133
            member_id: 133
          - id: 134
            member_id: 134
          - id: 135
            member_id: 135
          - id: 136
            member_id: 136
        prize:
          - id: 265
            name: prize
          - id: 266
            name: prize
          - id: 267
            name: prize
          - id: 268
            name: prize
          - id: 269
            name: prize
          - id: 270
            name: prize
          - id: 271
            name: prize
          - id: 272
            name: prize
        review:
          - book_id: 135
            id: 265
            name: review
          - book_id: 135
            id: 266
            name: review
          - book_id: 136
            id: 267
            name: review
          - book_id: 136
            id: 268
            name: review
          - book_id: 137
            id: 269
            name: review
          - book_id: 137
            id: 270
            name: review
          - book_id: 138
            id: 271
            name: review
          - book_id: 138
            id: 272
            name: review
        shelf:
          - id: 133
            name: shelf
          - id: 134
            name: shelf
          - id: 135
            name: shelf
          - id: 136
            name: shelf
        sign:
          - id: 133
            shelf_id: 133
            name: sign
          - id: 134
            shelf_id: 134
            name: sign
          - id: 135
            shelf_id: 135
            name: sign
          - id: 136
            shelf_id: 136
            name: sign
        writer:
          - id: 133
            name: writer
          - id: 134
            name: writer
          - id: 135
            name: writer
          - id: 136
            name: writer
    fetched: &a49
      statements: *a2
      result: "8"
      rows:
        book:
          - id: 139
            writer_id: 137
            name: book
          - id: 140
            writer_id: 138
            name: book
          - id: 141
            writer_id: 139
            name: book
          - id: 142
            writer_id: 140
            name: book
        book_genre:
          - books_id: 139
            genres_id: 137
          - books_id: 140
            genres_id: 138
          - books_id: 141
            genres_id: 139
          - books_id: 142
            genres_id: 140
        book_keywords:
          - book_id: 139
            keywords: word 0
          - book_id: 139
            keywords: word 1
          - book_id: 140
            keywords: word 0
          - book_id: 140
            keywords: word 1
          - book_id: 141
            keywords: word 0
          - book_id: 141
            keywords: word 1
          - book_id: 142
            keywords: word 0
          - book_id: 142
            keywords: word 1
        book_prize:
          - book_id: 139
            prizes_id: 273
          - book_id: 139
            prizes_id: 274
          - book_id: 140
            prizes_id: 275
          - book_id: 140
            prizes_id: 276
          - book_id: 141
            prizes_id: 277
          - book_id: 141
            prizes_id: 278
          - book_id: 142
            prizes_id: 279
          - book_id: 142
            prizes_id: 280
        branch:
          - closed: false
            id: 137
            name: branch
          - closed: false
            id: 138
            name: branch
          - closed: false
            id: 139
            name: branch
          - closed: false
            id: 140
            name: branch
        chapter:
          - book_id: 139
            id: 273
            name: chapter
          - book_id: 139
            id: 274
            name: chapter
          - book_id: 140
            id: 275
            name: chapter
          - book_id: 140
            id: 276
            name: chapter
          - book_id: 141
            id: 277
            name: chapter
          - book_id: 141
            id: 278
            name: chapter
          - book_id: 142
            id: 279
            name: chapter
          - book_id: 142
            id: 280
            name: chapter
        desk:
          - branch_id: 137
            id: 137
            name: desk
          - branch_id: 138
            id: 138
            name: desk
          - branch_id: 139
            id: 139
            name: desk
          - branch_id: 140
            id: 140
            name: desk
        genre:
          - id: 137
            name: genre
          - id: 138
            name: genre
          - id: 139
            name: genre
          - id: 140
            name: genre
        loan:
          - book_id: 139
            id: 273
            name: loan
          - book_id: 139
            id: 274
            name: loan
          - book_id: 140
            id: 275
            name: loan
          - book_id: 140
            id: 276
            name: loan
          - book_id: 141
            id: 277
            name: loan
          - book_id: 141
            id: 278
            name: loan
          - book_id: 142
            id: 279
            name: loan
          - book_id: 142
            id: 280
            name: loan
        member:
          - id: 137
          - id: 138
          - id: 139
          - id: 140
        pass:
          - id: 137
            member_id: 137
          - id: 138
            member_id: 138
          - id: 139
            member_id: 139
          - id: 140
            member_id: 140
        prize:
          - id: 273
            name: prize
          - id: 274
            name: prize
          - id: 275
            name: prize
          - id: 276
            name: prize
          - id: 277
            name: prize
          - id: 278
            name: prize
          - id: 279
            name: prize
          - id: 280
            name: prize
        review:
          - book_id: 139
            id: 273
            name: review
          - book_id: 139
            id: 274
            name: review
          - book_id: 140
            id: 275
            name: review
          - book_id: 140
            id: 276
            name: review
          - book_id: 141
            id: 277
            name: review
          - book_id: 141
            id: 278
            name: review
          - book_id: 142
            id: 279
            name: review
          - book_id: 142
            id: 280
            name: review
        shelf:
          - id: 137
            name: shelf
          - id: 138
            name: shelf
          - id: 139
            name: shelf
          - id: 140
            name: shelf
        sign:
          - id: 137
            shelf_id: 137
            name: sign
          - id: 138
            shelf_id: 138
            name: sign
          - id: 139
            shelf_id: 139
            name: sign
          - id: 140
            shelf_id: 140
            name: sign
        writer:
          - id: 137
            name: writer
          - id: 138
            name: writer
          - id: 139
            name: writer
          - id: 140
            name: writer
    fetchedBySecondQuery: &a50
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.writer_id from Book b1_0 left join Review r1_0 on b1_0.id=r1_0.book_id
      result: "8"
      rows:
        book:
          - id: 143
            writer_id: 141
            name: book
          - id: 144
            writer_id: 142
            name: book
          - id: 145
            writer_id: 143
            name: book
          - id: 146
            writer_id: 144
            name: book
        book_genre:
          - books_id: 143
            genres_id: 141
          - books_id: 144
            genres_id: 142
          - books_id: 145
            genres_id: 143
          - books_id: 146
            genres_id: 144
        book_keywords:
          - book_id: 143
            keywords: word 0
          - book_id: 143
            keywords: word 1
          - book_id: 144
            keywords: word 0
          - book_id: 144
            keywords: word 1
          - book_id: 145
            keywords: word 0
          - book_id: 145
            keywords: word 1
          - book_id: 146
            keywords: word 0
          - book_id: 146
            keywords: word 1
        book_prize:
          - book_id: 143
            prizes_id: 281
          - book_id: 143
            prizes_id: 282
          - book_id: 144
            prizes_id: 283
          - book_id: 144
            prizes_id: 284
          - book_id: 145
            prizes_id: 285
          - book_id: 145
            prizes_id: 286
          - book_id: 146
            prizes_id: 287
          - book_id: 146
            prizes_id: 288
        branch:
          - closed: false
            id: 141
            name: branch
          - closed: false
            id: 142
            name: branch
          - closed: false
            id: 143
            name: branch
          - closed: false
            id: 144
            name: branch
        chapter:
          - book_id: 143
            id: 281
            name: chapter
          - book_id: 143
            id: 282
            name: chapter
          - book_id: 144
            id: 283
            name: chapter
          - book_id: 144
            id: 284
            name: chapter
          - book_id: 145
            id: 285
            name: chapter
          - book_id: 145
            id: 286
            name: chapter
          - book_id: 146
            id: 287
            name: chapter
          - book_id: 146
            id: 288
            name: chapter
        desk:
          - branch_id: 141
            id: 141
            name: desk
          - branch_id: 142
            id: 142
            name: desk
          - branch_id: 143
            id: 143
            name: desk
          - branch_id: 144
            id: 144
            name: desk
        genre:
          - id: 141
            name: genre
          - id: 142
            name: genre
          - id: 143
            name: genre
          - id: 144
            name: genre
        loan:
          - book_id: 143
            id: 281
            name: loan
          - book_id: 143
            id: 282
            name: loan
          - book_id: 144
            id: 283
            name: loan
          - book_id: 144
            id: 284
            name: loan
          - book_id: 145
            id: 285
            name: loan
          - book_id: 145
            id: 286
            name: loan
          - book_id: 146
            id: 287
            name: loan
          - book_id: 146
            id: 288
            name: loan
        member:
          - id: 141
          - id: 142
          - id: 143
          - id: 144
        pass:
          - id: 141
            member_id: 141
          - id: 142
            member_id: 142
          - id: 143
            member_id: 143
          - id: 144
            member_id: 144
        prize:
          - id: 281
            name: prize
          - id: 282
            name: prize
          - id: 283
            name: prize
          - id: 284
            name: prize
          - id: 285
            name: prize
          - id: 286
            name: prize
          - id: 287
            name: prize
          - id: 288
            name: prize
        review:
          - book_id: 143
            id: 281
            name: review
          - book_id: 143
            id: 282
            name: review
          - book_id: 144
            id: 283
            name: review
          - book_id: 144
            id: 284
            name: review
          - book_id: 145
            id: 285
            name: review
          - book_id: 145
            id: 286
            name: review
          - book_id: 146
            id: 287
            name: review
          - book_id: 146
            id: 288
            name: review
        shelf:
          - id: 141
            name: shelf
          - id: 142
            name: shelf
          - id: 143
            name: shelf
          - id: 144
            name: shelf
        sign:
          - id: 141
            shelf_id: 141
            name: sign
          - id: 142
            shelf_id: 142
            name: sign
          - id: 143
            shelf_id: 143
            name: sign
          - id: 144
            shelf_id: 144
            name: sign
        writer:
          - id: 141
            name: writer
          - id: 142
            name: writer
          - id: 143
            name: writer
          - id: 144
            name: writer
    filteredById: &a51
      statements: &a10
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0
        - select r1_0.book_id,r1_0.id,r1_0.name from Review r1_0 where r1_0.book_id in (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)
      result: "2"
      rows:
        book:
          - id: 147
            writer_id: 145
            name: book
          - id: 148
            writer_id: 146
            name: book
          - id: 149
            writer_id: 147
            name: book
          - id: 150
            writer_id: 148
            name: book
        book_genre:
          - books_id: 147
            genres_id: 145
          - books_id: 148
            genres_id: 146
          - books_id: 149
            genres_id: 147
          - books_id: 150
            genres_id: 148
        book_keywords:
          - book_id: 147
            keywords: word 0
          - book_id: 147
            keywords: word 1
          - book_id: 148
            keywords: word 0
          - book_id: 148
            keywords: word 1
          - book_id: 149
            keywords: word 0
          - book_id: 149
            keywords: word 1
          - book_id: 150
            keywords: word 0
          - book_id: 150
            keywords: word 1
        book_prize:
          - book_id: 147
            prizes_id: 289
          - book_id: 147
            prizes_id: 290
          - book_id: 148
            prizes_id: 291
          - book_id: 148
            prizes_id: 292
          - book_id: 149
            prizes_id: 293
          - book_id: 149
            prizes_id: 294
          - book_id: 150
            prizes_id: 295
          - book_id: 150
            prizes_id: 296
        branch:
          - closed: false
            id: 145
            name: branch
          - closed: false
            id: 146
            name: branch
          - closed: false
            id: 147
            name: branch
          - closed: false
            id: 148
            name: branch
        chapter:
          - book_id: 147
            id: 289
            name: chapter
          - book_id: 147
            id: 290
            name: chapter
          - book_id: 148
            id: 291
            name: chapter
          - book_id: 148
            id: 292
            name: chapter
          - book_id: 149
            id: 293
            name: chapter
          - book_id: 149
            id: 294
            name: chapter
          - book_id: 150
            id: 295
            name: chapter
          - book_id: 150
            id: 296
            name: chapter
        desk:
          - branch_id: 145
            id: 145
            name: desk
          - branch_id: 146
            id: 146
            name: desk
          - branch_id: 147
            id: 147
            name: desk
          - branch_id: 148
            id: 148
            name: desk
        genre:
          - id: 145
            name: genre
          - id: 146
            name: genre
          - id: 147
            name: genre
          - id: 148
            name: genre
        loan:
          - book_id: 147
            id: 289
            name: loan
          - book_id: 147
            id: 290
            name: loan
          - book_id: 148
            id: 291
            name: loan
          - book_id: 148
            id: 292
            name: loan
          - book_id: 149
            id: 293
            name: loan
          - book_id: 149
            id: 294
            name: loan
          - book_id: 150
            id: 295
            name: loan
          - book_id: 150
            id: 296
            name: loan
        member:
          - id: 145
          - id: 146
          - id: 147
          - id: 148
        pass:
          - id: 145
            member_id: 145
          - id: 146
            member_id: 146
          - id: 147
            member_id: 147
          - id: 148
            member_id: 148
        prize:
          - id: 289
            name: prize
          - id: 290
            name: prize
          - id: 291
            name: prize
          - id: 292
            name: prize
          - id: 293
            name: prize
          - id: 294
            name: prize
          - id: 295
            name: prize
          - id: 296
            name: prize
        review:
          - book_id: 147
            id: 289
            name: review
          - book_id: 147
            id: 290
            name: review
          - book_id: 148
            id: 291
            name: review
          - book_id: 148
            id: 292
            name: review
          - book_id: 149
            id: 293
            name: review
          - book_id: 149
            id: 294
            name: review
          - book_id: 150
            id: 295
            name: review
          - book_id: 150
            id: 296
            name: review
        shelf:
          - id: 145
            name: shelf
          - id: 146
            name: shelf
          - id: 147
            name: shelf
          - id: 148
            name: shelf
        sign:
          - id: 145
            shelf_id: 145
            name: sign
          - id: 146
            shelf_id: 146
            name: sign
          - id: 147
            shelf_id: 147
            name: sign
          - id: 148
            shelf_id: 148
            name: sign
        writer:
          - id: 145
            name: writer
          - id: 146
            name: writer
          - id: 147
            name: writer
          - id: 148
            name: writer
    firstCaller: &a52
      statements: &a13
        - select b1_0.id,c1_0.book_id,c1_0.id,c1_0.name,b1_0.name,b1_0.writer_id from Book b1_0 left join Chapter c1_0 on b1_0.id=c1_0.book_id
      result: "8"
      rows:
        book:
          - id: 151
            writer_id: 149
            name: book
          - id: 152
            writer_id: 150
            name: book
          - id: 153
            writer_id: 151
            name: book
          - id: 154
            writer_id: 152
            name: book
        book_genre:
          - books_id: 151
            genres_id: 149
          - books_id: 152
            genres_id: 150
          - books_id: 153
            genres_id: 151
          - books_id: 154
            genres_id: 152
        book_keywords:
          - book_id: 151
            keywords: word 0
          - book_id: 151
            keywords: word 1
          - book_id: 152
            keywords: word 0
          - book_id: 152
            keywords: word 1
          - book_id: 153
            keywords: word 0
          - book_id: 153
            keywords: word 1
          - book_id: 154
            keywords: word 0
          - book_id: 154
            keywords: word 1
        book_prize:
          - book_id: 151
            prizes_id: 297
          - book_id: 151
            prizes_id: 298
          - book_id: 152
            prizes_id: 299
          - book_id: 152
            prizes_id: 300
          - book_id: 153
            prizes_id: 301
          - book_id: 153
            prizes_id: 302
          - book_id: 154
            prizes_id: 303
          - book_id: 154
            prizes_id: 304
        branch:
          - closed: false
            id: 149
            name: branch
          - closed: false
            id: 150
            name: branch
          - closed: false
            id: 151
            name: branch
          - closed: false
            id: 152
            name: branch
        chapter:
          - book_id: 151
            id: 297
            name: chapter
          - book_id: 151
            id: 298
            name: chapter
          - book_id: 152
            id: 299
            name: chapter
          - book_id: 152
            id: 300
            name: chapter
          - book_id: 153
            id: 301
            name: chapter
          - book_id: 153
            id: 302
            name: chapter
          - book_id: 154
            id: 303
            name: chapter
          - book_id: 154
            id: 304
            name: chapter
        desk:
          - branch_id: 149
            id: 149
            name: desk
          - branch_id: 150
            id: 150
            name: desk
          - branch_id: 151
            id: 151
            name: desk
          - branch_id: 152
            id: 152
            name: desk
        genre:
          - id: 149
            name: genre
          - id: 150
            name: genre
          - id: 151
            name: genre
          - id: 152
            name: genre
        loan:
          - book_id: 151
            id: 297
            name: loan
          - book_id: 151
            id: 298
            name: loan
          - book_id: 152
            id: 299
            name: loan
          - book_id: 152
            id: 300
            name: loan
          - book_id: 153
            id: 301
            name: loan
          - book_id: 153
            id: 302
            name: loan
          - book_id: 154
            id: 303
            name: loan
          - book_id: 154
            id: 304
            name: loan
        member:
          - id: 149
          - id: 150
          - id: 151
          - id: 152
        pass:
          - id: 149
            member_id: 149
          - id: 150
            member_id: 150
          - id: 151
            member_id: 151
          - id: 152
            member_id: 152
        prize:
          - id: 297
            name: prize
          - id: 298
            name: prize
          - id: 299
            name: prize
          - id: 300
            name: prize
          - id: 301
            name: prize
          - id: 302
            name: prize
          - id: 303
            name: prize
          - id: 304
            name: prize
        review:
          - book_id: 151
            id: 297
            name: review
          - book_id: 151
            id: 298
            name: review
          - book_id: 152
            id: 299
            name: review
          - book_id: 152
            id: 300
            name: review
          - book_id: 153
            id: 301
            name: review
          - book_id: 153
            id: 302
            name: review
          - book_id: 154
            id: 303
            name: review
          - book_id: 154
            id: 304
            name: review
        shelf:
          - id: 149
            name: shelf
          - id: 150
            name: shelf
          - id: 151
            name: shelf
          - id: 152
            name: shelf
        sign:
          - id: 149
            shelf_id: 149
            name: sign
          - id: 150
            shelf_id: 150
            name: sign
          - id: 151
            shelf_id: 151
            name: sign
          - id: 152
            shelf_id: 152
            name: sign
        writer:
          - id: 149
            name: writer
          - id: 150
            name: writer
          - id: 151
            name: writer
          - id: 152
            name: writer
    firstOfStream:
      statements: *a8
      result: "2"
      rows: &a53
        book:
          - id: 155
            writer_id: 153
            name: book
          - id: 156
            writer_id: 154
            name: book
          - id: 157
            writer_id: 155
            name: book
          - id: 158
            writer_id: 156
            name: book
        book_genre:
          - books_id: 155
            genres_id: 153
          - books_id: 156
            genres_id: 154
          - books_id: 157
            genres_id: 155
          - books_id: 158
            genres_id: 156
        book_keywords:
          - book_id: 155
            keywords: word 0
          - book_id: 155
            keywords: word 1
          - book_id: 156
            keywords: word 0
          - book_id: 156
            keywords: word 1
          - book_id: 157
            keywords: word 0
          - book_id: 157
            keywords: word 1
          - book_id: 158
            keywords: word 0
          - book_id: 158
            keywords: word 1
        book_prize:
          - book_id: 155
            prizes_id: 305
          - book_id: 155
            prizes_id: 306
          - book_id: 156
            prizes_id: 307
          - book_id: 156
            prizes_id: 308
          - book_id: 157
            prizes_id: 309
          - book_id: 157
            prizes_id: 310
          - book_id: 158
            prizes_id: 311
          - book_id: 158
            prizes_id: 312
        branch:
          - closed: false
            id: 153
            name: branch
          - closed: false
            id: 154
            name: branch
          - closed: false
            id: 155
            name: branch
          - closed: false
            id: 156
            name: branch
        chapter:
          - book_id: 155
            id: 305
            name: chapter
          - book_id: 155
            id: 306
            name: chapter
          - book_id: 156
            id: 307
            name: chapter
          - book_id: 156
            id: 308
            name: chapter
          - book_id: 157
            id: 309
            name: chapter
          - book_id: 157
            id: 310
            name: chapter
          - book_id: 158
            id: 311
            name: chapter
          - book_id: 158
            id: 312
            name: chapter
        desk:
          - branch_id: 153
            id: 153
            name: desk
          - branch_id: 154
            id: 154
            name: desk
          - branch_id: 155
            id: 155
            name: desk
          - branch_id: 156
            id: 156
            name: desk
        genre:
          - id: 153
            name: genre
          - id: 154
            name: genre
          - id: 155
            name: genre
          - id: 156
            name: genre
        loan:
          - book_id: 155
            id: 305
            name: loan
          - book_id: 155
            id: 306
            name: loan
          - book_id: 156
            id: 307
            name: loan
          - book_id: 156
            id: 308
            name: loan
          - book_id: 157
            id: 309
            name: loan
          - book_id: 157
            id: 310
            name: loan
          - book_id: 158
            id: 311
            name: loan
          - book_id: 158
            id: 312
            name: loan
        member:
          - id: 153
          - id: 154
          - id: 155
          - id: 156
        pass:
          - id: 153
            member_id: 153
          - id: 154
            member_id: 154
          - id: 155
            member_id: 155
          - id: 156
            member_id: 156
        prize:
          - id: 305
            name: prize
          - id: 306
            name: prize
          - id: 307
            name: prize
          - id: 308
            name: prize
          - id: 309
            name: prize
          - id: 310
            name: prize
          - id: 311
            name: prize
          - id: 312
            name: prize
        review:
          - book_id: 155
            id: 305
            name: review
          - book_id: 155
            id: 306
            name: review
          - book_id: 156
            id: 307
            name: review
          - book_id: 156
            id: 308
            name: review
          - book_id: 157
            id: 309
            name: review
          - book_id: 157
            id: 310
            name: review
          - book_id: 158
            id: 311
            name: review
          - book_id: 158
            id: 312
            name: review
        shelf:
          - id: 153
            name: shelf
          - id: 154
            name: shelf
          - id: 155
            name: shelf
          - id: 156
            name: shelf
        sign:
          - id: 153
            shelf_id: 153
            name: sign
          - id: 154
            shelf_id: 154
            name: sign
          - id: 155
            shelf_id: 155
            name: sign
          - id: 156
            shelf_id: 156
            name: sign
        writer:
          - id: 153
            name: writer
          - id: 154
            name: writer
          - id: 155
            name: writer
          - id: 156
            name: writer
    flattened: &a54
      statements:
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.writer_id from Book b1_0 left join Review r1_0 on b1_0.id=r1_0.book_id where b1_0.name like ? escape '\'
      result: "8"
      rows:
        book:
          - id: 159
            writer_id: 157
            name: book
          - id: 160
            writer_id: 158
            name: book
          - id: 161
            writer_id: 159
            name: book
          - id: 162
            writer_id: 160
            name: book
        book_genre:
          - books_id: 159
            genres_id: 157
          - books_id: 160
            genres_id: 158
          - books_id: 161
            genres_id: 159
          - books_id: 162
            genres_id: 160
        book_keywords:
          - book_id: 159
            keywords: word 0
          - book_id: 159
            keywords: word 1
          - book_id: 160
            keywords: word 0
          - book_id: 160
            keywords: word 1
          - book_id: 161
            keywords: word 0
          - book_id: 161
            keywords: word 1
          - book_id: 162
            keywords: word 0
          - book_id: 162
            keywords: word 1
        book_prize:
          - book_id: 159
            prizes_id: 313
          - book_id: 159
            prizes_id: 314
          - book_id: 160
            prizes_id: 315
          - book_id: 160
            prizes_id: 316
          - book_id: 161
            prizes_id: 317
          - book_id: 161
            prizes_id: 318
          - book_id: 162
            prizes_id: 319
          - book_id: 162
            prizes_id: 320
        branch:
          - closed: false
            id: 157
            name: branch
          - closed: false
            id: 158
            name: branch
          - closed: false
            id: 159
            name: branch
          - closed: false
            id: 160
            name: branch
        chapter:
          - book_id: 159
            id: 313
            name: chapter
          - book_id: 159
            id: 314
            name: chapter
          - book_id: 160
            id: 315
            name: chapter
          - book_id: 160
            id: 316
            name: chapter
          - book_id: 161
            id: 317
            name: chapter
          - book_id: 161
            id: 318
            name: chapter
          - book_id: 162
            id: 319
            name: chapter
          - book_id: 162
            id: 320
            name: chapter
        desk:
          - branch_id: 157
            id: 157
            name: desk
          - branch_id: 158
            id: 158
            name: desk
          - branch_id: 159
            id: 159
            name: desk
          - branch_id: 160
            id: 160
            name: desk
        genre:
          - id: 157
            name: genre
          - id: 158
            name: genre
          - id: 159
            name: genre
          - id: 160
            name: genre
        loan:
          - book_id: 159
            id: 313
            name: loan
          - book_id: 159
            id: 314
            name: loan
          - book_id: 160
            id: 315
            name: loan
          - book_id: 160
            id: 316
            name: loan
          - book_id: 161
            id: 317
            name: loan
          - book_id: 161
            id: 318
            name: loan
          - book_id: 162
            id: 319
            name: loan
          - book_id: 162
            id: 320
            name: loan
        member:
          - id: 157
          - id: 158
          - id: 159
          - id: 160
        pass:
          - id: 157
            member_id: 157
          - id: 158
            member_id: 158
          - id: 159
            member_id: 159
          - id: 160
            member_id: 160
        prize:
          - id: 313
            name: prize
          - id: 314
            name: prize
          - id: 315
            name: prize
          - id: 316
            name: prize
          - id: 317
            name: prize
          - id: 318
            name: prize
          - id: 319
            name: prize
          - id: 320
            name: prize
        review:
          - book_id: 159
            id: 313
            name: review
          - book_id: 159
            id: 314
            name: review
          - book_id: 160
            id: 315
            name: review
          - book_id: 160
            id: 316
            name: review
          - book_id: 161
            id: 317
            name: review
          - book_id: 161
            id: 318
            name: review
          - book_id: 162
            id: 319
            name: review
          - book_id: 162
            id: 320
            name: review
        shelf:
          - id: 157
            name: shelf
          - id: 158
            name: shelf
          - id: 159
            name: shelf
          - id: 160
            name: shelf
        sign:
          - id: 157
            shelf_id: 157
            name: sign
          - id: 158
            shelf_id: 158
            name: sign
          - id: 159
            shelf_id: 159
            name: sign
          - id: 160
            shelf_id: 160
            name: sign
        writer:
          - id: 157
            name: writer
          - id: 158
            name: writer
          - id: 159
            name: writer
          - id: 160
            name: writer
    foundForEach: &a55
      statements:
        - select b1_0.id,b1_0.name,w1_0.id,w1_0.name from Book b1_0 left join Writer w1_0 on w1_0.id=b1_0.writer_id where b1_0.name is not null
      result: "24"
      rows:
        book:
          - id: 163
            writer_id: 161
            name: book
          - id: 164
            writer_id: 162
            name: book
          - id: 165
            writer_id: 163
            name: book
          - id: 166
            writer_id: 164
            name: book
        book_genre:
          - books_id: 163
            genres_id: 161
          - books_id: 164
            genres_id: 162
          - books_id: 165
            genres_id: 163
          - books_id: 166
            genres_id: 164
        book_keywords:
          - book_id: 163
            keywords: word 0
          - book_id: 163
            keywords: word 1
          - book_id: 164
            keywords: word 0
          - book_id: 164
            keywords: word 1
          - book_id: 165
            keywords: word 0
          - book_id: 165
            keywords: word 1
          - book_id: 166
            keywords: word 0
          - book_id: 166
            keywords: word 1
        book_prize:
          - book_id: 163
            prizes_id: 321
          - book_id: 163
            prizes_id: 322
          - book_id: 164
            prizes_id: 323
          - book_id: 164
            prizes_id: 324
          - book_id: 165
            prizes_id: 325
          - book_id: 165
            prizes_id: 326
          - book_id: 166
            prizes_id: 327
          - book_id: 166
            prizes_id: 328
        branch:
          - closed: false
            id: 161
            name: branch
          - closed: false
            id: 162
            name: branch
          - closed: false
            id: 163
            name: branch
          - closed: false
            id: 164
            name: branch
        chapter:
          - book_id: 163
            id: 321
            name: chapter
          - book_id: 163
            id: 322
            name: chapter
          - book_id: 164
            id: 323
            name: chapter
          - book_id: 164
            id: 324
            name: chapter
          - book_id: 165
            id: 325
            name: chapter
          - book_id: 165
            id: 326
            name: chapter
          - book_id: 166
            id: 327
            name: chapter
          - book_id: 166
            id: 328
            name: chapter
        desk:
          - branch_id: 161
            id: 161
            name: desk
          - branch_id: 162
            id: 162
            name: desk
          - branch_id: 163
            id: 163
            name: desk
          - branch_id: 164
            id: 164
            name: desk
        genre:
          - id: 161
            name: genre
          - id: 162
            name: genre
          - id: 163
            name: genre
          - id: 164
            name: genre
        loan:
          - book_id: 163
            id: 321
            name: loan
          - book_id: 163
            id: 322
            name: loan
          - book_id: 164
            id: 323
            name: loan
          - book_id: 164
            id: 324
            name: loan
          - book_id: 165
            id: 325
            name: loan
          - book_id: 165
            id: 326
            name: loan
          - book_id: 166
            id: 327
            name: loan
          - book_id: 166
            id: 328
            name: loan
        member:
          - id: 161
          - id: 162
          - id: 163
          - id: 164
        pass:
          - id: 161
            member_id: 161
          - id: 162
            member_id: 162
          - id: 163
            member_id: 163
          - id: 164
            member_id: 164
        prize:
          - id: 321
            name: prize
          - id: 322
            name: prize
          - id: 323
            name: prize
          - id: 324
            name: prize
          - id: 325
            name: prize
          - id: 326
            name: prize
          - id: 327
            name: prize
          - id: 328
            name: prize
        review:
          - book_id: 163
            id: 321
            name: review
          - book_id: 163
            id: 322
            name: review
          - book_id: 164
            id: 323
            name: review
          - book_id: 164
            id: 324
            name: review
          - book_id: 165
            id: 325
            name: review
          - book_id: 165
            id: 326
            name: review
          - book_id: 166
            id: 327
            name: review
          - book_id: 166
            id: 328
            name: review
        shelf:
          - id: 161
            name: shelf
          - id: 162
            name: shelf
          - id: 163
            name: shelf
          - id: 164
            name: shelf
        sign:
          - id: 161
            shelf_id: 161
            name: sign
          - id: 162
            shelf_id: 162
            name: sign
          - id: 163
            shelf_id: 163
            name: sign
          - id: 164
            shelf_id: 164
            name: sign
        writer:
          - id: 161
            name: writer
          - id: 162
            name: writer
          - id: 163
            name: writer
          - id: 164
            name: writer
    foundOrCreated: &a56
      statements:
        - select g1_0.id,g1_0.name from Genre g1_0 where g1_0.name=? fetch first ? rows only
        - insert into Book (name,writer_id,id) values (?,?,?)
        - insert into Book_Genre (books_id,genres_id) values (?,?)
      result: "0"
      rows:
        book:
          - id: 167
            writer_id: 165
            name: book
          - id: 168
            writer_id: 166
            name: book
          - id: 169
            writer_id: 167
            name: book
          - id: 170
            writer_id: 168
            name: book
          - id: 171
            name: book
        book_genre:
          - books_id: 167
            genres_id: 165
          - books_id: 168
            genres_id: 166
          - books_id: 169
            genres_id: 167
          - books_id: 170
            genres_id: 168
          - books_id: 171
            genres_id: 165
        book_keywords:
          - book_id: 167
            keywords: word 0
          - book_id: 167
            keywords: word 1
          - book_id: 168
            keywords: word 0
          - book_id: 168
            keywords: word 1
          - book_id: 169
            keywords: word 0
          - book_id: 169
            keywords: word 1
          - book_id: 170
            keywords: word 0
          - book_id: 170
            keywords: word 1
        book_prize:
          - book_id: 167
            prizes_id: 329
          - book_id: 167
            prizes_id: 330
          - book_id: 168
            prizes_id: 331
          - book_id: 168
            prizes_id: 332
          - book_id: 169
            prizes_id: 333
          - book_id: 169
            prizes_id: 334
          - book_id: 170
            prizes_id: 335
          - book_id: 170
            prizes_id: 336
        branch:
          - closed: false
            id: 165
            name: branch
          - closed: false
            id: 166
            name: branch
          - closed: false
            id: 167
            name: branch
          - closed: false
            id: 168
            name: branch
        chapter:
          - book_id: 167
            id: 329
            name: chapter
          - book_id: 167
            id: 330
            name: chapter
          - book_id: 168
            id: 331
            name: chapter
          - book_id: 168
            id: 332
            name: chapter
          - book_id: 169
            id: 333
            name: chapter
          - book_id: 169
            id: 334
            name: chapter
          - book_id: 170
            id: 335
            name: chapter
          - book_id: 170
            id: 336
            name: chapter
        desk:
          - branch_id: 165
            id: 165
            name: desk
          - branch_id: 166
            id: 166
            name: desk
          - branch_id: 167
            id: 167
            name: desk
          - branch_id: 168
            id: 168
            name: desk
        genre:
          - id: 165
            name: genre
          - id: 166
            name: genre
          - id: 167
            name: genre
          - id: 168
            name: genre
        loan:
          - book_id: 167
            id: 329
            name: loan
          - book_id: 167
            id: 330
            name: loan
          - book_id: 168
            id: 331
            name: loan
          - book_id: 168
            id: 332
            name: loan
          - book_id: 169
            id: 333
            name: loan
          - book_id: 169
            id: 334
            name: loan
          - book_id: 170
            id: 335
            name: loan
          - book_id: 170
            id: 336
            name: loan
        member:
          - id: 165
          - id: 166
          - id: 167
          - id: 168
        pass:
          - id: 165
            member_id: 165
          - id: 166
            member_id: 166
          - id: 167
            member_id: 167
          - id: 168
            member_id: 168
        prize:
          - id: 329
            name: prize
          - id: 330
            name: prize
          - id: 331
            name: prize
          - id: 332
            name: prize
          - id: 333
            name: prize
          - id: 334
            name: prize
          - id: 335
            name: prize
          - id: 336
            name: prize
        review:
          - book_id: 167
            id: 329
            name: review
          - book_id: 167
            id: 330
            name: review
          - book_id: 168
            id: 331
            name: review
          - book_id: 168
            id: 332
            name: review
          - book_id: 169
            id: 333
            name: review
          - book_id: 169
            id: 334
            name: review
          - book_id: 170
            id: 335
            name: review
          - book_id: 170
            id: 336
            name: review
        shelf:
          - id: 165
            name: shelf
          - id: 166
            name: shelf
          - id: 167
            name: shelf
          - id: 168
            name: shelf
        sign:
          - id: 165
            shelf_id: 165
            name: sign
          - id: 166
            shelf_id: 166
            name: sign
          - id: 167
            shelf_id: 167
            name: sign
          - id: 168
            shelf_id: 168
            name: sign
        writer:
          - id: 165
            name: writer
          - id: 166
            name: writer
          - id: 167
            name: writer
          - id: 168
            name: writer
    generatedMapper: &a57
      statements:
        - select b1_0.id,b1_0.name,w1_0.id,w1_0.name from Book b1_0 left join Writer w1_0 on w1_0.id=b1_0.writer_id
      result: "4"
      rows:
        book:
          - id: 172
            writer_id: 169
            name: book
          - id: 173
            writer_id: 170
            name: book
          - id: 174
            writer_id: 171
            name: book
          - id: 175
            writer_id: 172
            name: book
        book_genre:
          - books_id: 172
            genres_id: 169
          - books_id: 173
            genres_id: 170
          - books_id: 174
            genres_id: 171
          - books_id: 175
            genres_id: 172
        book_keywords:
          - book_id: 172
            keywords: word 0
          - book_id: 172
            keywords: word 1
          - book_id: 173
            keywords: word 0
          - book_id: 173
            keywords: word 1
          - book_id: 174
            keywords: word 0
          - book_id: 174
            keywords: word 1
          - book_id: 175
            keywords: word 0
          - book_id: 175
            keywords: word 1
        book_prize:
          - book_id: 172
            prizes_id: 337
          - book_id: 172
            prizes_id: 338
          - book_id: 173
            prizes_id: 339
          - book_id: 173
            prizes_id: 340
          - book_id: 174
            prizes_id: 341
          - book_id: 174
            prizes_id: 342
          - book_id: 175
            prizes_id: 343
          - book_id: 175
            prizes_id: 344
        branch:
          - closed: false
            id: 169
            name: branch
          - closed: false
            id: 170
            name: branch
          - closed: false
            id: 171
            name: branch
          - closed: false
            id: 172
            name: branch
        chapter:
          - book_id: 172
            id: 337
            name: chapter
          - book_id: 172
            id: 338
            name: chapter
          - book_id: 173
            id: 339
            name: chapter
          - book_id: 173
            id: 340
            name: chapter
          - book_id: 174
            id: 341
            name: chapter
          - book_id: 174
            id: 342
            name: chapter
          - book_id: 175
            id: 343
            name: chapter
          - book_id: 175
            id: 344
            name: chapter
        desk:
          - branch_id: 169
            id: 169
            name: desk
          - branch_id: 170
            id: 170
            name: desk
          - branch_id: 171
            id: 171
            name: desk
          - branch_id: 172
            id: 172
            name: desk
        genre:
          - id: 169
            name: genre
          - id: 170
            name: genre
          - id: 171
            name: genre
          - id: 172
            name: genre
        loan:
          - book_id: 172
            id: 337
            name: loan
          - book_id: 172
            id: 338
            name: loan
          - book_id: 173
            id: 339
            name: loan
          - book_id: 173
            id: 340
            name: loan
          - book_id: 174
            id: 341
            name: loan
          - book_id: 174
            id: 342
            name: loan
          - book_id: 175
            id: 343
            name: loan
          - book_id: 175
            id: 344
            name: loan
        member:
          - id: 169
          - id: 170
          - id: 171
          - id: 172
        pass:
          - id: 169
            member_id: 169
          - id: 170
            member_id: 170
          - id: 171
            member_id: 171
          - id: 172
            member_id: 172
        prize:
          - id: 337
            name: prize
          - id: 338
            name: prize
          - id: 339
            name: prize
          - id: 340
            name: prize
          - id: 341
            name: prize
          - id: 342
            name: prize
          - id: 343
            name: prize
          - id: 344
            name: prize
        review:
          - book_id: 172
            id: 337
            name: review
          - book_id: 172
            id: 338
            name: review
          - book_id: 173
            id: 339
            name: review
          - book_id: 173
            id: 340
            name: review
          - book_id: 174
            id: 341
            name: review
          - book_id: 174
            id: 342
            name: review
          - book_id: 175
            id: 343
            name: review
          - book_id: 175
            id: 344
            name: review
        shelf:
          - id: 169
            name: shelf
          - id: 170
            name: shelf
          - id: 171
            name: shelf
          - id: 172
            name: shelf
        sign:
          - id: 169
            shelf_id: 169
            name: sign
          - id: 170
            shelf_id: 170
            name: sign
          - id: 171
            shelf_id: 171
            name: sign
          - id: 172
            shelf_id: 172
            name: sign
        writer:
          - id: 169
            name: writer
          - id: 170
            name: writer
          - id: 171
            name: writer
          - id: 172
            name: writer
    grouped: &a58
      statements:
        - select b1_0.id,b1_0.name,w1_0.id,w1_0.name from Book b1_0 left join Writer w1_0 on w1_0.id=b1_0.writer_id where b1_0.id is not null
      result: "1"
      rows:
        book:
          - id: 176
            writer_id: 173
            name: book
          - id: 177
            writer_id: 174
            name: book
          - id: 178
            writer_id: 175
            name: book
          - id: 179
            writer_id: 176
            name: book
        book_genre:
          - books_id: 176
            genres_id: 173
          - books_id: 177
            genres_id: 174
          - books_id: 178
            genres_id: 175
          - books_id: 179
            genres_id: 176
        book_keywords:
          - book_id: 176
            keywords: word 0
          - book_id: 176
            keywords: word 1
          - book_id: 177
            keywords: word 0
          - book_id: 177
            keywords: word 1
          - book_id: 178
            keywords: word 0
          - book_id: 178
            keywords: word 1
          - book_id: 179
            keywords: word 0
          - book_id: 179
            keywords: word 1
        book_prize:
          - book_id: 176
            prizes_id: 345
          - book_id: 176
            prizes_id: 346
          - book_id: 177
            prizes_id: 347
          - book_id: 177
            prizes_id: 348
          - book_id: 178
            prizes_id: 349
          - book_id: 178
            prizes_id: 350
          - book_id: 179
            prizes_id: 351
          - book_id: 179
            prizes_id: 352
        branch:
          - closed: false
            id: 173
            name: branch
          - closed: false
            id: 174
            name: branch
          - closed: false
            id: 175
            name: branch
          - closed: false
            id: 176
            name: branch
        chapter:
          - book_id: 176
            id: 345
            name: chapter
          - book_id: 176
            id: 346
            name: chapter
          - book_id: 177
            id: 347
            name: chapter
          - book_id: 177
            id: 348
            name: chapter
          - book_id: 178
            id: 349
            name: chapter
          - book_id: 178
            id: 350
            name: chapter
          - book_id: 179
            id: 351
            name: chapter
          - book_id: 179
            id: 352
            name: chapter
        desk:
          - branch_id: 173
            id: 173
            name: desk
          - branch_id: 174
            id: 174
            name: desk
          - branch_id: 175
            id: 175
            name: desk
          - branch_id: 176
            id: 176
            name: desk
        genre:
          - id: 173
            name: genre
          - id: 174
            name: genre
          - id: 175
            name: genre
          - id: 176
            name: genre
        loan:
          - book_id: 176
            id: 345
            name: loan
          - book_id: 176
            id: 346
            name: loan
          - book_id: 177
            id: 347
            name: loan
          - book_id: 177
            id: 348
            name: loan
          - book_id: 178
            id: 349
            name: loan
          - book_id: 178
            id: 350
            name: loan
          - book_id: 179
            id: 351
            name: loan
          - book_id: 179
            id: 352
            name: loan
        member:
          - id: 173
          - id: 174
          - id: 175
          - id: 176
        pass:
          - id: 173
            member_id: 173
          - id: 174
            member_id: 174
          - id: 175
            member_id: 175
          - id: 176
            member_id: 176
        prize:
          - id: 345
            name: prize
          - id: 346
            name: prize
          - id: 347
            name: prize
          - id: 348
            name: prize
          - id: 349
            name: prize
          - id: 350
            name: prize
          - id: 351
            name: prize
          - id: 352
            name: prize
        review:
          - book_id: 176
            id: 345
            name: review
          - book_id: 176
            id: 346
            name: review
          - book_id: 177
            id: 347
            name: review
          - book_id: 177
            id: 348
            name: review
          - book_id: 178
            id: 349
            name: review
          - book_id: 178
            id: 350
            name: review
          - book_id: 179
            id: 351
            name: review
          - book_id: 179
            id: 352
            name: review
        shelf:
          - id: 173
            name: shelf
          - id: 174
            name: shelf
          - id: 175
            name: shelf
          - id: 176
            name: shelf
        sign:
          - id: 173
            shelf_id: 173
            name: sign
          - id: 174
            shelf_id: 174
            name: sign
          - id: 175
            shelf_id: 175
            name: sign
          - id: 176
            shelf_id: 176
            name: sign
        writer:
          - id: 173
            name: writer
          - id: 174
            name: writer
          - id: 175
            name: writer
          - id: 176
            name: writer
    groupedByHand: &a59
      statements: *a2
      result: "8"
      rows:
        book:
          - id: 180
            writer_id: 177
            name: book
          - id: 181
            writer_id: 178
            name: book
          - id: 182
            writer_id: 179
            name: book
          - id: 183
            writer_id: 180
            name: book
        book_genre:
          - books_id: 180
            genres_id: 177
          - books_id: 181
            genres_id: 178
          - books_id: 182
            genres_id: 179
          - books_id: 183
            genres_id: 180
        book_keywords:
          - book_id: 180
            keywords: word 0
          - book_id: 180
            keywords: word 1
          - book_id: 181
            keywords: word 0
          - book_id: 181
            keywords: word 1
          - book_id: 182
            keywords: word 0
          - book_id: 182
            keywords: word 1
          - book_id: 183
            keywords: word 0
          - book_id: 183
            keywords: word 1
        book_prize:
          - book_id: 180
            prizes_id: 353
          - book_id: 180
            prizes_id: 354
          - book_id: 181
            prizes_id: 355
          - book_id: 181
            prizes_id: 356
          - book_id: 182
            prizes_id: 357
          - book_id: 182
            prizes_id: 358
          - book_id: 183
            prizes_id: 359
          - book_id: 183
            prizes_id: 360
        branch:
          - closed: false
            id: 177
            name: branch
          - closed: false
            id: 178
            name: branch
          - closed: false
            id: 179
            name: branch
          - closed: false
            id: 180
            name: branch
        chapter:
          - book_id: 180
            id: 353
            name: chapter
          - book_id: 180
            id: 354
            name: chapter
          - book_id: 181
            id: 355
            name: chapter
          - book_id: 181
            id: 356
            name: chapter
          - book_id: 182
            id: 357
            name: chapter
          - book_id: 182
            id: 358
            name: chapter
          - book_id: 183
            id: 359
            name: chapter
          - book_id: 183
            id: 360
            name: chapter
        desk:
          - branch_id: 177
            id: 177
            name: desk
          - branch_id: 178
            id: 178
            name: desk
          - branch_id: 179
            id: 179
            name: desk
          - branch_id: 180
            id: 180
            name: desk
        genre:
          - id: 177
            name: genre
          - id: 178
            name: genre
          - id: 179
            name: genre
          - id: 180
            name: genre
        loan:
          - book_id: 180
            id: 353
            name: loan
          - book_id: 180
            id: 354
            name: loan
          - book_id: 181
            id: 355
            name: loan
          - book_id: 181
            id: 356
            name: loan
          - book_id: 182
            id: 357
            name: loan
          - book_id: 182
            id: 358
            name: loan
          - book_id: 183
            id: 359
            name: loan
          - book_id: 183
            id: 360
            name: loan
        member:
          - id: 177
          - id: 178
          - id: 179
          - id: 180
        pass:
          - id: 177
            member_id: 177
          - id: 178
            member_id: 178
          - id: 179
            member_id: 179
          - id: 180
            member_id: 180
        prize:
          - id: 353
            name: prize
          - id: 354
            name: prize
          - id: 355
            name: prize
          - id: 356
            name: prize
          - id: 357
            name: prize
          - id: 358
            name: prize
          - id: 359
            name: prize
          - id: 360
            name: prize
        review:
          - book_id: 180
            id: 353
            name: review
          - book_id: 180
            id: 354
            name: review
          - book_id: 181
            id: 355
            name: review
          - book_id: 181
            id: 356
            name: review
          - book_id: 182
            id: 357
            name: review
          - book_id: 182
            id: 358
            name: review
          - book_id: 183
            id: 359
            name: review
          - book_id: 183
            id: 360
            name: review
        shelf:
          - id: 177
            name: shelf
          - id: 178
            name: shelf
          - id: 179
            name: shelf
          - id: 180
            name: shelf
        sign:
          - id: 177
            shelf_id: 177
            name: sign
          - id: 178
            shelf_id: 178
            name: sign
          - id: 179
            shelf_id: 179
            name: sign
          - id: 180
            shelf_id: 180
            name: sign
        writer:
          - id: 177
            name: writer
          - id: 178
            name: writer
          - id: 179
            name: writer
          - id: 180
            name: writer
    idOfReference: &a60
      statements: []
      result: "1"
      rows:
        book:
          - id: 184
            writer_id: 181
            name: book
          - id: 185
            writer_id: 182
            name: book
          - id: 186
            writer_id: 183
            name: book
          - id: 187
            writer_id: 184
            name: book
        book_genre:
          - books_id: 184
            genres_id: 181
          - books_id: 185
            genres_id: 182
          - books_id: 186
            genres_id: 183
          - books_id: 187
            genres_id: 184
        book_keywords:
          - book_id: 184
            keywords: word 0
          - book_id: 184
            keywords: word 1
          - book_id: 185
            keywords: word 0
          - book_id: 185
            keywords: word 1
          - book_id: 186
            keywords: word 0
          - book_id: 186
            keywords: word 1
          - book_id: 187
            keywords: word 0
          - book_id: 187
            keywords: word 1
        book_prize:
          - book_id: 184
            prizes_id: 361
          - book_id: 184
            prizes_id: 362
          - book_id: 185
            prizes_id: 363
          - book_id: 185
            prizes_id: 364
          - book_id: 186
            prizes_id: 365
          - book_id: 186
            prizes_id: 366
          - book_id: 187
            prizes_id: 367
          - book_id: 187
            prizes_id: 368
        branch:
          - closed: false
            id: 181
            name: branch
          - closed: false
            id: 182
            name: branch
          - closed: false
            id: 183
            name: branch
          - closed: false
            id: 184
            name: branch
        chapter:
          - book_id: 184
            id: 361
            name: chapter
          - book_id: 184
            id: 362
            name: chapter
          - book_id: 185
            id: 363
            name: chapter
          - book_id: 185
            id: 364
            name: chapter
          - book_id: 186
            id: 365
            name: chapter
          - book_id: 186
            id: 366
            name: chapter
          - book_id: 187
            id: 367
            name: chapter
          - book_id: 187
            id: 368
            name: chapter
        desk:
          - branch_id: 181
            id: 181
            name: desk
          - branch_id: 182
            id: 182
            name: desk
          - branch_id: 183
            id: 183
            name: desk
          - branch_id: 184
            id: 184
            name: desk
        genre:
          - id: 181
            name: genre
          - id: 182
            name: genre
          - id: 183
            name: genre
          - id: 184
            name: genre
        loan:
          - book_id: 184
            id: 361
            name: loan
          - book_id: 184
            id: 362
            name: loan
          - book_id: 185
            id: 363
            name: loan
          - book_id: 185
            id: 364
            name: loan
          - book_id: 186
            id: 365
            name: loan
          - book_id: 186
            id: 366
            name: loan
          - book_id: 187
            id: 367
            name: loan
          - book_id: 187
            id: 368
            name: loan
        member:
          - id: 181
          - id: 182
          - id: 183
          - id: 184
        pass:
          - id: 181
            member_id: 181
          - id: 182
            member_id: 182
          - id: 183
            member_id: 183
          - id: 184
            member_id: 184
        prize:
          - id: 361
            name: prize
          - id: 362
            name: prize
          - id: 363
            name: prize
          - id: 364
            name: prize
          - id: 365
            name: prize
          - id: 366
            name: prize
          - id: 367
            name: prize
          - id: 368
            name: prize
        review:
          - book_id: 184
            id: 361
            name: review
          - book_id: 184
            id: 362
            name: review
          - book_id: 185
            id: 363
            name: review
          - book_id: 185
            id: 364
            name: review
          - book_id: 186
            id: 365
            name: review
          - book_id: 186
            id: 366
            name: review
          - book_id: 187
            id: 367
            name: review
          - book_id: 187
            id: 368
            name: review
        shelf:
          - id: 181
            name: shelf
          - id: 182
            name: shelf
          - id: 183
            name: shelf
          - id: 184
            name: shelf
        sign:
          - id: 181
            shelf_id: 181
            name: sign
          - id: 182
            shelf_id: 182
            name: sign
          - id: 183
            shelf_id: 183
            name: sign
          - id: 184
            shelf_id: 184
            name: sign
        writer:
          - id: 181
            name: writer
          - id: 182
            name: writer
          - id: 183
            name: writer
          - id: 184
            name: writer
    inArrays: &a61
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0
        - select g1_0.books_id,g1_1.id,g1_1.name from Book_Genre g1_0 join Genre g1_1 on g1_1.id=g1_0.genres_id where g1_0.books_id in (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)
      result: "4"
      rows:
        book:
          - id: 188
            writer_id: 185
            name: book
          - id: 189
            writer_id: 186
            name: book
          - id: 190
            writer_id: 187
            name: book
          - id: 191
            writer_id: 188
            name: book
        book_genre:
          - books_id: 188
            genres_id: 185
          - books_id: 189
            genres_id: 186
          - books_id: 190
            genres_id: 187
          - books_id: 191
            genres_id: 188
        book_keywords:
          - book_id: 188
            keywords: word 0
          - book_id: 188
            keywords: word 1
          - book_id: 189
            keywords: word 0
          - book_id: 189
            keywords: word 1
          - book_id: 190
            keywords: word 0
          - book_id: 190
            keywords: word 1
          - book_id: 191
            keywords: word 0
          - book_id: 191
            keywords: word 1
        book_prize:
          - book_id: 188
            prizes_id: 369
          - book_id: 188
            prizes_id: 370
          - book_id: 189
            prizes_id: 371
          - book_id: 189
            prizes_id: 372
          - book_id: 190
            prizes_id: 373
          - book_id: 190
            prizes_id: 374
          - book_id: 191
            prizes_id: 375
          - book_id: 191
            prizes_id: 376
        branch:
          - closed: false
            id: 185
            name: branch
          - closed: false
            id: 186
            name: branch
          - closed: false
            id: 187
            name: branch
          - closed: false
            id: 188
            name: branch
        chapter:
          - book_id: 188
            id: 369
            name: chapter
          - book_id: 188
            id: 370
            name: chapter
          - book_id: 189
            id: 371
            name: chapter
          - book_id: 189
            id: 372
            name: chapter
          - book_id: 190
            id: 373
            name: chapter
          - book_id: 190
            id: 374
            name: chapter
          - book_id: 191
            id: 375
            name: chapter
          - book_id: 191
            id: 376
            name: chapter
        desk:
          - branch_id: 185
            id: 185
            name: desk
          - branch_id: 186
            id: 186
            name: desk
          - branch_id: 187
            id: 187
            name: desk
          - branch_id: 188
            id: 188
            name: desk
        genre:
          - id: 185
            name: genre
          - id: 186
            name: genre
          - id: 187
            name: genre
          - id: 188
            name: genre
        loan:
          - book_id: 188
            id: 369
            name: loan
          - book_id: 188
            id: 370
            name: loan
          - book_id: 189
            id: 371
            name: loan
          - book_id: 189
            id: 372
            name: loan
          - book_id: 190
            id: 373
            name: loan
          - book_id: 190
            id: 374
            name: loan
          - book_id: 191
            id: 375
            name: loan
          - book_id: 191
            id: 376
            name: loan
        member:
          - id: 185
          - id: 186
          - id: 187
          - id: 188
        pass:
          - id: 185
            member_id: 185
          - id: 186
            member_id: 186
          - id: 187
            member_id: 187
          - id: 188
            member_id: 188
        prize:
          - id: 369
            name: prize
          - id: 370
            name: prize
          - id: 371
            name: prize
          - id: 372
            name: prize
          - id: 373
            name: prize
          - id: 374
            name: prize
          - id: 375
            name: prize
          - id: 376
            name: prize
        review:
          - book_id: 188
            id: 369
            name: review
          - book_id: 188
            id: 370
            name: review
          - book_id: 189
            id: 371
            name: review
          - book_id: 189
            id: 372
            name: review
          - book_id: 190
            id: 373
            name: review
          - book_id: 190
            id: 374
            name: review
          - book_id: 191
            id: 375
            name: review
          - book_id: 191
            id: 376
            name: review
        shelf:
          - id: 185
            name: shelf
          - id: 186
            name: shelf
          - id: 187
            name: shelf
          - id: 188
            name: shelf
        sign:
          - id: 185
            shelf_id: 185
            name: sign
          - id: 186
            shelf_id: 186
            name: sign
          - id: 187
            shelf_id: 187
            name: sign
          - id: 188
            shelf_id: 188
            name: sign
        writer:
          - id: 185
            name: writer
          - id: 186
            name: writer
          - id: 187
            name: writer
          - id: 188
            name: writer
    inLocalRecord: &a62
      statements: *a2
      result: "8"
      rows:
        book:
          - id: 192
            writer_id: 189
            name: book
          - id: 193
            writer_id: 190
            name: book
          - id: 194
            writer_id: 191
            name: book
          - id: 195
            writer_id: 192
            name: book
        book_genre:
          - books_id: 192
            genres_id: 189
          - books_id: 193
            genres_id: 190
          - books_id: 194
            genres_id: 191
          - books_id: 195
            genres_id: 192
        book_keywords:
          - book_id: 192
            keywords: word 0
          - book_id: 192
            keywords: word 1
          - book_id: 193
            keywords: word 0
          - book_id: 193
            keywords: word 1
          - book_id: 194
            keywords: word 0
          - book_id: 194
            keywords: word 1
          - book_id: 195
            keywords: word 0
          - book_id: 195
            keywords: word 1
        book_prize:
          - book_id: 192
            prizes_id: 377
          - book_id: 192
            prizes_id: 378
          - book_id: 193
            prizes_id: 379
          - book_id: 193
            prizes_id: 380
          - book_id: 194
            prizes_id: 381
          - book_id: 194
            prizes_id: 382
          - book_id: 195
            prizes_id: 383
          - book_id: 195
            prizes_id: 384
        branch:
          - closed: false
            id: 189
            name: branch
          - closed: false
            id: 190
            name: branch
          - closed: false
            id: 191
            name: branch
          - closed: false
            id: 192
            name: branch
        chapter:
          - book_id: 192
            id: 377
            name: chapter
          - book_id: 192
            id: 378
            name: chapter
          - book_id: 193
            id: 379
            name: chapter
          - book_id: 193
            id: 380
            name: chapter
          - book_id: 194
            id: 381
            name: chapter
          - book_id: 194
            id: 382
            name: chapter
          - book_id: 195
            id: 383
            name: chapter
          - book_id: 195
            id: 384
            name: chapter
        desk:
          - branch_id: 189
            id: 189
            name: desk
          - branch_id: 190
            id: 190
            name: desk
          - branch_id: 191
            id: 191
            name: desk
          - branch_id: 192
            id: 192
            name: desk
        genre:
          - id: 189
            name: genre
          - id: 190
            name: genre
          - id: 191
            name: genre
          - id: 192
            name: genre
        loan:
          - book_id: 192
            id: 377
            name: loan
          - book_id: 192
            id: 378
            name: loan
          - book_id: 193
            id: 379
            name: loan
          - book_id: 193
            id: 380
            name: loan
          - book_id: 194
            id: 381
            name: loan
          - book_id: 194
            id: 382
            name: loan
          - book_id: 195
            id: 383
            name: loan
          - book_id: 195
            id: 384
            name: loan
        member:
          - id: 189
          - id: 190
          - id: 191
          - id: 192
        pass:
          - id: 189
            member_id: 189
          - id: 190
            member_id: 190
          - id: 191
            member_id: 191
          - id: 192
            member_id: 192
        prize:
          - id: 377
            name: prize
          - id: 378
            name: prize
          - id: 379
            name: prize
          - id: 380
            name: prize
          - id: 381
            name: prize
          - id: 382
            name: prize
          - id: 383
            name: prize
          - id: 384
            name: prize
        review:
          - book_id: 192
            id: 377
            name: review
          - book_id: 192
            id: 378
            name: review
          - book_id: 193
            id: 379
            name: review
          - book_id: 193
            id: 380
            name: review
          - book_id: 194
            id: 381
            name: review
          - book_id: 194
            id: 382
            name: review
          - book_id: 195
            id: 383
            name: review
          - book_id: 195
            id: 384
            name: review
        shelf:
          - id: 189
            name: shelf
          - id: 190
            name: shelf
          - id: 191
            name: shelf
          - id: 192
            name: shelf
        sign:
          - id: 189
            shelf_id: 189
            name: sign
          - id: 190
            shelf_id: 190
            name: sign
          - id: 191
            shelf_id: 191
            name: sign
          - id: 192
            shelf_id: 192
            name: sign
        writer:
          - id: 189
            name: writer
          - id: 190
            name: writer
          - id: 191
            name: writer
          - id: 192
            name: writer
    indexed: &a63
      statements:
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.writer_id from Book b1_0 left join Review r1_0 on b1_0.id=r1_0.book_id where b1_0.name=? order by b1_0.id
      result: "8"
      rows:
        book:
          - id: 196
            writer_id: 193
            name: book
          - id: 197
            writer_id: 194
            name: book
          - id: 198
            writer_id: 195
            name: book
          - id: 199
            writer_id: 196
            name: book
        book_genre:
          - books_id: 196
            genres_id: 193
          - books_id: 197
            genres_id: 194
          - books_id: 198
            genres_id: 195
          - books_id: 199
            genres_id: 196
        book_keywords:
          - book_id: 196
            keywords: word 0
          - book_id: 196
            keywords: word 1
          - book_id: 197
            keywords: word 0
          - book_id: 197
            keywords: word 1
          - book_id: 198
            keywords: word 0
          - book_id: 198
            keywords: word 1
          - book_id: 199
            keywords: word 0
          - book_id: 199
            keywords: word 1
        book_prize:
          - book_id: 196
            prizes_id: 385
          - book_id: 196
            prizes_id: 386
          - book_id: 197
            prizes_id: 387
          - book_id: 197
            prizes_id: 388
          - book_id: 198
            prizes_id: 389
          - book_id: 198
            prizes_id: 390
          - book_id: 199
            prizes_id: 391
          - book_id: 199
            prizes_id: 392
        branch:
          - closed: false
            id: 193
            name: branch
          - closed: false
            id: 194
            name: branch
          - closed: false
            id: 195
            name: branch
          - closed: false
            id: 196
            name: branch
        chapter:
          - book_id: 196
            id: 385
            name: chapter
          - book_id: 196
            id: 386
            name: chapter
          - book_id: 197
            id: 387
            name: chapter
          - book_id: 197
            id: 388
            name: chapter
          - book_id: 198
            id: 389
            name: chapter
          - book_id: 198
            id: 390
            name: chapter
          - book_id: 199
            id: 391
            name: chapter
          - book_id: 199
            id: 392
            name: chapter
        desk:
          - branch_id: 193
            id: 193
            name: desk
          - branch_id: 194
            id: 194
            name: desk
          - branch_id: 195
            id: 195
            name: desk
          - branch_id: 196
            id: 196
            name: desk
        genre:
          - id: 193
            name: genre
          - id: 194
            name: genre
          - id: 195
            name: genre
          - id: 196
            name: genre
        loan:
          - book_id: 196
            id: 385
            name: loan
          - book_id: 196
            id: 386
            name: loan
          - book_id: 197
            id: 387
            name: loan
          - book_id: 197
            id: 388
            name: loan
          - book_id: 198
            id: 389
            name: loan
          - book_id: 198
            id: 390
            name: loan
          - book_id: 199
            id: 391
            name: loan
          - book_id: 199
            id: 392
            name: loan
        member:
          - id: 193
          - id: 194
          - id: 195
          - id: 196
        pass:
          - id: 193
            member_id: 193
          - id: 194
            member_id: 194
          - id: 195
            member_id: 195
          - id: 196
            member_id: 196
        prize:
          - id: 385
            name: prize
          - id: 386
            name: prize
          - id: 387
            name: prize
          - id: 388
            name: prize
          - id: 389
            name: prize
          - id: 390
            name: prize
          - id: 391
            name: prize
          - id: 392
            name: prize
        review:
          - book_id: 196
            id: 385
            name: review
          - book_id: 196
            id: 386
            name: review
          - book_id: 197
            id: 387
            name: review
          - book_id: 197
            id: 388
            name: review
          - book_id: 198
            id: 389
            name: review
          - book_id: 198
            id: 390
            name: review
          - book_id: 199
            id: 391
            name: review
          - book_id: 199
            id: 392
            name: review
        shelf:
          - id: 193
            name: shelf
          - id: 194
            name: shelf
          - id: 195
            name: shelf
          - id: 196
            name: shelf
        sign:
          - id: 193
            shelf_id: 193
            name: sign
          - id: 194
            shelf_id: 194
            name: sign
          - id: 195
            shelf_id: 195
            name: sign
          - id: 196
            shelf_id: 196
            name: sign
        writer:
          - id: 193
            name: writer
          - id: 194
            name: writer
          - id: 195
            name: writer
          - id: 196
            name: writer
    job: &a64
      statements:
        - select b1_0.id,b1_0.name,w1_0.id,w1_0.name from Book b1_0 left join Writer w1_0 on w1_0.id=b1_0.writer_id order by b1_0.id fetch first ? rows only
      result: "6"
      rows:
        book:
          - id: 200
            writer_id: 197
            name: book
          - id: 201
            writer_id: 198
            name: book
          - id: 202
            writer_id: 199
            name: book
          - id: 203
            writer_id: 200
            name: book
        book_genre:
          - books_id: 200
            genres_id: 197
          - books_id: 201
            genres_id: 198
          - books_id: 202
            genres_id: 199
          - books_id: 203
            genres_id: 200
        book_keywords:
          - book_id: 200
            keywords: word 0
          - book_id: 200
            keywords: word 1
          - book_id: 201
            keywords: word 0
          - book_id: 201
            keywords: word 1
          - book_id: 202
            keywords: word 0
          - book_id: 202
            keywords: word 1
          - book_id: 203
            keywords: word 0
          - book_id: 203
            keywords: word 1
        book_prize:
          - book_id: 200
            prizes_id: 393
          - book_id: 200
            prizes_id: 394
          - book_id: 201
            prizes_id: 395
          - book_id: 201
            prizes_id: 396
          - book_id: 202
            prizes_id: 397
          - book_id: 202
            prizes_id: 398
          - book_id: 203
            prizes_id: 399
          - book_id: 203
            prizes_id: 400
        branch:
          - closed: false
            id: 197
            name: branch
          - closed: false
            id: 198
            name: branch
          - closed: false
            id: 199
            name: branch
          - closed: false
            id: 200
            name: branch
        chapter:
          - book_id: 200
            id: 393
            name: chapter
          - book_id: 200
            id: 394
            name: chapter
          - book_id: 201
            id: 395
            name: chapter
          - book_id: 201
            id: 396
            name: chapter
          - book_id: 202
            id: 397
            name: chapter
          - book_id: 202
            id: 398
            name: chapter
          - book_id: 203
            id: 399
            name: chapter
          - book_id: 203
            id: 400
            name: chapter
        desk:
          - branch_id: 197
            id: 197
            name: desk
          - branch_id: 198
            id: 198
            name: desk
          - branch_id: 199
            id: 199
            name: desk
          - branch_id: 200
            id: 200
            name: desk
        genre:
          - id: 197
            name: genre
          - id: 198
            name: genre
          - id: 199
            name: genre
          - id: 200
            name: genre
        loan:
          - book_id: 200
            id: 393
            name: loan
          - book_id: 200
            id: 394
            name: loan
          - book_id: 201
            id: 395
            name: loan
          - book_id: 201
            id: 396
            name: loan
          - book_id: 202
            id: 397
            name: loan
          - book_id: 202
            id: 398
            name: loan
          - book_id: 203
            id: 399
            name: loan
          - book_id: 203
            id: 400
            name: loan
        member:
          - id: 197
          - id: 198
          - id: 199
          - id: 200
        pass:
          - id: 197
            member_id: 197
          - id: 198
            member_id: 198
          - id: 199
            member_id: 199
          - id: 200
            member_id: 200
        prize:
          - id: 393
            name: prize
          - id: 394
            name: prize
          - id: 395
            name: prize
          - id: 396
            name: prize
          - id: 397
            name: prize
          - id: 398
            name: prize
          - id: 399
            name: prize
          - id: 400
            name: prize
        review:
          - book_id: 200
            id: 393
            name: review
          - book_id: 200
            id: 394
            name: review
          - book_id: 201
            id: 395
            name: review
          - book_id: 201
            id: 396
            name: review
          - book_id: 202
            id: 397
            name: review
          - book_id: 202
            id: 398
            name: review
          - book_id: 203
            id: 399
            name: review
          - book_id: 203
            id: 400
            name: review
        shelf:
          - id: 197
            name: shelf
          - id: 198
            name: shelf
          - id: 199
            name: shelf
          - id: 200
            name: shelf
        sign:
          - id: 197
            shelf_id: 197
            name: sign
          - id: 198
            shelf_id: 198
            name: sign
          - id: 199
            shelf_id: 199
            name: sign
          - id: 200
            shelf_id: 200
            name: sign
        writer:
          - id: 197
            name: writer
          - id: 198
            name: writer
          - id: 199
            name: writer
          - id: 200
            name: writer
    keywords: &a65
      statements: *a9
      result: "8"
      rows:
        book:
          - id: 204
            writer_id: 201
            name: book
          - id: 205
            writer_id: 202
            name: book
          - id: 206
            writer_id: 203
            name: book
          - id: 207
            writer_id: 204
            name: book
        book_genre:
          - books_id: 204
            genres_id: 201
          - books_id: 205
            genres_id: 202
          - books_id: 206
            genres_id: 203
          - books_id: 207
            genres_id: 204
        book_keywords:
          - book_id: 204
            keywords: word 0
          - book_id: 204
            keywords: word 1
          - book_id: 205
            keywords: word 0
          - book_id: 205
            keywords: word 1
          - book_id: 206
            keywords: word 0
          - book_id: 206
            keywords: word 1
          - book_id: 207
            keywords: word 0
          - book_id: 207
            keywords: word 1
        book_prize:
          - book_id: 204
            prizes_id: 401
          - book_id: 204
            prizes_id: 402
          - book_id: 205
            prizes_id: 403
          - book_id: 205
            prizes_id: 404
          - book_id: 206
            prizes_id: 405
          - book_id: 206
            prizes_id: 406
          - book_id: 207
            prizes_id: 407
          - book_id: 207
            prizes_id: 408
        branch:
          - closed: false
            id: 201
            name: branch
          - closed: false
            id: 202
            name: branch
          - closed: false
            id: 203
            name: branch
          - closed: false
            id: 204
            name: branch
        chapter:
          - book_id: 204
            id: 401
            name: chapter
          - book_id: 204
            id: 402
            name: chapter
          - book_id: 205
            id: 403
            name: chapter
          - book_id: 205
            id: 404
            name: chapter
          - book_id: 206
            id: 405
            name: chapter
          - book_id: 206
            id: 406
            name: chapter
          - book_id: 207
            id: 407
            name: chapter
          - book_id: 207
            id: 408
            name: chapter
        desk:
          - branch_id: 201
            id: 201
            name: desk
          - branch_id: 202
            id: 202
            name: desk
          - branch_id: 203
            id: 203
            name: desk
          - branch_id: 204
            id: 204
            name: desk
        genre:
          - id: 201
            name: genre
          - id: 202
            name: genre
          - id: 203
            name: genre
          - id: 204
            name: genre
        loan:
          - book_id: 204
            id: 401
            name: loan
          - book_id: 204
            id: 402
            name: loan
          - book_id: 205
            id: 403
            name: loan
          - book_id: 205
            id: 404
            name: loan
          - book_id: 206
            id: 405
            name: loan
          - book_id: 206
            id: 406
            name: loan
          - book_id: 207
            id: 407
            name: loan
          - book_id: 207
            id: 408
            name: loan
        member:
          - id: 201
          - id: 202
          - id: 203
          - id: 204
        pass:
          - id: 201
            member_id: 201
          - id: 202
            member_id: 202
          - id: 203
            member_id: 203
          - id: 204
            member_id: 204
        prize:
          - id: 401
            name: prize
          - id: 402
            name: prize
          - id: 403
            name: prize
          - id: 404
            name: prize
          - id: 405
            name: prize
          - id: 406
            name: prize
          - id: 407
            name: prize
          - id: 408
            name: prize
        review:
          - book_id: 204
            id: 401
            name: review
          - book_id: 204
            id: 402
            name: review
          - book_id: 205
            id: 403
            name: review
          - book_id: 205
            id: 404
            name: review
          - book_id: 206
            id: 405
            name: review
          - book_id: 206
            id: 406
            name: review
          - book_id: 207
            id: 407
            name: review
          - book_id: 207
            id: 408
            name: review
        shelf:
          - id: 201
            name: shelf
          - id: 202
            name: shelf
          - id: 203
            name: shelf
          - id: 204
            name: shelf
        sign:
          - id: 201
            shelf_id: 201
            name: sign
          - id: 202
            shelf_id: 202
            name: sign
          - id: 203
            shelf_id: 203
            name: sign
          - id: 204
            shelf_id: 204
            name: sign
        writer:
          - id: 201
            name: writer
          - id: 202
            name: writer
          - id: 203
            name: writer
          - id: 204
            name: writer
    keywordsAfterQuery: &a66
      statements: &a14
        - select b1_0.id,k1_0.Book_id,k1_0.keywords,b1_0.name,b1_0.writer_id from Book b1_0 left join Book_keywords k1_0 on b1_0.id=k1_0.Book_id where b1_0.id=?
      result: "2"
      rows:
        book:
          - id: 208
            writer_id: 205
            name: book
          - id: 209
            writer_id: 206
            name: book
          - id: 210
            writer_id: 207
            name: book
          - id: 211
            writer_id: 208
            name: book
        book_genre:
          - books_id: 208
            genres_id: 205
          - books_id: 209
            genres_id: 206
          - books_id: 210
            genres_id: 207
          - books_id: 211
            genres_id: 208
        book_keywords:
          - book_id: 208
            keywords: word 0
          - book_id: 208
            keywords: word 1
          - book_id: 209
            keywords: word 0
          - book_id: 209
            keywords: word 1
          - book_id: 210
            keywords: word 0
          - book_id: 210
            keywords: word 1
          - book_id: 211
            keywords: word 0
          - book_id: 211
            keywords: word 1
        book_prize:
          - book_id: 208
            prizes_id: 409
          - book_id: 208
            prizes_id: 410
          - book_id: 209
            prizes_id: 411
          - book_id: 209
            prizes_id: 412
          - book_id: 210
            prizes_id: 413
          - book_id: 210
            prizes_id: 414
          - book_id: 211
            prizes_id: 415
          - book_id: 211
            prizes_id: 416
        branch:
          - closed: false
            id: 205
            name: branch
          - closed: false
            id: 206
            name: branch
          - closed: false
            id: 207
            name: branch
          - closed: false
            id: 208
            name: branch
        chapter:
          - book_id: 208
            id: 409
            name: chapter
          - book_id: 208
            id: 410
            name: chapter
          - book_id: 209
            id: 411
            name: chapter
          - book_id: 209
            id: 412
            name: chapter
          - book_id: 210
            id: 413
            name: chapter
          - book_id: 210
            id: 414
            name: chapter
          - book_id: 211
            id: 415
            name: chapter
          - book_id: 211
            id: 416
            name: chapter
        desk:
          - branch_id: 205
            id: 205
            name: desk
          - branch_id: 206
            id: 206
            name: desk
          - branch_id: 207
            id: 207
            name: desk
          - branch_id: 208
            id: 208
            name: desk
        genre:
          - id: 205
            name: genre
          - id: 206
            name: genre
          - id: 207
            name: genre
          - id: 208
            name: genre
        loan:
          - book_id: 208
            id: 409
            name: loan
          - book_id: 208
            id: 410
            name: loan
          - book_id: 209
            id: 411
            name: loan
          - book_id: 209
            id: 412
            name: loan
          - book_id: 210
            id: 413
            name: loan
          - book_id: 210
            id: 414
            name: loan
          - book_id: 211
            id: 415
            name: loan
          - book_id: 211
            id: 416
            name: loan
        member:
          - id: 205
          - id: 206
          - id: 207
          - id: 208
        pass:
          - id: 205
            member_id: 205
          - id: 206
            member_id: 206
          - id: 207
            member_id: 207
          - id: 208
            member_id: 208
        prize:
          - id: 409
            name: prize
          - id: 410
            name: prize
          - id: 411
            name: prize
          - id: 412
            name: prize
          - id: 413
            name: prize
          - id: 414
            name: prize
          - id: 415
            name: prize
          - id: 416
            name: prize
        review:
          - book_id: 208
            id: 409
            name: review
          - book_id: 208
            id: 410
            name: review
          - book_id: 209
            id: 411
            name: review
          - book_id: 209
            id: 412
            name: review
          - book_id: 210
            id: 413
            name: review
          - book_id: 210
            id: 414
            name: review
          - book_id: 211
            id: 415
            name: review
          - book_id: 211
            id: 416
            name: review
        shelf:
          - id: 205
            name: shelf
          - id: 206
            name: shelf
          - id: 207
            name: shelf
          - id: 208
            name: shelf
        sign:
          - id: 205
            shelf_id: 205
            name: sign
          - id: 206
            shelf_id: 206
            name: sign
          - id: 207
            shelf_id: 207
            name: sign
          - id: 208
            shelf_id: 208
            name: sign
        writer:
          - id: 205
            name: writer
          - id: 206
            name: writer
          - id: 207
            name: writer
          - id: 208
            name: writer
    limitedToOne: &a67
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.name=? fetch first ? rows only
        - select c1_0.book_id,c1_0.id,c1_0.name from Chapter c1_0 where c1_0.book_id=?
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - select p1_0.Book_id,p1_1.id,p1_1.name from Book_Prize p1_0 join Prize p1_1 on p1_1.id=p1_0.prizes_id where p1_0.Book_id=?
      result: "4"
      rows:
        book:
          - id: 212
            writer_id: 209
            name: book
          - id: 213
            writer_id: 210
            name: book
          - id: 214
            writer_id: 211
            name: book
          - id: 215
            writer_id: 212
            name: book
        book_genre:
          - books_id: 212
            genres_id: 209
          - books_id: 213
            genres_id: 210
          - books_id: 214
            genres_id: 211
          - books_id: 215
            genres_id: 212
        book_keywords:
          - book_id: 212
            keywords: word 0
          - book_id: 212
            keywords: word 1
          - book_id: 213
            keywords: word 0
          - book_id: 213
            keywords: word 1
          - book_id: 214
            keywords: word 0
          - book_id: 214
            keywords: word 1
          - book_id: 215
            keywords: word 0
          - book_id: 215
            keywords: word 1
        book_prize:
          - book_id: 212
            prizes_id: 417
          - book_id: 212
            prizes_id: 418
          - book_id: 213
            prizes_id: 419
          - book_id: 213
            prizes_id: 420
          - book_id: 214
            prizes_id: 421
          - book_id: 214
            prizes_id: 422
          - book_id: 215
            prizes_id: 423
          - book_id: 215
            prizes_id: 424
        branch:
          - closed: false
            id: 209
            name: branch
          - closed: false
            id: 210
            name: branch
          - closed: false
            id: 211
            name: branch
          - closed: false
            id: 212
            name: branch
        chapter:
          - book_id: 212
            id: 417
            name: chapter
          - book_id: 212
            id: 418
            name: chapter
          - book_id: 213
            id: 419
            name: chapter
          - book_id: 213
            id: 420
            name: chapter
          - book_id: 214
            id: 421
            name: chapter
          - book_id: 214
            id: 422
            name: chapter
          - book_id: 215
            id: 423
            name: chapter
          - book_id: 215
            id: 424
            name: chapter
        desk:
          - branch_id: 209
            id: 209
            name: desk
          - branch_id: 210
            id: 210
            name: desk
          - branch_id: 211
            id: 211
            name: desk
          - branch_id: 212
            id: 212
            name: desk
        genre:
          - id: 209
            name: genre
          - id: 210
            name: genre
          - id: 211
            name: genre
          - id: 212
            name: genre
        loan:
          - book_id: 212
            id: 417
            name: loan
          - book_id: 212
            id: 418
            name: loan
          - book_id: 213
            id: 419
            name: loan
          - book_id: 213
            id: 420
            name: loan
          - book_id: 214
            id: 421
            name: loan
          - book_id: 214
            id: 422
            name: loan
          - book_id: 215
            id: 423
            name: loan
          - book_id: 215
            id: 424
            name: loan
        member:
          - id: 209
          - id: 210
          - id: 211
          - id: 212
        pass:
          - id: 209
            member_id: 209
          - id: 210
            member_id: 210
          - id: 211
            member_id: 211
          - id: 212
            member_id: 212
        prize:
          - id: 417
            name: prize
          - id: 418
            name: prize
          - id: 419
            name: prize
          - id: 420
            name: prize
          - id: 421
            name: prize
          - id: 422
            name: prize
          - id: 423
            name: prize
          - id: 424
            name: prize
        review:
          - book_id: 212
            id: 417
            name: review
          - book_id: 212
            id: 418
            name: review
          - book_id: 213
            id: 419
            name: review
          - book_id: 213
            id: 420
            name: review
          - book_id: 214
            id: 421
            name: review
          - book_id: 214
            id: 422
            name: review
          - book_id: 215
            id: 423
            name: review
          - book_id: 215
            id: 424
            name: review
        shelf:
          - id: 209
            name: shelf
          - id: 210
            name: shelf
          - id: 211
            name: shelf
          - id: 212
            name: shelf
        sign:
          - id: 209
            shelf_id: 209
            name: sign
          - id: 210
            shelf_id: 210
            name: sign
          - id: 211
            shelf_id: 211
            name: sign
          - id: 212
            shelf_id: 212
            name: sign
        writer:
          - id: 209
            name: writer
          - id: 210
            name: writer
          - id: 211
            name: writer
          - id: 212
            name: writer
    linkAll: &a68
      statements:
        - select next value for Series_SEQ
        - select next value for Volume_SEQ
        - select next value for Volume_SEQ
        - insert into Series (id) values (?)
        - insert into Volume (series_id,id) values (?,?)
        - insert into Volume (series_id,id) values (?,?)
      result: "null"
      rows:
        book:
          - id: 216
            writer_id: 213
            name: book
          - id: 217
            writer_id: 214
            name: book
          - id: 218
            writer_id: 215
            name: book
          - id: 219
            writer_id: 216
            name: book
        book_genre:
          - books_id: 216
            genres_id: 213
          - books_id: 217
            genres_id: 214
          - books_id: 218
            genres_id: 215
          - books_id: 219
            genres_id: 216
        book_keywords:
          - book_id: 216
            keywords: word 0
          - book_id: 216
            keywords: word 1
          - book_id: 217
            keywords: word 0
          - book_id: 217
            keywords: word 1
          - book_id: 218
            keywords: word 0
          - book_id: 218
            keywords: word 1
          - book_id: 219
            keywords: word 0
          - book_id: 219
            keywords: word 1
        book_prize:
          - book_id: 216
            prizes_id: 425
          - book_id: 216
            prizes_id: 426
          - book_id: 217
            prizes_id: 427
          - book_id: 217
            prizes_id: 428
          - book_id: 218
            prizes_id: 429
          - book_id: 218
            prizes_id: 430
          - book_id: 219
            prizes_id: 431
          - book_id: 219
            prizes_id: 432
        branch:
          - closed: false
            id: 213
            name: branch
          - closed: false
            id: 214
            name: branch
          - closed: false
            id: 215
            name: branch
          - closed: false
            id: 216
            name: branch
        chapter:
          - book_id: 216
            id: 425
            name: chapter
          - book_id: 216
            id: 426
            name: chapter
          - book_id: 217
            id: 427
            name: chapter
          - book_id: 217
            id: 428
            name: chapter
          - book_id: 218
            id: 429
            name: chapter
          - book_id: 218
            id: 430
            name: chapter
          - book_id: 219
            id: 431
            name: chapter
          - book_id: 219
            id: 432
            name: chapter
        desk:
          - branch_id: 213
            id: 213
            name: desk
          - branch_id: 214
            id: 214
            name: desk
          - branch_id: 215
            id: 215
            name: desk
          - branch_id: 216
            id: 216
            name: desk
        genre:
          - id: 213
            name: genre
          - id: 214
            name: genre
          - id: 215
            name: genre
          - id: 216
            name: genre
        loan:
          - book_id: 216
            id: 425
            name: loan
          - book_id: 216
            id: 426
            name: loan
          - book_id: 217
            id: 427
            name: loan
          - book_id: 217
            id: 428
            name: loan
          - book_id: 218
            id: 429
            name: loan
          - book_id: 218
            id: 430
            name: loan
          - book_id: 219
            id: 431
            name: loan
          - book_id: 219
            id: 432
            name: loan
        member:
          - id: 213
          - id: 214
          - id: 215
          - id: 216
        pass:
          - id: 213
            member_id: 213
          - id: 214
            member_id: 214
          - id: 215
            member_id: 215
          - id: 216
            member_id: 216
        prize:
          - id: 425
            name: prize
          - id: 426
            name: prize
          - id: 427
            name: prize
          - id: 428
            name: prize
          - id: 429
            name: prize
          - id: 430
            name: prize
          - id: 431
            name: prize
          - id: 432
            name: prize
        review:
          - book_id: 216
            id: 425
            name: review
          - book_id: 216
            id: 426
            name: review
          - book_id: 217
            id: 427
            name: review
          - book_id: 217
            id: 428
            name: review
          - book_id: 218
            id: 429
            name: review
          - book_id: 218
            id: 430
            name: review
          - book_id: 219
            id: 431
            name: review
          - book_id: 219
            id: 432
            name: review
        series:
          - id: 1
        shelf:
          - id: 213
            name: shelf
          - id: 214
            name: shelf
          - id: 215
            name: shelf
          - id: 216
            name: shelf
        sign:
          - id: 213
            shelf_id: 213
            name: sign
          - id: 214
            shelf_id: 214
            name: sign
          - id: 215
            shelf_id: 215
            name: sign
          - id: 216
            shelf_id: 216
            name: sign
        volume:
          - id: 1
            series_id: 1
          - id: 2
            series_id: 1
        writer:
          - id: 213
            name: writer
          - id: 214
            name: writer
          - id: 215
            name: writer
          - id: 216
            name: writer
    linkFromStream: &a69
      statements:
        - select next value for Series_SEQ
        - insert into Series (id) values (?)
        - insert into Volume (series_id,id) values (?,?)
        - insert into Volume (series_id,id) values (?,?)
      result: "null"
      rows:
        book:
          - id: 220
            writer_id: 217
            name: book
          - id: 221
            writer_id: 218
            name: book
          - id: 222
            writer_id: 219
            name: book
          - id: 223
            writer_id: 220
            name: book
        book_genre:
          - books_id: 220
            genres_id: 217
          - books_id: 221
            genres_id: 218
          - books_id: 222
            genres_id: 219
          - books_id: 223
            genres_id: 220
        book_keywords:
          - book_id: 220
            keywords: word 0
          - book_id: 220
            keywords: word 1
          - book_id: 221
            keywords: word 0
          - book_id: 221
            keywords: word 1
          - book_id: 222
            keywords: word 0
          - book_id: 222
            keywords: word 1
          - book_id: 223
            keywords: word 0
          - book_id: 223
            keywords: word 1
        book_prize:
          - book_id: 220
            prizes_id: 433
          - book_id: 220
            prizes_id: 434
          - book_id: 221
            prizes_id: 435
          - book_id: 221
            prizes_id: 436
          - book_id: 222
            prizes_id: 437
          - book_id: 222
            prizes_id: 438
          - book_id: 223
            prizes_id: 439
          - book_id: 223
            prizes_id: 440
        branch:
          - closed: false
            id: 217
            name: branch
          - closed: false
            id: 218
            name: branch
          - closed: false
            id: 219
            name: branch
          - closed: false
            id: 220
            name: branch
        chapter:
          - book_id: 220
            id: 433
            name: chapter
          - book_id: 220
            id: 434
            name: chapter
          - book_id: 221
            id: 435
            name: chapter
          - book_id: 221
            id: 436
            name: chapter
          - book_id: 222
            id: 437
            name: chapter
          - book_id: 222
            id: 438
            name: chapter
          - book_id: 223
            id: 439
            name: chapter
          - book_id: 223
            id: 440
            name: chapter
        desk:
          - branch_id: 217
            id: 217
            name: desk
          - branch_id: 218
            id: 218
            name: desk
          - branch_id: 219
            id: 219
            name: desk
          - branch_id: 220
            id: 220
            name: desk
        genre:
          - id: 217
            name: genre
          - id: 218
            name: genre
          - id: 219
            name: genre
          - id: 220
            name: genre
        loan:
          - book_id: 220
            id: 433
            name: loan
          - book_id: 220
            id: 434
            name: loan
          - book_id: 221
            id: 435
            name: loan
          - book_id: 221
            id: 436
            name: loan
          - book_id: 222
            id: 437
            name: loan
          - book_id: 222
            id: 438
            name: loan
          - book_id: 223
            id: 439
            name: loan
          - book_id: 223
            id: 440
            name: loan
        member:
          - id: 217
          - id: 218
          - id: 219
          - id: 220
        pass:
          - id: 217
            member_id: 217
          - id: 218
            member_id: 218
          - id: 219
            member_id: 219
          - id: 220
            member_id: 220
        prize:
          - id: 433
            name: prize
          - id: 434
            name: prize
          - id: 435
            name: prize
          - id: 436
            name: prize
          - id: 437
            name: prize
          - id: 438
            name: prize
          - id: 439
            name: prize
          - id: 440
            name: prize
        review:
          - book_id: 220
            id: 433
            name: review
          - book_id: 220
            id: 434
            name: review
          - book_id: 221
            id: 435
            name: review
          - book_id: 221
            id: 436
            name: review
          - book_id: 222
            id: 437
            name: review
          - book_id: 222
            id: 438
            name: review
          - book_id: 223
            id: 439
            name: review
          - book_id: 223
            id: 440
            name: review
        series:
          - id: 2
        shelf:
          - id: 217
            name: shelf
          - id: 218
            name: shelf
          - id: 219
            name: shelf
          - id: 220
            name: shelf
        sign:
          - id: 217
            shelf_id: 217
            name: sign
          - id: 218
            shelf_id: 218
            name: sign
          - id: 219
            shelf_id: 219
            name: sign
          - id: 220
            shelf_id: 220
            name: sign
        volume:
          - id: 3
            series_id: 2
          - id: 4
            series_id: 2
        writer:
          - id: 217
            name: writer
          - id: 218
            name: writer
          - id: 219
            name: writer
          - id: 220
            name: writer
    linkInBuilder: &a70
      statements:
        - insert into Series (id) values (?)
        - insert into Volume (series_id,id) values (?,?)
      result: "null"
      rows:
        book:
          - id: 224
            writer_id: 221
            name: book
          - id: 225
            writer_id: 222
            name: book
          - id: 226
            writer_id: 223
            name: book
          - id: 227
            writer_id: 224
            name: book
        book_genre:
          - books_id: 224
            genres_id: 221
          - books_id: 225
            genres_id: 222
          - books_id: 226
            genres_id: 223
          - books_id: 227
            genres_id: 224
        book_keywords:
          - book_id: 224
            keywords: word 0
          - book_id: 224
            keywords: word 1
          - book_id: 225
            keywords: word 0
          - book_id: 225
            keywords: word 1
          - book_id: 226
            keywords: word 0
          - book_id: 226
            keywords: word 1
          - book_id: 227
            keywords: word 0
          - book_id: 227
            keywords: word 1
        book_prize:
          - book_id: 224
            prizes_id: 441
          - book_id: 224
            prizes_id: 442
          - book_id: 225
            prizes_id: 443
          - book_id: 225
            prizes_id: 444
          - book_id: 226
            prizes_id: 445
          - book_id: 226
            prizes_id: 446
          - book_id: 227
            prizes_id: 447
          - book_id: 227
            prizes_id: 448
        branch:
          - closed: false
            id: 221
            name: branch
          - closed: false
            id: 222
            name: branch
          - closed: false
            id: 223
            name: branch
          - closed: false
            id: 224
            name: branch
        chapter:
          - book_id: 224
            id: 441
            name: chapter
          - book_id: 224
            id: 442
            name: chapter
          - book_id: 225
            id: 443
            name: chapter
          - book_id: 225
            id: 444
            name: chapter
          - book_id: 226
            id: 445
            name: chapter
          - book_id: 226
            id: 446
            name: chapter
          - book_id: 227
            id: 447
            name: chapter
          - book_id: 227
            id: 448
            name: chapter
        desk:
          - branch_id: 221
            id: 221
            name: desk
          - branch_id: 222
            id: 222
            name: desk
          - branch_id: 223
            id: 223
            name: desk
          - branch_id: 224
            id: 224
            name: desk
        genre:
          - id: 221
            name: genre
          - id: 222
            name: genre
          - id: 223
            name: genre
          - id: 224
            name: genre
        loan:
          - book_id: 224
            id: 441
            name: loan
          - book_id: 224
            id: 442
            name: loan
          - book_id: 225
            id: 443
            name: loan
          - book_id: 225
            id: 444
            name: loan
          - book_id: 226
            id: 445
            name: loan
          - book_id: 226
            id: 446
            name: loan
          - book_id: 227
            id: 447
            name: loan
          - book_id: 227
            id: 448
            name: loan
        member:
          - id: 221
          - id: 222
          - id: 223
          - id: 224
        pass:
          - id: 221
            member_id: 221
          - id: 222
            member_id: 222
          - id: 223
            member_id: 223
          - id: 224
            member_id: 224
        prize:
          - id: 441
            name: prize
          - id: 442
            name: prize
          - id: 443
            name: prize
          - id: 444
            name: prize
          - id: 445
            name: prize
          - id: 446
            name: prize
          - id: 447
            name: prize
          - id: 448
            name: prize
        review:
          - book_id: 224
            id: 441
            name: review
          - book_id: 224
            id: 442
            name: review
          - book_id: 225
            id: 443
            name: review
          - book_id: 225
            id: 444
            name: review
          - book_id: 226
            id: 445
            name: review
          - book_id: 226
            id: 446
            name: review
          - book_id: 227
            id: 447
            name: review
          - book_id: 227
            id: 448
            name: review
        series:
          - id: 3
        shelf:
          - id: 221
            name: shelf
          - id: 222
            name: shelf
          - id: 223
            name: shelf
          - id: 224
            name: shelf
        sign:
          - id: 221
            shelf_id: 221
            name: sign
          - id: 222
            shelf_id: 222
            name: sign
          - id: 223
            shelf_id: 223
            name: sign
          - id: 224
            shelf_id: 224
            name: sign
        volume:
          - id: 5
            series_id: 3
        writer:
          - id: 221
            name: writer
          - id: 222
            name: writer
          - id: 223
            name: writer
          - id: 224
            name: writer
    loadedByService: &a71
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - select c1_0.book_id,c1_0.id,c1_0.name from Chapter c1_0 where c1_0.book_id=?
      result: "2"
      rows:
        book:
          - id: 228
            writer_id: 225
            name: book
          - id: 229
            writer_id: 226
            name: book
          - id: 230
            writer_id: 227
            name: book
          - id: 231
            writer_id: 228
            name: book
        book_genre:
          - books_id: 228
            genres_id: 225
          - books_id: 229
            genres_id: 226
          - books_id: 230
            genres_id: 227
          - books_id: 231
            genres_id: 228
        book_keywords:
          - book_id: 228
            keywords: word 0
          - book_id: 228
            keywords: word 1
          - book_id: 229
            keywords: word 0
          - book_id: 229
            keywords: word 1
          - book_id: 230
            keywords: word 0
          - book_id: 230
            keywords: word 1
          - book_id: 231
            keywords: word 0
          - book_id: 231
            keywords: word 1
        book_prize:
          - book_id: 228
            prizes_id: 449
          - book_id: 228
            prizes_id: 450
          - book_id: 229
            prizes_id: 451
          - book_id: 229
            prizes_id: 452
          - book_id: 230
            prizes_id: 453
          - book_id: 230
            prizes_id: 454
          - book_id: 231
            prizes_id: 455
          - book_id: 231
            prizes_id: 456
        branch:
          - closed: false
            id: 225
            name: branch
          - closed: false
            id: 226
            name: branch
          - closed: false
            id: 227
            name: branch
          - closed: false
            id: 228
            name: branch
        chapter:
          - book_id: 228
            id: 449
            name: chapter
          - book_id: 228
            id: 450
            name: chapter
          - book_id: 229
            id: 451
            name: chapter
          - book_id: 229
            id: 452
            name: chapter
          - book_id: 230
            id: 453
            name: chapter
          - book_id: 230
            id: 454
            name: chapter
          - book_id: 231
            id: 455
            name: chapter
          - book_id: 231
            id: 456
            name: chapter
        desk:
          - branch_id: 225
            id: 225
            name: desk
          - branch_id: 226
            id: 226
            name: desk
          - branch_id: 227
            id: 227
            name: desk
          - branch_id: 228
            id: 228
            name: desk
        genre:
          - id: 225
            name: genre
          - id: 226
            name: genre
          - id: 227
            name: genre
          - id: 228
            name: genre
        loan:
          - book_id: 228
            id: 449
            name: loan
          - book_id: 228
            id: 450
            name: loan
          - book_id: 229
            id: 451
            name: loan
          - book_id: 229
            id: 452
            name: loan
          - book_id: 230
            id: 453
            name: loan
          - book_id: 230
            id: 454
            name: loan
          - book_id: 231
            id: 455
            name: loan
          - book_id: 231
            id: 456
            name: loan
        member:
          - id: 225
          - id: 226
          - id: 227
          - id: 228
        pass:
          - id: 225
            member_id: 225
          - id: 226
            member_id: 226
          - id: 227
            member_id: 227
          - id: 228
            member_id: 228
        prize:
          - id: 449
            name: prize
          - id: 450
            name: prize
          - id: 451
            name: prize
          - id: 452
            name: prize
          - id: 453
            name: prize
          - id: 454
            name: prize
          - id: 455
            name: prize
          - id: 456
            name: prize
        review:
          - book_id: 228
            id: 449
            name: review
          - book_id: 228
            id: 450
            name: review
          - book_id: 229
            id: 451
            name: review
          - book_id: 229
            id: 452
            name: review
          - book_id: 230
            id: 453
            name: review
          - book_id: 230
            id: 454
            name: review
          - book_id: 231
            id: 455
            name: review
          - book_id: 231
            id: 456
            name: review
        shelf:
          - id: 225
            name: shelf
          - id: 226
            name: shelf
          - id: 227
            name: shelf
          - id: 228
            name: shelf
        sign:
          - id: 225
            shelf_id: 225
            name: sign
          - id: 226
            shelf_id: 226
            name: sign
          - id: 227
            shelf_id: 227
            name: sign
          - id: 228
            shelf_id: 228
            name: sign
        writer:
          - id: 225
            name: writer
          - id: 226
            name: writer
          - id: 227
            name: writer
          - id: 228
            name: writer
    loop: &a72
      statements:
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.writer_id from Book b1_0 left join Review r1_0 on b1_0.id=r1_0.book_id where b1_0.name=?
      result: "8"
      rows:
        book:
          - id: 232
            writer_id: 229
            name: book
          - id: 233
            writer_id: 230
            name: book
          - id: 234
            writer_id: 231
            name: book
          - id: 235
            writer_id: 232
            name: book
        book_genre:
          - books_id: 232
            genres_id: 229
          - books_id: 233
            genres_id: 230
          - books_id: 234
            genres_id: 231
          - books_id: 235
            genres_id: 232
        book_keywords:
          - book_id: 232
            keywords: word 0
          - book_id: 232
            keywords: word 1
          - book_id: 233
            keywords: word 0
          - book_id: 233
            keywords: word 1
          - book_id: 234
            keywords: word 0
          - book_id: 234
            keywords: word 1
          - book_id: 235
            keywords: word 0
          - book_id: 235
            keywords: word 1
        book_prize:
          - book_id: 232
            prizes_id: 457
          - book_id: 232
            prizes_id: 458
          - book_id: 233
            prizes_id: 459
          - book_id: 233
            prizes_id: 460
          - book_id: 234
            prizes_id: 461
          - book_id: 234
            prizes_id: 462
          - book_id: 235
            prizes_id: 463
          - book_id: 235
            prizes_id: 464
        branch:
          - closed: false
            id: 229
            name: branch
          - closed: false
            id: 230
            name: branch
          - closed: false
            id: 231
            name: branch
          - closed: false
            id: 232
            name: branch
        chapter:
          - book_id: 232
            id: 457
            name: chapter
          - book_id: 232
            id: 458
            name: chapter
          - book_id: 233
            id: 459
            name: chapter
          - book_id: 233
            id: 460
            name: chapter
          - book_id: 234
            id: 461
            name: chapter
          - book_id: 234
            id: 462
            name: chapter
          - book_id: 235
            id: 463
            name: chapter
          - book_id: 235
            id: 464
            name: chapter
        desk:
          - branch_id: 229
            id: 229
            name: desk
          - branch_id: 230
            id: 230
            name: desk
          - branch_id: 231
            id: 231
            name: desk
          - branch_id: 232
            id: 232
            name: desk
        genre:
          - id: 229
            name: genre
          - id: 230
            name: genre
          - id: 231
            name: genre
          - id: 232
            name: genre
        loan:
          - book_id: 232
            id: 457
            name: loan
          - book_id: 232
            id: 458
            name: loan
          - book_id: 233
            id: 459
            name: loan
          - book_id: 233
            id: 460
            name: loan
          - book_id: 234
            id: 461
            name: loan
          - book_id: 234
            id: 462
            name: loan
          - book_id: 235
            id: 463
            name: loan
          - book_id: 235
            id: 464
            name: loan
        member:
          - id: 229
          - id: 230
          - id: 231
          - id: 232
        pass:
          - id: 229
            member_id: 229
          - id: 230
            member_id: 230
          - id: 231
            member_id: 231
          - id: 232
            member_id: 232
        prize:
          - id: 457
            name: prize
          - id: 458
            name: prize
          - id: 459
            name: prize
          - id: 460
            name: prize
          - id: 461
            name: prize
          - id: 462
            name: prize
          - id: 463
            name: prize
          - id: 464
            name: prize
        review:
          - book_id: 232
            id: 457
            name: review
          - book_id: 232
            id: 458
            name: review
          - book_id: 233
            id: 459
            name: review
          - book_id: 233
            id: 460
            name: review
          - book_id: 234
            id: 461
            name: review
          - book_id: 234
            id: 462
            name: review
          - book_id: 235
            id: 463
            name: review
          - book_id: 235
            id: 464
            name: review
        shelf:
          - id: 229
            name: shelf
          - id: 230
            name: shelf
          - id: 231
            name: shelf
          - id: 232
            name: shelf
        sign:
          - id: 229
            shelf_id: 229
            name: sign
          - id: 230
            shelf_id: 230
            name: sign
          - id: 231
            shelf_id: 231
            name: sign
          - id: 232
            shelf_id: 232
            name: sign
        writer:
          - id: 229
            name: writer
          - id: 230
            name: writer
          - id: 231
            name: writer
          - id: 232
            name: writer
    mapped: &a73
      statements:
        - select b1_0.id,b1_0.name,w1_0.id,w1_0.name from Book b1_0 left join Writer w1_0 on w1_0.id=b1_0.writer_id where b1_0.name<>?
      result: "4"
      rows:
        book:
          - id: 236
            writer_id: 233
            name: book
          - id: 237
            writer_id: 234
            name: book
          - id: 238
            writer_id: 235
            name: book
          - id: 239
            writer_id: 236
            name: book
        book_genre:
          - books_id: 236
            genres_id: 233
          - books_id: 237
            genres_id: 234
          - books_id: 238
            genres_id: 235
          - books_id: 239
            genres_id: 236
        book_keywords:
          - book_id: 236
            keywords: word 0
          - book_id: 236
            keywords: word 1
          - book_id: 237
            keywords: word 0
          - book_id: 237
            keywords: word 1
          - book_id: 238
            keywords: word 0
          - book_id: 238
            keywords: word 1
          - book_id: 239
            keywords: word 0
          - book_id: 239
            keywords: word 1
        book_prize:
          - book_id: 236
            prizes_id: 465
          - book_id: 236
            prizes_id: 466
          - book_id: 237
            prizes_id: 467
          - book_id: 237
            prizes_id: 468
          - book_id: 238
            prizes_id: 469
          - book_id: 238
            prizes_id: 470
          - book_id: 239
            prizes_id: 471
          - book_id: 239
            prizes_id: 472
        branch:
          - closed: false
            id: 233
            name: branch
          - closed: false
            id: 234
            name: branch
          - closed: false
            id: 235
            name: branch
          - closed: false
            id: 236
            name: branch
        chapter:
          - book_id: 236
            id: 465
            name: chapter
          - book_id: 236
            id: 466
            name: chapter
          - book_id: 237
            id: 467
            name: chapter
          - book_id: 237
            id: 468
            name: chapter
          - book_id: 238
            id: 469
            name: chapter
          - book_id: 238
            id: 470
            name: chapter
          - book_id: 239
            id: 471
            name: chapter
          - book_id: 239
            id: 472
            name: chapter
        desk:
          - branch_id: 233
            id: 233
            name: desk
          - branch_id: 234
            id: 234
            name: desk
          - branch_id: 235
            id: 235
            name: desk
          - branch_id: 236
            id: 236
            name: desk
        genre:
          - id: 233
            name: genre
          - id: 234
            name: genre
          - id: 235
            name: genre
          - id: 236
            name: genre
        loan:
          - book_id: 236
            id: 465
            name: loan
          - book_id: 236
            id: 466
            name: loan
          - book_id: 237
            id: 467
            name: loan
          - book_id: 237
            id: 468
            name: loan
          - book_id: 238
            id: 469
            name: loan
          - book_id: 238
            id: 470
            name: loan
          - book_id: 239
            id: 471
            name: loan
          - book_id: 239
            id: 472
            name: loan
        member:
          - id: 233
          - id: 234
          - id: 235
          - id: 236
        pass:
          - id: 233
            member_id: 233
          - id: 234
            member_id: 234
          - id: 235
            member_id: 235
          - id: 236
            member_id: 236
        prize:
          - id: 465
            name: prize
          - id: 466
            name: prize
          - id: 467
            name: prize
          - id: 468
            name: prize
          - id: 469
            name: prize
          - id: 470
            name: prize
          - id: 471
            name: prize
          - id: 472
            name: prize
        review:
          - book_id: 236
            id: 465
            name: review
          - book_id: 236
            id: 466
            name: review
          - book_id: 237
            id: 467
            name: review
          - book_id: 237
            id: 468
            name: review
          - book_id: 238
            id: 469
            name: review
          - book_id: 238
            id: 470
            name: review
          - book_id: 239
            id: 471
            name: review
          - book_id: 239
            id: 472
            name: review
        shelf:
          - id: 233
            name: shelf
          - id: 234
            name: shelf
          - id: 235
            name: shelf
          - id: 236
            name: shelf
        sign:
          - id: 233
            shelf_id: 233
            name: sign
          - id: 234
            shelf_id: 234
            name: sign
          - id: 235
            shelf_id: 235
            name: sign
          - id: 236
            shelf_id: 236
            name: sign
        writer:
          - id: 233
            name: writer
          - id: 234
            name: writer
          - id: 235
            name: writer
          - id: 236
            name: writer
    multiMapped: &a74
      statements: *a2
      result: "8"
      rows:
        book:
          - id: 240
            writer_id: 237
            name: book
          - id: 241
            writer_id: 238
            name: book
          - id: 242
            writer_id: 239
            name: book
          - id: 243
            writer_id: 240
            name: book
        book_genre:
          - books_id: 240
            genres_id: 237
          - books_id: 241
            genres_id: 238
          - books_id: 242
            genres_id: 239
          - books_id: 243
            genres_id: 240
        book_keywords:
          - book_id: 240
            keywords: word 0
          - book_id: 240
            keywords: word 1
          - book_id: 241
            keywords: word 0
          - book_id: 241
            keywords: word 1
          - book_id: 242
            keywords: word 0
          - book_id: 242
            keywords: word 1
          - book_id: 243
            keywords: word 0
          - book_id: 243
            keywords: word 1
        book_prize:
          - book_id: 240
            prizes_id: 473
          - book_id: 240
            prizes_id: 474
          - book_id: 241
            prizes_id: 475
          - book_id: 241
            prizes_id: 476
          - book_id: 242
            prizes_id: 477
          - book_id: 242
            prizes_id: 478
          - book_id: 243
            prizes_id: 479
          - book_id: 243
            prizes_id: 480
        branch:
          - closed: false
            id: 237
            name: branch
          - closed: false
            id: 238
            name: branch
          - closed: false
            id: 239
            name: branch
          - closed: false
            id: 240
            name: branch
        chapter:
          - book_id: 240
            id: 473
            name: chapter
          - book_id: 240
            id: 474
            name: chapter
          - book_id: 241
            id: 475
            name: chapter
          - book_id: 241
            id: 476
            name: chapter
          - book_id: 242
            id: 477
            name: chapter
          - book_id: 242
            id: 478
            name: chapter
          - book_id: 243
            id: 479
            name: chapter
          - book_id: 243
            id: 480
            name: chapter
        desk:
          - branch_id: 237
            id: 237
            name: desk
          - branch_id: 238
            id: 238
            name: desk
          - branch_id: 239
            id: 239
            name: desk
          - branch_id: 240
            id: 240
            name: desk
        genre:
          - id: 237
            name: genre
          - id: 238
            name: genre
          - id: 239
            name: genre
          - id: 240
            name: genre
        loan:
          - book_id: 240
            id: 473
            name: loan
          - book_id: 240
            id: 474
            name: loan
          - book_id: 241
            id: 475
            name: loan
          - book_id: 241
            id: 476
            name: loan
          - book_id: 242
            id: 477
            name: loan
          - book_id: 242
            id: 478
            name: loan
          - book_id: 243
            id: 479
            name: loan
          - book_id: 243
            id: 480
            name: loan
        member:
          - id: 237
          - id: 238
          - id: 239
          - id: 240
        pass:
          - id: 237
            member_id: 237
          - id: 238
            member_id: 238
          - id: 239
            member_id: 239
          - id: 240
            member_id: 240
        prize:
          - id: 473
            name: prize
          - id: 474
            name: prize
          - id: 475
            name: prize
          - id: 476
            name: prize
          - id: 477
            name: prize
          - id: 478
            name: prize
          - id: 479
            name: prize
          - id: 480
            name: prize
        review:
          - book_id: 240
            id: 473
            name: review
          - book_id: 240
            id: 474
            name: review
          - book_id: 241
            id: 475
            name: review
          - book_id: 241
            id: 476
            name: review
          - book_id: 242
            id: 477
            name: review
          - book_id: 242
            id: 478
            name: review
          - book_id: 243
            id: 479
            name: review
          - book_id: 243
            id: 480
            name: review
        shelf:
          - id: 237
            name: shelf
          - id: 238
            name: shelf
          - id: 239
            name: shelf
          - id: 240
            name: shelf
        sign:
          - id: 237
            shelf_id: 237
            name: sign
          - id: 238
            shelf_id: 238
            name: sign
          - id: 239
            shelf_id: 239
            name: sign
          - id: 240
            shelf_id: 240
            name: sign
        writer:
          - id: 237
            name: writer
          - id: 238
            name: writer
          - id: 239
            name: writer
          - id: 240
            name: writer
    onOtherThread: &a75
      statements:
        - select b1_0.id,b1_0.name,p1_0.Book_id,p1_1.id,p1_1.name,b1_0.writer_id from Book b1_0 left join Book_Prize p1_0 on b1_0.id=p1_0.Book_id left join Prize p1_1 on p1_1.id=p1_0.prizes_id where b1_0.id=?
      result: "2"
      rows:
        book:
          - id: 244
            writer_id: 241
            name: book
          - id: 245
            writer_id: 242
            name: book
          - id: 246
            writer_id: 243
            name: book
          - id: 247
            writer_id: 244
            name: book
        book_genre:
          - books_id: 244
            genres_id: 241
          - books_id: 245
            genres_id: 242
          - books_id: 246
            genres_id: 243
          - books_id: 247
            genres_id: 244
        book_keywords:
          - book_id: 244
            keywords: word 0
          - book_id: 244
            keywords: word 1
          - book_id: 245
            keywords: word 0
          - book_id: 245
            keywords: word 1
          - book_id: 246
            keywords: word 0
          - book_id: 246
            keywords: word 1
          - book_id: 247
            keywords: word 0
          - book_id: 247
            keywords: word 1
        book_prize:
          - book_id: 244
            prizes_id: 481
          - book_id: 244
            prizes_id: 482
          - book_id: 245
            prizes_id: 483
          - book_id: 245
            prizes_id: 484
          - book_id: 246
            prizes_id: 485
          - book_id: 246
            prizes_id: 486
          - book_id: 247
            prizes_id: 487
          - book_id: 247
            prizes_id: 488
        branch:
          - closed: false
            id: 241
            name: branch
          - closed: false
            id: 242
            name: branch
          - closed: false
            id: 243
            name: branch
          - closed: false
            id: 244
            name: branch
        chapter:
          - book_id: 244
            id: 481
            name: chapter
          - book_id: 244
            id: 482
            name: chapter
          - book_id: 245
            id: 483
            name: chapter
          - book_id: 245
            id: 484
            name: chapter
          - book_id: 246
            id: 485
            name: chapter
          - book_id: 246
            id: 486
            name: chapter
          - book_id: 247
            id: 487
            name: chapter
          - book_id: 247
            id: 488
            name: chapter
        desk:
          - branch_id: 241
            id: 241
            name: desk
          - branch_id: 242
            id: 242
            name: desk
          - branch_id: 243
            id: 243
            name: desk
          - branch_id: 244
            id: 244
            name: desk
        genre:
          - id: 241
            name: genre
          - id: 242
            name: genre
          - id: 243
            name: genre
          - id: 244
            name: genre
        loan:
          - book_id: 244
            id: 481
            name: loan
          - book_id: 244
            id: 482
            name: loan
          - book_id: 245
            id: 483
            name: loan
          - book_id: 245
            id: 484
            name: loan
          - book_id: 246
            id: 485
            name: loan
          - book_id: 246
            id: 486
            name: loan
          - book_id: 247
            id: 487
            name: loan
          - book_id: 247
            id: 488
            name: loan
        member:
          - id: 241
          - id: 242
          - id: 243
          - id: 244
        pass:
          - id: 241
            member_id: 241
          - id: 242
            member_id: 242
          - id: 243
            member_id: 243
          - id: 244
            member_id: 244
        prize:
          - id: 481
            name: prize
          - id: 482
            name: prize
          - id: 483
            name: prize
          - id: 484
            name: prize
          - id: 485
            name: prize
          - id: 486
            name: prize
          - id: 487
            name: prize
          - id: 488
            name: prize
        review:
          - book_id: 244
            id: 481
            name: review
          - book_id: 244
            id: 482
            name: review
          - book_id: 245
            id: 483
            name: review
          - book_id: 245
            id: 484
            name: review
          - book_id: 246
            id: 485
            name: review
          - book_id: 246
            id: 486
            name: review
          - book_id: 247
            id: 487
            name: review
          - book_id: 247
            id: 488
            name: review
        shelf:
          - id: 241
            name: shelf
          - id: 242
            name: shelf
          - id: 243
            name: shelf
          - id: 244
            name: shelf
        sign:
          - id: 241
            shelf_id: 241
            name: sign
          - id: 242
            shelf_id: 242
            name: sign
          - id: 243
            shelf_id: 243
            name: sign
          - id: 244
            shelf_id: 244
            name: sign
        writer:
          - id: 241
            name: writer
          - id: 242
            name: writer
          - id: 243
            name: writer
          - id: 244
            name: writer
    oneOfMany: &a76
      statements: *a10
      result: "2"
      rows:
        book:
          - id: 248
            writer_id: 245
            name: book
          - id: 249
            writer_id: 246
            name: book
          - id: 250
            writer_id: 247
            name: book
          - id: 251
            writer_id: 248
            name: book
        book_genre:
          - books_id: 248
            genres_id: 245
          - books_id: 249
            genres_id: 246
          - books_id: 250
            genres_id: 247
          - books_id: 251
            genres_id: 248
        book_keywords:
          - book_id: 248
            keywords: word 0
          - book_id: 248
            keywords: word 1
          - book_id: 249
            keywords: word 0
          - book_id: 249
            keywords: word 1
          - book_id: 250
            keywords: word 0
          - book_id: 250
            keywords: word 1
          - book_id: 251
            keywords: word 0
          - book_id: 251
            keywords: word 1
        book_prize:
          - book_id: 248
            prizes_id: 489
          - book_id: 248
            prizes_id: 490
          - book_id: 249
            prizes_id: 491
          - book_id: 249
            prizes_id: 492
          - book_id: 250
            prizes_id: 493
          - book_id: 250
            prizes_id: 494
          - book_id: 251
            prizes_id: 495
          - book_id: 251
            prizes_id: 496
        branch:
          - closed: false
            id: 245
            name: branch
          - closed: false
            id: 246
            name: branch
          - closed: false
            id: 247
            name: branch
          - closed: false
            id: 248
            name: branch
        chapter:
          - book_id: 248
            id: 489
            name: chapter
          - book_id: 248
            id: 490
            name: chapter
          - book_id: 249
            id: 491
            name: chapter
          - book_id: 249
            id: 492
            name: chapter
          - book_id: 250
            id: 493
            name: chapter
          - book_id: 250
            id: 494
            name: chapter
          - book_id: 251
            id: 495
            name: chapter
          - book_id: 251
            id: 496
            name: chapter
        desk:
          - branch_id: 245
            id: 245
            name: desk
          - branch_id: 246
            id: 246
            name: desk
          - branch_id: 247
            id: 247
            name: desk
          - branch_id: 248
            id: 248
            name: desk
        genre:
          - id: 245
            name: genre
          - id: 246
            name: genre
          - id: 247
            name: genre
          - id: 248
            name: genre
        loan:
          - book_id: 248
            id: 489
            name: loan
          - book_id: 248
            id: 490
            name: loan
          - book_id: 249
            id: 491
            name: loan
          - book_id: 249
            id: 492
            name: loan
          - book_id: 250
            id: 493
            name: loan
          - book_id: 250
            id: 494
            name: loan
          - book_id: 251
            id: 495
            name: loan
          - book_id: 251
            id: 496
            name: loan
        member:
          - id: 245
          - id: 246
          - id: 247
          - id: 248
        pass:
          - id: 245
            member_id: 245
          - id: 246
            member_id: 246
          - id: 247
            member_id: 247
          - id: 248
            member_id: 248
        prize:
          - id: 489
            name: prize
          - id: 490
            name: prize
          - id: 491
            name: prize
          - id: 492
            name: prize
          - id: 493
            name: prize
          - id: 494
            name: prize
          - id: 495
            name: prize
          - id: 496
            name: prize
        review:
          - book_id: 248
            id: 489
            name: review
          - book_id: 248
            id: 490
            name: review
          - book_id: 249
            id: 491
            name: review
          - book_id: 249
            id: 492
            name: review
          - book_id: 250
            id: 493
            name: review
          - book_id: 250
            id: 494
            name: review
          - book_id: 251
            id: 495
            name: review
          - book_id: 251
            id: 496
            name: review
        shelf:
          - id: 245
            name: shelf
          - id: 246
            name: shelf
          - id: 247
            name: shelf
          - id: 248
            name: shelf
        sign:
          - id: 245
            shelf_id: 245
            name: sign
          - id: 246
            shelf_id: 246
            name: sign
          - id: 247
            shelf_id: 247
            name: sign
          - id: 248
            shelf_id: 248
            name: sign
        writer:
          - id: 245
            name: writer
          - id: 246
            name: writer
          - id: 247
            name: writer
          - id: 248
            name: writer
    onlyIds: &a77
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0
      result: "4"
      rows:
        book:
          - id: 252
            writer_id: 249
            name: book
          - id: 253
            writer_id: 250
            name: book
          - id: 254
            writer_id: 251
            name: book
          - id: 255
            writer_id: 252
            name: book
        book_genre:
          - books_id: 252
            genres_id: 249
          - books_id: 253
            genres_id: 250
          - books_id: 254
            genres_id: 251
          - books_id: 255
            genres_id: 252
        book_keywords:
          - book_id: 252
            keywords: word 0
          - book_id: 252
            keywords: word 1
          - book_id: 253
            keywords: word 0
          - book_id: 253
            keywords: word 1
          - book_id: 254
            keywords: word 0
          - book_id: 254
            keywords: word 1
          - book_id: 255
            keywords: word 0
          - book_id: 255
            keywords: word 1
        book_prize:
          - book_id: 252
            prizes_id: 497
          - book_id: 252
            prizes_id: 498
          - book_id: 253
            prizes_id: 499
          - book_id: 253
            prizes_id: 500
          - book_id: 254
            prizes_id: 501
          - book_id: 254
            prizes_id: 502
          - book_id: 255
            prizes_id: 503
          - book_id: 255
            prizes_id: 504
        branch:
          - closed: false
            id: 249
            name: branch
          - closed: false
            id: 250
            name: branch
          - closed: false
            id: 251
            name: branch
          - closed: false
            id: 252
            name: branch
        chapter:
          - book_id: 252
            id: 497
            name: chapter
          - book_id: 252
            id: 498
            name: chapter
          - book_id: 253
            id: 499
            name: chapter
          - book_id: 253
            id: 500
            name: chapter
          - book_id: 254
            id: 501
            name: chapter
          - book_id: 254
            id: 502
            name: chapter
          - book_id: 255
            id: 503
            name: chapter
          - book_id: 255
            id: 504
            name: chapter
        desk:
          - branch_id: 249
            id: 249
            name: desk
          - branch_id: 250
            id: 250
            name: desk
          - branch_id: 251
            id: 251
            name: desk
          - branch_id: 252
            id: 252
            name: desk
        genre:
          - id: 249
            name: genre
          - id: 250
            name: genre
          - id: 251
            name: genre
          - id: 252
            name: genre
        loan:
          - book_id: 252
            id: 497
            name: loan
          - book_id: 252
            id: 498
            name: loan
          - book_id: 253
            id: 499
            name: loan
          - book_id: 253
            id: 500
            name: loan
          - book_id: 254
            id: 501
            name: loan
          - book_id: 254
            id: 502
            name: loan
          - book_id: 255
            id: 503
            name: loan
          - book_id: 255
            id: 504
            name: loan
        member:
          - id: 249
          - id: 250
          - id: 251
          - id: 252
        pass:
          - id: 249
            member_id: 249
          - id: 250
            member_id: 250
          - id: 251
            member_id: 251
          - id: 252
            member_id: 252
        prize:
          - id: 497
            name: prize
          - id: 498
            name: prize
          - id: 499
            name: prize
          - id: 500
            name: prize
          - id: 501
            name: prize
          - id: 502
            name: prize
          - id: 503
            name: prize
          - id: 504
            name: prize
        review:
          - book_id: 252
            id: 497
            name: review
          - book_id: 252
            id: 498
            name: review
          - book_id: 253
            id: 499
            name: review
          - book_id: 253
            id: 500
            name: review
          - book_id: 254
            id: 501
            name: review
          - book_id: 254
            id: 502
            name: review
          - book_id: 255
            id: 503
            name: review
          - book_id: 255
            id: 504
            name: review
        shelf:
          - id: 249
            name: shelf
          - id: 250
            name: shelf
          - id: 251
            name: shelf
          - id: 252
            name: shelf
        sign:
          - id: 249
            shelf_id: 249
            name: sign
          - id: 250
            shelf_id: 250
            name: sign
          - id: 251
            shelf_id: 251
            name: sign
          - id: 252
            shelf_id: 252
            name: sign
        writer:
          - id: 249
            name: writer
          - id: 250
            name: writer
          - id: 251
            name: writer
          - id: 252
            name: writer
    ownTransaction: &a78
      statements:
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.writer_id from Book b1_0 left join Review r1_0 on b1_0.id=r1_0.book_id where b1_0.id=?
      result: "2"
      rows:
        book:
          - id: 256
            writer_id: 253
            name: book
          - id: 257
            writer_id: 254
            name: book
          - id: 258
            writer_id: 255
            name: book
          - id: 259
            writer_id: 256
            name: book
        book_genre:
          - books_id: 256
            genres_id: 253
          - books_id: 257
            genres_id: 254
          - books_id: 258
            genres_id: 255
          - books_id: 259
            genres_id: 256
        book_keywords:
          - book_id: 256
            keywords: word 0
          - book_id: 256
            keywords: word 1
          - book_id: 257
            keywords: word 0
          - book_id: 257
            keywords: word 1
          - book_id: 258
            keywords: word 0
          - book_id: 258
            keywords: word 1
          - book_id: 259
            keywords: word 0
          - book_id: 259
            keywords: word 1
        book_prize:
          - book_id: 256
            prizes_id: 505
          - book_id: 256
            prizes_id: 506
          - book_id: 257
            prizes_id: 507
          - book_id: 257
            prizes_id: 508
          - book_id: 258
            prizes_id: 509
          - book_id: 258
            prizes_id: 510
          - book_id: 259
            prizes_id: 511
          - book_id: 259
            prizes_id: 512
        branch:
          - closed: false
            id: 253
            name: branch
          - closed: false
            id: 254
            name: branch
          - closed: false
            id: 255
            name: branch
          - closed: false
            id: 256
            name: branch
        chapter:
          - book_id: 256
            id: 505
            name: chapter
          - book_id: 256
            id: 506
            name: chapter
          - book_id: 257
            id: 507
            name: chapter
          - book_id: 257
            id: 508
            name: chapter
          - book_id: 258
            id: 509
            name: chapter
          - book_id: 258
            id: 510
            name: chapter
          - book_id: 259
            id: 511
            name: chapter
          - book_id: 259
            id: 512
            name: chapter
        desk:
          - branch_id: 253
            id: 253
            name: desk
          - branch_id: 254
            id: 254
            name: desk
          - branch_id: 255
            id: 255
            name: desk
          - branch_id: 256
            id: 256
            name: desk
        genre:
          - id: 253
            name: genre
          - id: 254
            name: genre
          - id: 255
            name: genre
          - id: 256
            name: genre
        loan:
          - book_id: 256
            id: 505
            name: loan
          - book_id: 256
            id: 506
            name: loan
          - book_id: 257
            id: 507
            name: loan
          - book_id: 257
            id: 508
            name: loan
          - book_id: 258
            id: 509
            name: loan
          - book_id: 258
            id: 510
            name: loan
          - book_id: 259
            id: 511
            name: loan
          - book_id: 259
            id: 512
            name: loan
        member:
          - id: 253
          - id: 254
          - id: 255
          - id: 256
        pass:
          - id: 253
            member_id: 253
          - id: 254
            member_id: 254
          - id: 255
            member_id: 255
          - id: 256
            member_id: 256
        prize:
          - id: 505
            name: prize
          - id: 506
            name: prize
          - id: 507
            name: prize
          - id: 508
            name: prize
          - id: 509
            name: prize
          - id: 510
            name: prize
          - id: 511
            name: prize
          - id: 512
            name: prize
        review:
          - book_id: 256
            id: 505
            name: review
          - book_id: 256
            id: 506
            name: review
          - book_id: 257
            id: 507
            name: review
          - book_id: 257
            id: 508
            name: review
          - book_id: 258
            id: 509
            name: review
          - book_id: 258
            id: 510
            name: review
          - book_id: 259
            id: 511
            name: review
          - book_id: 259
            id: 512
            name: review
        shelf:
          - id: 253
            name: shelf
          - id: 254
            name: shelf
          - id: 255
            name: shelf
          - id: 256
            name: shelf
        sign:
          - id: 253
            shelf_id: 253
            name: sign
          - id: 254
            shelf_id: 254
            name: sign
          - id: 255
            shelf_id: 255
            name: sign
          - id: 256
            shelf_id: 256
            name: sign
        writer:
          - id: 253
            name: writer
          - id: 254
            name: writer
          - id: 255
            name: writer
          - id: 256
            name: writer
    pageWithAlias: &a79
      statements:
        - select distinct b1_0.id,b1_0.name,w1_0.id,w1_0.name from Book b1_0 left join Writer w1_0 on w1_0.id=b1_0.writer_id left join Review r1_0 on b1_0.id=r1_0.book_id where r1_0.name='review' order by b1_0.id fetch first ? rows only
      result: "3"
      rows:
        book:
          - id: 260
            writer_id: 257
            name: book
          - id: 261
            writer_id: 258
            name: book
          - id: 262
            writer_id: 259
            name: book
          - id: 263
            writer_id: 260
            name: book
        book_genre:
          - books_id: 260
            genres_id: 257
          - books_id: 261
            genres_id: 258
          - books_id: 262
            genres_id: 259
          - books_id: 263
            genres_id: 260
        book_keywords:
          - book_id: 260
            keywords: word 0
          - book_id: 260
            keywords: word 1
          - book_id: 261
            keywords: word 0
          - book_id: 261
            keywords: word 1
          - book_id: 262
            keywords: word 0
          - book_id: 262
            keywords: word 1
          - book_id: 263
            keywords: word 0
          - book_id: 263
            keywords: word 1
        book_prize:
          - book_id: 260
            prizes_id: 513
          - book_id: 260
            prizes_id: 514
          - book_id: 261
            prizes_id: 515
          - book_id: 261
            prizes_id: 516
          - book_id: 262
            prizes_id: 517
          - book_id: 262
            prizes_id: 518
          - book_id: 263
            prizes_id: 519
          - book_id: 263
            prizes_id: 520
        branch:
          - closed: false
            id: 257
            name: branch
          - closed: false
            id: 258
            name: branch
          - closed: false
            id: 259
            name: branch
          - closed: false
            id: 260
            name: branch
        chapter:
          - book_id: 260
            id: 513
            name: chapter
          - book_id: 260
            id: 514
            name: chapter
          - book_id: 261
            id: 515
            name: chapter
          - book_id: 261
            id: 516
            name: chapter
          - book_id: 262
            id: 517
            name: chapter
          - book_id: 262
            id: 518
            name: chapter
          - book_id: 263
            id: 519
            name: chapter
          - book_id: 263
            id: 520
            name: chapter
        desk:
          - branch_id: 257
            id: 257
            name: desk
          - branch_id: 258
            id: 258
            name: desk
          - branch_id: 259
            id: 259
            name: desk
          - branch_id: 260
            id: 260
            name: desk
        genre:
          - id: 257
            name: genre
          - id: 258
            name: genre
          - id: 259
            name: genre
          - id: 260
            name: genre
        loan:
          - book_id: 260
            id: 513
            name: loan
          - book_id: 260
            id: 514
            name: loan
          - book_id: 261
            id: 515
            name: loan
          - book_id: 261
            id: 516
            name: loan
          - book_id: 262
            id: 517
            name: loan
          - book_id: 262
            id: 518
            name: loan
          - book_id: 263
            id: 519
            name: loan
          - book_id: 263
            id: 520
            name: loan
        member:
          - id: 257
          - id: 258
          - id: 259
          - id: 260
        pass:
          - id: 257
            member_id: 257
          - id: 258
            member_id: 258
          - id: 259
            member_id: 259
          - id: 260
            member_id: 260
        prize:
          - id: 513
            name: prize
          - id: 514
            name: prize
          - id: 515
            name: prize
          - id: 516
            name: prize
          - id: 517
            name: prize
          - id: 518
            name: prize
          - id: 519
            name: prize
          - id: 520
            name: prize
        review:
          - book_id: 260
            id: 513
            name: review
          - book_id: 260
            id: 514
            name: review
          - book_id: 261
            id: 515
            name: review
          - book_id: 261
            id: 516
            name: review
          - book_id: 262
            id: 517
            name: review
          - book_id: 262
            id: 518
            name: review
          - book_id: 263
            id: 519
            name: review
          - book_id: 263
            id: 520
            name: review
        shelf:
          - id: 257
            name: shelf
          - id: 258
            name: shelf
          - id: 259
            name: shelf
          - id: 260
            name: shelf
        sign:
          - id: 257
            shelf_id: 257
            name: sign
          - id: 258
            shelf_id: 258
            name: sign
          - id: 259
            shelf_id: 259
            name: sign
          - id: 260
            shelf_id: 260
            name: sign
        writer:
          - id: 257
            name: writer
          - id: 258
            name: writer
          - id: 259
            name: writer
          - id: 260
            name: writer
    pageWithCollection:
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 order by b1_0.id fetch first ? rows only
      result: "2"
      rows: &a80
        book:
          - id: 264
            writer_id: 261
            name: book
          - id: 265
            writer_id: 262
            name: book
          - id: 266
            writer_id: 263
            name: book
          - id: 267
            writer_id: 264
            name: book
        book_genre:
          - books_id: 264
            genres_id: 261
          - books_id: 265
            genres_id: 262
          - books_id: 266
            genres_id: 263
          - books_id: 267
            genres_id: 264
        book_keywords:
          - book_id: 264
            keywords: word 0
          - book_id: 264
            keywords: word 1
          - book_id: 265
            keywords: word 0
          - book_id: 265
            keywords: word 1
          - book_id: 266
            keywords: word 0
          - book_id: 266
            keywords: word 1
          - book_id: 267
            keywords: word 0
          - book_id: 267
            keywords: word 1
        book_prize:
          - book_id: 264
            prizes_id: 521
          - book_id: 264
            prizes_id: 522
          - book_id: 265
            prizes_id: 523
          - book_id: 265
            prizes_id: 524
          - book_id: 266
            prizes_id: 525
          - book_id: 266
            prizes_id: 526
          - book_id: 267
            prizes_id: 527
          - book_id: 267
            prizes_id: 528
        branch:
          - closed: false
            id: 261
            name: branch
          - closed: false
            id: 262
            name: branch
          - closed: false
            id: 263
            name: branch
          - closed: false
            id: 264
            name: branch
        chapter:
          - book_id: 264
            id: 521
            name: chapter
          - book_id: 264
            id: 522
            name: chapter
          - book_id: 265
            id: 523
            name: chapter
          - book_id: 265
            id: 524
            name: chapter
          - book_id: 266
            id: 525
            name: chapter
          - book_id: 266
            id: 526
            name: chapter
          - book_id: 267
            id: 527
            name: chapter
          - book_id: 267
            id: 528
            name: chapter
        desk:
          - branch_id: 261
            id: 261
            name: desk
          - branch_id: 262
            id: 262
            name: desk
          - branch_id: 263
            id: 263
            name: desk
          - branch_id: 264
            id: 264
            name: desk
        genre:
          - id: 261
            name: genre
          - id: 262
            name: genre
          - id: 263
            name: genre
          - id: 264
            name: genre
        loan:
          - book_id: 264
            id: 521
            name: loan
          - book_id: 264
            id: 522
            name: loan
          - book_id: 265
            id: 523
            name: loan
          - book_id: 265
            id: 524
            name: loan
          - book_id: 266
            id: 525
            name: loan
          - book_id: 266
            id: 526
            name: loan
          - book_id: 267
            id: 527
            name: loan
          - book_id: 267
            id: 528
            name: loan
        member:
          - id: 261
          - id: 262
          - id: 263
          - id: 264
        pass:
          - id: 261
            member_id: 261
          - id: 262
            member_id: 262
          - id: 263
            member_id: 263
          - id: 264
            member_id: 264
        prize:
          - id: 521
            name: prize
          - id: 522
            name: prize
          - id: 523
            name: prize
          - id: 524
            name: prize
          - id: 525
            name: prize
          - id: 526
            name: prize
          - id: 527
            name: prize
          - id: 528
            name: prize
        review:
          - book_id: 264
            id: 521
            name: review
          - book_id: 264
            id: 522
            name: review
          - book_id: 265
            id: 523
            name: review
          - book_id: 265
            id: 524
            name: review
          - book_id: 266
            id: 525
            name: review
          - book_id: 266
            id: 526
            name: review
          - book_id: 267
            id: 527
            name: review
          - book_id: 267
            id: 528
            name: review
        shelf:
          - id: 261
            name: shelf
          - id: 262
            name: shelf
          - id: 263
            name: shelf
          - id: 264
            name: shelf
        sign:
          - id: 261
            shelf_id: 261
            name: sign
          - id: 262
            shelf_id: 262
            name: sign
          - id: 263
            shelf_id: 263
            name: sign
          - id: 264
            shelf_id: 264
            name: sign
        writer:
          - id: 261
            name: writer
          - id: 262
            name: writer
          - id: 263
            name: writer
          - id: 264
            name: writer
    pageWithCriteria:
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 fetch first ? rows only
      result: "2"
      rows: &a81
        book:
          - id: 268
            writer_id: 265
            name: book
          - id: 269
            writer_id: 266
            name: book
          - id: 270
            writer_id: 267
            name: book
          - id: 271
            writer_id: 268
            name: book
        book_genre:
          - books_id: 268
            genres_id: 265
          - books_id: 269
            genres_id: 266
          - books_id: 270
            genres_id: 267
          - books_id: 271
            genres_id: 268
        book_keywords:
          - book_id: 268
            keywords: word 0
          - book_id: 268
            keywords: word 1
          - book_id: 269
            keywords: word 0
          - book_id: 269
            keywords: word 1
          - book_id: 270
            keywords: word 0
          - book_id: 270
            keywords: word 1
          - book_id: 271
            keywords: word 0
          - book_id: 271
            keywords: word 1
        book_prize:
          - book_id: 268
            prizes_id: 529
          - book_id: 268
            prizes_id: 530
          - book_id: 269
            prizes_id: 531
          - book_id: 269
            prizes_id: 532
          - book_id: 270
            prizes_id: 533
          - book_id: 270
            prizes_id: 534
          - book_id: 271
            prizes_id: 535
          - book_id: 271
            prizes_id: 536
        branch:
          - closed: false
            id: 265
            name: branch
          - closed: false
            id: 266
            name: branch
          - closed: false
            id: 267
            name: branch
          - closed: false
            id: 268
            name: branch
        chapter:
          - book_id: 268
            id: 529
            name: chapter
          - book_id: 268
            id: 530
            name: chapter
          - book_id: 269
            id: 531
            name: chapter
          - book_id: 269
            id: 532
            name: chapter
          - book_id: 270
            id: 533
            name: chapter
          - book_id: 270
            id: 534
            name: chapter
          - book_id: 271
            id: 535
            name: chapter
          - book_id: 271
            id: 536
            name: chapter
        desk:
          - branch_id: 265
            id: 265
            name: desk
          - branch_id: 266
            id: 266
            name: desk
          - branch_id: 267
            id: 267
            name: desk
          - branch_id: 268
            id: 268
            name: desk
        genre:
          - id: 265
            name: genre
          - id: 266
            name: genre
          - id: 267
            name: genre
          - id: 268
            name: genre
        loan:
          - book_id: 268
            id: 529
            name: loan
          - book_id: 268
            id: 530
            name: loan
          - book_id: 269
            id: 531
            name: loan
          - book_id: 269
            id: 532
            name: loan
          - book_id: 270
            id: 533
            name: loan
          - book_id: 270
            id: 534
            name: loan
          - book_id: 271
            id: 535
            name: loan
          - book_id: 271
            id: 536
            name: loan
        member:
          - id: 265
          - id: 266
          - id: 267
          - id: 268
        pass:
          - id: 265
            member_id: 265
          - id: 266
            member_id: 266
          - id: 267
            member_id: 267
          - id: 268
            member_id: 268
        prize:
          - id: 529
            name: prize
          - id: 530
            name: prize
          - id: 531
            name: prize
          - id: 532
            name: prize
          - id: 533
            name: prize
          - id: 534
            name: prize
          - id: 535
            name: prize
          - id: 536
            name: prize
        review:
          - book_id: 268
            id: 529
            name: review
          - book_id: 268
            id: 530
            name: review
          - book_id: 269
            id: 531
            name: review
          - book_id: 269
            id: 532
            name: review
          - book_id: 270
            id: 533
            name: review
          - book_id: 270
            id: 534
            name: review
          - book_id: 271
            id: 535
            name: review
          - book_id: 271
            id: 536
            name: review
        shelf:
          - id: 265
            name: shelf
          - id: 266
            name: shelf
          - id: 267
            name: shelf
          - id: 268
            name: shelf
        sign:
          - id: 265
            shelf_id: 265
            name: sign
          - id: 266
            shelf_id: 266
            name: sign
          - id: 267
            shelf_id: 267
            name: sign
          - id: 268
            shelf_id: 268
            name: sign
        writer:
          - id: 265
            name: writer
          - id: 266
            name: writer
          - id: 267
            name: writer
          - id: 268
            name: writer
    pageWithInnerFetch:
      statements:
        - select distinct b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 join Review r1_0 on b1_0.id=r1_0.book_id order by b1_0.id fetch first ? rows only
      result: "3"
      rows: &a82
        book:
          - id: 272
            writer_id: 269
            name: book
          - id: 273
            writer_id: 270
            name: book
          - id: 274
            writer_id: 271
            name: book
          - id: 275
            writer_id: 272
            name: book
        book_genre:
          - books_id: 272
            genres_id: 269
          - books_id: 273
            genres_id: 270
          - books_id: 274
            genres_id: 271
          - books_id: 275
            genres_id: 272
        book_keywords:
          - book_id: 272
            keywords: word 0
          - book_id: 272
            keywords: word 1
          - book_id: 273
            keywords: word 0
          - book_id: 273
            keywords: word 1
          - book_id: 274
            keywords: word 0
          - book_id: 274
            keywords: word 1
          - book_id: 275
            keywords: word 0
          - book_id: 275
            keywords: word 1
        book_prize:
          - book_id: 272
            prizes_id: 537
          - book_id: 272
            prizes_id: 538
          - book_id: 273
            prizes_id: 539
          - book_id: 273
            prizes_id: 540
          - book_id: 274
            prizes_id: 541
          - book_id: 274
            prizes_id: 542
          - book_id: 275
            prizes_id: 543
          - book_id: 275
            prizes_id: 544
        branch:
          - closed: false
            id: 269
            name: branch
          - closed: false
            id: 270
            name: branch
          - closed: false
            id: 271
            name: branch
          - closed: false
            id: 272
            name: branch
        chapter:
          - book_id: 272
            id: 537
            name: chapter
          - book_id: 272
            id: 538
            name: chapter
          - book_id: 273
            id: 539
            name: chapter
          - book_id: 273
            id: 540
            name: chapter
          - book_id: 274
            id: 541
            name: chapter
          - book_id: 274
            id: 542
            name: chapter
          - book_id: 275
            id: 543
            name: chapter
          - book_id: 275
            id: 544
            name: chapter
        desk:
          - branch_id: 269
            id: 269
            name: desk
          - branch_id: 270
            id: 270
            name: desk
          - branch_id: 271
            id: 271
            name: desk
          - branch_id: 272
            id: 272
            name: desk
        genre:
          - id: 269
            name: genre
          - id: 270
            name: genre
          - id: 271
            name: genre
          - id: 272
            name: genre
        loan:
          - book_id: 272
            id: 537
            name: loan
          - book_id: 272
            id: 538
            name: loan
          - book_id: 273
            id: 539
            name: loan
          - book_id: 273
            id: 540
            name: loan
          - book_id: 274
            id: 541
            name: loan
          - book_id: 274
            id: 542
            name: loan
          - book_id: 275
            id: 543
            name: loan
          - book_id: 275
            id: 544
            name: loan
        member:
          - id: 269
          - id: 270
          - id: 271
          - id: 272
        pass:
          - id: 269
            member_id: 269
          - id: 270
            member_id: 270
          - id: 271
            member_id: 271
          - id: 272
            member_id: 272
        prize:
          - id: 537
            name: prize
          - id: 538
            name: prize
          - id: 539
            name: prize
          - id: 540
            name: prize
          - id: 541
            name: prize
          - id: 542
            name: prize
          - id: 543
            name: prize
          - id: 544
            name: prize
        review:
          - book_id: 272
            id: 537
            name: review
          - book_id: 272
            id: 538
            name: review
          - book_id: 273
            id: 539
            name: review
          - book_id: 273
            id: 540
            name: review
          - book_id: 274
            id: 541
            name: review
          - book_id: 274
            id: 542
            name: review
          - book_id: 275
            id: 543
            name: review
          - book_id: 275
            id: 544
            name: review
        shelf:
          - id: 269
            name: shelf
          - id: 270
            name: shelf
          - id: 271
            name: shelf
          - id: 272
            name: shelf
        sign:
          - id: 269
            shelf_id: 269
            name: sign
          - id: 270
            shelf_id: 270
            name: sign
          - id: 271
            shelf_id: 271
            name: sign
          - id: 272
            shelf_id: 272
            name: sign
        writer:
          - id: 269
            name: writer
          - id: 270
            name: writer
          - id: 271
            name: writer
          - id: 272
            name: writer
    pageWithLimit:
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 order by b1_0.id fetch first 2 rows only
      result: "2"
      rows: &a83
        book:
          - id: 276
            writer_id: 273
            name: book
          - id: 277
            writer_id: 274
            name: book
          - id: 278
            writer_id: 275
            name: book
          - id: 279
            writer_id: 276
            name: book
        book_genre:
          - books_id: 276
            genres_id: 273
          - books_id: 277
            genres_id: 274
          - books_id: 278
            genres_id: 275
          - books_id: 279
            genres_id: 276
        book_keywords:
          - book_id: 276
            keywords: word 0
          - book_id: 276
            keywords: word 1
          - book_id: 277
            keywords: word 0
          - book_id: 277
            keywords: word 1
          - book_id: 278
            keywords: word 0
          - book_id: 278
            keywords: word 1
          - book_id: 279
            keywords: word 0
          - book_id: 279
            keywords: word 1
        book_prize:
          - book_id: 276
            prizes_id: 545
          - book_id: 276
            prizes_id: 546
          - book_id: 277
            prizes_id: 547
          - book_id: 277
            prizes_id: 548
          - book_id: 278
            prizes_id: 549
          - book_id: 278
            prizes_id: 550
          - book_id: 279
            prizes_id: 551
          - book_id: 279
            prizes_id: 552
        branch:
          - closed: false
            id: 273
            name: branch
          - closed: false
            id: 274
            name: branch
          - closed: false
            id: 275
            name: branch
          - closed: false
            id: 276
            name: branch
        chapter:
          - book_id: 276
            id: 545
            name: chapter
          - book_id: 276
            id: 546
            name: chapter
          - book_id: 277
            id: 547
            name: chapter
          - book_id: 277
            id: 548
            name: chapter
          - book_id: 278
            id: 549
            name: chapter
          - book_id: 278
            id: 550
            name: chapter
          - book_id: 279
            id: 551
            name: chapter
          - book_id: 279
            id: 552
            name: chapter
        desk:
          - branch_id: 273
            id: 273
            name: desk
          - branch_id: 274
            id: 274
            name: desk
          - branch_id: 275
            id: 275
            name: desk
          - branch_id: 276
            id: 276
            name: desk
        genre:
          - id: 273
            name: genre
          - id: 274
            name: genre
          - id: 275
            name: genre
          - id: 276
            name: genre
        loan:
          - book_id: 276
            id: 545
            name: loan
          - book_id: 276
            id: 546
            name: loan
          - book_id: 277
            id: 547
            name: loan
          - book_id: 277
            id: 548
            name: loan
          - book_id: 278
            id: 549
            name: loan
          - book_id: 278
            id: 550
            name: loan
          - book_id: 279
            id: 551
            name: loan
          - book_id: 279
            id: 552
            name: loan
        member:
          - id: 273
          - id: 274
          - id: 275
          - id: 276
        pass:
          - id: 273
            member_id: 273
          - id: 274
            member_id: 274
          - id: 275
            member_id: 275
          - id: 276
            member_id: 276
        prize:
          - id: 545
            name: prize
          - id: 546
            name: prize
          - id: 547
            name: prize
          - id: 548
            name: prize
          - id: 549
            name: prize
          - id: 550
            name: prize
          - id: 551
            name: prize
          - id: 552
            name: prize
        review:
          - book_id: 276
            id: 545
            name: review
          - book_id: 276
            id: 546
            name: review
          - book_id: 277
            id: 547
            name: review
          - book_id: 277
            id: 548
            name: review
          - book_id: 278
            id: 549
            name: review
          - book_id: 278
            id: 550
            name: review
          - book_id: 279
            id: 551
            name: review
          - book_id: 279
            id: 552
            name: review
        shelf:
          - id: 273
            name: shelf
          - id: 274
            name: shelf
          - id: 275
            name: shelf
          - id: 276
            name: shelf
        sign:
          - id: 273
            shelf_id: 273
            name: sign
          - id: 274
            shelf_id: 274
            name: sign
          - id: 275
            shelf_id: 275
            name: sign
          - id: 276
            shelf_id: 276
            name: sign
        writer:
          - id: 273
            name: writer
          - id: 274
            name: writer
          - id: 275
            name: writer
          - id: 276
            name: writer
    pageWithSpecification:
      statements:
        - select b1_0.id,b1_0.name,w1_0.id,w1_0.name from Book b1_0 left join Writer w1_0 on w1_0.id=b1_0.writer_id offset ? rows fetch first ? rows only
        - select count(b1_0.id) from Book b1_0
      result: "2"
      rows: &a84
        book:
          - id: 280
            writer_id: 277
            name: book
          - id: 281
            writer_id: 278
            name: book
          - id: 282
            writer_id: 279
            name: book
          - id: 283
            writer_id: 280
            name: book
        book_genre:
          - books_id: 280
            genres_id: 277
          - books_id: 281
            genres_id: 278
          - books_id: 282
            genres_id: 279
          - books_id: 283
            genres_id: 280
        book_keywords:
          - book_id: 280
            keywords: word 0
          - book_id: 280
            keywords: word 1
          - book_id: 281
            keywords: word 0
          - book_id: 281
            keywords: word 1
          - book_id: 282
            keywords: word 0
          - book_id: 282
            keywords: word 1
          - book_id: 283
            keywords: word 0
          - book_id: 283
            keywords: word 1
        book_prize:
          - book_id: 280
            prizes_id: 553
          - book_id: 280
            prizes_id: 554
          - book_id: 281
            prizes_id: 555
          - book_id: 281
            prizes_id: 556
          - book_id: 282
            prizes_id: 557
          - book_id: 282
            prizes_id: 558
          - book_id: 283
            prizes_id: 559
          - book_id: 283
            prizes_id: 560
        branch:
          - closed: false
            id: 277
            name: branch
          - closed: false
            id: 278
            name: branch
          - closed: false
            id: 279
            name: branch
          - closed: false
            id: 280
            name: branch
        chapter:
          - book_id: 280
            id: 553
            name: chapter
          - book_id: 280
            id: 554
            name: chapter
          - book_id: 281
            id: 555
            name: chapter
          - book_id: 281
            id: 556
            name: chapter
          - book_id: 282
            id: 557
            name: chapter
          - book_id: 282
            id: 558
            name: chapter
          - book_id: 283
            id: 559
            name: chapter
          - book_id: 283
            id: 560
            name: chapter
        desk:
          - branch_id: 277
            id: 277
            name: desk
          - branch_id: 278
            id: 278
            name: desk
          - branch_id: 279
            id: 279
            name: desk
          - branch_id: 280
            id: 280
            name: desk
        genre:
          - id: 277
            name: genre
          - id: 278
            name: genre
          - id: 279
            name: genre
          - id: 280
            name: genre
        loan:
          - book_id: 280
            id: 553
            name: loan
          - book_id: 280
            id: 554
            name: loan
          - book_id: 281
            id: 555
            name: loan
          - book_id: 281
            id: 556
            name: loan
          - book_id: 282
            id: 557
            name: loan
          - book_id: 282
            id: 558
            name: loan
          - book_id: 283
            id: 559
            name: loan
          - book_id: 283
            id: 560
            name: loan
        member:
          - id: 277
          - id: 278
          - id: 279
          - id: 280
        pass:
          - id: 277
            member_id: 277
          - id: 278
            member_id: 278
          - id: 279
            member_id: 279
          - id: 280
            member_id: 280
        prize:
          - id: 553
            name: prize
          - id: 554
            name: prize
          - id: 555
            name: prize
          - id: 556
            name: prize
          - id: 557
            name: prize
          - id: 558
            name: prize
          - id: 559
            name: prize
          - id: 560
            name: prize
        review:
          - book_id: 280
            id: 553
            name: review
          - book_id: 280
            id: 554
            name: review
          - book_id: 281
            id: 555
            name: review
          - book_id: 281
            id: 556
            name: review
          - book_id: 282
            id: 557
            name: review
          - book_id: 282
            id: 558
            name: review
          - book_id: 283
            id: 559
            name: review
          - book_id: 283
            id: 560
            name: review
        shelf:
          - id: 277
            name: shelf
          - id: 278
            name: shelf
          - id: 279
            name: shelf
          - id: 280
            name: shelf
        sign:
          - id: 277
            shelf_id: 277
            name: sign
          - id: 278
            shelf_id: 278
            name: sign
          - id: 279
            shelf_id: 279
            name: sign
          - id: 280
            shelf_id: 280
            name: sign
        writer:
          - id: 277
            name: writer
          - id: 278
            name: writer
          - id: 279
            name: writer
          - id: 280
            name: writer
    paged:
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id>? fetch first ? rows only
        - select c1_0.book_id,c1_0.id,c1_0.name from Chapter c1_0 where c1_0.book_id in (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)
      result: "9"
      rows: &a85
        book:
          - id: 284
            writer_id: 281
            name: book
          - id: 285
            writer_id: 282
            name: book
          - id: 286
            writer_id: 283
            name: book
          - id: 287
            writer_id: 284
            name: book
        book_genre:
          - books_id: 284
            genres_id: 281
          - books_id: 285
            genres_id: 282
          - books_id: 286
            genres_id: 283
          - books_id: 287
            genres_id: 284
        book_keywords:
          - book_id: 284
            keywords: word 0
          - book_id: 284
            keywords: word 1
          - book_id: 285
            keywords: word 0
          - book_id: 285
            keywords: word 1
          - book_id: 286
            keywords: word 0
          - book_id: 286
            keywords: word 1
          - book_id: 287
            keywords: word 0
          - book_id: 287
            keywords: word 1
        book_prize:
          - book_id: 284
            prizes_id: 561
          - book_id: 284
            prizes_id: 562
          - book_id: 285
            prizes_id: 563
          - book_id: 285
            prizes_id: 564
          - book_id: 286
            prizes_id: 565
          - book_id: 286
            prizes_id: 566
          - book_id: 287
            prizes_id: 567
          - book_id: 287
            prizes_id: 568
        branch:
          - closed: false
            id: 281
            name: branch
          - closed: false
            id: 282
            name: branch
          - closed: false
            id: 283
            name: branch
          - closed: false
            id: 284
            name: branch
        chapter:
          - book_id: 284
            id: 561
            name: chapter
          - book_id: 284
            id: 562
            name: chapter
          - book_id: 285
            id: 563
            name: chapter
          - book_id: 285
            id: 564
            name: chapter
          - book_id: 286
            id: 565
            name: chapter
          - book_id: 286
            id: 566
            name: chapter
          - book_id: 287
            id: 567
            name: chapter
          - book_id: 287
            id: 568
            name: chapter
        desk:
          - branch_id: 281
            id: 281
            name: desk
          - branch_id: 282
            id: 282
            name: desk
          - branch_id: 283
            id: 283
            name: desk
          - branch_id: 284
            id: 284
            name: desk
        genre:
          - id: 281
            name: genre
          - id: 282
            name: genre
          - id: 283
            name: genre
          - id: 284
            name: genre
        loan:
          - book_id: 284
            id: 561
            name: loan
          - book_id: 284
            id: 562
            name: loan
          - book_id: 285
            id: 563
            name: loan
          - book_id: 285
            id: 564
            name: loan
          - book_id: 286
            id: 565
            name: loan
          - book_id: 286
            id: 566
            name: loan
          - book_id: 287
            id: 567
            name: loan
          - book_id: 287
            id: 568
            name: loan
        member:
          - id: 281
          - id: 282
          - id: 283
          - id: 284
        pass:
          - id: 281
            member_id: 281
          - id: 282
            member_id: 282
          - id: 283
            member_id: 283
          - id: 284
            member_id: 284
        prize:
          - id: 561
            name: prize
          - id: 562
            name: prize
          - id: 563
            name: prize
          - id: 564
            name: prize
          - id: 565
            name: prize
          - id: 566
            name: prize
          - id: 567
            name: prize
          - id: 568
            name: prize
        review:
          - book_id: 284
            id: 561
            name: review
          - book_id: 284
            id: 562
            name: review
          - book_id: 285
            id: 563
            name: review
          - book_id: 285
            id: 564
            name: review
          - book_id: 286
            id: 565
            name: review
          - book_id: 286
            id: 566
            name: review
          - book_id: 287
            id: 567
            name: review
          - book_id: 287
            id: 568
            name: review
        shelf:
          - id: 281
            name: shelf
          - id: 282
            name: shelf
          - id: 283
            name: shelf
          - id: 284
            name: shelf
        sign:
          - id: 281
            shelf_id: 281
            name: sign
          - id: 282
            shelf_id: 282
            name: sign
          - id: 283
            shelf_id: 283
            name: sign
          - id: 284
            shelf_id: 284
            name: sign
        writer:
          - id: 281
            name: writer
          - id: 282
            name: writer
          - id: 283
            name: writer
          - id: 284
            name: writer
    printed: &a86
      statements:
        - select m1_0.id,p1_0.id from Member m1_0 left join Pass p1_0 on m1_0.id=p1_0.member_id where m1_0.id=?
      result: "false"
      rows:
        book:
          - id: 288
            writer_id: 285
            name: book
          - id: 289
            writer_id: 286
            name: book
          - id: 290
            writer_id: 287
            name: book
          - id: 291
            writer_id: 288
            name: book
        book_genre:
          - books_id: 288
            genres_id: 285
          - books_id: 289
            genres_id: 286
          - books_id: 290
            genres_id: 287
          - books_id: 291
            genres_id: 288
        book_keywords:
          - book_id: 288
            keywords: word 0
          - book_id: 288
            keywords: word 1
          - book_id: 289
            keywords: word 0
          - book_id: 289
            keywords: word 1
          - book_id: 290
            keywords: word 0
          - book_id: 290
            keywords: word 1
          - book_id: 291
            keywords: word 0
          - book_id: 291
            keywords: word 1
        book_prize:
          - book_id: 288
            prizes_id: 569
          - book_id: 288
            prizes_id: 570
          - book_id: 289
            prizes_id: 571
          - book_id: 289
            prizes_id: 572
          - book_id: 290
            prizes_id: 573
          - book_id: 290
            prizes_id: 574
          - book_id: 291
            prizes_id: 575
          - book_id: 291
            prizes_id: 576
        branch:
          - closed: false
            id: 285
            name: branch
          - closed: false
            id: 286
            name: branch
          - closed: false
            id: 287
            name: branch
          - closed: false
            id: 288
            name: branch
        chapter:
          - book_id: 288
            id: 569
            name: chapter
          - book_id: 288
            id: 570
            name: chapter
          - book_id: 289
            id: 571
            name: chapter
          - book_id: 289
            id: 572
            name: chapter
          - book_id: 290
            id: 573
            name: chapter
          - book_id: 290
            id: 574
            name: chapter
          - book_id: 291
            id: 575
            name: chapter
          - book_id: 291
            id: 576
            name: chapter
        desk:
          - branch_id: 285
            id: 285
            name: desk
          - branch_id: 286
            id: 286
            name: desk
          - branch_id: 287
            id: 287
            name: desk
          - branch_id: 288
            id: 288
            name: desk
        genre:
          - id: 285
            name: genre
          - id: 286
            name: genre
          - id: 287
            name: genre
          - id: 288
            name: genre
        loan:
          - book_id: 288
            id: 569
            name: loan
          - book_id: 288
            id: 570
            name: loan
          - book_id: 289
            id: 571
            name: loan
          - book_id: 289
            id: 572
            name: loan
          - book_id: 290
            id: 573
            name: loan
          - book_id: 290
            id: 574
            name: loan
          - book_id: 291
            id: 575
            name: loan
          - book_id: 291
            id: 576
            name: loan
        member:
          - id: 285
          - id: 286
          - id: 287
          - id: 288
        pass:
          - id: 285
            member_id: 285
          - id: 286
            member_id: 286
          - id: 287
            member_id: 287
          - id: 288
            member_id: 288
        prize:
          - id: 569
            name: prize
          - id: 570
            name: prize
          - id: 571
            name: prize
          - id: 572
            name: prize
          - id: 573
            name: prize
          - id: 574
            name: prize
          - id: 575
            name: prize
          - id: 576
            name: prize
        review:
          - book_id: 288
            id: 569
            name: review
          - book_id: 288
            id: 570
            name: review
          - book_id: 289
            id: 571
            name: review
          - book_id: 289
            id: 572
            name: review
          - book_id: 290
            id: 573
            name: review
          - book_id: 290
            id: 574
            name: review
          - book_id: 291
            id: 575
            name: review
          - book_id: 291
            id: 576
            name: review
        shelf:
          - id: 285
            name: shelf
          - id: 286
            name: shelf
          - id: 287
            name: shelf
          - id: 288
            name: shelf
        sign:
          - id: 285
            shelf_id: 285
            name: sign
          - id: 286
            shelf_id: 286
            name: sign
          - id: 287
            shelf_id: 287
            name: sign
          - id: 288
            shelf_id: 288
            name: sign
        writer:
          - id: 285
            name: writer
          - id: 286
            name: writer
          - id: 287
            name: writer
          - id: 288
            name: writer
    queriedForEach: &a87
      statements: *a2
      result: "8"
      rows:
        book:
          - id: 292
            writer_id: 289
            name: book
          - id: 293
            writer_id: 290
            name: book
          - id: 294
            writer_id: 291
            name: book
          - id: 295
            writer_id: 292
            name: book
        book_genre:
          - books_id: 292
            genres_id: 289
          - books_id: 293
            genres_id: 290
          - books_id: 294
            genres_id: 291
          - books_id: 295
            genres_id: 292
        book_keywords:
          - book_id: 292
            keywords: word 0
          - book_id: 292
            keywords: word 1
          - book_id: 293
            keywords: word 0
          - book_id: 293
            keywords: word 1
          - book_id: 294
            keywords: word 0
          - book_id: 294
            keywords: word 1
          - book_id: 295
            keywords: word 0
          - book_id: 295
            keywords: word 1
        book_prize:
          - book_id: 292
            prizes_id: 577
          - book_id: 292
            prizes_id: 578
          - book_id: 293
            prizes_id: 579
          - book_id: 293
            prizes_id: 580
          - book_id: 294
            prizes_id: 581
          - book_id: 294
            prizes_id: 582
          - book_id: 295
            prizes_id: 583
          - book_id: 295
            prizes_id: 584
        branch:
          - closed: false
            id: 289
            name: branch
          - closed: false
            id: 290
            name: branch
          - closed: false
            id: 291
            name: branch
          - closed: false
            id: 292
            name: branch
        chapter:
          - book_id: 292
            id: 577
            name: chapter
          - book_id: 292
            id: 578
            name: chapter
          - book_id: 293
            id: 579
            name: chapter
          - book_id: 293
            id: 580
            name: chapter
          - book_id: 294
            id: 581
            name: chapter
          - book_id: 294
            id: 582
            name: chapter
          - book_id: 295
            id: 583
            name: chapter
          - book_id: 295
            id: 584
            name: chapter
        desk:
          - branch_id: 289
            id: 289
            name: desk
          - branch_id: 290
            id: 290
            name: desk
          - branch_id: 291
            id: 291
            name: desk
          - branch_id: 292
            id: 292
            name: desk
        genre:
          - id: 289
            name: genre
          - id: 290
            name: genre
          - id: 291
            name: genre
          - id: 292
            name: genre
        loan:
          - book_id: 292
            id: 577
            name: loan
          - book_id: 292
            id: 578
            name: loan
          - book_id: 293
            id: 579
            name: loan
          - book_id: 293
            id: 580
            name: loan
          - book_id: 294
            id: 581
            name: loan
          - book_id: 294
            id: 582
            name: loan
          - book_id: 295
            id: 583
            name: loan
          - book_id: 295
            id: 584
            name: loan
        member:
          - id: 289
          - id: 290
          - id: 291
          - id: 292
        pass:
          - id: 289
            member_id: 289
          - id: 290
            member_id: 290
          - id: 291
            member_id: 291
          - id: 292
            member_id: 292
        prize:
          - id: 577
            name: prize
          - id: 578
            name: prize
          - id: 579
            name: prize
          - id: 580
            name: prize
          - id: 581
            name: prize
          - id: 582
            name: prize
          - id: 583
            name: prize
          - id: 584
            name: prize
        review:
          - book_id: 292
            id: 577
            name: review
          - book_id: 292
            id: 578
            name: review
          - book_id: 293
            id: 579
            name: review
          - book_id: 293
            id: 580
            name: review
          - book_id: 294
            id: 581
            name: review
          - book_id: 294
            id: 582
            name: review
          - book_id: 295
            id: 583
            name: review
          - book_id: 295
            id: 584
            name: review
        shelf:
          - id: 289
            name: shelf
          - id: 290
            name: shelf
          - id: 291
            name: shelf
          - id: 292
            name: shelf
        sign:
          - id: 289
            shelf_id: 289
            name: sign
          - id: 290
            shelf_id: 290
            name: sign
          - id: 291
            shelf_id: 291
            name: sign
          - id: 292
            shelf_id: 292
            name: sign
        writer:
          - id: 289
            name: writer
          - id: 290
            name: writer
          - id: 291
            name: writer
          - id: 292
            name: writer
    reference: &a88
      statements: *a11
      result: "4"
      rows:
        book:
          - id: 296
            writer_id: 293
            name: book
          - id: 297
            writer_id: 294
            name: book
          - id: 298
            writer_id: 295
            name: book
          - id: 299
            writer_id: 296
            name: book
        book_genre:
          - books_id: 296
            genres_id: 293
          - books_id: 297
            genres_id: 294
          - books_id: 298
            genres_id: 295
          - books_id: 299
            genres_id: 296
        book_keywords:
          - book_id: 296
            keywords: word 0
          - book_id: 296
            keywords: word 1
          - book_id: 297
            keywords: word 0
          - book_id: 297
            keywords: word 1
          - book_id: 298
            keywords: word 0
          - book_id: 298
            keywords: word 1
          - book_id: 299
            keywords: word 0
          - book_id: 299
            keywords: word 1
        book_prize:
          - book_id: 296
            prizes_id: 585
          - book_id: 296
            prizes_id: 586
          - book_id: 297
            prizes_id: 587
          - book_id: 297
            prizes_id: 588
          - book_id: 298
            prizes_id: 589
          - book_id: 298
            prizes_id: 590
          - book_id: 299
            prizes_id: 591
          - book_id: 299
            prizes_id: 592
        branch:
          - closed: false
            id: 293
            name: branch
          - closed: false
            id: 294
            name: branch
          - closed: false
            id: 295
            name: branch
          - closed: false
            id: 296
            name: branch
        chapter:
          - book_id: 296
            id: 585
            name: chapter
          - book_id: 296
            id: 586
            name: chapter
          - book_id: 297
            id: 587
            name: chapter
          - book_id: 297
            id: 588
            name: chapter
          - book_id: 298
            id: 589
            name: chapter
          - book_id: 298
            id: 590
            name: chapter
          - book_id: 299
            id: 591
            name: chapter
          - book_id: 299
            id: 592
            name: chapter
        desk:
          - branch_id: 293
            id: 293
            name: desk
          - branch_id: 294
            id: 294
            name: desk
          - branch_id: 295
            id: 295
            name: desk
          - branch_id: 296
            id: 296
            name: desk
        genre:
          - id: 293
            name: genre
          - id: 294
            name: genre
          - id: 295
            name: genre
          - id: 296
            name: genre
        loan:
          - book_id: 296
            id: 585
            name: loan
          - book_id: 296
            id: 586
            name: loan
          - book_id: 297
            id: 587
            name: loan
          - book_id: 297
            id: 588
            name: loan
          - book_id: 298
            id: 589
            name: loan
          - book_id: 298
            id: 590
            name: loan
          - book_id: 299
            id: 591
            name: loan
          - book_id: 299
            id: 592
            name: loan
        member:
          - id: 293
          - id: 294
          - id: 295
          - id: 296
        pass:
          - id: 293
            member_id: 293
          - id: 294
            member_id: 294
          - id: 295
            member_id: 295
          - id: 296
            member_id: 296
        prize:
          - id: 585
            name: prize
          - id: 586
            name: prize
          - id: 587
            name: prize
          - id: 588
            name: prize
          - id: 589
            name: prize
          - id: 590
            name: prize
          - id: 591
            name: prize
          - id: 592
            name: prize
        review:
          - book_id: 296
            id: 585
            name: review
          - book_id: 296
            id: 586
            name: review
          - book_id: 297
            id: 587
            name: review
          - book_id: 297
            id: 588
            name: review
          - book_id: 298
            id: 589
            name: review
          - book_id: 298
            id: 590
            name: review
          - book_id: 299
            id: 591
            name: review
          - book_id: 299
            id: 592
            name: review
        shelf:
          - id: 293
            name: shelf
          - id: 294
            name: shelf
          - id: 295
            name: shelf
          - id: 296
            name: shelf
        sign:
          - id: 293
            shelf_id: 293
            name: sign
          - id: 294
            shelf_id: 294
            name: sign
          - id: 295
            shelf_id: 295
            name: sign
          - id: 296
            shelf_id: 296
            name: sign
        writer:
          - id: 293
            name: writer
          - id: 294
            name: writer
          - id: 295
            name: writer
          - id: 296
            name: writer
    referenceInTransaction: &a89
      statements: *a11
      result: "4"
      rows:
        book:
          - id: 300
            writer_id: 297
            name: book
          - id: 301
            writer_id: 298
            name: book
          - id: 302
            writer_id: 299
            name: book
          - id: 303
            writer_id: 300
            name: book
        book_genre:
          - books_id: 300
            genres_id: 297
          - books_id: 301
            genres_id: 298
          - books_id: 302
            genres_id: 299
          - books_id: 303
            genres_id: 300
        book_keywords:
          - book_id: 300
            keywords: word 0
          - book_id: 300
            keywords: word 1
          - book_id: 301
            keywords: word 0
          - book_id: 301
            keywords: word 1
          - book_id: 302
            keywords: word 0
          - book_id: 302
            keywords: word 1
          - book_id: 303
            keywords: word 0
          - book_id: 303
            keywords: word 1
        book_prize:
          - book_id: 300
            prizes_id: 593
          - book_id: 300
            prizes_id: 594
          - book_id: 301
            prizes_id: 595
          - book_id: 301
            prizes_id: 596
          - book_id: 302
            prizes_id: 597
          - book_id: 302
            prizes_id: 598
          - book_id: 303
            prizes_id: 599
          - book_id: 303
            prizes_id: 600
        branch:
          - closed: false
            id: 297
            name: branch
          - closed: false
            id: 298
            name: branch
          - closed: false
            id: 299
            name: branch
          - closed: false
            id: 300
            name: branch
        chapter:
          - book_id: 300
            id: 593
            name: chapter
          - book_id: 300
            id: 594
            name: chapter
          - book_id: 301
            id: 595
            name: chapter
          - book_id: 301
            id: 596
            name: chapter
          - book_id: 302
            id: 597
            name: chapter
          - book_id: 302
            id: 598
            name: chapter
          - book_id: 303
            id: 599
            name: chapter
          - book_id: 303
            id: 600
            name: chapter
        desk:
          - branch_id: 297
            id: 297
            name: desk
          - branch_id: 298
            id: 298
            name: desk
          - branch_id: 299
            id: 299
            name: desk
          - branch_id: 300
            id: 300
            name: desk
        genre:
          - id: 297
            name: genre
          - id: 298
            name: genre
          - id: 299
            name: genre
          - id: 300
            name: genre
        loan:
          - book_id: 300
            id: 593
            name: loan
          - book_id: 300
            id: 594
            name: loan
          - book_id: 301
            id: 595
            name: loan
          - book_id: 301
            id: 596
            name: loan
          - book_id: 302
            id: 597
            name: loan
          - book_id: 302
            id: 598
            name: loan
          - book_id: 303
            id: 599
            name: loan
          - book_id: 303
            id: 600
            name: loan
        member:
          - id: 297
          - id: 298
          - id: 299
          - id: 300
        pass:
          - id: 297
            member_id: 297
          - id: 298
            member_id: 298
          - id: 299
            member_id: 299
          - id: 300
            member_id: 300
        prize:
          - id: 593
            name: prize
          - id: 594
            name: prize
          - id: 595
            name: prize
          - id: 596
            name: prize
          - id: 597
            name: prize
          - id: 598
            name: prize
          - id: 599
            name: prize
          - id: 600
            name: prize
        review:
          - book_id: 300
            id: 593
            name: review
          - book_id: 300
            id: 594
            name: review
          - book_id: 301
            id: 595
            name: review
          - book_id: 301
            id: 596
            name: review
          - book_id: 302
            id: 597
            name: review
          - book_id: 302
            id: 598
            name: review
          - book_id: 303
            id: 599
            name: review
          - book_id: 303
            id: 600
            name: review
        shelf:
          - id: 297
            name: shelf
          - id: 298
            name: shelf
          - id: 299
            name: shelf
          - id: 300
            name: shelf
        sign:
          - id: 297
            shelf_id: 297
            name: sign
          - id: 298
            shelf_id: 298
            name: sign
          - id: 299
            shelf_id: 299
            name: sign
          - id: 300
            shelf_id: 300
            name: sign
        writer:
          - id: 297
            name: writer
          - id: 298
            name: writer
          - id: 299
            name: writer
          - id: 300
            name: writer
    replaced: &a90
      statements: &a12
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - select c1_0.book_id,c1_0.id,c1_0.name from Chapter c1_0 where c1_0.book_id=?
        - delete from Chapter where id=?
        - delete from Chapter where id=?
      result: "null"
      rows:
        book:
          - id: 304
            writer_id: 301
            name: book
          - id: 305
            writer_id: 302
            name: book
          - id: 306
            writer_id: 303
            name: book
          - id: 307
            writer_id: 304
            name: book
        book_genre:
          - books_id: 304
            genres_id: 301
          - books_id: 305
            genres_id: 302
          - books_id: 306
            genres_id: 303
          - books_id: 307
            genres_id: 304
        book_keywords:
          - book_id: 304
            keywords: word 0
          - book_id: 304
            keywords: word 1
          - book_id: 305
            keywords: word 0
          - book_id: 305
            keywords: word 1
          - book_id: 306
            keywords: word 0
          - book_id: 306
            keywords: word 1
          - book_id: 307
            keywords: word 0
          - book_id: 307
            keywords: word 1
        book_prize:
          - book_id: 304
            prizes_id: 601
          - book_id: 304
            prizes_id: 602
          - book_id: 305
            prizes_id: 603
          - book_id: 305
            prizes_id: 604
          - book_id: 306
            prizes_id: 605
          - book_id: 306
            prizes_id: 606
          - book_id: 307
            prizes_id: 607
          - book_id: 307
            prizes_id: 608
        branch:
          - closed: false
            id: 301
            name: branch
          - closed: false
            id: 302
            name: branch
          - closed: false
            id: 303
            name: branch
          - closed: false
            id: 304
            name: branch
        chapter:
          - book_id: 305
            id: 603
            name: chapter
          - book_id: 305
            id: 604
            name: chapter
          - book_id: 306
            id: 605
            name: chapter
          - book_id: 306
            id: 606
            name: chapter
          - book_id: 307
            id: 607
            name: chapter
          - book_id: 307
            id: 608
            name: chapter
        desk:
          - branch_id: 301
            id: 301
            name: desk
          - branch_id: 302
            id: 302
            name: desk
          - branch_id: 303
            id: 303
            name: desk
          - branch_id: 304
            id: 304
            name: desk
        genre:
          - id: 301
            name: genre
          - id: 302
            name: genre
          - id: 303
            name: genre
          - id: 304
            name: genre
        loan:
          - book_id: 304
            id: 601
            name: loan
          - book_id: 304
            id: 602
            name: loan
          - book_id: 305
            id: 603
            name: loan
          - book_id: 305
            id: 604
            name: loan
          - book_id: 306
            id: 605
            name: loan
          - book_id: 306
            id: 606
            name: loan
          - book_id: 307
            id: 607
            name: loan
          - book_id: 307
            id: 608
            name: loan
        member:
          - id: 301
          - id: 302
          - id: 303
          - id: 304
        pass:
          - id: 301
            member_id: 301
          - id: 302
            member_id: 302
          - id: 303
            member_id: 303
          - id: 304
            member_id: 304
        prize:
          - id: 601
            name: prize
          - id: 602
            name: prize
          - id: 603
            name: prize
          - id: 604
            name: prize
          - id: 605
            name: prize
          - id: 606
            name: prize
          - id: 607
            name: prize
          - id: 608
            name: prize
        review:
          - book_id: 304
            id: 601
            name: review
          - book_id: 304
            id: 602
            name: review
          - book_id: 305
            id: 603
            name: review
          - book_id: 305
            id: 604
            name: review
          - book_id: 306
            id: 605
            name: review
          - book_id: 306
            id: 606
            name: review
          - book_id: 307
            id: 607
            name: review
          - book_id: 307
            id: 608
            name: review
        shelf:
          - id: 301
            name: shelf
          - id: 302
            name: shelf
          - id: 303
            name: shelf
          - id: 304
            name: shelf
        sign:
          - id: 301
            shelf_id: 301
            name: sign
          - id: 302
            shelf_id: 302
            name: sign
          - id: 303
            shelf_id: 303
            name: sign
          - id: 304
            shelf_id: 304
            name: sign
        writer:
          - id: 301
            name: writer
          - id: 302
            name: writer
          - id: 303
            name: writer
          - id: 304
            name: writer
    replacedByCopy: &a91
      statements: *a11
      result: "null"
      rows:
        book:
          - id: 308
            writer_id: 305
            name: book
          - id: 309
            writer_id: 306
            name: book
          - id: 310
            writer_id: 307
            name: book
          - id: 311
            writer_id: 308
            name: book
        book_genre:
          - books_id: 308
            genres_id: 305
          - books_id: 309
            genres_id: 306
          - books_id: 310
            genres_id: 307
          - books_id: 311
            genres_id: 308
        book_keywords:
          - book_id: 308
            keywords: word 0
          - book_id: 308
            keywords: word 1
          - book_id: 309
            keywords: word 0
          - book_id: 309
            keywords: word 1
          - book_id: 310
            keywords: word 0
          - book_id: 310
            keywords: word 1
          - book_id: 311
            keywords: word 0
          - book_id: 311
            keywords: word 1
        book_prize:
          - book_id: 308
            prizes_id: 609
          - book_id: 308
            prizes_id: 610
          - book_id: 309
            prizes_id: 611
          - book_id: 309
            prizes_id: 612
          - book_id: 310
            prizes_id: 613
          - book_id: 310
            prizes_id: 614
          - book_id: 311
            prizes_id: 615
          - book_id: 311
            prizes_id: 616
        branch:
          - closed: false
            id: 305
            name: branch
          - closed: false
            id: 306
            name: branch
          - closed: false
            id: 307
            name: branch
          - closed: false
            id: 308
            name: branch
        chapter:
          - book_id: 308
            id: 609
            name: chapter
          - book_id: 308
            id: 610
            name: chapter
          - book_id: 309
            id: 611
            name: chapter
          - book_id: 309
            id: 612
            name: chapter
          - book_id: 310
            id: 613
            name: chapter
          - book_id: 310
            id: 614
            name: chapter
          - book_id: 311
            id: 615
            name: chapter
          - book_id: 311
            id: 616
            name: chapter
        desk:
          - branch_id: 305
            id: 305
            name: desk
          - branch_id: 306
            id: 306
            name: desk
          - branch_id: 307
            id: 307
            name: desk
          - branch_id: 308
            id: 308
            name: desk
        genre:
          - id: 305
            name: genre
          - id: 306
            name: genre
          - id: 307
            name: genre
          - id: 308
            name: genre
        loan:
          - book_id: 308
            id: 609
            name: loan
          - book_id: 308
            id: 610
            name: loan
          - book_id: 309
            id: 611
            name: loan
          - book_id: 309
            id: 612
            name: loan
          - book_id: 310
            id: 613
            name: loan
          - book_id: 310
            id: 614
            name: loan
          - book_id: 311
            id: 615
            name: loan
          - book_id: 311
            id: 616
            name: loan
        member:
          - id: 305
          - id: 306
          - id: 307
          - id: 308
        pass:
          - id: 305
            member_id: 305
          - id: 306
            member_id: 306
          - id: 307
            member_id: 307
          - id: 308
            member_id: 308
        prize:
          - id: 609
            name: prize
          - id: 610
            name: prize
          - id: 611
            name: prize
          - id: 612
            name: prize
          - id: 613
            name: prize
          - id: 614
            name: prize
          - id: 615
            name: prize
          - id: 616
            name: prize
        review:
          - book_id: 308
            id: 609
            name: review
          - book_id: 308
            id: 610
            name: review
          - book_id: 309
            id: 611
            name: review
          - book_id: 309
            id: 612
            name: review
          - book_id: 310
            id: 613
            name: review
          - book_id: 310
            id: 614
            name: review
          - book_id: 311
            id: 615
            name: review
          - book_id: 311
            id: 616
            name: review
        shelf:
          - id: 305
            name: shelf
          - id: 306
            name: shelf
          - id: 307
            name: shelf
          - id: 308
            name: shelf
        sign:
          - id: 305
            shelf_id: 305
            name: sign
          - id: 306
            shelf_id: 306
            name: sign
          - id: 307
            shelf_id: 307
            name: sign
          - id: 308
            shelf_id: 308
            name: sign
        writer:
          - id: 305
            name: writer
          - id: 306
            name: writer
          - id: 307
            name: writer
          - id: 308
            name: writer
    replacedInLambda: &a92
      statements: *a12
      result: "null"
      rows:
        book:
          - id: 312
            writer_id: 309
            name: book
          - id: 313
            writer_id: 310
            name: book
          - id: 314
            writer_id: 311
            name: book
          - id: 315
            writer_id: 312
            name: book
        book_genre:
          - books_id: 312
            genres_id: 309
          - books_id: 313
            genres_id: 310
          - books_id: 314
            genres_id: 311
          - books_id: 315
            genres_id: 312
        book_keywords:
          - book_id: 312
            keywords: word 0
          - book_id: 312
            keywords: word 1
          - book_id: 313
            keywords: word 0
          - book_id: 313
            keywords: word 1
          - book_id: 314
            keywords: word 0
          - book_id: 314
            keywords: word 1
          - book_id: 315
            keywords: word 0
          - book_id: 315
            keywords: word 1
        book_prize:
          - book_id: 312
            prizes_id: 617
          - book_id: 312
            prizes_id: 618
          - book_id: 313
            prizes_id: 619
          - book_id: 313
            prizes_id: 620
          - book_id: 314
            prizes_id: 621
          - book_id: 314
            prizes_id: 622
          - book_id: 315
            prizes_id: 623
          - book_id: 315
            prizes_id: 624
        branch:
          - closed: false
            id: 309
            name: branch
          - closed: false
            id: 310
            name: branch
          - closed: false
            id: 311
            name: branch
          - closed: false
            id: 312
            name: branch
        chapter:
          - book_id: 313
            id: 619
            name: chapter
          - book_id: 313
            id: 620
            name: chapter
          - book_id: 314
            id: 621
            name: chapter
          - book_id: 314
            id: 622
            name: chapter
          - book_id: 315
            id: 623
            name: chapter
          - book_id: 315
            id: 624
            name: chapter
        desk:
          - branch_id: 309
            id: 309
            name: desk
          - branch_id: 310
            id: 310
            name: desk
          - branch_id: 311
            id: 311
            name: desk
          - branch_id: 312
            id: 312
            name: desk
        genre:
          - id: 309
            name: genre
          - id: 310
            name: genre
          - id: 311
            name: genre
          - id: 312
            name: genre
        loan:
          - book_id: 312
            id: 617
            name: loan
          - book_id: 312
            id: 618
            name: loan
          - book_id: 313
            id: 619
            name: loan
          - book_id: 313
            id: 620
            name: loan
          - book_id: 314
            id: 621
            name: loan
          - book_id: 314
            id: 622
            name: loan
          - book_id: 315
            id: 623
            name: loan
          - book_id: 315
            id: 624
            name: loan
        member:
          - id: 309
          - id: 310
          - id: 311
          - id: 312
        pass:
          - id: 309
            member_id: 309
          - id: 310
            member_id: 310
          - id: 311
            member_id: 311
          - id: 312
            member_id: 312
        prize:
          - id: 617
            name: prize
          - id: 618
            name: prize
          - id: 619
            name: prize
          - id: 620
            name: prize
          - id: 621
            name: prize
          - id: 622
            name: prize
          - id: 623
            name: prize
          - id: 624
            name: prize
        review:
          - book_id: 312
            id: 617
            name: review
          - book_id: 312
            id: 618
            name: review
          - book_id: 313
            id: 619
            name: review
          - book_id: 313
            id: 620
            name: review
          - book_id: 314
            id: 621
            name: review
          - book_id: 314
            id: 622
            name: review
          - book_id: 315
            id: 623
            name: review
          - book_id: 315
            id: 624
            name: review
        shelf:
          - id: 309
            name: shelf
          - id: 310
            name: shelf
          - id: 311
            name: shelf
          - id: 312
            name: shelf
        sign:
          - id: 309
            shelf_id: 309
            name: sign
          - id: 310
            shelf_id: 310
            name: sign
          - id: 311
            shelf_id: 311
            name: sign
          - id: 312
            shelf_id: 312
            name: sign
        writer:
          - id: 309
            name: writer
          - id: 310
            name: writer
          - id: 311
            name: writer
          - id: 312
            name: writer
    sameParent:
      statements:
        - select r1_0.id,r1_0.book_id,r1_0.name from Review r1_0 left join Book b1_0 on b1_0.id=r1_0.book_id where b1_0.id=?
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
      result: "2"
      rows: &a94
        book:
          - id: 316
            writer_id: 313
            name: book
          - id: 317
            writer_id: 314
            name: book
          - id: 318
            writer_id: 315
            name: book
          - id: 319
            writer_id: 316
            name: book
        book_genre:
          - books_id: 316
            genres_id: 313
          - books_id: 317
            genres_id: 314
          - books_id: 318
            genres_id: 315
          - books_id: 319
            genres_id: 316
        book_keywords:
          - book_id: 316
            keywords: word 0
          - book_id: 316
            keywords: word 1
          - book_id: 317
            keywords: word 0
          - book_id: 317
            keywords: word 1
          - book_id: 318
            keywords: word 0
          - book_id: 318
            keywords: word 1
          - book_id: 319
            keywords: word 0
          - book_id: 319
            keywords: word 1
        book_prize:
          - book_id: 316
            prizes_id: 625
          - book_id: 316
            prizes_id: 626
          - book_id: 317
            prizes_id: 627
          - book_id: 317
            prizes_id: 628
          - book_id: 318
            prizes_id: 629
          - book_id: 318
            prizes_id: 630
          - book_id: 319
            prizes_id: 631
          - book_id: 319
            prizes_id: 632
        branch:
          - closed: false
            id: 313
            name: branch
          - closed: false
            id: 314
            name: branch
          - closed: false
            id: 315
            name: branch
          - closed: false
            id: 316
            name: branch
        chapter:
          - book_id: 316
            id: 625
            name: chapter
          - book_id: 316
            id: 626
            name: chapter
          - book_id: 317
            id: 627
            name: chapter
          - book_id: 317
            id: 628
            name: chapter
          - book_id: 318
            id: 629
            name: chapter
          - book_id: 318
            id: 630
            name: chapter
          - book_id: 319
            id: 631
            name: chapter
          - book_id: 319
            id: 632
            name: chapter
        desk:
          - branch_id: 313
            id: 313
            name: desk
          - branch_id: 314
            id: 314
            name: desk
          - branch_id: 315
            id: 315
            name: desk
          - branch_id: 316
            id: 316
            name: desk
        genre:
          - id: 313
            name: genre
          - id: 314
            name: genre
          - id: 315
            name: genre
          - id: 316
            name: genre
        loan:
          - book_id: 316
            id: 625
            name: loan
          - book_id: 316
            id: 626
            name: loan
          - book_id: 317
            id: 627
            name: loan
          - book_id: 317
            id: 628
            name: loan
          - book_id: 318
            id: 629
            name: loan
          - book_id: 318
            id: 630
            name: loan
          - book_id: 319
            id: 631
            name: loan
          - book_id: 319
            id: 632
            name: loan
        member:
          - id: 313
          - id: 314
          - id: 315
          - id: 316
        pass:
          - id: 313
            member_id: 313
          - id: 314
            member_id: 314
          - id: 315
            member_id: 315
          - id: 316
            member_id: 316
        prize:
          - id: 625
            name: prize
          - id: 626
            name: prize
          - id: 627
            name: prize
          - id: 628
            name: prize
          - id: 629
            name: prize
          - id: 630
            name: prize
          - id: 631
            name: prize
          - id: 632
            name: prize
        review:
          - book_id: 316
            id: 625
            name: review
          - book_id: 316
            id: 626
            name: review
          - book_id: 317
            id: 627
            name: review
          - book_id: 317
            id: 628
            name: review
          - book_id: 318
            id: 629
            name: review
          - book_id: 318
            id: 630
            name: review
          - book_id: 319
            id: 631
            name: review
          - book_id: 319
            id: 632
            name: review
        shelf:
          - id: 313
            name: shelf
          - id: 314
            name: shelf
          - id: 315
            name: shelf
          - id: 316
            name: shelf
        sign:
          - id: 313
            shelf_id: 313
            name: sign
          - id: 314
            shelf_id: 314
            name: sign
          - id: 315
            shelf_id: 315
            name: sign
          - id: 316
            shelf_id: 316
            name: sign
        writer:
          - id: 313
            name: writer
          - id: 314
            name: writer
          - id: 315
            name: writer
          - id: 316
            name: writer
    savedBefore: &a95
      statements:
        - insert into Genre (name,id) values (?,?)
        - insert into Book (name,writer_id,id) values (?,?,?)
        - insert into Book_Genre (books_id,genres_id) values (?,?)
      result: "0"
      rows:
        book:
          - id: 320
            writer_id: 317
            name: book
          - id: 321
            writer_id: 318
            name: book
          - id: 322
            writer_id: 319
            name: book
          - id: 323
            writer_id: 320
            name: book
          - id: 324
            name: book
        book_genre:
          - books_id: 320
            genres_id: 317
          - books_id: 321
            genres_id: 318
          - books_id: 322
            genres_id: 319
          - books_id: 323
            genres_id: 320
          - books_id: 324
            genres_id: 321
        book_keywords:
          - book_id: 320
            keywords: word 0
          - book_id: 320
            keywords: word 1
          - book_id: 321
            keywords: word 0
          - book_id: 321
            keywords: word 1
          - book_id: 322
            keywords: word 0
          - book_id: 322
            keywords: word 1
          - book_id: 323
            keywords: word 0
          - book_id: 323
            keywords: word 1
        book_prize:
          - book_id: 320
            prizes_id: 633
          - book_id: 320
            prizes_id: 634
          - book_id: 321
            prizes_id: 635
          - book_id: 321
            prizes_id: 636
          - book_id: 322
            prizes_id: 637
          - book_id: 322
            prizes_id: 638
          - book_id: 323
            prizes_id: 639
          - book_id: 323
            prizes_id: 640
        branch:
          - closed: false
            id: 317
            name: branch
          - closed: false
            id: 318
            name: branch
          - closed: false
            id: 319
            name: branch
          - closed: false
            id: 320
            name: branch
        chapter:
          - book_id: 320
            id: 633
            name: chapter
          - book_id: 320
            id: 634
            name: chapter
          - book_id: 321
            id: 635
            name: chapter
          - book_id: 321
            id: 636
            name: chapter
          - book_id: 322
            id: 637
            name: chapter
          - book_id: 322
            id: 638
            name: chapter
          - book_id: 323
            id: 639
            name: chapter
          - book_id: 323
            id: 640
            name: chapter
        desk:
          - branch_id: 317
            id: 317
            name: desk
          - branch_id: 318
            id: 318
            name: desk
          - branch_id: 319
            id: 319
            name: desk
          - branch_id: 320
            id: 320
            name: desk
        genre:
          - id: 317
            name: genre
          - id: 318
            name: genre
          - id: 319
            name: genre
          - id: 320
            name: genre
          - id: 321
            name: genre
        loan:
          - book_id: 320
            id: 633
            name: loan
          - book_id: 320
            id: 634
            name: loan
          - book_id: 321
            id: 635
            name: loan
          - book_id: 321
            id: 636
            name: loan
          - book_id: 322
            id: 637
            name: loan
          - book_id: 322
            id: 638
            name: loan
          - book_id: 323
            id: 639
            name: loan
          - book_id: 323
            id: 640
            name: loan
        member:
          - id: 317
          - id: 318
          - id: 319
          - id: 320
        pass:
          - id: 317
            member_id: 317
          - id: 318
            member_id: 318
          - id: 319
            member_id: 319
          - id: 320
            member_id: 320
        prize:
          - id: 633
            name: prize
          - id: 634
            name: prize
          - id: 635
            name: prize
          - id: 636
            name: prize
          - id: 637
            name: prize
          - id: 638
            name: prize
          - id: 639
            name: prize
          - id: 640
            name: prize
        review:
          - book_id: 320
            id: 633
            name: review
          - book_id: 320
            id: 634
            name: review
          - book_id: 321
            id: 635
            name: review
          - book_id: 321
            id: 636
            name: review
          - book_id: 322
            id: 637
            name: review
          - book_id: 322
            id: 638
            name: review
          - book_id: 323
            id: 639
            name: review
          - book_id: 323
            id: 640
            name: review
        shelf:
          - id: 317
            name: shelf
          - id: 318
            name: shelf
          - id: 319
            name: shelf
          - id: 320
            name: shelf
        sign:
          - id: 317
            shelf_id: 317
            name: sign
          - id: 318
            shelf_id: 318
            name: sign
          - id: 319
            shelf_id: 319
            name: sign
          - id: 320
            shelf_id: 320
            name: sign
        writer:
          - id: 317
            name: writer
          - id: 318
            name: writer
          - id: 319
            name: writer
          - id: 320
            name: writer
    secondCaller: &a96
      statements: *a13
      result: "8"
      rows:
        book:
          - id: 325
            writer_id: 321
            name: book
          - id: 326
            writer_id: 322
            name: book
          - id: 327
            writer_id: 323
            name: book
          - id: 328
            writer_id: 324
            name: book
        book_genre:
          - books_id: 325
            genres_id: 322
          - books_id: 326
            genres_id: 323
          - books_id: 327
            genres_id: 324
          - books_id: 328
            genres_id: 325
        book_keywords:
          - book_id: 325
            keywords: word 0
          - book_id: 325
            keywords: word 1
          - book_id: 326
            keywords: word 0
          - book_id: 326
            keywords: word 1
          - book_id: 327
            keywords: word 0
          - book_id: 327
            keywords: word 1
          - book_id: 328
            keywords: word 0
          - book_id: 328
            keywords: word 1
        book_prize:
          - book_id: 325
            prizes_id: 641
          - book_id: 325
            prizes_id: 642
          - book_id: 326
            prizes_id: 643
          - book_id: 326
            prizes_id: 644
          - book_id: 327
            prizes_id: 645
          - book_id: 327
            prizes_id: 646
          - book_id: 328
            prizes_id: 647
          - book_id: 328
            prizes_id: 648
        branch:
          - closed: false
            id: 321
            name: branch
          - closed: false
            id: 322
            name: branch
          - closed: false
            id: 323
            name: branch
          - closed: false
            id: 324
            name: branch
        chapter:
          - book_id: 325
            id: 641
            name: chapter
          - book_id: 325
            id: 642
            name: chapter
          - book_id: 326
            id: 643
            name: chapter
          - book_id: 326
            id: 644
            name: chapter
          - book_id: 327
            id: 645
            name: chapter
          - book_id: 327
            id: 646
            name: chapter
          - book_id: 328
            id: 647
            name: chapter
          - book_id: 328
            id: 648
            name: chapter
        desk:
          - branch_id: 321
            id: 321
            name: desk
          - branch_id: 322
            id: 322
            name: desk
          - branch_id: 323
            id: 323
            name: desk
          - branch_id: 324
            id: 324
            name: desk
        genre:
          - id: 322
            name: genre
          - id: 323
            name: genre
          - id: 324
            name: genre
          - id: 325
            name: genre
        loan:
          - book_id: 325
            id: 641
            name: loan
          - book_id: 325
            id: 642
            name: loan
          - book_id: 326
            id: 643
            name: loan
          - book_id: 326
            id: 644
            name: loan
          - book_id: 327
            id: 645
            name: loan
          - book_id: 327
            id: 646
            name: loan
          - book_id: 328
            id: 647
            name: loan
          - book_id: 328
            id: 648
            name: loan
        member:
          - id: 321
          - id: 322
          - id: 323
          - id: 324
        pass:
          - id: 321
            member_id: 321
          - id: 322
            member_id: 322
          - id: 323
            member_id: 323
          - id: 324
            member_id: 324
        prize:
          - id: 641
            name: prize
          - id: 642
            name: prize
          - id: 643
            name: prize
          - id: 644
            name: prize
          - id: 645
            name: prize
          - id: 646
            name: prize
          - id: 647
            name: prize
          - id: 648
            name: prize
        review:
          - book_id: 325
            id: 641
            name: review
          - book_id: 325
            id: 642
            name: review
          - book_id: 326
            id: 643
            name: review
          - book_id: 326
            id: 644
            name: review
          - book_id: 327
            id: 645
            name: review
          - book_id: 327
            id: 646
            name: review
          - book_id: 328
            id: 647
            name: review
          - book_id: 328
            id: 648
            name: review
        shelf:
          - id: 321
            name: shelf
          - id: 322
            name: shelf
          - id: 323
            name: shelf
          - id: 324
            name: shelf
        sign:
          - id: 321
            shelf_id: 321
            name: sign
          - id: 322
            shelf_id: 322
            name: sign
          - id: 323
            shelf_id: 323
            name: sign
          - id: 324
            shelf_id: 324
            name: sign
        writer:
          - id: 321
            name: writer
          - id: 322
            name: writer
          - id: 323
            name: writer
          - id: 324
            name: writer
    setOnBothOwners: &a97
      statements:
        - select m1_0.id,p1_0.id from Member m1_0 left join Pass p1_0 on m1_0.id=p1_0.member_id where m1_0.id=?
        - select next value for Club_SEQ
        - select c1_0.member_id,c1_1.id from membership c1_0 join Club c1_1 on c1_1.id=c1_0.club_id where c1_0.member_id=?
        - insert into Club (id) values (?)
        - insert into membership (member_id,club_id) values (?,?)
      result: "null"
      rows:
        book:
          - id: 329
            writer_id: 325
            name: book
          - id: 330
            writer_id: 326
            name: book
          - id: 331
            writer_id: 327
            name: book
          - id: 332
            writer_id: 328
            name: book
        book_genre:
          - books_id: 329
            genres_id: 326
          - books_id: 330
            genres_id: 327
          - books_id: 331
            genres_id: 328
          - books_id: 332
            genres_id: 329
        book_keywords:
          - book_id: 329
            keywords: word 0
          - book_id: 329
            keywords: word 1
          - book_id: 330
            keywords: word 0
          - book_id: 330
            keywords: word 1
          - book_id: 331
            keywords: word 0
          - book_id: 331
            keywords: word 1
          - book_id: 332
            keywords: word 0
          - book_id: 332
            keywords: word 1
        book_prize:
          - book_id: 329
            prizes_id: 649
          - book_id: 329
            prizes_id: 650
          - book_id: 330
            prizes_id: 651
          - book_id: 330
            prizes_id: 652
          - book_id: 331
            prizes_id: 653
          - book_id: 331
            prizes_id: 654
          - book_id: 332
            prizes_id: 655
          - book_id: 332
            prizes_id: 656
        branch:
          - closed: false
            id: 325
            name: branch
          - closed: false
            id: 326
            name: branch
          - closed: false
            id: 327
            name: branch
          - closed: false
            id: 328
            name: branch
        chapter:
          - book_id: 329
            id: 649
            name: chapter
          - book_id: 329
            id: 650
            name: chapter
          - book_id: 330
            id: 651
            name: chapter
          - book_id: 330
            id: 652
            name: chapter
          - book_id: 331
            id: 653
            name: chapter
          - book_id: 331
            id: 654
            name: chapter
          - book_id: 332
            id: 655
            name: chapter
          - book_id: 332
            id: 656
            name: chapter
        club:
          - id: 1
        desk:
          - branch_id: 325
            id: 325
            name: desk
          - branch_id: 326
            id: 326
            name: desk
          - branch_id: 327
            id: 327
            name: desk
          - branch_id: 328
            id: 328
            name: desk
        genre:
          - id: 326
            name: genre
          - id: 327
            name: genre
          - id: 328
            name: genre
          - id: 329
            name: genre
        loan:
          - book_id: 329
            id: 649
            name: loan
          - book_id: 329
            id: 650
            name: loan
          - book_id: 330
            id: 651
            name: loan
          - book_id: 330
            id: 652
            name: loan
          - book_id: 331
            id: 653
            name: loan
          - book_id: 331
            id: 654
            name: loan
          - book_id: 332
            id: 655
            name: loan
          - book_id: 332
            id: 656
            name: loan
        member:
          - id: 325
          - id: 326
          - id: 327
          - id: 328
        membership:
          - club_id: 1
            member_id: 325
        pass:
          - id: 325
            member_id: 325
          - id: 326
            member_id: 326
          - id: 327
            member_id: 327
          - id: 328
            member_id: 328
        prize:
          - id: 649
            name: prize
          - id: 650
            name: prize
          - id: 651
            name: prize
          - id: 652
            name: prize
          - id: 653
            name: prize
          - id: 654
            name: prize
          - id: 655
            name: prize
          - id: 656
            name: prize
        review:
          - book_id: 329
            id: 649
            name: review
          - book_id: 329
            id: 650
            name: review
          - book_id: 330
            id: 651
            name: review
          - book_id: 330
            id: 652
            name: review
          - book_id: 331
            id: 653
            name: review
          - book_id: 331
            id: 654
            name: review
          - book_id: 332
            id: 655
            name: review
          - book_id: 332
            id: 656
            name: review
        shelf:
          - id: 325
            name: shelf
          - id: 326
            name: shelf
          - id: 327
            name: shelf
          - id: 328
            name: shelf
        sign:
          - id: 325
            shelf_id: 325
            name: sign
          - id: 326
            shelf_id: 326
            name: sign
          - id: 327
            shelf_id: 327
            name: sign
          - id: 328
            shelf_id: 328
            name: sign
        writer:
          - id: 325
            name: writer
          - id: 326
            name: writer
          - id: 327
            name: writer
          - id: 328
            name: writer
    setOnOneOwner: &a98
      statements:
        - select next value for Club_SEQ
        - select m1_0.id,p1_0.id from Member m1_0 left join Pass p1_0 on m1_0.id=p1_0.member_id where m1_0.id=?
        - select c1_0.member_id,c1_1.id from membership c1_0 join Club c1_1 on c1_1.id=c1_0.club_id where c1_0.member_id=?
        - insert into Club (id) values (?)
        - insert into membership (member_id,club_id) values (?,?)
      result: "null"
      rows:
        book:
          - id: 333
            writer_id: 329
            name: book
          - id: 334
            writer_id: 330
            name: book
          - id: 335
            writer_id: 331
            name: book
          - id: 336
            writer_id: 332
            name: book
        book_genre:
          - books_id: 333
            genres_id: 330
          - books_id: 334
            genres_id: 331
          - books_id: 335
            genres_id: 332
          - books_id: 336
            genres_id: 333
        book_keywords:
          - book_id: 333
            keywords: word 0
          - book_id: 333
            keywords: word 1
          - book_id: 334
            keywords: word 0
          - book_id: 334
            keywords: word 1
          - book_id: 335
            keywords: word 0
          - book_id: 335
            keywords: word 1
          - book_id: 336
            keywords: word 0
          - book_id: 336
            keywords: word 1
        book_prize:
          - book_id: 333
            prizes_id: 657
          - book_id: 333
            prizes_id: 658
          - book_id: 334
            prizes_id: 659
          - book_id: 334
            prizes_id: 660
          - book_id: 335
            prizes_id: 661
          - book_id: 335
            prizes_id: 662
          - book_id: 336
            prizes_id: 663
          - book_id: 336
            prizes_id: 664
        branch:
          - closed: false
            id: 329
            name: branch
          - closed: false
            id: 330
            name: branch
          - closed: false
            id: 331
            name: branch
          - closed: false
            id: 332
            name: branch
        chapter:
          - book_id: 333
            id: 657
            name: chapter
          - book_id: 333
            id: 658
            name: chapter
          - book_id: 334
            id: 659
            name: chapter
          - book_id: 334
            id: 660
            name: chapter
          - book_id: 335
            id: 661
            name: chapter
          - book_id: 335
            id: 662
            name: chapter
          - book_id: 336
            id: 663
            name: chapter
          - book_id: 336
            id: 664
            name: chapter
        club:
          - id: 2
        desk:
          - branch_id: 329
            id: 329
            name: desk
          - branch_id: 330
            id: 330
            name: desk
          - branch_id: 331
            id: 331
            name: desk
          - branch_id: 332
            id: 332
            name: desk
        genre:
          - id: 330
            name: genre
          - id: 331
            name: genre
          - id: 332
            name: genre
          - id: 333
            name: genre
        loan:
          - book_id: 333
            id: 657
            name: loan
          - book_id: 333
            id: 658
            name: loan
          - book_id: 334
            id: 659
            name: loan
          - book_id: 334
            id: 660
            name: loan
          - book_id: 335
            id: 661
            name: loan
          - book_id: 335
            id: 662
            name: loan
          - book_id: 336
            id: 663
            name: loan
          - book_id: 336
            id: 664
            name: loan
        member:
          - id: 329
          - id: 330
          - id: 331
          - id: 332
        membership:
          - club_id: 2
            member_id: 329
        pass:
          - id: 329
            member_id: 329
          - id: 330
            member_id: 330
          - id: 331
            member_id: 331
          - id: 332
            member_id: 332
        prize:
          - id: 657
            name: prize
          - id: 658
            name: prize
          - id: 659
            name: prize
          - id: 660
            name: prize
          - id: 661
            name: prize
          - id: 662
            name: prize
          - id: 663
            name: prize
          - id: 664
            name: prize
        review:
          - book_id: 333
            id: 657
            name: review
          - book_id: 333
            id: 658
            name: review
          - book_id: 334
            id: 659
            name: review
          - book_id: 334
            id: 660
            name: review
          - book_id: 335
            id: 661
            name: review
          - book_id: 335
            id: 662
            name: review
          - book_id: 336
            id: 663
            name: review
          - book_id: 336
            id: 664
            name: review
        shelf:
          - id: 329
            name: shelf
          - id: 330
            name: shelf
          - id: 331
            name: shelf
          - id: 332
            name: shelf
        sign:
          - id: 329
            shelf_id: 329
            name: sign
          - id: 330
            shelf_id: 330
            name: sign
          - id: 331
            shelf_id: 331
            name: sign
          - id: 332
            shelf_id: 332
            name: sign
        writer:
          - id: 329
            name: writer
          - id: 330
            name: writer
          - id: 331
            name: writer
          - id: 332
            name: writer
    showKeywords: &a99
      statements: *a14
      result: '{"name":"book","words":["word 0","word 1"]}'
      rows:
        book:
          - id: 337
            writer_id: 333
            name: book
          - id: 338
            writer_id: 334
            name: book
          - id: 339
            writer_id: 335
            name: book
          - id: 340
            writer_id: 336
            name: book
        book_genre:
          - books_id: 337
            genres_id: 334
          - books_id: 338
            genres_id: 335
          - books_id: 339
            genres_id: 336
          - books_id: 340
            genres_id: 337
        book_keywords:
          - book_id: 337
            keywords: word 0
          - book_id: 337
            keywords: word 1
          - book_id: 338
            keywords: word 0
          - book_id: 338
            keywords: word 1
          - book_id: 339
            keywords: word 0
          - book_id: 339
            keywords: word 1
          - book_id: 340
            keywords: word 0
          - book_id: 340
            keywords: word 1
        book_prize:
          - book_id: 337
            prizes_id: 665
          - book_id: 337
            prizes_id: 666
          - book_id: 338
            prizes_id: 667
          - book_id: 338
            prizes_id: 668
          - book_id: 339
            prizes_id: 669
          - book_id: 339
            prizes_id: 670
          - book_id: 340
            prizes_id: 671
          - book_id: 340
            prizes_id: 672
        branch:
          - closed: false
            id: 333
            name: branch
          - closed: false
            id: 334
            name: branch
          - closed: false
            id: 335
            name: branch
          - closed: false
            id: 336
            name: branch
        chapter:
          - book_id: 337
            id: 665
            name: chapter
          - book_id: 337
            id: 666
            name: chapter
          - book_id: 338
            id: 667
            name: chapter
          - book_id: 338
            id: 668
            name: chapter
          - book_id: 339
            id: 669
            name: chapter
          - book_id: 339
            id: 670
            name: chapter
          - book_id: 340
            id: 671
            name: chapter
          - book_id: 340
            id: 672
            name: chapter
        desk:
          - branch_id: 333
            id: 333
            name: desk
          - branch_id: 334
            id: 334
            name: desk
          - branch_id: 335
            id: 335
            name: desk
          - branch_id: 336
            id: 336
            name: desk
        genre:
          - id: 334
            name: genre
          - id: 335
            name: genre
          - id: 336
            name: genre
          - id: 337
            name: genre
        loan:
          - book_id: 337
            id: 665
            name: loan
          - book_id: 337
            id: 666
            name: loan
          - book_id: 338
            id: 667
            name: loan
          - book_id: 338
            id: 668
            name: loan
          - book_id: 339
            id: 669
            name: loan
          - book_id: 339
            id: 670
            name: loan
          - book_id: 340
            id: 671
            name: loan
          - book_id: 340
            id: 672
            name: loan
        member:
          - id: 333
          - id: 334
          - id: 335
          - id: 336
        pass:
          - id: 333
            member_id: 333
          - id: 334
            member_id: 334
          - id: 335
            member_id: 335
          - id: 336
            member_id: 336
        prize:
          - id: 665
            name: prize
          - id: 666
            name: prize
          - id: 667
            name: prize
          - id: 668
            name: prize
          - id: 669
            name: prize
          - id: 670
            name: prize
          - id: 671
            name: prize
          - id: 672
            name: prize
        review:
          - book_id: 337
            id: 665
            name: review
          - book_id: 337
            id: 666
            name: review
          - book_id: 338
            id: 667
            name: review
          - book_id: 338
            id: 668
            name: review
          - book_id: 339
            id: 669
            name: review
          - book_id: 339
            id: 670
            name: review
          - book_id: 340
            id: 671
            name: review
          - book_id: 340
            id: 672
            name: review
        shelf:
          - id: 333
            name: shelf
          - id: 334
            name: shelf
          - id: 335
            name: shelf
          - id: 336
            name: shelf
        sign:
          - id: 333
            shelf_id: 333
            name: sign
          - id: 334
            shelf_id: 334
            name: sign
          - id: 335
            shelf_id: 335
            name: sign
          - id: 336
            shelf_id: 336
            name: sign
        writer:
          - id: 333
            name: writer
          - id: 334
            name: writer
          - id: 335
            name: writer
          - id: 336
            name: writer
    showShelf: &a100
      statements:
        - select s1_0.id,s1_0.name,s2_0.shelf_id,s2_0.id,s2_0.name from Shelf s1_0 left join Sign s2_0 on s1_0.id=s2_0.shelf_id where s1_0.id=?
      result: '{"id":337,"name":"shelf","signs":[{"id":337,"name":"sign"}]}'
      rows:
        book:
          - id: 341
            writer_id: 337
            name: book
          - id: 342
            writer_id: 338
            name: book
          - id: 343
            writer_id: 339
            name: book
          - id: 344
            writer_id: 340
            name: book
        book_genre:
          - books_id: 341
            genres_id: 338
          - books_id: 342
            genres_id: 339
          - books_id: 343
            genres_id: 340
          - books_id: 344
            genres_id: 341
        book_keywords:
          - book_id: 341
            keywords: word 0
          - book_id: 341
            keywords: word 1
          - book_id: 342
            keywords: word 0
          - book_id: 342
            keywords: word 1
          - book_id: 343
            keywords: word 0
          - book_id: 343
            keywords: word 1
          - book_id: 344
            keywords: word 0
          - book_id: 344
            keywords: word 1
        book_prize:
          - book_id: 341
            prizes_id: 673
          - book_id: 341
            prizes_id: 674
          - book_id: 342
            prizes_id: 675
          - book_id: 342
            prizes_id: 676
          - book_id: 343
            prizes_id: 677
          - book_id: 343
            prizes_id: 678
          - book_id: 344
            prizes_id: 679
          - book_id: 344
            prizes_id: 680
        branch:
          - closed: false
            id: 337
            name: branch
          - closed: false
            id: 338
            name: branch
          - closed: false
            id: 339
            name: branch
          - closed: false
            id: 340
            name: branch
        chapter:
          - book_id: 341
            id: 673
            name: chapter
          - book_id: 341
            id: 674
            name: chapter
          - book_id: 342
            id: 675
            name: chapter
          - book_id: 342
            id: 676
            name: chapter
          - book_id: 343
            id: 677
            name: chapter
          - book_id: 343
            id: 678
            name: chapter
          - book_id: 344
            id: 679
            name: chapter
          - book_id: 344
            id: 680
            name: chapter
        desk:
          - branch_id: 337
            id: 337
            name: desk
          - branch_id: 338
            id: 338
            name: desk
          - branch_id: 339
            id: 339
            name: desk
          - branch_id: 340
            id: 340
            name: desk
        genre:
          - id: 338
            name: genre
          - id: 339
            name: genre
          - id: 340
            name: genre
          - id: 341
            name: genre
        loan:
          - book_id: 341
            id: 673
            name: loan
          - book_id: 341
            id: 674
            name: loan
          - book_id: 342
            id: 675
            name: loan
          - book_id: 342
            id: 676
            name: loan
          - book_id: 343
            id: 677
            name: loan
          - book_id: 343
            id: 678
            name: loan
          - book_id: 344
            id: 679
            name: loan
          - book_id: 344
            id: 680
            name: loan
        member:
          - id: 337
          - id: 338
          - id: 339
          - id: 340
        pass:
          - id: 337
            member_id: 337
          - id: 338
            member_id: 338
          - id: 339
            member_id: 339
          - id: 340
            member_id: 340
        prize:
          - id: 673
            name: prize
          - id: 674
            name: prize
          - id: 675
            name: prize
          - id: 676
            name: prize
          - id: 677
            name: prize
          - id: 678
            name: prize
          - id: 679
            name: prize
          - id: 680
            name: prize
        review:
          - book_id: 341
            id: 673
            name: review
          - book_id: 341
            id: 674
            name: review
          - book_id: 342
            id: 675
            name: review
          - book_id: 342
            id: 676
            name: review
          - book_id: 343
            id: 677
            name: review
          - book_id: 343
            id: 678
            name: review
          - book_id: 344
            id: 679
            name: review
          - book_id: 344
            id: 680
            name: review
        shelf:
          - id: 337
            name: shelf
          - id: 338
            name: shelf
          - id: 339
            name: shelf
          - id: 340
            name: shelf
        sign:
          - id: 337
            shelf_id: 337
            name: sign
          - id: 338
            shelf_id: 338
            name: sign
          - id: 339
            shelf_id: 339
            name: sign
          - id: 340
            shelf_id: 340
            name: sign
        writer:
          - id: 337
            name: writer
          - id: 338
            name: writer
          - id: 339
            name: writer
          - id: 340
            name: writer
    showSign: &a101
      statements:
        - select s1_0.id,s1_0.name,s2_0.id,s2_0.name from Sign s1_0 left join Shelf s2_0 on s2_0.id=s1_0.shelf_id where s1_0.id=?
        - select s1_0.shelf_id,s1_0.id,s1_0.name from Sign s1_0 where s1_0.shelf_id=?
      result: '{"id":341,"name":"sign"}'
      rows:
        book:
          - id: 345
            writer_id: 341
            name: book
          - id: 346
            writer_id: 342
            name: book
          - id: 347
            writer_id: 343
            name: book
          - id: 348
            writer_id: 344
            name: book
        book_genre:
          - books_id: 345
            genres_id: 342
          - books_id: 346
            genres_id: 343
          - books_id: 347
            genres_id: 344
          - books_id: 348
            genres_id: 345
        book_keywords:
          - book_id: 345
            keywords: word 0
          - book_id: 345
            keywords: word 1
          - book_id: 346
            keywords: word 0
          - book_id: 346
            keywords: word 1
          - book_id: 347
            keywords: word 0
          - book_id: 347
            keywords: word 1
          - book_id: 348
            keywords: word 0
          - book_id: 348
            keywords: word 1
        book_prize:
          - book_id: 345
            prizes_id: 681
          - book_id: 345
            prizes_id: 682
          - book_id: 346
            prizes_id: 683
          - book_id: 346
            prizes_id: 684
          - book_id: 347
            prizes_id: 685
          - book_id: 347
            prizes_id: 686
          - book_id: 348
            prizes_id: 687
          - book_id: 348
            prizes_id: 688
        branch:
          - closed: false
            id: 341
            name: branch
          - closed: false
            id: 342
            name: branch
          - closed: false
            id: 343
            name: branch
          - closed: false
            id: 344
            name: branch
        chapter:
          - book_id: 345
            id: 681
            name: chapter
          - book_id: 345
            id: 682
            name: chapter
          - book_id: 346
            id: 683
            name: chapter
          - book_id: 346
            id: 684
            name: chapter
          - book_id: 347
            id: 685
            name: chapter
          - book_id: 347
            id: 686
            name: chapter
          - book_id: 348
            id: 687
            name: chapter
          - book_id: 348
            id: 688
            name: chapter
        desk:
          - branch_id: 341
            id: 341
            name: desk
          - branch_id: 342
            id: 342
            name: desk
          - branch_id: 343
            id: 343
            name: desk
          - branch_id: 344
            id: 344
            name: desk
        genre:
          - id: 342
            name: genre
          - id: 343
            name: genre
          - id: 344
            name: genre
          - id: 345
            name: genre
        loan:
          - book_id: 345
            id: 681
            name: loan
          - book_id: 345
            id: 682
            name: loan
          - book_id: 346
            id: 683
            name: loan
          - book_id: 346
            id: 684
            name: loan
          - book_id: 347
            id: 685
            name: loan
          - book_id: 347
            id: 686
            name: loan
          - book_id: 348
            id: 687
            name: loan
          - book_id: 348
            id: 688
            name: loan
        member:
          - id: 341
          - id: 342
          - id: 343
          - id: 344
        pass:
          - id: 341
            member_id: 341
          - id: 342
            member_id: 342
          - id: 343
            member_id: 343
          - id: 344
            member_id: 344
        prize:
          - id: 681
            name: prize
          - id: 682
            name: prize
          - id: 683
            name: prize
          - id: 684
            name: prize
          - id: 685
            name: prize
          - id: 686
            name: prize
          - id: 687
            name: prize
          - id: 688
            name: prize
        review:
          - book_id: 345
            id: 681
            name: review
          - book_id: 345
            id: 682
            name: review
          - book_id: 346
            id: 683
            name: review
          - book_id: 346
            id: 684
            name: review
          - book_id: 347
            id: 685
            name: review
          - book_id: 347
            id: 686
            name: review
          - book_id: 348
            id: 687
            name: review
          - book_id: 348
            id: 688
            name: review
        shelf:
          - id: 341
            name: shelf
          - id: 342
            name: shelf
          - id: 343
            name: shelf
          - id: 344
            name: shelf
        sign:
          - id: 341
            shelf_id: 341
            name: sign
          - id: 342
            shelf_id: 342
            name: sign
          - id: 343
            shelf_id: 343
            name: sign
          - id: 344
            shelf_id: 344
            name: sign
        writer:
          - id: 341
            name: writer
          - id: 342
            name: writer
          - id: 343
            name: writer
          - id: 344
            name: writer
    showWriter: &a102
      statements:
        - select w1_0.id,w1_0.name from Writer w1_0 where w1_0.id=?
      result: '{"id":345,"name":"writer"}'
      rows:
        book:
          - id: 349
            writer_id: 345
            name: book
          - id: 350
            writer_id: 346
            name: book
          - id: 351
            writer_id: 347
            name: book
          - id: 352
            writer_id: 348
            name: book
        book_genre:
          - books_id: 349
            genres_id: 346
          - books_id: 350
            genres_id: 347
          - books_id: 351
            genres_id: 348
          - books_id: 352
            genres_id: 349
        book_keywords:
          - book_id: 349
            keywords: word 0
          - book_id: 349
            keywords: word 1
          - book_id: 350
            keywords: word 0
          - book_id: 350
            keywords: word 1
          - book_id: 351
            keywords: word 0
          - book_id: 351
            keywords: word 1
          - book_id: 352
            keywords: word 0
          - book_id: 352
            keywords: word 1
        book_prize:
          - book_id: 349
            prizes_id: 689
          - book_id: 349
            prizes_id: 690
          - book_id: 350
            prizes_id: 691
          - book_id: 350
            prizes_id: 692
          - book_id: 351
            prizes_id: 693
          - book_id: 351
            prizes_id: 694
          - book_id: 352
            prizes_id: 695
          - book_id: 352
            prizes_id: 696
        branch:
          - closed: false
            id: 345
            name: branch
          - closed: false
            id: 346
            name: branch
          - closed: false
            id: 347
            name: branch
          - closed: false
            id: 348
            name: branch
        chapter:
          - book_id: 349
            id: 689
            name: chapter
          - book_id: 349
            id: 690
            name: chapter
          - book_id: 350
            id: 691
            name: chapter
          - book_id: 350
            id: 692
            name: chapter
          - book_id: 351
            id: 693
            name: chapter
          - book_id: 351
            id: 694
            name: chapter
          - book_id: 352
            id: 695
            name: chapter
          - book_id: 352
            id: 696
            name: chapter
        desk:
          - branch_id: 345
            id: 345
            name: desk
          - branch_id: 346
            id: 346
            name: desk
          - branch_id: 347
            id: 347
            name: desk
          - branch_id: 348
            id: 348
            name: desk
        genre:
          - id: 346
            name: genre
          - id: 347
            name: genre
          - id: 348
            name: genre
          - id: 349
            name: genre
        loan:
          - book_id: 349
            id: 689
            name: loan
          - book_id: 349
            id: 690
            name: loan
          - book_id: 350
            id: 691
            name: loan
          - book_id: 350
            id: 692
            name: loan
          - book_id: 351
            id: 693
            name: loan
          - book_id: 351
            id: 694
            name: loan
          - book_id: 352
            id: 695
            name: loan
          - book_id: 352
            id: 696
            name: loan
        member:
          - id: 345
          - id: 346
          - id: 347
          - id: 348
        pass:
          - id: 345
            member_id: 345
          - id: 346
            member_id: 346
          - id: 347
            member_id: 347
          - id: 348
            member_id: 348
        prize:
          - id: 689
            name: prize
          - id: 690
            name: prize
          - id: 691
            name: prize
          - id: 692
            name: prize
          - id: 693
            name: prize
          - id: 694
            name: prize
          - id: 695
            name: prize
          - id: 696
            name: prize
        review:
          - book_id: 349
            id: 689
            name: review
          - book_id: 349
            id: 690
            name: review
          - book_id: 350
            id: 691
            name: review
          - book_id: 350
            id: 692
            name: review
          - book_id: 351
            id: 693
            name: review
          - book_id: 351
            id: 694
            name: review
          - book_id: 352
            id: 695
            name: review
          - book_id: 352
            id: 696
            name: review
        shelf:
          - id: 345
            name: shelf
          - id: 346
            name: shelf
          - id: 347
            name: shelf
          - id: 348
            name: shelf
        sign:
          - id: 345
            shelf_id: 345
            name: sign
          - id: 346
            shelf_id: 346
            name: sign
          - id: 347
            shelf_id: 347
            name: sign
          - id: 348
            shelf_id: 348
            name: sign
        writer:
          - id: 345
            name: writer
          - id: 346
            name: writer
          - id: 347
            name: writer
          - id: 348
            name: writer
    specified: &a103
      statements:
        - select b1_0.id,b1_0.name,w1_0.id,w1_0.name from Book b1_0 left join Writer w1_0 on w1_0.id=b1_0.writer_id where b1_0.name=? offset ? rows fetch first ? rows only
      result: "24"
      rows:
        book:
          - id: 353
            writer_id: 349
            name: book
          - id: 354
            writer_id: 350
            name: book
          - id: 355
            writer_id: 351
            name: book
          - id: 356
            writer_id: 352
            name: book
        book_genre:
          - books_id: 353
            genres_id: 350
          - books_id: 354
            genres_id: 351
          - books_id: 355
            genres_id: 352
          - books_id: 356
            genres_id: 353
        book_keywords:
          - book_id: 353
            keywords: word 0
          - book_id: 353
            keywords: word 1
          - book_id: 354
            keywords: word 0
          - book_id: 354
            keywords: word 1
          - book_id: 355
            keywords: word 0
          - book_id: 355
            keywords: word 1
          - book_id: 356
            keywords: word 0
          - book_id: 356
            keywords: word 1
        book_prize:
          - book_id: 353
            prizes_id: 697
          - book_id: 353
            prizes_id: 698
          - book_id: 354
            prizes_id: 699
          - book_id: 354
            prizes_id: 700
          - book_id: 355
            prizes_id: 701
          - book_id: 355
            prizes_id: 702
          - book_id: 356
            prizes_id: 703
          - book_id: 356
            prizes_id: 704
        branch:
          - closed: false
            id: 349
            name: branch
          - closed: false
            id: 350
            name: branch
          - closed: false
            id: 351
            name: branch
          - closed: false
            id: 352
            name: branch
        chapter:
          - book_id: 353
            id: 697
            name: chapter
          - book_id: 353
            id: 698
            name: chapter
          - book_id: 354
            id: 699
            name: chapter
          - book_id: 354
            id: 700
            name: chapter
          - book_id: 355
            id: 701
            name: chapter
          - book_id: 355
            id: 702
            name: chapter
          - book_id: 356
            id: 703
            name: chapter
          - book_id: 356
            id: 704
            name: chapter
        desk:
          - branch_id: 349
            id: 349
            name: desk
          - branch_id: 350
            id: 350
            name: desk
          - branch_id: 351
            id: 351
            name: desk
          - branch_id: 352
            id: 352
            name: desk
        genre:
          - id: 350
            name: genre
          - id: 351
            name: genre
          - id: 352
            name: genre
          - id: 353
            name: genre
        loan:
          - book_id: 353
            id: 697
            name: loan
          - book_id: 353
            id: 698
            name: loan
          - book_id: 354
            id: 699
            name: loan
          - book_id: 354
            id: 700
            name: loan
          - book_id: 355
            id: 701
            name: loan
          - book_id: 355
            id: 702
            name: loan
          - book_id: 356
            id: 703
            name: loan
          - book_id: 356
            id: 704
            name: loan
        member:
          - id: 349
          - id: 350
          - id: 351
          - id: 352
        pass:
          - id: 349
            member_id: 349
          - id: 350
            member_id: 350
          - id: 351
            member_id: 351
          - id: 352
            member_id: 352
        prize:
          - id: 697
            name: prize
          - id: 698
            name: prize
          - id: 699
            name: prize
          - id: 700
            name: prize
          - id: 701
            name: prize
          - id: 702
            name: prize
          - id: 703
            name: prize
          - id: 704
            name: prize
        review:
          - book_id: 353
            id: 697
            name: review
          - book_id: 353
            id: 698
            name: review
          - book_id: 354
            id: 699
            name: review
          - book_id: 354
            id: 700
            name: review
          - book_id: 355
            id: 701
            name: review
          - book_id: 355
            id: 702
            name: review
          - book_id: 356
            id: 703
            name: review
          - book_id: 356
            id: 704
            name: review
        shelf:
          - id: 349
            name: shelf
          - id: 350
            name: shelf
          - id: 351
            name: shelf
          - id: 352
            name: shelf
        sign:
          - id: 349
            shelf_id: 349
            name: sign
          - id: 350
            shelf_id: 350
            name: sign
          - id: 351
            shelf_id: 351
            name: sign
          - id: 352
            shelf_id: 352
            name: sign
        writer:
          - id: 349
            name: writer
          - id: 350
            name: writer
          - id: 351
            name: writer
          - id: 352
            name: writer
    specifiedWithFetch: &a104
      statements:
        - select b1_0.id,c1_0.book_id,c1_0.id,c1_0.name,b1_0.name,b1_0.writer_id from Book b1_0 left join Chapter c1_0 on b1_0.id=c1_0.book_id where b1_0.name=?
      result: "8"
      rows:
        book:
          - id: 357
            writer_id: 353
            name: book
          - id: 358
            writer_id: 354
            name: book
          - id: 359
            writer_id: 355
            name: book
          - id: 360
            writer_id: 356
            name: book
        book_genre:
          - books_id: 357
            genres_id: 354
          - books_id: 358
            genres_id: 355
          - books_id: 359
            genres_id: 356
          - books_id: 360
            genres_id: 357
        book_keywords:
          - book_id: 357
            keywords: word 0
          - book_id: 357
            keywords: word 1
          - book_id: 358
            keywords: word 0
          - book_id: 358
            keywords: word 1
          - book_id: 359
            keywords: word 0
          - book_id: 359
            keywords: word 1
          - book_id: 360
            keywords: word 0
          - book_id: 360
            keywords: word 1
        book_prize:
          - book_id: 357
            prizes_id: 705
          - book_id: 357
            prizes_id: 706
          - book_id: 358
            prizes_id: 707
          - book_id: 358
            prizes_id: 708
          - book_id: 359
            prizes_id: 709
          - book_id: 359
            prizes_id: 710
          - book_id: 360
            prizes_id: 711
          - book_id: 360
            prizes_id: 712
        branch:
          - closed: false
            id: 353
            name: branch
          - closed: false
            id: 354
            name: branch
          - closed: false
            id: 355
            name: branch
          - closed: false
            id: 356
            name: branch
        chapter:
          - book_id: 357
            id: 705
            name: chapter
          - book_id: 357
            id: 706
            name: chapter
          - book_id: 358
            id: 707
            name: chapter
          - book_id: 358
            id: 708
            name: chapter
          - book_id: 359
            id: 709
            name: chapter
          - book_id: 359
            id: 710
            name: chapter
          - book_id: 360
            id: 711
            name: chapter
          - book_id: 360
            id: 712
            name: chapter
        desk:
          - branch_id: 353
            id: 353
            name: desk
          - branch_id: 354
            id: 354
            name: desk
          - branch_id: 355
            id: 355
            name: desk
          - branch_id: 356
            id: 356
            name: desk
        genre:
          - id: 354
            name: genre
          - id: 355
            name: genre
          - id: 356
            name: genre
          - id: 357
            name: genre
        loan:
          - book_id: 357
            id: 705
            name: loan
          - book_id: 357
            id: 706
            name: loan
          - book_id: 358
            id: 707
            name: loan
          - book_id: 358
            id: 708
            name: loan
          - book_id: 359
            id: 709
            name: loan
          - book_id: 359
            id: 710
            name: loan
          - book_id: 360
            id: 711
            name: loan
          - book_id: 360
            id: 712
            name: loan
        member:
          - id: 353
          - id: 354
          - id: 355
          - id: 356
        pass:
          - id: 353
            member_id: 353
          - id: 354
            member_id: 354
          - id: 355
            member_id: 355
          - id: 356
            member_id: 356
        prize:
          - id: 705
            name: prize
          - id: 706
            name: prize
          - id: 707
            name: prize
          - id: 708
            name: prize
          - id: 709
            name: prize
          - id: 710
            name: prize
          - id: 711
            name: prize
          - id: 712
            name: prize
        review:
          - book_id: 357
            id: 705
            name: review
          - book_id: 357
            id: 706
            name: review
          - book_id: 358
            id: 707
            name: review
          - book_id: 358
            id: 708
            name: review
          - book_id: 359
            id: 709
            name: review
          - book_id: 359
            id: 710
            name: review
          - book_id: 360
            id: 711
            name: review
          - book_id: 360
            id: 712
            name: review
        shelf:
          - id: 353
            name: shelf
          - id: 354
            name: shelf
          - id: 355
            name: shelf
          - id: 356
            name: shelf
        sign:
          - id: 353
            shelf_id: 353
            name: sign
          - id: 354
            shelf_id: 354
            name: sign
          - id: 355
            shelf_id: 355
            name: sign
          - id: 356
            shelf_id: 356
            name: sign
        writer:
          - id: 353
            name: writer
          - id: 354
            name: writer
          - id: 355
            name: writer
          - id: 356
            name: writer
    throughInterface:
      statements: *a8
      result: "8"
      rows: &a105
        book:
          - id: 361
            writer_id: 357
            name: book
          - id: 362
            writer_id: 358
            name: book
          - id: 363
            writer_id: 359
            name: book
          - id: 364
            writer_id: 360
            name: book
        book_genre:
          - books_id: 361
            genres_id: 358
          - books_id: 362
            genres_id: 359
          - books_id: 363
            genres_id: 360
          - books_id: 364
            genres_id: 361
        book_keywords:
          - book_id: 361
            keywords: word 0
          - book_id: 361
            keywords: word 1
          - book_id: 362
            keywords: word 0
          - book_id: 362
            keywords: word 1
          - book_id: 363
            keywords: word 0
          - book_id: 363
            keywords: word 1
          - book_id: 364
            keywords: word 0
          - book_id: 364
            keywords: word 1
        book_prize:
          - book_id: 361
            prizes_id: 713
          - book_id: 361
            prizes_id: 714
          - book_id: 362
            prizes_id: 715
          - book_id: 362
            prizes_id: 716
          - book_id: 363
            prizes_id: 717
          - book_id: 363
            prizes_id: 718
          - book_id: 364
            prizes_id: 719
          - book_id: 364
            prizes_id: 720
        branch:
          - closed: false
            id: 357
            name: branch
          - closed: false
            id: 358
            name: branch
          - closed: false
            id: 359
            name: branch
          - closed: false
            id: 360
            name: branch
        chapter:
          - book_id: 361
            id: 713
            name: chapter
          - book_id: 361
            id: 714
            name: chapter
          - book_id: 362
            id: 715
            name: chapter
          - book_id: 362
            id: 716
            name: chapter
          - book_id: 363
            id: 717
            name: chapter
          - book_id: 363
            id: 718
            name: chapter
          - book_id: 364
            id: 719
            name: chapter
          - book_id: 364
            id: 720
            name: chapter
        desk:
          - branch_id: 357
            id: 357
            name: desk
          - branch_id: 358
            id: 358
            name: desk
          - branch_id: 359
            id: 359
            name: desk
          - branch_id: 360
            id: 360
            name: desk
        genre:
          - id: 358
            name: genre
          - id: 359
            name: genre
          - id: 360
            name: genre
          - id: 361
            name: genre
        loan:
          - book_id: 361
            id: 713
            name: loan
          - book_id: 361
            id: 714
            name: loan
          - book_id: 362
            id: 715
            name: loan
          - book_id: 362
            id: 716
            name: loan
          - book_id: 363
            id: 717
            name: loan
          - book_id: 363
            id: 718
            name: loan
          - book_id: 364
            id: 719
            name: loan
          - book_id: 364
            id: 720
            name: loan
        member:
          - id: 357
          - id: 358
          - id: 359
          - id: 360
        pass:
          - id: 357
            member_id: 357
          - id: 358
            member_id: 358
          - id: 359
            member_id: 359
          - id: 360
            member_id: 360
        prize:
          - id: 713
            name: prize
          - id: 714
            name: prize
          - id: 715
            name: prize
          - id: 716
            name: prize
          - id: 717
            name: prize
          - id: 718
            name: prize
          - id: 719
            name: prize
          - id: 720
            name: prize
        review:
          - book_id: 361
            id: 713
            name: review
          - book_id: 361
            id: 714
            name: review
          - book_id: 362
            id: 715
            name: review
          - book_id: 362
            id: 716
            name: review
          - book_id: 363
            id: 717
            name: review
          - book_id: 363
            id: 718
            name: review
          - book_id: 364
            id: 719
            name: review
          - book_id: 364
            id: 720
            name: review
        shelf:
          - id: 357
            name: shelf
          - id: 358
            name: shelf
          - id: 359
            name: shelf
          - id: 360
            name: shelf
        sign:
          - id: 357
            shelf_id: 357
            name: sign
          - id: 358
            shelf_id: 358
            name: sign
          - id: 359
            shelf_id: 359
            name: sign
          - id: 360
            shelf_id: 360
            name: sign
        writer:
          - id: 357
            name: writer
          - id: 358
            name: writer
          - id: 359
            name: writer
          - id: 360
            name: writer
    twoBags: &a106
      statements: *a2
      result: "4"
      rows:
        book:
          - id: 365
            writer_id: 361
            name: book
          - id: 366
            writer_id: 362
            name: book
          - id: 367
            writer_id: 363
            name: book
          - id: 368
            writer_id: 364
            name: book
        book_genre:
          - books_id: 365
            genres_id: 362
          - books_id: 366
            genres_id: 363
          - books_id: 367
            genres_id: 364
          - books_id: 368
            genres_id: 365
        book_keywords:
          - book_id: 365
            keywords: word 0
          - book_id: 365
            keywords: word 1
          - book_id: 366
            keywords: word 0
          - book_id: 366
            keywords: word 1
          - book_id: 367
            keywords: word 0
          - book_id: 367
            keywords: word 1
          - book_id: 368
            keywords: word 0
          - book_id: 368
            keywords: word 1
        book_prize:
          - book_id: 365
            prizes_id: 721
          - book_id: 365
            prizes_id: 722
          - book_id: 366
            prizes_id: 723
          - book_id: 366
            prizes_id: 724
          - book_id: 367
            prizes_id: 725
          - book_id: 367
            prizes_id: 726
          - book_id: 368
            prizes_id: 727
          - book_id: 368
            prizes_id: 728
        branch:
          - closed: false
            id: 361
            name: branch
          - closed: false
            id: 362
            name: branch
          - closed: false
            id: 363
            name: branch
          - closed: false
            id: 364
            name: branch
        chapter:
          - book_id: 365
            id: 721
            name: chapter
          - book_id: 365
            id: 722
            name: chapter
          - book_id: 366
            id: 723
            name: chapter
          - book_id: 366
            id: 724
            name: chapter
          - book_id: 367
            id: 725
            name: chapter
          - book_id: 367
            id: 726
            name: chapter
          - book_id: 368
            id: 727
            name: chapter
          - book_id: 368
            id: 728
            name: chapter
        desk:
          - branch_id: 361
            id: 361
            name: desk
          - branch_id: 362
            id: 362
            name: desk
          - branch_id: 363
            id: 363
            name: desk
          - branch_id: 364
            id: 364
            name: desk
        genre:
          - id: 362
            name: genre
          - id: 363
            name: genre
          - id: 364
            name: genre
          - id: 365
            name: genre
        loan:
          - book_id: 365
            id: 721
            name: loan
          - book_id: 365
            id: 722
            name: loan
          - book_id: 366
            id: 723
            name: loan
          - book_id: 366
            id: 724
            name: loan
          - book_id: 367
            id: 725
            name: loan
          - book_id: 367
            id: 726
            name: loan
          - book_id: 368
            id: 727
            name: loan
          - book_id: 368
            id: 728
            name: loan
        member:
          - id: 361
          - id: 362
          - id: 363
          - id: 364
        pass:
          - id: 361
            member_id: 361
          - id: 362
            member_id: 362
          - id: 363
            member_id: 363
          - id: 364
            member_id: 364
        prize:
          - id: 721
            name: prize
          - id: 722
            name: prize
          - id: 723
            name: prize
          - id: 724
            name: prize
          - id: 725
            name: prize
          - id: 726
            name: prize
          - id: 727
            name: prize
          - id: 728
            name: prize
        review:
          - book_id: 365
            id: 721
            name: review
          - book_id: 365
            id: 722
            name: review
          - book_id: 366
            id: 723
            name: review
          - book_id: 366
            id: 724
            name: review
          - book_id: 367
            id: 725
            name: review
          - book_id: 367
            id: 726
            name: review
          - book_id: 368
            id: 727
            name: review
          - book_id: 368
            id: 728
            name: review
        shelf:
          - id: 361
            name: shelf
          - id: 362
            name: shelf
          - id: 363
            name: shelf
          - id: 364
            name: shelf
        sign:
          - id: 361
            shelf_id: 361
            name: sign
          - id: 362
            shelf_id: 362
            name: sign
          - id: 363
            shelf_id: 363
            name: sign
          - id: 364
            shelf_id: 364
            name: sign
        writer:
          - id: 361
            name: writer
          - id: 362
            name: writer
          - id: 363
            name: writer
          - id: 364
            name: writer
    unsavedTarget: &a107
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id=?
        - insert into Writer (name,id) values (?,?)
        - update Book set name=?,writer_id=? where id=?
      result: "null"
      rows:
        book:
          - id: 369
            writer_id: 369
            name: book
          - id: 370
            writer_id: 366
            name: book
          - id: 371
            writer_id: 367
            name: book
          - id: 372
            writer_id: 368
            name: book
        book_genre:
          - books_id: 369
            genres_id: 366
          - books_id: 370
            genres_id: 367
          - books_id: 371
            genres_id: 368
          - books_id: 372
            genres_id: 369
        book_keywords:
          - book_id: 369
            keywords: word 0
          - book_id: 369
            keywords: word 1
          - book_id: 370
            keywords: word 0
          - book_id: 370
            keywords: word 1
          - book_id: 371
            keywords: word 0
          - book_id: 371
            keywords: word 1
          - book_id: 372
            keywords: word 0
          - book_id: 372
            keywords: word 1
        book_prize:
          - book_id: 369
            prizes_id: 729
          - book_id: 369
            prizes_id: 730
          - book_id: 370
            prizes_id: 731
          - book_id: 370
            prizes_id: 732
          - book_id: 371
            prizes_id: 733
          - book_id: 371
            prizes_id: 734
          - book_id: 372
            prizes_id: 735
          - book_id: 372
            prizes_id: 736
        branch:
          - closed: false
            id: 365
            name: branch
          - closed: false
            id: 366
            name: branch
          - closed: false
            id: 367
            name: branch
          - closed: false
            id: 368
            name: branch
        chapter:
          - book_id: 369
            id: 729
            name: chapter
          - book_id: 369
            id: 730
            name: chapter
          - book_id: 370
            id: 731
            name: chapter
          - book_id: 370
            id: 732
            name: chapter
          - book_id: 371
            id: 733
            name: chapter
          - book_id: 371
            id: 734
            name: chapter
          - book_id: 372
            id: 735
            name: chapter
          - book_id: 372
            id: 736
            name: chapter
        desk:
          - branch_id: 365
            id: 365
            name: desk
          - branch_id: 366
            id: 366
            name: desk
          - branch_id: 367
            id: 367
            name: desk
          - branch_id: 368
            id: 368
            name: desk
        genre:
          - id: 366
            name: genre
          - id: 367
            name: genre
          - id: 368
            name: genre
          - id: 369
            name: genre
        loan:
          - book_id: 369
            id: 729
            name: loan
          - book_id: 369
            id: 730
            name: loan
          - book_id: 370
            id: 731
            name: loan
          - book_id: 370
            id: 732
            name: loan
          - book_id: 371
            id: 733
            name: loan
          - book_id: 371
            id: 734
            name: loan
          - book_id: 372
            id: 735
            name: loan
          - book_id: 372
            id: 736
            name: loan
        member:
          - id: 365
          - id: 366
          - id: 367
          - id: 368
        pass:
          - id: 365
            member_id: 365
          - id: 366
            member_id: 366
          - id: 367
            member_id: 367
          - id: 368
            member_id: 368
        prize:
          - id: 729
            name: prize
          - id: 730
            name: prize
          - id: 731
            name: prize
          - id: 732
            name: prize
          - id: 733
            name: prize
          - id: 734
            name: prize
          - id: 735
            name: prize
          - id: 736
            name: prize
        review:
          - book_id: 369
            id: 729
            name: review
          - book_id: 369
            id: 730
            name: review
          - book_id: 370
            id: 731
            name: review
          - book_id: 370
            id: 732
            name: review
          - book_id: 371
            id: 733
            name: review
          - book_id: 371
            id: 734
            name: review
          - book_id: 372
            id: 735
            name: review
          - book_id: 372
            id: 736
            name: review
        shelf:
          - id: 365
            name: shelf
          - id: 366
            name: shelf
          - id: 367
            name: shelf
          - id: 368
            name: shelf
        sign:
          - id: 365
            shelf_id: 365
            name: sign
          - id: 366
            shelf_id: 366
            name: sign
          - id: 367
            shelf_id: 367
            name: sign
          - id: 368
            shelf_id: 368
            name: sign
        writer:
          - id: 365
            name: writer
          - id: 366
            name: writer
          - id: 367
            name: writer
          - id: 368
            name: writer
          - id: 369
            name: writer
7.4 h2 plain:
  input: c26f150ac4174739
  scenarios:
    addAfterQuery: *a15
    afterClear: *a16
    afterDetach: *a17
    afterService: *a18
    appended: *a19
    attached: *a20
    batched: *a21
    chosenBySwitch:
      statements: *a13
      result: "8"
      rows: *a22
    clearAfterQuery: *a23
    copiedAfterQuery: *a24
    countedForEach: *a25
    criteria: *a26
    criteriaOfOneParent: *a27
    criteriaWithFetch: *a28
    deleteAllHeld: *a29
    deleteByClearingKey: *a30
    deleteByClearingOneToOne: *a31
    deleteByCriteria: *a32
    deleteBySpecification: *a33
    deleteByTakingOut: *a34
    deleteFromBag: *a35
    deleteFromInverseSide: *a36
    deleteHeld: *a37
    deleteHeldByEagerOneToOne: *a38
    deleteHeldByEagerParent: *a39
    deleteHeldById: *a40
    deleteHeldByOneToOne: *a41
    deleteInBulk: *a42
    deleteSoftly: *a43
    deleteTakenOut: *a44
    detached: *a45
    eager: *a46
    emptyLoop: *a47
    entries:
      statements: *a13
      result: "8"
      rows: *a48
    fetched: *a49
    fetchedBySecondQuery: *a50
    filteredById: *a51
    firstCaller: *a52
    firstOfStream:
      statements:
        - select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0
        - select c1_0.book_id,c1_0.id,c1_0.name from Chapter c1_0 where c1_0.book_id=?
      result: "2"
      rows: *a53
    flattened: *a54
    foundForEach: *a55
    foundOrCreated: *a56
    generatedMapper: *a57
    grouped: *a58
    groupedByHand: *a59
    idOfReference: *a60
    inArrays: *a61
    inLocalRecord: *a62
    indexed: *a63
    job: *a64
    keywords: *a65
    keywordsAfterQuery: *a66
    limitedToOne: *a67
    linkAll: *a68
    linkFromStream: *a69
    linkInBuilder: *a70
    loadedByService: *a71
    loop: *a72
    mapped: *a73
    multiMapped: *a74
    onOtherThread: *a75
    oneOfMany: *a76
    onlyIds: *a77
    ownTransaction: *a78
    pageWithAlias: *a79
    pageWithCollection:
      statements:
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.writer_id from (select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 order by b1_0.id offset ? rows fetch first ? rows only) b1_0(id,name,writer_id) left join Review r1_0 on b1_0.id=r1_0.book_id order by b1_0.id
      result: "2"
      rows: *a80
    pageWithCriteria:
      statements:
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.writer_id from (select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 offset ? rows fetch first ? rows only) b1_0(id,name,writer_id) left join Review r1_0 on b1_0.id=r1_0.book_id
      result: "2"
      rows: *a81
    pageWithInnerFetch:
      statements:
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.writer_id from (select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where exists(select 1 from Review r1_0 where b1_0.id=r1_0.book_id) order by b1_0.id offset ? rows fetch first ? rows only) b1_0(id,name,writer_id) join Review r1_0 on b1_0.id=r1_0.book_id order by b1_0.id
      result: "3"
      rows: *a82
    pageWithLimit:
      statements:
        - select b1_0.id,k1_0.Book_id,k1_0.keywords,b1_0.name,b1_0.writer_id from (select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 order by b1_0.id fetch first 2 rows only) b1_0(id,name,writer_id) left join Book_keywords k1_0 on b1_0.id=k1_0.Book_id order by b1_0.id
      result: "2"
      rows: *a83
    pageWithSpecification:
      statements:
        - select b1_0.id,b1_0.name,r1_0.book_id,r1_0.id,r1_0.name,b1_0.w1_0_id,b1_0.w1_0_name from (select b1_0.id,b1_0.name,b1_0.writer_id,w1_0.id,w1_0.name from Book b1_0 left join Writer w1_0 on w1_0.id=b1_0.writer_id offset ? rows fetch first ? rows only) b1_0(id,name,writer_id,w1_0_id,w1_0_name) left join Review r1_0 on b1_0.id=r1_0.book_id
        - select count(b1_0.id) from Book b1_0
      result: "2"
      rows: *a84
    paged:
      statements:
        - select b1_0.id,c1_0.book_id,c1_0.id,c1_0.name,b1_0.name,b1_0.writer_id from (select b1_0.id,b1_0.name,b1_0.writer_id from Book b1_0 where b1_0.id>? offset ? rows fetch first ? rows only) b1_0(id,name,writer_id) left join Chapter c1_0 on b1_0.id=c1_0.book_id
      result: "9"
      rows: *a85
    printed: *a86
    queriedForEach: *a87
    reference: *a88
    referenceInTransaction: *a89
    replaced: *a90
    replacedByCopy: *a91
    replacedInLambda: *a92
    sameParent:
      statements: *a93
      result: "2"
      rows: *a94
    savedBefore: *a95
    secondCaller: *a96
    setOnBothOwners: *a97
    setOnOneOwner: *a98
    showKeywords: *a99
    showShelf: *a100
    showSign: *a101
    showWriter: *a102
    specified: *a103
    specifiedWithFetch: *a104
    throughInterface:
      statements: *a13
      result: "8"
      rows: *a105
    twoBags: *a106
    unsavedTarget: *a107
