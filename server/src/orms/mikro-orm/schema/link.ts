import { associationOf, entityOf, labelOf, targetOf } from '../../../model/association';
import type { Link } from '../../../model/table';
import { known, UNKNOWN } from '../../../model/unknown';
import type { MikroEnd, MikroMappings } from '../mapping';
import { asStored, holderOf } from '../metadata/hierarchy';
import { columnNamesOf, entityAt, rulesOf } from '../metadata/keys';
import { pivotOf } from '../metadata/pivot';

/** The end that writes the association. That of a polymorphic relation has no single target to point back with. */
export function ownerOf(end: MikroEnd, mappings: MikroMappings): MikroEnd | undefined {
  const named = known(end.mappedBy)?.name;
  const polymorphic = targetOf(end, mappings)?.ends.find((other) => other.property === named && other.discriminator);
  return associationOf(end, mappings).owner ?? polymorphic;
}

export function linkOf(end: MikroEnd, mappings: MikroMappings): Link {
  const label = labelOf(end, mappings);
  const { project, role } = entityOf(end, mappings);
  if (project.isMongo) return { kind: 'none', reason: 'MongoDB keeps the link in the documents of the owning side.' };
  if (end.isInJson) return { kind: 'none', reason: `${label} is kept inside a JSON column.` };
  if (role === 'base' || role === 'embeddable') {
    return { kind: 'none', reason: `Each entity that includes ${label} has a link of its own.` };
  }
  const owner = ownerOf(end, mappings);
  const isUnread = end.owning === UNKNOWN || end.otherSide === UNKNOWN;
  if (!targetOf(end, mappings) && end.polymorphicTargets.length === 0) {
    return { kind: 'unknown', reason: `The target of ${label} could not be found.` };
  }
  if (!owner) {
    return isUnread
      ? { kind: 'unknown', reason: `The other side of ${label} could not be read.` }
      : { kind: 'none', reason: `${label} has no owning side, so nothing stores it.` };
  }
  const unknownKey: Link = { kind: 'unknown', reason: `A primary key that ${label} refers to could not be found.` };
  if (owner.kind === 'many-to-many') {
    const pivot = pivotOf(owner, mappings);
    if (!pivot) return unknownKey;
    const [own, other] = owner === end ? [pivot.owner, pivot.target] : [pivot.target, pivot.owner];
    const [ownColumns = [], targetColumns = []] = [own, other].map(({ columns }) => columns.map(({ name }) => name));
    return { kind: 'join-table', table: pivot.table, ownColumns, targetColumns };
  }
  if (owner.options.has('formula') || owner.options.has('through')) {
    return { kind: 'none', reason: `${labelOf(owner, mappings)} is computed by a query, and has no column.` };
  }
  const holder = entityOf(owner, mappings);
  const target =
    owner === end ? entityAt(end.polymorphicTargets[0] ?? end.target, end, mappings) : entityOf(end, mappings);
  const columns = columnNamesOf(owner, mappings);
  if (!target || columns.length === 0) return unknownKey;
  return {
    kind: 'foreign-key',
    table: holderOf(owner.property, holder, mappings).table,
    columns,
    referencedTable: target.table,
    nullable: asStored(owner, holder, mappings).nullable === true,
    onDelete: owner.discriminator || !owner.createsConstraint ? undefined : rulesOf(owner, mappings).onDelete,
  };
}
