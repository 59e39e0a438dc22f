import { locate } from '../model/location';
import { UNKNOWN } from '../model/unknown';
import { compareByLikenessTo, didYouMean, joinWords } from '../model/wording';
import {
  editMember,
  findEntityTarget,
  findForeignProperty,
  findHbmElement,
  isAtLeast,
  isGeneratedId,
  listIdColumns,
  printStringLiteral,
} from '../orms/hibernate/api';
import type { Attribute, EmbeddedAttribute, HibernateEnd, HibernateEntity } from '../orms/hibernate/api';
import { defineRule } from './rule';
import type { DiagnosticMessage, Report } from './rule';
import { createMappingCheck, getName, hibernateRefuses } from './support/hibernate';
import type { Scope } from './support/hibernate';
import { advise, warning } from './support/reports';

type Mismatch = (DiagnosticMessage & Pick<Report, 'fixes'>) | undefined;

const BOXED: Readonly<Partial<Record<string, string>>> = { int: 'Integer', long: 'Long', short: 'Short' };
const ID_CLASSES = /^(Integer|Long|Short|String|UUID)$/;

export const derivedIdMismatch = defineRule({
  id: 'derived-id-mismatch',
  severity: 'error',
  summary: 'An id that comes from an association does not match that association.',
  hibernate: createMappingCheck({
    onEnd(end, scope) {
      const isConcerned =
        (end.mapsId !== undefined || end.isId || end.kind === 'one-to-one') && !end.property.includes('.');
      const target = isConcerned && end.mapsId !== UNKNOWN ? findEntityTarget(end, scope.context) : undefined;
      if (!target) return undefined;
      const check = end.mapsId !== undefined ? checkMapsId : end.isId ? checkIdAssociation : checkSharedGeneratedId;
      const mismatch = check(end, target, scope);
      return mismatch && { ...mismatch, location: end.features.get('MapsId')?.location ?? end.marker };
    },
  }),
  hibernateXml: createMappingCheck({ onEntity: checkForeignGenerator, onEnd: checkHbmEnd }),
});

function setMapsId(end: HibernateEnd, name: string | undefined, scope: Scope): Report['fixes'] {
  const value = name && printStringLiteral(name);
  return () => [
    editMember(`Change to @MapsId${value ? `(${value})` : ''}`, end, scope, (member) =>
      member.set('MapsId', end.features.get('MapsId')?.location, { value }),
    ),
  ];
}

function checkMapsId(end: HibernateEnd, target: HibernateEntity, scope: Scope): Mismatch {
  const { entity, project } = scope;
  const { identifier } = entity;
  if (end.storage === 'inverse') {
    const reason = `${getName(end, scope)} has mappedBy as well as @MapsId. Move @MapsId to the owning side.`;
    if (!isGeneratedId(entity)) return undefined;
    return isAtLeast(project, 6, 2)
      ? warning(`The id is not generated, and saving fails without ${end.property}, because ${reason}`)
      : hibernateRefuses(project, reason);
  }
  if (identifier.kind === 'embedded') return checkEmbeddedIdPart(end, identifier.attribute, target, scope);
  if (identifier.kind !== 'simple') return undefined;
  if (end.mapsId) {
    const reason = `@MapsId takes a name only for a part of an @EmbeddedId. Remove "${end.mapsId}".`;
    const isRefused = end.mapsId !== identifier.attribute.property && isAtLeast(project, 6, 4);
    const diagnostic = isRefused
      ? hibernateRefuses(project, reason)
      : warning(`The id is not copied from ${end.property}, because ${reason}`);
    return { ...diagnostic, fixes: setMapsId(end, undefined, scope) };
  }
  if (target.identifier.kind === 'embedded' && ID_CLASSES.test(getBoxedName(identifier.attribute.type.simpleName))) {
    const type = target.identifier.attribute.type.simpleName;
    return hibernateRefuses(
      project,
      `the id of ${target.name} is composite, so ${entity.name} needs an @EmbeddedId of type ${type} to share it.`,
    );
  }
  return checkIdType(
    identifier.attribute.type.simpleName,
    getName(identifier.attribute, scope),
    target,
    identifier.attribute,
  );
}

function checkEmbeddedIdPart(
  end: HibernateEnd,
  id: EmbeddedAttribute,
  target: HibernateEntity,
  scope: Scope,
): Mismatch {
  const { entity, project } = scope;
  const parts = id.attributes.map(({ property }) => property.slice(id.property.length + 1));
  const part = id.attributes[parts.indexOf(end.mapsId ?? '')];
  if (part) {
    return checkIdType(part.type.simpleName, getName(part, scope), target, part) ?? checkIdIsCreated(id, scope);
  }
  const mayBeWhole = !end.mapsId && (target.identifier.kind !== 'simple' || parts.length < 2);
  if (mayBeWhole || end.mapsId?.includes('.') || end.mapsId === id.property || entity.notes.length > 0)
    return undefined;
  const reason = `@MapsId must name the part of ${id.type.simpleName} that ${end.property} fills: ${joinWords(
    parts.map((name) => `"${name}"`),
    'or',
  )}.`;
  const isRefused = end.mapsId ? isAtLeast(project, 6, 4) : !isAtLeast(project, 6, 2);
  return {
    ...(isRefused
      ? hibernateRefuses(project, reason)
      : { severity: end.mapsId ? 'warning' : 'error', message: `Saving fails, because ${reason}` }),
    fixes: setMapsId(
      end,
      parts.toSorted(compareByLikenessTo(end.mapsId || `${end.property}Id`, (name) => name))[0],
      scope,
    ),
  };
}

