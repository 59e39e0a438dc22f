import { getLabel, isCollection } from '../../model/association';
import type { Fix } from '../../model/edit';
import { isKeyProperty } from '../../model/entity';
import { containsOffset } from '../../model/location';
import { listDescendants } from '../../languages/bodies/body';
import type { Code } from '../../languages/bodies/body';
import { canFollow } from '../../flow/branches';
import type { Site } from '../../flow/events';
import { getLoadState } from '../../flow/loading';
import { isSameSlot } from '../../flow/values';
import type { Instance, Slot, Value } from '../../flow/values';
import { cascadesInsert, listTraces } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { Check } from '../rule';
import type { TypeOrmContext } from '../support/typeorm';
import { insertStatementAfter, referToSlot } from '../support/typescript-code';

export const typeorm: Check<TypeOrmEntity> = {
  *checkCode(file, context) {
    for (const { writes, saves, unlinks, replacements } of listTraces(file, context).traces) {
      for (const { operation, entity, values, site } of writes) {
        for (const child of /^(remove|delete)$/.test(operation) ? values.flatMap(listDeleted) : []) {
          const slot = operation === 'remove' || entity === child.entity ? child.reachedBy : undefined;
          if (!slot || !isCollection(slot.end) || !cascadesInsert(slot.end) || slot.holder.hasEscaped) continue;
          const isSaved = saves.some((save) => save.instance === slot.holder && canFollow(site, save.site));
          const isTakenOut = [...unlinks, ...replacements].some((change) => isSameSlot(change, slot));
          if (!isSaved || isTakenOut || slot.end.isLazy !== false || getLoadState(slot) !== 'loaded') continue;
          yield {
            ...referToSlot(slot, context),
            location: site.location,
            message: `${getLabel(slot.end, context)} still holds this ${child.entity.name}, so the cascade inserts it again when its ${slot.holder.entity.name} is saved. Take it out of the array.`,
            fixes: () => [filterOut(child, slot, site, context)],
          };
        }
      }
    }
  },
};

/** The entity itself, or the one whose id is given. */
function listDeleted(value: Value): Instance<TypeOrmEntity>[] {
  const { holder, property } = (value.kind === 'plain' && value.column) || {};
  const isId = holder && isKeyProperty(holder.entity, property);
  const deleted = value.kind === 'instance' ? value : isId && holder;
  return deleted ? [deleted as Instance<TypeOrmEntity>] : [];
}

function filterOut(child: Instance, { holder, end }: Slot, site: Site, context: TypeOrmContext): Fix | undefined {
  // A loop with an index would skip the next element.
  const isInLoop = (code: Code): boolean => code.kind === 'loop' && containsOffset(code, site.location.start);
  if (listDescendants(site.function.readBody()).some(isInLoop)) return undefined;
  const [name, parent] = [site.variables.get(child), site.variables.get(holder)];
  const collection = `${parent}.${end.property}`;
  const code = `${collection} = ${collection}.filter((other) => other !== ${name})`;
  const edit = name && parent && name !== 'other' ? insertStatementAfter(site, code, context) : undefined;
  return edit && { title: `Take ${name} out of ${collection}`, edits: [edit] };
}
