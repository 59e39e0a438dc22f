import { afterAll, describe, test } from 'vitest';
import { expectOwnerChoices } from '../support/written-sides';
import { readAs } from './support/compare';
import { RealTypeOrm, type Setup, VERSIONS } from './support/real-typeorm';

const real = new RealTypeOrm();
afterAll(() => real.stop());

/** Both sides own. User 1 starts with badge 1, and `attach` gives badge 2 to a user. */
function createFiles(isMany: boolean, code: string) {
  const [relation, join] = isMany ? ['ManyToMany', 'JoinTable'] : ['OneToOne', 'JoinColumn'];
  const type = (name: string) => (isMany ? `${name}[]` : `Relation<${name}>`);
  return {
    'model.ts': `import { Column, Entity, ${join}, ${relation}, PrimaryGeneratedColumn, type Relation } from 'typeorm';
@Entity() export class User {
  @PrimaryGeneratedColumn() id!: number;
  @Column() name!: string;
  @${relation}(() => Badge, (badge) => badge.user) @${join}() badge!: ${type('Badge')};
}
@Entity() export class Badge {
  @PrimaryGeneratedColumn() id!: number;
  @Column() name!: string;
  @${relation}(() => User, (user) => user.badge) @${join}() user!: ${type('User')};
}
`,
    'service.ts': `import type { Repository } from 'typeorm';
import { Badge, User } from './model';
export async function attach(users: Repository<User>, badge: Badge) {
  ${code}
}
`,
  };
}

const LOAD = 'const user = await users.findOneOrFail({ where: { id: 1 }, relations: { badge: true } });';
const WRITES = [
  { code: 'await users.update(1, { badge });', needsOwner: true },
  { code: "await users.insert({ name: 'new', badge });", needsOwner: true },
  { code: `${LOAD} user.badge = badge; await users.save(user);`, needsOwner: true },
  { code: "await users.save({ name: 'new', badge });", needsOwner: false },
  { code: `${LOAD} user.badge.push(badge); await users.save(user);`, needsOwner: false, isMany: true },
];

describe.each(VERSIONS)('on %s', (version) => {
  const setup = { version, driver: 'sqljs' } as Setup;

  test.for(WRITES)('$code', async ({ code, needsOwner, isMany = false }) => {
    await expectOwnerChoices(await readAs(createFiles(isMany, code), setup), needsOwner, async (files) => {
      const { result, startError } = await real.run(files, setup, async (running) => {
        const [users, badges] = ['User', 'Badge'].map((name) => running.dataSource.getRepository(name));
        const [first, second] = await badges.save([{ name: 'first' }, { name: 'second' }]);
        await users.save({ name: 'user', badge: isMany ? [first] : first });
        await running.record(() => running.exports.attach(users, second));
        return users.exists({ where: { badge: { id: second.id } } });
      });
      if (startError) throw startError;
      return result;
    });
  });
});
