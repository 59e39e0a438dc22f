// The proxies that `getReference` and `getReferenceById` give, which load their row on first use.
import { alwaysPrecedes } from '../../../../flow/branches';
import type { Site } from '../../../../flow/events';
import type { Execution } from '../../../../flow/orm-model';
import { createInstance } from '../../../../flow/values';
import type { Instance } from '../../../../flow/values';
import { isHibernate } from '../../config/project';
import type { HibernateEntity, HibernateMappings } from '../../mapping/types';
import { allowsProxy, loadsWithoutSession, mayHoldEntity } from './laziness';
import type { Session } from './sessions';

/** The first use of a reference, after its session was closed. */
export interface LateReference {
  readonly holder: Instance<HibernateEntity>;
  readonly site: Site;
  /** The call that gave it. */
  readonly creation: Site;
}

export class References {
  readonly late: LateReference[] = [];
  private readonly unloaded = new Map<Instance, { readonly session: Session; readonly creation: Site }>();

  constructor(
    private readonly run: Execution,
    private readonly mappings: HibernateMappings,
  ) {}

  create(entity: HibernateEntity, session: Session): Instance {
    const reference = createInstance(entity, 'loaded', { session });
    this.unloaded.set(reference, { session, creation: this.run.here() });
    return reference;
  }

  /** `isExpected` says whether the code around the site awaits an exception. */
  touch(instance: Instance, isExpected: (site: Site) => boolean): void {
    const { session, creation } = this.unloaded.get(instance) ?? {};
    if (!session || !creation) return;
    this.unloaded.delete(instance);
    const holder = instance as Instance<HibernateEntity>;
    const { entity } = holder;
    const site = this.run.here();
    const isLate = session.closed && alwaysPrecedes(session.closed, site) && !session.isOpaque && !holder.hasEscaped;
    const mayWork =
      !isLate ||
      isExpected(site) ||
      !isHibernate(entity.project) ||
      entity.isUncertain ||
      loadsWithoutSession(entity) ||
      !allowsProxy(entity, this.mappings) ||
      mayHoldEntity(session, entity, this.mappings);
    if (mayWork) session.loaded.push(entity);
    else this.late.push({ holder, site, creation });
  }
}
