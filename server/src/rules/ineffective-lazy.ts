import { findOtherEnd } from '../model/association';
import { getText, locateValue } from '../languages/xml/elements';
import {
  describeKotlinFinality,
  findHbmElement,
  isAtLeast,
  isFetchedInBulk,
  resolveStorage,
} from '../orms/hibernate/api';
import type { HibernateEnd, HibernateEntity } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { DiagnosticMessage, Report } from './rule';
import { createMappingCheck, getLinkLabel, getName } from './support/hibernate';
import type { Scope } from './support/hibernate';
import { info, warning } from './support/reports';

export const ineffectiveLazy = defineRule({
  id: 'ineffective-lazy',
  severity: 'warning',
  summary: 'An association says LAZY, and Hibernate loads it at once all the same.',
  hibernate: createMappingCheck({
    onEnd(end, scope) {
      const { context } = scope;
      const written = end.fetch === 'lazy' ? end.options.fetch : undefined;
      const diagnostic = written && describeEagerLoad(end, scope);
      if (!diagnostic) return undefined;
      const option = end.fetchMode === 'join' ? end.features.get('Fetch') : undefined;
      return {
        ...diagnostic,
        location: written.location,
        fixes: () => [option && context.orm.createFix({ kind: 'remove-option', end, option }, context)],
      };
    },
  }),
  hibernateXml: createMappingCheck({ onEnd: checkHbmEnd }),
});

function describeEagerLoad(end: HibernateEnd, scope: Scope): DiagnosticMessage | undefined {
  const { entity, project, context } = scope;
  const loads = `Hibernate loads ${getName(end, scope)} at once`;
  if (end.fetchMode === 'join') return warning(`${loads}, because @Fetch(JOIN) overrules LAZY. Remove one of them.`);
  if (end.collection) return undefined;
  if (end.notFound) return info(`${loads}, because @NotFound must know whether the row exists. Remove one of them.`);
  if (project.isEnhanced) return undefined;

  if (end.storage === 'inverse') {
    const owner = findOtherEnd(end, context);
    if (!owner || end.features.has('LazyToOne')) return undefined;
    const sharesId = owner.mapsId !== undefined || owner.isId;
    const isCertain = sharesId && end.optional !== true;
    if (isCertain && isAtLeast(project, 6)) return undefined;
    // Only a target that is found by its id is loaded in batches.
    const isBatched = sharesId && isFetchedInBulk(end, context);
    const cost = isBatched ? loads : `${loads}, with a SELECT for each ${entity.name}`;
    const drop = `Drop this side and query ${end.target.name}`;
    if (isCertain) return warning(`${cost}: before version 6, a shared id does not make this side lazy. ${drop}.`);
    const missing = [!sharesId && 'share the id with @MapsId', end.optional === true && 'add optional = false'];
    const advice = isAtLeast(project, 6) ? `${drop}, or ${missing.filter(Boolean).join(' and ')}` : drop;
    return warning(`${cost}, because only ${getLinkLabel(owner, context)} shows whether it is null. ${advice}.`);
  }
  const target = end.target.kind === 'class' ? context.entity(end.target.id) : undefined;
  if (target?.isFinal) return warning(`${loads}, because it cannot make a proxy of ${describeFinal(target, scope)}`);
  const key = end.key.columns[0]?.referenced && resolveStorage(end, context)?.key;
  return key && !key.refersToId && key.referenced.length > 0
    ? info(`${loads}, because a proxy needs the id, and the key refers to another column. Refer to the id.`)
    : undefined;
}

function describeFinal(target: HibernateEntity, { sources }: Scope): string {
  const { property, isWritten = true } = describeKotlinFinality(target, sources) ?? {};
  const subject = property ? `${target.name}, whose ${property} is final` : `the final class ${target.name}`;
  return `${subject}. ${isWritten ? 'Remove final.' : "Let Kotlin's all-open plugin open entities, or declare the class and its properties open."}`;
}

/** A to-one in hbm.xml is lazy by default, so only a written lazy="proxy" shows what its author expects. */
function checkHbmEnd(end: HibernateEnd, scope: Scope): Report | undefined {
  const element = findHbmElement(end, scope.sources);
  const cause = getText(element, 'lazy') === 'proxy' ? describeHbmCause(end, scope) : undefined;
  return element && cause
    ? {
        ...warning(`Hibernate loads ${getName(end, scope)} at once, because ${cause}`),
        location: locateValue(element, 'lazy'),
      }
    : undefined;
}

function describeHbmCause(end: HibernateEnd, scope: Scope): string | undefined {
  const { project, context } = scope;
  const target = end.target.kind === 'class' ? context.entity(end.target.id) : undefined;
  if (end.notFound) return 'not-found="ignore" must know whether the row exists. Remove one of them.';
  if (end.fetchMode === 'join' && end.kind === 'many-to-one') return 'fetch="join" overrules lazy. Remove one of them.';
  if (project.isEnhanced || !target) return undefined;
  if (end.storage === 'inverse' && end.optional === true)
    return `only the table of ${target.name} shows whether it is null. Drop this side and query ${target.name}.`;
  if (target.isFinal) return `it cannot make a proxy of ${describeFinal(target, scope)}`;
  return target.isUnproxied ? `the mapping of ${target.name} has lazy="false". Remove that.` : undefined;
}
