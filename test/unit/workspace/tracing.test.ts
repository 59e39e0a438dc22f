// Code is traced one function at a time, so that requests are answered in between.
import { setImmediate } from 'node:timers/promises';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Cache, Inputs, computeWithPauses, finish, withRollback } from '../../../server/src/incremental/cache';
import { ROOT, openFiles } from '../../support/fixture';
import { typeormComment, typeormPost } from '../../support/small-models';

describe('a result that is computed in steps', () => {
  function setUp() {
    const values = { a: 1, b: 2 };
    const inputs = new Inputs((key) => values[key]);
    const compute = vi.fn(function* () {
      const first = inputs.get('a');
      yield;
      return first + inputs.get('b');
    });
    const set = (key, value) => ((values[key] = value), inputs.refresh(key));
    return { sum: new Cache().inSteps('sum', '', compute), compute, set };
  }

  test('is computed once, and depends on what every step read', () => {
    const { sum, compute, set } = setUp();
    expect([...sum.computeAhead()]).toHaveLength(1);
    expect(sum.get()).toBe(3);
    expect(compute).toHaveBeenCalledOnce();
    set('a', 10);
    expect(sum.get()).toBe(12);
    expect([...sum.computeAhead()]).toHaveLength(0);
    set('b', 20);
    expect(sum.get()).toBe(30);
  });

  test('starts again when an input changes in a pause', () => {
    const { sum, compute, set } = setUp();
    const steps = sum.computeAhead();
    steps.next();
    set('a', 10);
    Array.from(steps);
    expect(compute).toHaveBeenCalledTimes(2);
    expect(sum.get()).toBe(12);
    expect(compute).toHaveBeenCalledTimes(2);
  });

  test('can be asked for in a pause', () => {
    const { sum, compute } = setUp();
    const steps = sum.computeAhead();
    steps.next();
    expect(sum.get()).toBe(3);
    expect(steps.next().done).toBe(true);
    expect(sum.get()).toBe(3);
    expect(compute).toHaveBeenCalledTimes(2);
  });

  test('pauses for another result that needs it, even one that catches errors', () => {
    const { sum, compute } = setUp();
    const cache = new Cache();
    const getDouble = () =>
      cache.get('double', '', () => {
        try {
          return sum.get() * 2;
        } catch {
          return 'failed';
        }
      });
    const steps = computeWithPauses(getDouble);
    steps.next();
    expect(compute).not.toHaveBeenCalled();
    expect([...steps]).toHaveLength(1);
    expect(getDouble()).toBe(6);
    expect(compute).toHaveBeenCalledOnce();
  });

  test('is computed on the spot for edits that are taken back', () => {
    const { sum, set } = setUp();
    const tryEdit = () => withRollback(() => (set('a', 10), sum.get()));
    expect(sum.get()).toBe(3);
    expect(finish(computeWithPauses(tryEdit))).toBe(12);
    expect(sum.get()).toBe(3);
  });

  test('does not hide an error of the result that needs it', () => {
    const { sum } = setUp();
    const steps = computeWithPauses(() => {
      throw new Error(`No use for ${sum.get()}`);
    });
    expect(() => [...steps]).toThrow('No use for 3');
  });
});

const COUNT = 40;
const printService = (options: string) => `import type { Repository } from 'typeorm';
import type { Post } from './post';
export class Service {
  constructor(private readonly posts: Repository<Post>) {}
${Array.from({ length: COUNT }, (_, index) => `  async count${index}() { return (await this.posts.find(${options}))[0].comments.length; }`).join('\n')}
}`;

/** Each look at the clock then ends a time slice. */
function shortenTimeSlices() {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
  onTestFinished(() => clock.mockRestore());
}

test('the server pauses inside one file, and an edit in a pause counts', async () => {
  const file = `${ROOT}/service.ts`;
  const { workspace } = await openFiles({ 'post.ts': typeormPost('post'), 'comment.ts': typeormComment });
  workspace.setBuffer(file, printService('{ relations: { comments: true } }'));
  await workspace.checkMappings();
  shortenTimeSlices();

  const checking = workspace.check();
  for (let turn = 0; turn < COUNT / 2; turn++) await setImmediate();
  expect(workspace.isCurrent).toBe(false);
  workspace.setBuffer(file, printService(''));
  await checking;
  expect(workspace.readyFindingsIn(file).map(({ rule }) => rule)).toEqual(Array(COUNT).fill('unloaded-association'));
});

test('the server pauses inside the other files that a rule asks about', async () => {
  const head = 'import jakarta.persistence.*;\nimport java.util.*;\n';
  const { workspace } = await openFiles({
    'Tag.java': `${head}@Entity class Tag { @Id Long id; }`,
    'Post.java': `${head}@Entity class Post { @Id Long id; @ManyToMany(cascade = CascadeType.ALL) Set<Tag> tags; }`,
  });
  const tag = (_, index) => `void tag${index}(Post post, Long id) { post.tags.add(em.find(Tag.class, id)); }`;
  const tagging = Array.from({ length: COUNT }, tag).join('\n');
  workspace.setBuffer(`${ROOT}/Tagging.java`, `${head}class Tagging { EntityManager em;\n${tagging} }`);
  const removal = 'void remove(Long id) { em.remove(em.find(Post.class, id)); }';
  workspace.setBuffer(`${ROOT}/Removal.java`, `${head}class Removal { EntityManager em; ${removal} }`);
  await workspace.checkMappings();
  shortenTimeSlices();

  let isDone = false;
  const tracing = workspace.traceCode(`${ROOT}/Removal.java`).then(() => (isDone = true));
  for (let turn = 0; turn < COUNT / 2; turn++) await setImmediate();
  expect(isDone).toBe(false);
  await tracing;
  await workspace.check();
  expect(workspace.findings().map(({ rule }) => rule)).toEqual(['cascade-remove-to-shared']);
});
