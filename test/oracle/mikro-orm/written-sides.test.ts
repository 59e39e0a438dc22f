import { afterAll, describe, test } from 'vitest';
import { expectOwnerChoices } from '../support/written-sides';
import { openFor } from './support/compare';
import { forVersion, startMikroOrm, stopDatabases } from './support/real-mikro-orm';

afterAll(stopDatabases);

/** Both sides own. User 1 starts with badge 1, and `attach` gives badge 2 to a user. */
function createFiles(code: string) {
  const columns = "@PrimaryKey() id!: number;\n  @Property({ type: 'string' }) name = 'new';";
  return {
    'model.ts': `import type { Rel } from '@mikro-orm/core';
import { Entity, OneToOne, PrimaryKey, Property } from '@mikro-orm/decorators/legacy';
@Entity() export class User {
  ${columns}
  @OneToOne({ entity: () => Badge, inversedBy: 'user', nullable: true }) badge?: Rel<Badge>;
}
@Entity() export class Badge {
  ${columns}
  @OneToOne({ entity: () => User, inversedBy: 'badge', nullable: true }) user?: Rel<User>;
}
`,
    'service.ts': `import type { EntityManager } from '@mikro-orm/core';
import { Badge, User } from './model';
export async function attach(em: EntityManager, badge: Badge) {
  ${code}
}
`,
  };
}

const WRITES = [
  { code: 'await em.nativeUpdate(User, 1, { badge: 2 });', needsOwner: true },
  { code: "await em.insert(User, { name: 'new', badge: 2 });", needsOwner: true },
  { code: 'const user = await em.findOneOrFail(User, 1); user.badge = badge; await em.flush();', needsOwner: false },
];

describe.each([6, 7] as const)('on %s', (version) => {
  test.for(WRITES)('$code', async ({ code, needsOwner }) => {
    const fixture = await openFor(forVersion(createFiles(code), version), { version });
    await expectOwnerChoices(fixture, needsOwner, async (files) => {
      const real = await startMikroOrm(files, { version });
      try {
        const { User, Badge, attach } = real.exports;
        const seeding = real.orm.em.fork();
        seeding.create(User, { badge: seeding.create(Badge, {}) });
        seeding.create(Badge, {});
        await seeding.flush();
        const em = real.orm.em.fork();
        await attach(em, await em.findOneOrFail(Badge, 2)).catch(() => undefined);
        return (await real.orm.em.fork().count(User, { badge: 2 })) === 1;
      } finally {
        await real.close();
      }
    });
  });
});
