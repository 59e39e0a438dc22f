import { afterAll, describe, test } from 'vitest';
import { type CodeVerdict, expectVerdict } from '../support/code-verdicts';
import { openFor } from './support/compare';
import { forVersion, startMikroOrm, stopDatabases } from './support/real-mikro-orm';
import { CODE_VERDICTS } from './verdicts/code';

afterAll(stopDatabases);

function createFiles({ options = {}, code }: CodeVerdict) {
  const given = (property: string) => (options[property] ? `, { ${options[property]} }` : '');
  const columns = "@PrimaryKey() id!: number;\n  @Property({ type: 'string' }) name = 'new';";
  return {
    'model.ts': `import { Cascade, Collection, type Ref } from '@mikro-orm/core';
import { Entity, ManyToMany, ManyToOne, OneToMany, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
@Entity() export class Author {
  ${columns}
}
@Entity() export class Post {
  ${columns}
  @ManyToOne(() => Author, { ${options.author ?? 'ref: true'}, nullable: true }) author?: Ref<Author>;
  @ManyToMany({ entity: () => Author, ${options.readersCascade ?? ''} }) readers${options.readers ?? ' = new Collection<Author>(this)'};
  @OneToMany(() => Comment, (comment) => comment.post${given('comments')}) comments = new Collection<Comment>(this);
}
@Entity() export class Comment {
  ${columns}
  @ManyToOne(() => Post${given('post')}) post!: Post;
}
`,
    'mikro-orm.config.ts': `import type { Options } from '@mikro-orm/core';
export const config: Options = { entities: [], ${options.config ?? ''} };
`,
    'service.ts': `import { Collection, type EntityManager, wrap } from '@mikro-orm/core';
import { Author, Comment, Post } from './model';

export async function run(em: EntityManager, id: number) {
  ${code}
}
`,
  };
}

/** Three posts, each with an author and two comments. The first has one reader. */
const ROWS = `insert into author (name) values ('a1'), ('a2'), ('a3');
  insert into post (name, author_id) select 'p' || id, id from author;
  insert into comment (name, post_id) select 'c', post.id from post, author where author.id < 3 order by post.id;
  insert into post_readers (post_id, author_id) values (1, 1);`;

describe.each([6, 7] as const)('on %s', (version) => {
  const run = async (files) => {
    const real = await startMikroOrm(files, { version, config: ({ config }) => ({ dataloader: config.dataloader }) });
    try {
      await real.database.run(ROWS);
      real.takeStatements();
      const outcome = await real.exports.run(real.orm.em.fork(), 1).then(
        (result) => ({ result }),
        (error) => ({ error: `${error.name}: ${error.message}` }),
      );
      const selects = real.takeStatements().filter((sql) => sql.startsWith('select')).length;
      const comments = await real.database.query('select post_id from comment');
      // Version 7 populates a collection with a second select.
      return {
        ...outcome,
        selects,
        isFew: selects <= 2,
        comments: comments.length,
        readers: (await real.database.query('select * from post_readers')).length,
        linkedComments: comments.filter((row) => row.post_id).length,
      };
    } finally {
      await real.close();
    }
  };

  test.for(CODE_VERDICTS.filter(({ versions }) => versions?.includes(version) ?? true))('$name', async (verdict) => {
    await expectVerdict(verdict, await openFor(forVersion(createFiles(verdict), version), { version }), run);
  });
});
