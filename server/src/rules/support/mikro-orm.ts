import { findTarget, getEntity } from '../../model/association';
import type { Location } from '../../model/location';
import { getRoot } from '../../orms/mikro-orm/api';
import type { MikroEnd, MikroEntity, MikroProject } from '../../orms/mikro-orm/api';
import type { Check, DiagnosticMessage, RuleContext } from '../rule';
import { startupError } from './reports';

export type MikroContext = RuleContext<MikroEntity>;

/** MikroORM validates nothing about the relations of a view or a virtual entity. */
export function skipViews({ checkEnd }: Check<MikroEntity>): Check<MikroEntity> {
  return {
    checkEnd: (end, context) => (checkEnd && getEntity(end, context).role !== 'view' ? checkEnd(end, context) : []),
  };
}

export function mikroOrmRefuses(reason: string, advice: string): DiagnosticMessage {
  return startupError(`MikroORM does not start, because ${reason}. ${advice}`.trimEnd());
}

/** For a mapping that only newer versions refuse. It is no error while the project may run an older one. */
export function mikroOrmRefusesSince(
  major: number,
  project: MikroProject,
  reason: string,
  advice: string,
): DiagnosticMessage {
  if (project.oldestMajor >= major) return mikroOrmRefuses(reason, advice);
  const message = `If the project runs MikroORM ${major} or later, it does not start, because ${reason}. ${advice}`;
  return { severity: 'warning', message };
}

/** An option as the end's style writes it: `nullable: true` or `.nullable()`. */
export function printOption({ style }: MikroEnd, name: string, value = 'true'): string {
  if (style !== 'define-entity') return `${name}: ${value}`;
  return `.${name}(${value === 'true' ? '' : value})`;
}

/** The option by which the end names its other side. */
export function getSideOption({ options, inversedBy }: MikroEnd): string {
  return inversedBy && options.has('inversedBy') ? 'inversedBy' : 'mappedBy';
}

/** Where the first of these options is written, or else the whole relation. */
export function locateOption(end: MikroEnd, ...names: readonly string[]): Location {
  return names.map((name) => end.options.get(name)).find(Boolean)?.location ?? end.marker;
}

/** Whether `other` targets a class outside the hierarchy of `end`. MikroORM accepts any class within it. */
export function leadsElsewhere(other: MikroEnd, end: MikroEnd, context: MikroContext): boolean {
  const elsewhere = findTarget(other, context);
  return elsewhere !== undefined && getRoot(elsewhere, context) !== getRoot(getEntity(end, context), context);
}

/** Whether the end has `Cascade.ALL`, and not a list that names the removal. */
export function cascadesAll({ written }: MikroEnd, { sources }: MikroContext): boolean {
  const place = written.cascade?.location;
  return place !== undefined && /\ball\b/i.test(sources.text(place.file)?.slice(place.start, place.end) ?? '');
}
