import type { QuerySite } from '../../../model/query-site';
import type { FunctionCode } from '../../../languages/bodies/program';
import type { Sources } from '../../../languages/sources';
import { findRepeatedRow } from '../../../flow/events';
import type { Execution, Invocation } from '../../../flow/orm-model';
import { UNSEEN } from '../../../flow/values';
import type { Instance, Value } from '../../../flow/values';

/** How many calls deep a query is looked for behind a call that is given no entity. */
const MAX_SEARCH_DEPTH = 4;
/** How many calls deep any other entity is followed for its own sake. */
const MAX_HELPER_DEPTH = 2;
const DELETES = /delete|remove|purge|clear/i;
const CLEANS_UP = /^(drop|archive|destroy|clean|wipe|erase|detach|unlink)/;

/**
 * Chooses the calls to follow. Every function has a trace of its own, so a call matters to its caller only when it
 * takes an entity whose past is known, or may return one. Following all would walk most of a large application.
 */
export class CallFilter {
  private latest?: Invocation;
  /** Inside a call, the queries whose rows the traced function itself may hold. Those are followed to any depth. */
  private ownQueries?: ReadonlySet<QuerySite>;
  private searchDepth = 0;
  private isDeleting?: boolean;

  /** `fruitless` has the functions that were searched and returned no entity. The traces of one file share it. */
  constructor(
    private readonly run: Execution,
    private readonly sources: Sources,
    private readonly fruitless: Set<FunctionCode>,
  ) {}

  note(invocation: Invocation): void {
    this.latest = invocation;
  }

  /** Whether a function that returns no entity may still matter, by deleting children before their parent. */
  deletesRows(): boolean {
    const code = this.run.trace.function;
    const body = code.readBody();
    return (this.isDeleting ??= DELETES.test(this.sources.text(code.file)?.slice(body?.start, body?.end) ?? ''));
  }

  runFunction(code: FunctionCode, runBody: () => Value): Value {
    const invocation = this.latest?.name === code.name ? this.latest : undefined;
    this.latest = undefined;
    if (!invocation) return runBody();
    const { ownQueries, searchDepth } = this;
    this.ownQueries ??= new Set(this.run.trace.queries.map(({ query }) => query));
    const result = this.follow(code, invocation, runBody);
    Object.assign(this, { ownQueries, searchDepth });
    return result;
  }

  private follow(code: FunctionCode, invocation: Invocation, runBody: () => Value): Value {
    const { receiver, values } = invocation;
    const entities = [receiver, ...values].flatMap((value) => this.listKnownEntities(value));
    if (entities.some(({ source }) => source && this.ownQueries?.has(source.query))) return runBody();
    const isOutermost = this.searchDepth === 0;
    const mayTellMore = entities.length > 0 || values.some((value) => this.isRowValue(value));
    const mayDelete =
      DELETES.test(code.name) || CLEANS_UP.test(code.name) || (isOutermost && invocation.call.object?.kind === 'this');
    const isNeeded = (mayTellMore && this.searchDepth < MAX_HELPER_DEPTH) || (mayDelete && this.deletesRows());
    if (
      ++this.searchDepth > MAX_SEARCH_DEPTH ||
      (!isNeeded && (this.fruitless.has(code) || this.isDiscarded(invocation)))
    ) {
      for (const value of receiver.kind === 'instance' ? [receiver, ...values] : values) this.run.escape(value);
      return UNSEEN;
    }
    const result = runBody();
    const dependsOnCaller = isNeeded || values.some(({ kind }) => kind === 'callback');
    if (isOutermost && !dependsOnCaller && this.listKnownEntities(result).length === 0) this.fruitless.add(code);
    return result;
  }

  /** The rows of a query that was read in full, and new entities that are not saved yet. */
  private listKnownEntities(value: Value, depth = 0): Instance[] {
    if (value.kind === 'instance') {
      const isUnsaved = value.origin === 'new' && !this.run.trace.saves.some(({ instance }) => instance === value);
      return !value.hasEscaped && (isUnsaved || value.source?.query.isOpen === false) ? [value] : [];
    }
    if (value.kind === 'items' && value.slot) return this.listKnownEntities(value.slot.holder);
    const parts =
      value.kind === 'items' ? value.items : value.kind === 'object' && value.isNew ? [...value.fields.values()] : [];
    return depth < 2 ? parts.flatMap((part) => this.listKnownEntities(part, depth + 1)) : [];
  }

  /** A row's id may become the condition of a query for each row. */
  private isRowValue(value: Value): boolean {
    const holder = value.kind === 'plain' ? value.column?.holder : undefined;
    return holder?.source !== undefined && findRepeatedRow(holder, this.run.here()) !== undefined;
  }

  private isDiscarded({ call, values }: Invocation): boolean {
    const { statement } = this.run.here();
    const whole = statement?.kind === 'expression' ? statement.expression : undefined;
    // A callback may hold entities, and is run by the function.
    return (whole?.kind === 'await' ? whole.value : whole) === call && !values.some(({ kind }) => kind === 'callback');
  }
}