/** Before version 7.4, Hibernate fills in the parts of an id but does not create it. */
function checkIdIsCreated(id: EmbeddedAttribute, scope: Scope): Mismatch {
  const { entity, project } = scope;
  const type = id.type.simpleName;
  const isCreated = entity.identifier.kind === 'embedded' && entity.identifier.isCreated;
  if (isAtLeast(project, 7, 4) || isCreated) return undefined;
  return advise(
    `Saving fails while ${getName(id, scope)} is null, because Hibernate only fills in its parts. Initialise it with new ${type}().`,
  );
}

function getBoxedName(simpleName: string): string {
  return BOXED[simpleName] ?? simpleName;
}

function checkIdType(
  type: string,
  holder: string,
  { identifier, name }: HibernateEntity,
  attribute?: Attribute,
): Mismatch {
  if (
    identifier.kind !== 'simple' ||
    [attribute, identifier.attribute].some((each) => each?.kind === 'basic' && each.isConverted)
  )
    return undefined;
  const [own, wanted] = [getBoxedName(type), getBoxedName(identifier.attribute.type.simpleName)];
  // Reflection widens a number into a primitive long.
  const fits = own === wanted || (type === 'long' && /Integer|Short/.test(wanted));
  if (fits || !ID_CLASSES.test(own) || !ID_CLASSES.test(wanted)) return undefined;
  return {
    severity: 'error',
    message: `Saving fails, because the ${wanted} id of ${name} is copied into ${holder}, which is of type ${type}. Make it ${wanted}.`,
  };
}

function checkIdAssociation(end: HibernateEnd, target: HibernateEntity, scope: Scope): Mismatch {
  const { entity, project } = scope;
  const { identifier } = entity;
  if (identifier.kind !== 'composite') return undefined;
  if (!identifier.idClass) {
    return !isAtLeast(project, 6) && entity.isSerializable === false
      ? hibernateRefuses(
          project,
          `with an association in its id, ${entity.name} is its own id class. Let it implement Serializable.`,
        )
      : undefined;
  }
  const { idClass, idClassFields: fields } = identifier;
  // When the association is the whole id, the id class is that of its target.
  if (!fields || identifier.attributes.length < 2 || entity.access !== 'field') return undefined;
  const field = fields.find(({ name }) => name === end.property);
  if (field) return checkIdType(field.typeName, `${idClass.simpleName}.${field.name}`, target);
  const stray = fields.find(
    ({ name, isAnnotated }) => !isAnnotated && !entity.attributes.some(({ property }) => property === name),
  );
  return stray && entity.notes.length === 0
    ? hibernateRefuses(
        project,
        `${idClass.simpleName}.${stray.name} matches no property of ${entity.name}. An id class names its field after the association: "${end.property}".`,
      )
    : undefined;
}

/** A one-to-one on the primary key copies nothing, so two generators make ids that match by chance alone. */
function checkSharedGeneratedId(
  end: HibernateEnd,
  target: HibernateEntity,
  scope: Scope,
  advice = 'Use @MapsId, or a @JoinColumn of its own.',
): Mismatch {
  const { entity, context } = scope;
  const [column, ...others] = end.key.columns;
  const mayShare =
    end.storage === 'primary-key' || (end.storage === 'own-key' && column && !column.referenced && others.length === 0);
  if (
    !mayShare ||
    !isGeneratedId(entity) ||
    !isGeneratedId(target) ||
    target.ends.some((other) => other.mapsId !== undefined)
  )
    return undefined;
  if (entity.ends.some((other) => other.mapsId !== undefined)) return undefined;
  if (end.storage === 'own-key' && listIdColumns(entity, context)[0]?.logicalName !== column?.name) return undefined;
  return warning(
    `${getName(end, scope)} is found by equal ids, but ${entity.name} and ${target.name} each generate their own, so it loads the wrong row or none. ${advice}`,
  );
}

function checkHbmEnd(end: HibernateEnd, scope: Scope): Report | undefined {
  const { identifier } = scope.entity;
  const isOneToOne = findHbmElement(end, scope.sources)?.name === 'one-to-one';
  const target = isOneToOne ? findEntityTarget(end, scope.context) : undefined;
  if (!target || identifier.kind !== 'simple') return undefined;
  const { attribute } = identifier;
  const mismatch =
    end.mapsId === undefined
      ? checkSharedGeneratedId(end, target, scope, 'Give one of them a foreign generator, or use a <many-to-one>.')
      : checkIdType(attribute.type.simpleName, getName(attribute, scope), target, attribute);
  return mismatch && { ...mismatch, location: end.marker };
}

function checkForeignGenerator({ entity, sources }: Scope): Report | undefined {
  const parameter = findForeignProperty(entity, sources);
  const choices = entity.ends.flatMap(({ property, collection }) => (collection ? [] : property));
  if (!parameter || entity.notes.length > 0 || parameter.text.includes('.') || choices.includes(parameter.text))
    return undefined;
  return {
    severity: 'error',
    message: `Saving fails, because the id is taken from "${parameter.text}", which is no to-one association of ${entity.name}.${didYouMean(parameter.text, choices)}`,
    location: locate(parameter.file, parameter.textSpan ?? parameter.startTag),
  };
}
