import { isKotlinFile } from '../languages/kotlin/language';
import type { Sources } from '../languages/sources';
import { getEntity, getLabel, isCollection } from '../model/association';
import type { Entity } from '../model/entity';
import type { FilePath } from '../model/location';
import {
  findBuilder,
  findMember,
  getBodyText,
  isFinal,
  findLombokAnnotation,
  listClassMethods,
} from '../orms/hibernate/api';
import type { Field, HibernateEnd } from '../orms/hibernate/api';
import { listTraces } from '../orms/mikro-orm/api';
import type { MikroEnd } from '../orms/mikro-orm/api';
import type { TypeOrmEnd } from '../orms/typeorm/api';
import { defineRule } from './rule';
import type { Check, DiagnosticMessage, Report } from './rule';
import { skipUncertain } from './support/hibernate';
import type { HibernateContext } from './support/hibernate';
import { skipViews } from './support/mikro-orm';
import type { MikroContext } from './support/mikro-orm';
import { advise, createFixes, startupError } from './support/reports';
import type { Describe } from './support/reports';
import { RelationNames } from './support/typeorm';
import type { TypeOrmContext } from './support/typeorm';
import { referToSlot } from './support/typescript-code';
import { isFollowedInCode, isUnusedInverseSide, isUsedByCode, listClientTexts } from './support/typescript-search';

