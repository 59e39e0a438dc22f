import { afterAll, describe, test } from 'vitest';
import { type CodeVerdict, expectVerdict } from '../support/code-verdicts';
import { readAs } from './support/compare';
import { RealTypeOrm, type Setup, VERSIONS } from './support/real-typeorm';
import { CODE_VERDICTS } from './verdicts/code';
import { LOADING_VERDICTS } from './verdicts/loading';

const real = new RealTypeOrm();
afterAll(() => real.stop());

function createFiles({ options = {}, declarations = '', code }: CodeVerdict) {
  const given = (property: string) => (options[property] ? `, { ${options[property]} }` : '');
  const typed = (property: string, type: string) => (options[property]?.includes('lazy') ? `Promise<${type}>` : type);
  const columns = '@PrimaryGeneratedColumn() id!: number;\n  @Column() name!: string;';
  const deletedAt = options.soft ? '\n  @DeleteDateColumn() deletedAt?: Date;' : '';
  return {
    'model.ts': `import { Column, DeleteDateColumn, Entity, JoinTable, ManyToMany, ManyToOne, OneToMany, PrimaryGeneratedColumn, RelationId } from 'typeorm';
@Entity() export class Tag {
  ${columns}
}
@Entity() export class Author {
  ${columns}
}
@Entity() export class Post {
  ${columns}${deletedAt}${options.key ? '\n  @Column({ nullable: true }) authorId!: number;' : ''}${options.relationId ? `\n  @RelationId('author') authorId!: number;` : ''}
  @ManyToOne(() => Author${given('author')}) author!: ${typed('author', 'Author')};
  @OneToMany(() => Comment, (comment) => comment.post${given('comments')}) comments!: ${typed('comments', 'Comment[]')};
  @ManyToMany(() => Tag${given('tags')}) @JoinTable({ name: 'link' }) tags!: Tag[];
}
@Entity() export class Comment {
  ${columns}${deletedAt}
  @ManyToOne(() => Post, (post) => post.comments${given('post')}) post!: Post;
}
`,
    'service.ts': `import type { DataSource, Repository } from 'typeorm';
import { Author, Comment, Post, Tag } from './model';
${declarations}
export async function run(db: DataSource, id: number) {
  const posts = db.getRepository(Post);
  ${code}
}
`,
  };
}

/** Three posts, each with an author, two comments and the first two of three tags. */
const ROWS = [
  `insert into tag (name) values ('t1'), ('t2'), ('t3')`,
  `insert into author (name) values ('a1'), ('a2'), ('a3')`,
  `insert into post (name, "authorId") select 'p' || id, id from author`,
  `insert into comment (name, "postId") select 'c', post.id from post, tag where tag.id < 3 order by post.id`,
  `insert into link ("postId", "tagId") select post.id, tag.id from post, tag where tag.id < 3`,
];

describe.each(VERSIONS)('on %s', (version) => {
  const setup = { version, driver: 'sqljs' } as Setup;
  const run = async (files) => {
    const { result: outcome, startError } = await real.run(files, setup, async (running) => {
      const { dataSource, exports } = running;
      for (const sql of ROWS) await dataSource.query(sql);
      let result;
      const { statements, error } = await running.record(async () => (result = await exports.run(dataSource, 1)));
      return {
        result,
        error: error && `${error.name}: ${error.message}`,
        selects: statements.filter((sql) => /^select/i.test(sql)).length,
        comments: await dataSource.manager.count('Comment'),
        linkedComments: (await dataSource.query('select * from comment where "postId" is not null')).length,
        links: (await dataSource.query('select * from link')).length,
        unsigned: (await dataSource.query('select * from post where "authorId" is null')).length,
      };
    });
    if (startError) throw startError;
    return outcome;
  };

  const verdicts = [...CODE_VERDICTS, ...LOADING_VERDICTS];
  test.for(verdicts.filter(({ versions }) => versions?.includes(version) ?? true))('$name', async (verdict) => {
    await expectVerdict(verdict, await readAs(createFiles(verdict), setup), run);
  });
});
