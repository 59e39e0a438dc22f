import { getLabel } from '../model/association';
import { containsOffset } from '../model/location';
import { findQueryEvent } from '../flow/events';
import {
  addTransaction,
  asSession,
  findMethod,
  judgeClosing,
  listClasses,
  listClassMethods,
  listTraces,
  loadBeforeClose,
  loadInsteadOfReference,
} from '../orms/hibernate/api';
import type { Method, MethodTrace } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { DiagnosticMessage, Report } from './rule';
import type { HibernateContext } from './support/hibernate';
import { fetchInQuery, nameMethod, referToAssociation } from './support/hibernate-code';

type LateRead = MethodTrace['lateReads'][number];
type LateUse = Pick<LateRead, 'holder' | 'site' | 'isInOtherSession'>;

export const lazyReadAfterClose = defineRule({
  id: 'lazy-read-after-close',
  severity: 'error',
  summary: 'A lazy association is first read after its session or transaction has ended.',
  hibernate: {
    *checkCode(file, context) {
      for (const trace of listTraces(file, context)) {
        yield* checkAssociations(trace, context);
        yield* checkReferences(trace, context);
      }
    },
  },
});

function* checkAssociations(trace: MethodTrace, context: HibernateContext): Iterable<Report> {
  for (const [read, ...later] of groupByCause(trace.lateReads)) {
    const closing = judgeClosing(read.holder, trace, context);
    if (!closing) continue;
    const method = findMethodToWrap(read, trace);
    const subject = `${getLabel(read.end, context)} is lazy`;
    const isInResponse = trace.results.some(({ site }) => site === read.site);
    const inResponse = `${subject} and open-in-view is off, so writing this response throws LazyInitializationException. Fetch it in the query.`;
    const fetch = fetchInQuery(read, context);
    const { subject: about, related = [] } = referToAssociation(read, context);
    const managedCure = fetch ? 'Fetch it in the query' : 'Load it while its session is open';
    const cure = isManaged(read)
      ? managedCure
      : `Read it before ${asSession(read.holder.session)?.isDetached ? 'detaching' : 'closing'}, or load it with a join fetch`;
    yield {
      ...(isInResponse ? { message: inResponse } : describe(subject, cure, read, method, trace, closing, context)),
      subject: about,
      related: [
        ...related,
        ...later.map(({ holder, end, site }) => ({
          location: site.location,
          message: `${holder.entity.name}.${end.property} is read too late as well.`,
          repeats: { entity: holder.entity.name, property: end.property },
        })),
      ],
      location: read.site.location,
      fixes: () => [
        fetch,
        loadBeforeClose(read, context),
        method && !isInResponse ? addTransaction(method, context) : undefined,
      ],
    };
  }
}

/** Reads share a fault when one session has ended too early for them, or one function lacks a transaction. */
function groupByCause(reads: readonly LateRead[]): [LateRead, ...LateRead[]][] {
  const groups: [LateRead, ...LateRead[]][] = [];
  for (const read of reads) {
    const group = groups.find(
      ([first]) =>
        first.holder.session === read.holder.session ||
        (first.site.function === read.site.function &&
          isManaged(first) &&
          isManaged(read) &&
          isOnOtherThread(first) === isOnOtherThread(read)),
    );
    if (group) group.push(read);
    else groups.push([read]);
  }
  return groups;
}

function isOnOtherThread({ holder }: LateUse): boolean {
  return asSession(holder.session)?.isOnOtherThread === true;
}

function* checkReferences(trace: MethodTrace, context: HibernateContext): Iterable<Report> {
  for (const reference of trace.lateReferences) {
    const { holder, site, creation } = reference;
    const closing = judgeClosing(holder, trace, context);
    if (!closing) continue;
    const method = findMethodToWrap(reference, trace);
    const { name } = holder.entity;
    yield {
      ...describe(`This ${name} is only a reference`, 'Load it by its id', reference, method, trace, closing, context),
      subject: { entity: name, property: null },
      related: [{ location: creation.location, message: `This gives a proxy of the ${name}, and loads nothing.` }],
      location: site.location,
      fixes: () => [loadInsteadOfReference(reference, context), method && addTransaction(method, context)],
    };
  }
}

/** Whether Spring opens and closes the session, and not the code itself. */
function isManaged({ holder }: LateUse): boolean {
  const origin = asSession(holder.session)?.origin;
  return origin === 'call' || origin === 'transaction';
}

/** The method whose transaction would span both the query and the read. */
function findMethodToWrap(use: LateUse, { method, queries }: MethodTrace): Method | undefined {
  const { holder, site } = use;
  const loading = findQueryEvent(holder, { queries })?.site;
  const near = loading?.function === site.function ? findMethod(site.function) : undefined;
  const isOtherBean = near?.member.modifiers.includes('public') && near.owner.declaration !== method.owner.declaration;
  if (!isManaged(use)) return undefined;
  if (isOtherBean && site.calls.length === 1) return near;
  return isOnOtherThread(use) ? undefined : method;
}

/** The @Transactional method around both the query and the read, which its own class calls past Spring's proxy. */
function findBypassedTransaction(
  { holder, site }: LateUse,
  trace: MethodTrace,
  context: HibernateContext,
): Method | undefined {
  const session = asSession(holder.session);
  if (session?.origin !== 'call' || session.isOnOtherThread) return undefined;
  const loading = findQueryEvent(holder, trace)?.site ?? site;
  return site.calls
    .filter(({ file, start, callee }, depth) => file === callee.location.file && loading.calls[depth]?.start === start)
    .flatMap(({ callee: { owner, location } }) =>
      listClassMethods(owner ? listClasses(owner.id, context.sources).slice(0, 1) : []).filter(({ member }) =>
        containsOffset(member, location.start),
      ),
    )
    .find(({ member }) => member.annotations.some(({ name }) => name.endsWith('Transactional')));
}

function describe(
  subject: string,
  cure: string,
  use: LateUse,
  method: Method | undefined,
  trace: MethodTrace,
  closing: 'certain' | 'assumed',
  context: HibernateContext,
): DiagnosticMessage {
  const session = asSession(use.holder.session);
  if (!isManaged(use)) {
    const isCertain = session?.origin === 'opened';
    const proviso = isCertain ? '' : ', unless the session had loaded it earlier';
    return {
      severity: isCertain ? undefined : 'warning',
      message: `${subject} and its ${session?.isDetached ? 'entity is detached' : 'session is closed'} by now, so this throws LazyInitializationException${proviso}. ${cure}.`,
    };
  }
  const link = trace.entry === 'request' && !session?.isOnOtherThread ? ', open-in-view is off, and' : ' and';
  const reason = use.isInOtherSession ? 'its entity was loaded before this transaction' : 'no transaction is open here';
  const bypassed = findBypassedTransaction(use, trace, context);
  const cause = bypassed
    ? `Spring ignores @Transactional on ${nameMethod(bypassed, use.site)} when its own class calls it. `
    : '';
  const proviso = closing === 'assumed' ? ', unless the caller has one' : '';
  return {
    severity: closing === 'assumed' ? 'warning' : undefined,
    message:
      `${subject}${link} ${reason}, so this throws LazyInitializationException${proviso}. ` +
      `${cause}${cure}${method ? `, or make ${nameMethod(method, use.site)} transactional` : ''}.`,
  };
}