/** An assignment, or a method of an array that a `Collection` lacks. */
const ARRAY_ONLY =
  /=[^=]|\.(push|pop|shift|unshift|splice|sort|reverse|concat|join|at|some|every|includes|indexOf|findIndex|forEach|flatMap)\(/;

export const collectionInitializer = defineRule({
  id: 'collection-initializer',
  severity: 'error',
  summary: 'A collection is not initialised the way that its ORM needs.',
  typeorm: createCheck(describeInTypeOrm),
  mikroOrm: { ...skipViews(createCheck(describeInMikroOrm)), checkCode: checkMikroOrmCode },
  hibernate: skipUncertain(createCheck(describeInHibernate), { isSpecified: true }),
});

/** Every collection is passed to `describe`, because what counts as a wrong initialiser differs by ORM. */
function createCheck<E extends Entity>(describe: Describe<E>): Check<E> {
  return {
    *checkEnd(end, context) {
      const message = isCollection(end) && describe(end, context);
      if (!message) return;
      yield {
        ...message,
        location: end.written.initializer?.location ?? end.location,
        fixes: () => createFixes(context, [{ kind: 'correct-initializer', end }]),
      };
    },
  };
}

function describeInTypeOrm(end: TypeOrmEnd, context: TypeOrmContext): DiagnosticMessage | undefined {
  const { label } = new RelationNames(end, context);
  const { project, role } = getEntity(end, context);
  // TypeORM checks an instance of each entity, in which embedded objects are not created.
  const isChecked = role === 'entity' && end.embedding.properties.length === 0 && !project.skipsConstructors;
  if (end.initialValue !== 'array' || end.isPersisted !== true || !isChecked) return undefined;
  return startupError(
    `TypeORM does not start, because ${label} is initialised to an array (InitializedRelationError).`,
    'Remove the initialiser.',
  );
}

function describeInMikroOrm(end: MikroEnd, context: MikroContext): DiagnosticMessage | undefined {
  const label = getLabel(end, context);
  const advice = `Initialise it with new Collection<${end.target.name}>(this).`;
  if (end.initializer === 'collection-without-owner') {
    return {
      severity: 'error',
      message: `Adding to ${label} throws a TypeError, because the collection does not know its owner. ${advice}`,
    };
  }
  if (end.initializer === 'array' || end.declaredType?.wrapper === 'array') {
    return {
      severity: 'warning',
      message: `MikroORM puts a Collection in ${label}, so array methods such as push throw on a loaded entity. ${advice}`,
      isAdvice:
        isUnusedInverseSide(end, context) ||
        (end.initializer !== 'array' &&
          (isUsedByCode(end, context) || listClientTexts(getEntity(end, context), context).length > 0) &&
          !isFollowedInCode(end, ARRAY_ONLY, context)),
    };
  }
  if (end.initializer !== 'none' || end.style !== 'decorators') return undefined;
  const { name } = getEntity(end, context);
  return advise(`${label} is undefined after new ${name}(), so adding to it throws.`, advice);
}

/** Code that uses a collection without an initialiser. `create`, `assign` and a load would have made one. */
function* checkMikroOrmCode(file: FilePath, context: MikroContext): Iterable<Report> {
  for (const { uses, saves } of listTraces(file, context).traces) {
    for (const use of uses) {
      const { holder, end, how, site, state, hadEscaped } = use;
      const isMissing = end.initializer === 'none' && end.style === 'decorators' && holder.origin === 'new';
      if (!isMissing || !isCollection(end) || (how !== 'change' && how !== 'contents')) continue;
      const isSaved = saves.some((save) => save.instance === holder && save.site.order < site.order);
      if (state === 'loaded' || hadEscaped || isSaved || holder.reachedBy) continue;
      yield {
        ...referToSlot(use, context),
        location: site.location,
        message: `${getLabel(end, context)} is undefined after new ${holder.entity.name}(), so this throws a TypeError. Initialise it with new Collection<${end.target.name}>(this).`,
        fixes: () => createFixes(context, [{ kind: 'correct-initializer', end }]),
      };
    }
  }
}

const UNMODIFIABLE = /(^|\.)(List|Set|Map)\.of$|(^|\.)empty(List|Set|Map)$|(^|\.)EMPTY_(LIST|SET|MAP)$|(^|\.)asList$/;

/** Hibernate replaces the collection when it loads an entity, so only new objects are affected. */
function describeInHibernate(end: HibernateEnd, context: HibernateContext): DiagnosticMessage | undefined {
  const { owner, member } = findMember(end, context.sources) ?? {};
  // In Kotlin, the property's type says whether it may be null or be changed.
  if (!owner || member?.kind !== 'field' || isKotlinFile(owner.file.file)) return undefined;
  const { initializer } = member;
  const { name } = getEntity(end, context);
  if (!initializer) {
    const isLeftNull =
      classifyUse({ owner, member }, context) === 'added to' && !findLombokAnnotation(member, owner, 'Singular');
    const message = `${end.property} is null in a new ${name}, so adding to it throws a NullPointerException. Initialise it with an empty collection.`;
    return isLeftNull ? { severity: 'info', message } : undefined;
  }

  const written =
    initializer.kind === 'call' ? initializer.callee : initializer.kind === 'name' ? initializer.name : '';
  const isDropped =
    findBuilder(owner) &&
    !isFinal({ owner, member }, context.sources) &&
    !findLombokAnnotation(member, owner, 'Builder.Default', 'Singular');
  if (!isDropped && !UNMODIFIABLE.test(written)) return undefined;
  const isAddedTo = classifyUse({ owner, member }, context) === 'added to';
  return {
    severity: isAddedTo ? 'warning' : 'info',
    isAdvice: !isAddedTo,
    message: isDropped
      ? `Lombok's builder ignores this initialiser, so ${end.property} is null in each ${name} that it builds. Add @Builder.Default.`
      : `${written} cannot be changed, so adding to ${end.property} of a new ${name} throws an UnsupportedOperationException. Use a collection that can.`,
  };
}

/** What the class's own code does with the field. */
function classifyUse({ owner, member }: Field, { sources }: HibernateContext): 'added to' | 'other' {
  const name = member.name.replaceAll('$', '\\$');
  const code = [...listClassMethods([owner]), ...listClassMethods([owner], 'constructor')]
    .map((method) => getBodyText(method, sources))
    .filter((body) => body.includes(member.name))
    .join('\n');
  if (code === '') return 'other';
  const isAddedTo = new RegExp(`(?<![\\w.]|[^s]\\.)(this\\.)?${name}\\.(add|put)`).test(code);
  const isCreated = new RegExp(`\\b${name}\\s*(=(?!\\s*${name}\\s*;)|!=)|(Null|Empty)\\((this\\.)?${name}\\)`).test(
    code,
  );
  return isAddedTo && !isCreated && !isSetInConstructor({ owner, member }, sources) ? 'added to' : 'other';
}

/** By an assignment, or by a call of a method that has one. */
function isSetInConstructor({ owner, member }: Field, sources: Sources): boolean {
  const assignment = new RegExp(`\\b${member.name.replaceAll('$', '\\$')}\\s*=(?!=)`);
  const setters = listClassMethods([owner]).filter((method) => assignment.test(getBodyText(method, sources)));
  return listClassMethods([owner], 'constructor')
    .map((constructor) => getBodyText(constructor, sources))
    .some((body) => assignment.test(body) || setters.some((setter) => body.includes(`${setter.member.name}(`)));
}
