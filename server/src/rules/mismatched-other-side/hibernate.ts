import { findTarget, getEntity, getLabel, pointsBack } from '../../model/association';
import {
  findAttribute,
  findValueKind,
  getTableName,
  hasRows,
  isAtLeast,
  isGeneratedId,
  isSameTable,
  listAncestry,
  listIdColumns,
  MARKER_NAMES,
} from '../../orms/hibernate/api';
import type { Attribute, HibernateEnd, HibernateEntity } from '../../orms/hibernate/api';
import type { DiagnosticMessage } from '../rule';
import { getLinkLabel, hibernateRefuses, softenIfAssumed } from '../support/hibernate';
import type { HibernateContext } from '../support/hibernate';
import { suggestMappedBy } from '../support/other-side-messages';
import { warning } from '../support/reports';

export function describeNonAssociation(
  end: HibernateEnd,
  name: string,
  context: HibernateContext,
): DiagnosticMessage | undefined {
  const entity = getEntity(end, context);
  const target = findTarget(end, context);
  const named = target && findAttribute(name, target);
  // missing-association reports a property that holds an entity and lacks its annotation.
  if (!named || !hasRows(target) || named.type.source?.isEntity) return undefined;
  const advice = suggestMappedBy(end, context);
  const reason = `mappedBy names ${target.name}.${name}, which is no association. ${advice}`;
  const misread = warning(`${getLabel(end, context)} never finds the right rows, because ${reason}`);
  if (end.kind === 'one-to-one') return hibernateRefuses(entity.project, reason);
  if (end.kind === 'many-to-many' || named.kind === 'element-collection') {
    return isAtLeast(entity.project, 6, 2)
      ? softenIfAssumed(entity.project, hibernateRefuses(entity.project, reason))
      : misread;
  }
  if (entity.identifier.kind !== 'simple') {
    // One column cannot hold a composite id.
    return named.kind === 'basic' && listIdColumns(entity, context).length > 1
      ? hibernateRefuses(entity.project, reason)
      : undefined;
  }
  if (named.kind === 'embedded')
    return named.attributes.length > 1 ? hibernateRefuses(entity.project, reason) : undefined;
  return mayHoldId(named, target, entity.identifier.attribute) ? undefined : misread;
}

/** A one-to-many may be mapped by a plain column that holds the parent's id. */
function mayHoldId(named: Attribute, holder: HibernateEntity, id: Attribute): boolean {
  const [kind, idKind] = [findValueKind(named.type), findValueKind(id.type)];
  return !(named.isId && isGeneratedId(holder)) && (!kind || !idKind || kind === idKind);
}

export function describeWrongKind(
  end: HibernateEnd,
  other: HibernateEnd,
  context: HibernateContext,
): DiagnosticMessage | undefined {
  const { name, project } = getEntity(end, context);
  if (other.storage === 'unknown') return undefined;
  const [label, otherLabel] = [getLabel(end, context), getLabel(other, context)];
  const mismatch = `${label} is a @${MARKER_NAMES[end.kind]}, but its mappedBy names ${otherLabel}, a @${MARKER_NAMES[other.kind]}`;
  const isToMany = other.collection !== undefined;
  const breaksBinder = isToMany && other.storage !== 'join-table' && isAtLeast(project, 6, 1);
  const refuse = (): DiagnosticMessage => hibernateRefuses(project, `${mismatch}. ${suggestMappedBy(end, context)}`);
  if (end.kind === 'one-to-one' && isToMany) return refuse();
  if (breaksBinder) return softenIfAssumed(project, refuse());
  if (!pointsBack(other, end, context)) return describeWrongTarget(end, other, context);

  const link = getLinkLabel(other, context);
  switch (`${end.kind} ${other.kind}`) {
    case 'one-to-many one-to-one':
      return {
        severity: isAtLeast(project, 6, 2) ? 'warning' : 'info',
        isAdvice: !project.generatesSchema,
        message: `${mismatch}. From Hibernate 6.2, that makes ${link} unique${project.generatesSchema ? '' : ' in a generated schema'}, so a second ${end.target.name} cannot be saved. Make it a @ManyToOne.`,
      };
    case 'one-to-one many-to-one':
      if (other.key.columns.some(({ unique }) => unique === true) || other.mapsId === '' || other.isId)
        return undefined;
      return {
        ...warning(
          `${mismatch}. Nothing keeps ${link} unique, and any ${name} that two rows refer to cannot be loaded. Make both @OneToOne, or this a @OneToMany.`,
        ),
        // A migration may have made the key unique.
        isAdvice: !project.generatesSchema,
      };
    case 'many-to-many one-to-many':
      return warning(
        `${mismatch}, which allows one row for each ${name} in ${link}. A second link fails. Make both @ManyToMany.`,
      );
    case 'many-to-many many-to-one':
    case 'many-to-many one-to-one':
      return {
        severity: 'info',
        message: `${mismatch}, so the link is ${link} and there is no join table. Make this a @OneToMany.`,
      };
    default:
      return warning(
        `${mismatch}, so the collection does not read its links. ${end.kind === 'one-to-many' && other.kind === 'many-to-many' ? 'Make both @ManyToMany.' : suggestMappedBy(end, context)}`,
      );
  }
}

export function describeWrongTarget(
  end: HibernateEnd,
  other: HibernateEnd,
  context: HibernateContext,
): DiagnosticMessage | undefined {
  const entity = getEntity(end, context);
  const elsewhere = findTarget(other, context);
  if (!elsewhere || !hasRows(elsewhere) || elsewhere.notes.length > 0 || entity.notes.length > 0) return undefined;
  // Hibernate compares tables, so another entity on the same table will do.
  const tables = listAncestry(entity, context).map((each) => getTableName(each, context));
  const sharesTable = listAncestry(elsewhere, context).some(
    (each) => each.table?.name === 'unknown' || tables.some((table) => isSameTable(table, getTableName(each, context))),
  );
  if (sharesTable || entity.role === 'view') return undefined;
  const reason = `mappedBy names ${getLabel(other, context)}, which leads to ${elsewhere.name} and not to ${entity.name}. ${suggestMappedBy(end, context)}`;
  return isAtLeast(entity.project, 6, end.kind === 'many-to-many' ? 2 : 1)
    ? softenIfAssumed(entity.project, hibernateRefuses(entity.project, reason))
    : warning(
        `${getLabel(end, context)} loads the rows of whichever ${elsewhere.name} has the same id, because ${reason}`,
      );
}
