// Where TypeScript code takes a stored child out of its collection, and leaves the rest to the ORM.
import type { Entity } from '../../model/entity';
import type { FilePath } from '../../model/location';
import { canFollow } from '../../flow/branches';
import type { ReplaceEvent, Site, Trace } from '../../flow/events';
import { isSameSlot } from '../../flow/values';
import type { Slot } from '../../flow/values';
import { listTraces as listMikroOrmTraces } from '../../orms/mikro-orm/api';
import type { MikroEntity } from '../../orms/mikro-orm/api';
import { isNewRow, listTraces as listTypeOrmTraces } from '../../orms/typeorm/api';
import type { TypeOrmEntity } from '../../orms/typeorm/api';
import type { MikroContext } from './mikro-orm';
import type { TypeOrmContext } from './typeorm';

export type Removal<E extends Entity> = Slot<E> & { readonly site: Site };

export function listTypeOrmRemovals(file: FilePath, context: TypeOrmContext): Removal<TypeOrmEntity>[] {
  return listTypeOrmTraces(file, context).traces.flatMap((trace) => {
    const filtered = trace.replacements.filter((replacement) => takesChildrenOut(replacement, trace));
    return listUnhandled([...filtered, ...trace.unlinks], trace).filter(({ holder, site }) =>
      trace.saves.some((save) => save.instance === holder && canFollow(site, save.site)),
    );
  });
}

/** Whether a loaded array is filtered, or gives way to one that has none of its rows. */
function takesChildrenOut(replacement: ReplaceEvent, { uses }: Trace): boolean {
  const {
    holder,
    end,
    state,
    value,
    site: { expression },
  } = replacement;
  if (state !== 'loaded' || expression?.kind !== 'assignment') return false;
  if (expression.value.kind === 'call' && expression.value.name === 'filter') return true;
  // The array may be filled again, or be set only where it is missing.
  const isTouchedAgain = uses.some((use) => isSameSlot(use, replacement) && /^(test|change)$/.test(use.how));
  const wasQueried = holder.source?.loaded?.some(({ property }) => property === end.property) ?? false;
  return wasQueried && !isTouchedAgain && value.kind === 'items' && !value.hasEscaped && value.items.every(isNewRow);
}

export function listMikroOrmRemovals(file: FilePath, context: MikroContext): Removal<MikroEntity>[] {
  return listMikroOrmTraces(file, context).traces.flatMap((trace) => listUnhandled(trace.unlinks, trace));
}

/** Code that also deletes rows may have seen to the child. */
function listUnhandled<E extends Entity>(removals: readonly Removal<E>[], { writes }: Trace): Removal<E>[] {
  if (writes.some(({ operation }) => /remove|delete/i.test(operation))) return [];
  return removals.filter(({ holder }) => holder.origin !== 'new' && !holder.hasEscaped);
}
