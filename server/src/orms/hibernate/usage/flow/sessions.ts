import type { ExecutionPoint } from '../../../../flow/branches';
import type { Execution } from '../../../../flow/orm-model';
import type { Handle, Value } from '../../../../flow/values';
import type { HibernateEnd, HibernateEntity } from '../../mapping/types';

/**
 * - `opened`: the traced code opens it. `given`: other code did, and may have loaded things into it.
 * - `transaction`: it belongs to a transaction or a web request. `call`: Spring opens it for one call.
 */
export type SessionOrigin = 'opened' | 'given' | 'transaction' | 'call';

/** A persistence context. */
export interface Session extends Handle {
  readonly role: 'session';
  readonly origin: SessionOrigin;
  closed?: ExecutionPoint;
  isInTransaction: boolean;
  /** It stands for an open session's past, for the objects that were taken out of it. */
  readonly isDetached?: boolean;
  /** The traced method hands the work to another thread, which none of its callers' sessions reach. */
  isOnOtherThread?: boolean;
  /** Whether it may have loaded more than the trace shows. */
  isOpaque: boolean;
  /** What each query returned. */
  readonly loaded: HibernateEntity[];
  /** The lazy associations that were used or fetched while it was open. */
  readonly used: HibernateEnd[];
  /** Where the code flushes it or commits. */
  readonly flushes: ExecutionPoint[];
}

export function createSession(origin: SessionOrigin): Session {
  return {
    kind: 'handle',
    role: 'session',
    origin,
    isInTransaction: false,
    isOpaque: false,
    loaded: [],
    used: [],
    flushes: [],
  };
}

export function asSession(value: Value | undefined): Session | undefined {
  return value?.kind === 'handle' && value.role === 'session' ? (value as Session) : undefined;
}

/** Which session a repository or an injected entity manager uses at each moment. */
export class Sessions {
  /** Stands for whatever a caller that is not known may have opened. */
  private readonly ambient = createSession('given');
  private current: Session | 'none' = this.ambient;
  private isOnOtherThread = false;

  constructor(private readonly run: Execution) {}

  get isNoneOpen(): boolean {
    return this.current === 'none';
  }

  /** Outside a transaction, each call gets a session that is closed when it returns. */
  take(): Session {
    if (this.current !== 'none') return this.current;
    const session = this.open('call');
    this.close(session);
    return session;
  }

  close(session: Session): void {
    // An entity manager that is closed in a transaction goes on working until that ends.
    if (session.isInTransaction) session.isOpaque = true;
    session.closed ??= this.run.here();
  }

  /** To these objects, the session is closed from here on. */
  detach(values: readonly Value[], session: Session): void {
    const origin = session.origin === 'given' ? 'given' : 'opened';
    const past: Session = { ...session, origin, closed: this.run.here(), isDetached: true };
    for (const value of values.flatMap((each) => (each.kind === 'items' ? each.items : each)))
      if (value.kind === 'instance' && value.session === session) value.session = past;
  }

  /** It joins the session that is open, if there is one. */
  inTransaction<T>(runBody: () => T): T {
    if (this.current !== 'none' && this.current !== this.ambient) return runBody();
    const session = this.open('transaction');
    const result = this.with(session, runBody);
    if (this.current === 'none') this.close(session);
    return result;
  }

  withNone<T>(runBody: () => T): T {
    return this.with('none', runBody);
  }

  onOtherThread<T>(runBody: () => T): T {
    const { isOnOtherThread } = this;
    this.isOnOtherThread = true;
    const result = this.withNone(runBody);
    this.isOnOtherThread = isOnOtherThread;
    return result;
  }

  /** The code binds a session to the thread itself, which the repositories then use. */
  bindUnknown(): void {
    if (this.current === 'none') this.current = this.ambient;
  }

  withUnknown<T>(runBody: () => T): T {
    return this.with(this.ambient, runBody);
  }

  private open(origin: SessionOrigin): Session {
    return { ...createSession(origin), isOnOtherThread: this.isOnOtherThread };
  }

  private with<T>(session: Session | 'none', runBody: () => T): T {
    const outer = this.current;
    this.current = session;
    const result = runBody();
    this.current = outer;
    return result;
  }
}
