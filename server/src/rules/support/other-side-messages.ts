import {
  findFreeEnds,
  findTarget,
  getEntity,
  getLabel,
  getNamedOtherSide,
  listFittingEnds,
  OPPOSITE_KIND,
} from '../../model/association';
import { UNKNOWN } from '../../model/unknown';
import { didYouMean, joinWords } from '../../model/wording';
import { MARKER_NAMES } from '../../orms/hibernate/api';
import type { HibernateEnd } from '../../orms/hibernate/api';
import { getRoot, isSingleTable, listDescendants } from '../../orms/mikro-orm/api';
import type { MikroEnd } from '../../orms/mikro-orm/api';
import { findInverse, isPartlyUnknown } from '../../orms/typeorm/api';
import type { DiagnosticMessage } from '../rule';
import type { HibernateContext } from './hibernate';
import { getSideOption, mikroOrmRefuses } from './mikro-orm';
import type { MikroContext } from './mikro-orm';
import { createMessage } from './reports';
import { RelationNames } from './typeorm';
import { listClientTexts } from './typescript-search';

/** Advice for a TypeORM relation whose inverse side is missing or wrong. */
export function suggestInverseSide(words: RelationNames): string {
  const { end, target, entity, context } = words;
  const [first, ...others] = listFittingEnds(end, context).filter(
    (other) => end.owning === true || other.owning !== false,
  );
  if (first && others.length === 0) return `Write ${words.printSelector(first)}.`;
  if (first) return `Name one of ${[first, ...others].map(({ property }) => property).join(', ')}.`;
  if (end.owning === true) return 'Leave the inverse side out, or declare it.';
  return `Give ${target} a ${words.kind(OPPOSITE_KIND[end.kind])} to ${entity}, and name it here.`;
}

/** `what` follows "which" in the message. `severity` applies to an owner, whose link works whatever it names. */
export function describeTypeOrmWrongName(
  words: RelationNames,
  name: string,
  what: string,
  severity: 'warning' | 'hint',
): DiagnosticMessage | undefined {
  const { end, label, target, context } = words;
  const targetEntity = findTarget(end, context);
  // TypeORM also finds the relations of child entities on their root.
  if (end.owning === UNKNOWN || findInverse(end, context) || !targetEntity) return undefined;
  if (severity === 'warning' && isPartlyUnknown(targetEntity, context)) return undefined;
  // Applications fill an empty embedded class at start-up, as for custom fields.
  const embedded = name.slice(0, name.lastIndexOf('.') + 1);
  const isEmpty = !targetEntity.fields.some((field) => field.name.startsWith(embedded));
  if (isEmpty && targetEntity.fields.some((field) => `${field.name}.` === embedded && field.role === 'column'))
    return undefined;
  const problem = `${label} names ${target}.${name} as its inverse side, which ${what}`;
  return end.owning
    ? {
        ...createMessage(severity, `${problem}, so TypeORM takes the relation for one-way.`, suggestInverseSide(words)),
        isAdvice: severity === 'hint' || isSurplus(words, name),
      }
    : createMessage('error', `${problem}, so loading it throws a TypeError.`, suggestInverseSide(words));
}

/** A name in a string, or after `as any`, with no relation that it could mean, is surplus in code that works. */
function isSurplus({ end, context }: RelationNames, name: string): boolean {
  const { file, start, end: stop } = end.declaration;
  const written = context.sources.text(file)?.slice(start, stop) ?? '';
  if (listFittingEnds(end, context).length > 0) return false;
  const isString = written.replaceAll('"', "'").includes(`'${name}'`);
  return (
    written.includes(`as any).${name}`) || (isString && listClientTexts(getEntity(end, context), context).length > 0)
  );
}

/** `problem` completes "…names Comment.post, which". */
export function describeMikroWrongName(
  end: MikroEnd,
  problem: string,
  context: MikroContext,
): DiagnosticMessage | undefined {
  const name = getNamedOtherSide(end)?.name ?? '';
  const target = findTarget(end, context);
  if (!target) return undefined;
  // The root of a single table has the properties of all its subclasses.
  const isRoot = isSingleTable(target) && getRoot(target, context) === target;
  const merged = isRoot ? listDescendants(target, context) : [];
  if (merged.some(({ ends, notes }) => notes.length > 0 || ends.some(({ property }) => property === name))) {
    return undefined;
  }
  // MikroORM joins the path of a relation in an embeddable with underscores.
  if (target.ends.some(({ property }) => property.includes('.') && name.endsWith(property.replace(/.*\./, '_')))) {
    return undefined;
  }
  const fitting = target.ends.filter(({ kind }) => kind === OPPOSITE_KIND[end.kind]).map(({ property }) => property);
  const advice = didYouMean(name, fitting).trim() || `Name a ${OPPOSITE_KIND[end.kind]} of ${target.name}.`;
  return mikroOrmRefuses(
    `the ${getSideOption(end)} of ${getLabel(end, context)} names ${target.name}.${name}, which ${problem}`,
    advice,
  );
}

export function suggestMappedBy(end: HibernateEnd, context: HibernateContext): string {
  const owners = findFreeEnds(end, context).filter(({ owning }) => owning === true);
  if (owners.length > 0)
    return `Write ${joinWords(
      owners.map(({ property }) => `mappedBy = "${property}"`),
      'or',
    )}.`;
  const marker = end.kind === 'one-to-many' ? 'ManyToOne' : MARKER_NAMES[end.kind];
  if (listFittingEnds(end, context).some(({ owning }) => owning === true))
    return `Give ${end.target.name} another @${marker} for it, because each one that leads back has its other side already.`;
  return `Name a @${marker} of ${end.target.name} that leads back to ${getEntity(end, context).name}.`;
}
