import type { LinkEvent, Site, Trace, UseEvent } from '../../../../flow/events';
import type { Execution } from '../../../../flow/orm-model';
import type { Instance } from '../../../../flow/values';
import type { HibernateEntity, HibernateMappings } from '../../mapping/types';
import type { Method } from '../members';
import type { EntryKind } from './boundaries';
import type { JavaProgram } from './java-program';
import type { LateReference, References } from './references';
import type { Sessions } from './sessions';

export type HibernateInstance = Instance<HibernateEntity>;
export type HibernateUse = UseEvent<HibernateEntity>;
export type HibernateLink = LinkEvent<HibernateEntity>;

export interface ResponseBody {
  /** The stored entities in it, where the declared type does not name them. */
  readonly entities: readonly HibernateEntity[];
  /** It is an object that the method has just created, and linked to nothing. */
  readonly isUnlinked: boolean;
}

export interface LateRead extends HibernateUse {
  /** Another session is open, which the entity does not belong to. */
  readonly isInOtherSession?: boolean;
}

/** An entity is turned into text. */
export interface PrintEvent {
  readonly instance: HibernateInstance;
  readonly site: Site;
}

/** What one method may do to entities. Of all uses, it has those that load an association or fail to. */
export interface MethodTrace extends Omit<Trace<HibernateEntity>, 'uses'> {
  readonly method: Method;
  /** Set when the method is taken to start without a session. For a `bean`, that holds only if nothing calls it. */
  readonly entry?: EntryKind;
  /** The first uses of lazy associations, each of which runs a select. */
  readonly lazyLoads: readonly HibernateUse[];
  /** The uses of lazy associations after their session was closed. */
  readonly lateReads: readonly LateRead[];
  /** The uses after that of collections that a paged query has fetched, which would fail without the fetch. */
  readonly fetchedLateReads: readonly HibernateUse[];
  readonly lateReferences: readonly LateReference[];
  readonly prints: readonly PrintEvent[];
  /** Set when its response is not what the declared type shows. */
  readonly body?: ResponseBody;
}

/** What the parts of Hibernate's table of calls share. */
export interface CallContext {
  readonly run: Execution;
  readonly mappings: HibernateMappings;
  readonly program: JavaProgram;
  readonly sessions: Sessions;
  readonly references: References;
}
