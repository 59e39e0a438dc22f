import { getLabel } from '../../model/association';
import { replace } from '../../model/edit';
import type { Fix } from '../../model/edit';
import type { Expression } from '../../languages/bodies/body';
import { canFollow } from '../../flow/branches';
import type { ReplaceEvent, Trace } from '../../flow/events';
import { isSameSlot } from '../../flow/values';
import { listTraces } from '../../orms/mikro-orm/api';
import type { MikroEntity } from '../../orms/mikro-orm/api';
import type { Check } from '../rule';
import type { MikroContext } from '../support/mikro-orm';
import { extendFetchFix, readText, referToSlot } from '../support/typescript-code';

type Replacement = ReplaceEvent<MikroEntity>;

export const mikroOrm: Check<MikroEntity> = {
  *checkCode(file, context) {
    for (const trace of listTraces(file, context).traces) {
      for (const replacement of trace.replacements) {
        const effect = describeEffect(replacement, trace);
        if (!effect) continue;
        yield {
          ...referToSlot(replacement, context),
          location: replacement.site.location,
          message: `MikroORM does not track this assignment to ${getLabel(replacement.end, context)}, so ${effect}. Call set on the collection.`,
          fixes: () => [setInstead(replacement, context)],
        };
      }
    }
  },
};

function describeEffect(replacement: Replacement, { saves, writes, uses }: Trace): string | undefined {
  const { holder, end, site } = replacement;
  const assigned = findAssigned(replacement);
  // Without a flush, the code may only shape a response.
  const isFlushed =
    saves.some((save) => save.instance === holder && (holder.origin === 'new' || canFollow(site, save.site))) ||
    (holder.origin === 'loaded' && writes.some((write) => write.operation === 'flush' && canFollow(site, write.site)));
  // A loaded entity always has its collection, so `if (!post.tags)` keeps the assignment from running.
  const isGuarded = uses.some((use) => use.how === 'test' && isSameSlot(use, replacement));
  if (!assigned || !isFlushed || isGuarded) return undefined;
  const hasItems = isNewCollection(assigned) && assigned.arguments.length > 1;
  if (holder.origin === 'loaded') {
    // The code may delete the old rows itself.
    if (writes.some(({ operation }) => /remove|delete/i.test(operation))) return undefined;
    return `the flush keeps the old links${hasItems && end.kind === 'many-to-many' ? ', and writes no new one' : ''}`;
  }
  return holder.origin === 'new' && hasItems && end.kind === 'many-to-many' ? 'the flush writes no link' : undefined;
}

/** What `post.tags = …` assigns, without its casts. */
function findAssigned({ end, site: { expression } }: Replacement): Expression | undefined {
  if (
    expression?.kind !== 'assignment' ||
    expression.target.kind !== 'field' ||
    expression.target.name !== end.property
  )
    return undefined;
  let { value } = expression;
  while (value.kind === 'cast') value = value.value;
  return value;
}

function isNewCollection(value: Expression): value is Expression & { readonly kind: 'new' } {
  return value.kind === 'new' && value.type.name === 'Collection';
}

function setInstead(replacement: Replacement, context: MikroContext): Fix | undefined {
  const { holder, end, site, value } = replacement;
  const { expression, statement } = site;
  const assigned = findAssigned(replacement);
  if (!assigned || expression?.kind !== 'assignment' || statement?.kind !== 'expression') return undefined;
  const isCreated = isNewCollection(assigned);
  // A new entity without an initialiser has no collection to call.
  if ((holder.origin === 'new' && end.initializer === 'none') || (!isCreated && value.kind !== 'items'))
    return undefined;
  const items = isCreated ? assigned.arguments[1] : assigned;
  const code = `${readText(site, expression.target, context)}.set(${items ? readText(site, items, context) : '[]'})`;
  const edit = replace(site.location.file, expression, code);
  const effect = end.removesOrphans === true ? `, which deletes the other ${end.target.name} rows` : '';
  // A one-to-many takes out only the items that it has loaded.
  return end.kind === 'one-to-many' && replacement.state !== 'loaded'
    ? extendFetchFix(replacement, `call ${end.property}.set${effect}`, edit)
    : { title: `Change to ${end.property}.set${effect}`, edits: [edit] };
}
