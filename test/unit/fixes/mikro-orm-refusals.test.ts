// Changes that a sweep on the real ORM showed to be harmful, each beside a twin that is offered.
import { expect, test } from 'vitest';
import { changed } from './support';

const mikroOrm = (code: string) => ({
  'package.json': '{ "dependencies": { "@mikro-orm/core": "7.2.16" } }',
  'model.ts': `import { Collection, defineEntity } from '@mikro-orm/core';
import { Entity, ManyToMany, PrimaryKey } from '@mikro-orm/decorators/legacy';\n${code}\n`,
});

test.for([
  ['mappedBy', true],
  ['inversedBy', false],
] as const)('orphanRemoval() is added only where it compiles: after %s', async ([method, isOffered]) => {
  const files = mikroOrm(`
export const Post = defineEntity({ name: 'Post', properties: (p) => ({ id: p.integer().primary(), notes: () => p.oneToMany(Note).${method}('post') }) });
export const Note = defineEntity({ name: 'Note', properties: (p) => ({ id: p.integer().primary(), post: () => p.manyToOne(Post) }) });`);
  expect((await changed(files, 'Post.notes', { kind: 'remove-orphans' })) !== undefined).toBe(isOffered);
});

test.for([
  ['Media', true],
  ['Photo', false],
] as const)('a link entity leads to no table-per-type subclass: %s', async ([target, isOffered]) => {
  const files = mikroOrm(`
@Entity({ inheritance: 'tpt' }) export class Media { @PrimaryKey() id!: number; }
@Entity() export class Photo extends Media {}
@Entity() export class Post { @PrimaryKey() id!: number; @ManyToMany(() => ${target}) items = new Collection<${target}>(this); }`);
  expect((await changed(files, 'Post.items', { kind: 'extract-link-entity' })) !== undefined).toBe(isOffered);
});
