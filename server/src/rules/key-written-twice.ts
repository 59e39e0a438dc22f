import type { FilePath } from '../model/location';
import { formatColumns } from '../model/table';
import { editMember, hasClientCode, isEnd, listColumnsSharedWithChild } from '../orms/hibernate/api';
import type { HibernateEnd } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import { createMappingCheck, findScope, getName } from './support/hibernate';
import type { HibernateContext, Scope } from './support/hibernate';
import { confirmAdvice, listApplicationTraces } from './support/hibernate-code';
import { listRemovedEnds } from './support/hibernate-deletes';

/** What code does to the collection, or to its owner. */
type Change = 'add' | 'take-out' | 'remove-owner';

const EVIDENCE: Record<Change, string> = {
  add: 'An element is added here.',
  'take-out': 'An element is taken out here.',
  'remove-owner': "The collection's owner is removed here.",
};

export const keyWrittenTwice = defineRule({
  id: 'key-written-twice',
  severity: 'error',
  summary: 'A one-to-many writes a key column that its elements map as well.',
  hibernate: { ...createMappingCheck({ onEnd: (end, scope) => checkCollection(end, scope) }), checkCode },
});

/** With a `change`, it reports only a harm which that change does. */
function checkCollection(end: HibernateEnd, scope: Scope, change?: Change): Report | undefined {
  const { context, project } = scope;
  const shared = listColumnsSharedWithChild(end, context).filter(
    ({ own }) => own.nullable && own.updatable && own.insertable,
  );
  const { own, ofChild } = shared.find(({ ofChild }) => !ofChild.nullable || ofChild.isInId) ?? shared[0] ?? {};
  if (!own || !ofChild) return undefined;
  const { attribute } = ofChild;
  const isRequired = !ofChild.nullable || ofChild.isInId;
  const isNeverInserted = isRequired && !ofChild.insertable && !ofChild.isInId;
  if (!isRequired && !(isEnd(attribute) && ofChild.insertable)) return undefined;
  if (change === (isRequired ? 'add' : 'remove-owner')) return undefined;

  const [name, column] = [getName(end, scope), formatColumns(own.table, [own.name])];
  const other = `${end.target.name}.${attribute.property}`;
  const advice = isNeverInserted
    ? 'Add nullable = false here.'
    : isEnd(attribute)
      ? `Replace this @JoinColumn with mappedBy = "${attribute.property}".`
      : 'Add insertable = false, updatable = false here.';
  const harm = isNeverInserted
    ? `Saving fails, because each ${end.target.name} is inserted before ${name} sets ${column}, which ${other} makes NOT NULL.`
    : isRequired
      ? `Removing fails, because ${name} first sets ${column} to NULL, which ${other} does not allow.`
      : `${name} and ${other} both write ${column}: once in the INSERT and again in an UPDATE, so the collection overrules ${other}.`;
  const flags = isNeverInserted ? { nullable: 'false' } : { insertable: 'false', updatable: 'false' };
  return {
    severity: isNeverInserted && project.generatesSchema ? 'error' : 'warning',
    isAdvice: !isNeverInserted && hasClientCode(end, context),
    message: `${harm} ${advice}`,
    location: end.written.joinColumn?.location ?? end.marker,
    related: [{ location: attribute.location, message: `${other} maps the same column.` }],
    fixes: () => [
      isEnd(attribute) && !isNeverInserted
        ? context.orm.createFix({ kind: 'make-inverse', end, owner: attribute }, context)
        : editMember(advice.replace(' here.', ''), end, scope, (member) => {
            for (const { location } of end.key.columns) member.set('JoinColumn', location, flags);
          }),
    ],
  };
}

/** A collection that is only read writes nothing. */
function* checkCode(file: FilePath, context: HibernateContext): Iterable<Report> {
  for (const trace of listApplicationTraces(file, context)) {
    // An entity's helper counts where it is called.
    const { owner } = trace.function;
    if (owner && context.entity(owner.id)) continue;
    const changes = [
      ['remove-owner', listRemovedEnds(trace, context)],
      ['take-out', [...trace.unlinks, ...trace.replacements].filter(({ holder }) => holder.origin !== 'new')],
      ['add', trace.links],
    ] as const;
    for (const [change, events] of changes) {
      for (const { end, site } of events) {
        const scope = end.kind === 'one-to-many' && end.storage !== 'inverse' ? findScope(end, context) : undefined;
        const report = scope && checkCollection(end, scope, change);
        if (report?.isAdvice)
          yield confirmAdvice(report, end, { location: site.location, message: EVIDENCE[change] }, context);
      }
    }
  }
}
