import { getLabel } from '../../model/association';
import { getEntityFile } from '../../model/entity';
import { isRouteHandler } from '../../languages/typescript/bodies/program';
import { canFollow } from '../../flow/branches';
import type { LinkEvent, Site, Trace } from '../../flow/events';
import type { Instance, Value } from '../../flow/values';
import { listTraces } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check } from '../rule';
import type { TypeOrmContext } from '../support/typeorm';
import { referToSlot } from '../support/typescript-code';
import { openCircle } from './typeorm-fixes';

type Link = LinkEvent<TypeOrmEntity>;

/** A query gives a tree, so only links that the code sets can close a circle. */
export const typeorm: Check<TypeOrmEntity> = {
  *checkCode(file, context) {
    for (const trace of listTraces(file, context).traces) {
      if (trace.links.length < 2) continue;
      for (const { value, site } of listSerialized(trace, context)) {
        const holds = (link: Link): boolean => canFollow(link.site, site) && isKept(link, context);
        const [there, back] =
          listRoots(value)
            .map((root) => findCircle(root, trace.links, holds))
            .find(Boolean) ?? [];
        if (!there || !back) continue;
        const { subject, related = [] } = referToSlot(there, context);
        const fix = openCircle(there, back, trace, context);
        yield {
          subject,
          location: site.location,
          related: [
            ...related,
            { location: back.site.location, message: `${getLabel(back.end, context)} is set here.` },
          ],
          message: `Turning this into JSON throws "Converting circular structure", because ${getLabel(there.end, context)} and ${getLabel(back.end, context)} are both set.${fix ? ` Leave ${getLabel(back.end, context)} unset.` : ''}`,
          fixes: () => [fix],
        };
      }
    }
  },
};

function listSerialized(trace: Trace, context: TypeOrmContext): { value: Value; site: Site }[] {
  const sent = trace.writes.flatMap(({ operation, values, site }) =>
    operation === 'serialize' ? values.map((value) => ({ value, site })) : [],
  );
  return [...sent, ...(isRouteHandler(trace.function, context.sources) ? trace.results : [])];
}

function isKept({ holder, isDropped, site: { expression }, end }: Link, { sources }: TypeOrmContext): boolean {
  // `create` and `merge` link a copy of an entity.
  const isCopied = expression?.kind === 'call' && /^(create|merge|save)$/.test(expression.name);
  const texts = [getEntityFile(holder.entity.id), end.location.file].map((file) => sources.text(file));
  const hasOwnSerializer = /\b(toJSON|Exclude|Transform)\(/.test(texts.join());
  return !isDropped && !isCopied && !holder.hasEscaped && end.isLazy === false && !hasOwnSerializer;
}

function listRoots(value: Value, depth = 0): Instance[] {
  if (value.kind === 'instance') return [value];
  const parts =
    value.kind === 'items' ? value.items : value.kind === 'object' && !value.type ? [...value.fields.values()] : [];
  return depth < 3 ? parts.flatMap((part) => listRoots(part, depth + 1)) : [];
}

function findCircle(root: Instance, links: readonly Link[], holds: (link: Link) => boolean): [Link, Link] | undefined {
  for (const there of links) {
    const back =
      there.holder === root &&
      !root.hasEscaped &&
      links.find(({ holder, item }) => holder === there.item && item === root);
    if (back && holds(there) && holds(back)) return [there, back];
  }
  return undefined;
}
