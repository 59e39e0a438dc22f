import {
  getAssociation,
  getEntity,
  isSameEnd,
  listSelfAndAncestors,
  findOtherEnd,
  findTarget,
} from '../../model/association';
import type { AssociationEnd, Entity, EntityId, PolymorphicKey } from '../../model/entity';
import type { RuleContext } from '../../rules/rule';
import type { ResolvedEntity } from '../../workspace/workspace';
import { tryDeriveLink } from './storage';

/** Whatever makes two entities neighbours: an association, a polymorphic key or, with neither, inheritance. */
export interface Relation {
  readonly id: string;
  readonly context: RuleContext;
  /** The owner, or the subclass. */
  readonly from: EntityId;
  /** Absent when the target is no known entity. */
  readonly to?: EntityId;
  /** The owner first, if there is one. */
  readonly ends?: readonly [AssociationEnd, ...AssociationEnd[]];
  readonly polymorphicKey?: PolymorphicKey;
}

export function isDrawn(entity: Entity): boolean {
  return entity.role === 'entity' || entity.role === 'view';
}

/** The entity's relations. Those that it declares come first, in source order. */
export function listRelations({ entity, context }: ResolvedEntity): Relation[] {
  const incoming = context.endsTargeting(entity).filter((end) => isDrawn(getEntity(end, context)));
  const relations = [
    ...listInheritance(entity, context),
    ...[...entity.ends, ...incoming].map((end) => findRelation(end, context)),
    ...listPolymorphicRelations(entity, context),
    ...listDrawnChildren(entity, context).flatMap((child) => listInheritance(child, context)),
  ].filter((relation) => relation.from === entity.id || relation.to === entity.id);
  return [...new Map(relations.map((relation) => [relation.id, relation])).values()];
}

export function findRelation(end: AssociationEnd, context: RuleContext): Relation {
  return createRelationForEnd(getDefiningEnd(end, context), context);
}

function listDrawnAncestors(entity: Entity, context: RuleContext): Entity[] {
  return listSelfAndAncestors(entity, context).slice(1).filter(isDrawn);
}

/** Mapped superclasses are not drawn, so their subclasses count as children of the entity above them. */
function listDrawnChildren(entity: Entity, context: RuleContext): Entity[] {
  const descendants = new Set(context.listChildren(entity));
  for (const descendant of descendants) {
    if (!isDrawn(descendant)) context.listChildren(descendant).forEach((child) => descendants.add(child));
  }
  return [...descendants].filter(isDrawn);
}

function listInheritance(entity: Entity, context: RuleContext): Relation[] {
  const [parent] = listDrawnAncestors(entity, context);
  return parent ? [{ id: `${entity.id} extends`, context, from: entity.id, to: parent.id }] : [];
}

function listPolymorphicRelations({ id: from, polymorphicKeys = [] }: Entity, context: RuleContext): Relation[] {
  return polymorphicKeys.flatMap((polymorphicKey) =>
    polymorphicKey.targets
      .filter((to) => context.entity(to))
      .map((to) => ({ id: `${from}.${polymorphicKey.property} ${to}`, context, from, to, polymorphicKey })),
  );
}

/** An inherited end is drawn once, on the highest entity that keeps it in the same place. */
function getDefiningEnd(end: AssociationEnd, context: RuleContext): AssociationEnd {
  const placeOf = (of: AssociationEnd): string => JSON.stringify(tryDeriveLink(of, context));
  const inherited = listDrawnAncestors(getEntity(end, context), context).flatMap((ancestor) =>
    ancestor.ends.filter((other) => other.property === end.property && other.declaredBy === end.declaredBy),
  );
  return inherited.findLast((other) => placeOf(other) === placeOf(end)) ?? end;
}

function createRelationForEnd(end: AssociationEnd, context: RuleContext): Relation {
  const { owner, inverse } = getAssociation(end, context);
  const other = owner && isSameEnd(owner, end) ? inverse : (owner ?? findOtherEnd(end, context));
  if (!other || !isDrawn(getEntity(other, context))) return createRelation(end, [end], context);

  const partner = getDefiningEnd(other, context);
  // Where neither end owns, or neither role is known, both ends must agree on which comes first.
  const yields = end.owning === partner.owning && getId(partner) < getId(end);
  if (!owner || other === inverse)
    return yields ? createRelation(partner, [partner, end], context) : createRelation(end, [end, partner], context);

  // Several inverse sides can name one owner. Each further one is an association of its own.
  const partnersInverse = getAssociation(partner, context).inverse;
  const isMutual = partnersInverse !== undefined && isSameEnd(getDefiningEnd(partnersInverse, context), end);
  return isMutual ? createRelation(partner, [partner, end], context) : createRelation(end, [other, end], context);
}

function createRelation(
  namedAfter: AssociationEnd,
  ends: NonNullable<Relation['ends']>,
  context: RuleContext,
): Relation {
  const [first, second] = ends;
  const target = second ? getEntity(second, context) : findTarget(first, context);
  const to = target && isDrawn(target) ? target.id : undefined;
  return { id: getId(namedAfter), context, from: first.entity, to, ends };
}

function getId(end: AssociationEnd): string {
  return `${end.entity}.${end.property}`;
}
