import { findTarget, getLabel } from '../model/association';
import { replace } from '../model/edit';
import type { Fix } from '../model/edit';
import type { FilePath } from '../model/location';
import type { Expression } from '../languages/bodies/body';
import type { Trace, WriteEvent } from '../flow/events';
import { UNSEEN } from '../flow/values';
import { listTraces as listMikroOrmTraces } from '../orms/mikro-orm/api';
import { listPrimaryColumns, listTraces } from '../orms/typeorm/api';
import type { TypeOrmEnd, TypeOrmEntity } from '../orms/typeorm/api';
import { defineRule } from './rule';
import type { Report } from './rule';
import type { MikroContext } from './support/mikro-orm';
import { createMessage, warning } from './support/reports';
import type { TypeOrmContext } from './support/typeorm';
import { findDiscardedCall, readId, readText, referToEnd } from './support/typescript-code';

export const collectionInUpdate = defineRule({
  id: 'collection-in-update',
  severity: 'error',
  summary: 'An update or insert of one table is given a collection, which is kept in another.',
  typeorm: {
    *checkCode(file, context) {
      const events = listTraces(file, context).traces.flatMap((trace) =>
        trace.writes.map((write) => ({ write, trace })),
      );
      for (const { write, trace } of events) {
        const {
          operation,
          entity,
          values: [given],
          site,
        } = write;
        if (!entity || given?.kind !== 'object' || !/^(update|insert|upsert)$/.test(operation)) continue;
        for (const end of entity.ends) {
          const value = given.fields.get(end.property);
          const isEmpty = value?.kind === 'items' && value.items.length === 0 && !value.slot;
          if (!value || (operation !== 'update' && (isEmpty || value === UNSEEN))) continue;
          if (operation !== 'update' && isWrittenAfter(write, end, trace, context)) continue;
          const problem = `${operation} cannot write the ${end.kind} ${getLabel(end, context)}`;
          const advice = 'Use save.';
          yield {
            ...(operation !== 'update'
              ? warning(`${problem}, and silently leaves it out.`, advice)
              : value.kind === 'items' && !isEmpty
                ? createMessage('error', `${problem}, and throws.`, advice)
                : warning(`${problem}, and throws when it is given one.`, advice)),
            ...referToEnd(end, context),
            location: site.location,
            fixes: () => [changeToSave(write, entity, context)],
          };
        }
      }
    },
  },
  mikroOrm: { checkCode: checkMikroOrmCode },
});

/** These write a many-to-many, but take a one-to-many for a column. */
function* checkMikroOrmCode(file: FilePath, context: MikroContext): Iterable<Report> {
  for (const { operation, entity, values, site } of listMikroOrmTraces(file, context).traces.flatMap(
    ({ writes }) => writes,
  )) {
    const call = site.expression?.kind === 'call' ? site.expression : undefined;
    if (!entity || entity.project.isMongo || call?.name !== operation || !/^(nativeUpdate|insert)$/.test(operation))
      continue;
    for (const end of entity.ends.filter(({ kind }) => kind === 'one-to-many')) {
      const given = values.map((value) => (value.kind === 'object' ? value.fields.get(end.property) : undefined));
      if (!given.some((value) => value?.kind === 'items' && value.items.length > 0)) continue;
      const advice = operation === 'insert' ? 'Use create and flush.' : 'Load the entity, and use assign and flush.';
      yield {
        ...createMessage(
          'error',
          `${operation} cannot write the one-to-many ${getLabel(end, context)}, and throws.`,
          advice,
        ),
        ...referToEnd(end, context),
        location: site.location,
      };
    }
  }
}

/** Code that knows about the gap saves the collection, or its rows, afterwards. */
function isWrittenAfter(
  { site, entity }: WriteEvent,
  end: TypeOrmEnd,
  { saves, writes }: Trace,
  context: TypeOrmContext,
): boolean {
  const target = findTarget(end, context);
  return (
    saves.some((save) => save.site.order > site.order && [entity, target].includes(save.instance.entity)) ||
    writes.some((write) => write.site.order > site.order && write.entity === target)
  );
}

function isLiteralWithoutId(data: Expression | undefined, entity: TypeOrmEntity, context: TypeOrmContext): boolean {
  if (data?.kind === 'array') return data.items.every((item) => isLiteralWithoutId(item, entity, context));
  const keys = listPrimaryColumns(entity, context).map(({ property }) => property);
  return data?.kind === 'object' && data.properties.every(({ name }) => name && !keys.includes(name));
}

/** Only where the result is not used, because `save` gives another. */
function changeToSave(
  { operation, site }: WriteEvent,
  entity: TypeOrmEntity,
  context: TypeOrmContext,
): Fix | undefined {
  const call = findDiscardedCall(site);
  if (call?.name !== operation) return undefined;
  const { file } = site.location;
  const rename = replace(file, call.nameSpan, 'save');
  if (operation === 'insert') {
    const mayExist = !isLiteralWithoutId(call.arguments.at(-1), entity, context);
    // With an id, `save` overwrites the row that `insert` refuses to repeat.
    return mayExist ? undefined : { title: 'Change insert to save', edits: [rename] };
  }
  const [criteria, data] = call.arguments.slice(-2);
  const [key, ...otherKeys] = listPrimaryColumns(entity, context);
  if (operation !== 'update' || !criteria || !data || !key || otherKeys.length > 0) return undefined;
  const value = readId(site, criteria, key.property, context);
  if (!value) return undefined;
  const id = value === key.property ? value : `${key.property}: ${value}`;
  const text = readText(site, data, context);
  const isPlainLiteral = data.kind === 'object' && data.properties.every(({ name }) => name && name !== key.property);
  const object = isPlainLiteral
    ? text.replace(/^\{(\s*)/, (start, space: string) => `${start}${id},${space || ' '}`)
    : // The id comes last, so that a spread cannot overwrite it.
      data.kind === 'object' && /[\w'")\]]\s*,?\s*\}$/.test(text) && !text.includes('//')
      ? text.replace(/(,?\s*\})$/, (end) => `, ${id}${end}`)
      : `{ ...${text}, ${id} }`;
  return {
    title: 'Change update to save, which inserts the row if it is missing',
    edits: [rename, replace(file, { start: criteria.start, end: data.end }, object)],
  };
}
