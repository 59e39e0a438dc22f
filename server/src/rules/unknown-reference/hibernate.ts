import { formatTableName, unquoteName } from '../../model/table';
import { UNKNOWN } from '../../model/unknown';
import { didYouMean } from '../../model/wording';
import {
  findAttribute,
  findEntityTarget,
  flattenAttributes,
  getTableName,
  hasKnownColumns,
  isAtLeast,
  isSameName,
  listAttributeColumns,
  listSubclasses,
  toPhysicalName,
  replaceText,
} from '../../orms/hibernate/api';
import type { EmbeddedAttribute, HibernateEnd, HibernateEntity } from '../../orms/hibernate/api';
import type { Report } from '../rule';
import { referToAttribute, createMappingCheck, hibernateRefuses } from '../support/hibernate';
import type { Scope } from '../support/hibernate';
import { warning } from '../support/reports';
import { offerCorrection } from './correction';
import { checkCascade, checkMember, checkPropertyReference } from './hibernate-xml';

const SORT_KEY = /^\s*([A-Za-z_]\w*)(?:\.[\w.]+)?(?:\s+(?:asc|desc))?(?:\s+nulls\s+\w+)?\s*$/i;

export const hibernate = createMappingCheck({
  onEntity(scope) {
    const isComplete = scope.entity.notes.length === 0;
    const onClass = isComplete ? [...checkGraphNodes(scope), ...checkOverrides(undefined, scope)] : [];
    return [...onClass, ...checkConstraints(scope)];
  },
  onAttribute(attribute, scope) {
    const isComplete = attribute.kind === 'embedded' && scope.entity.notes.length === 0;
    return checkMember(attribute, scope) ?? (isComplete ? checkOverrides(attribute, scope) : undefined);
  },
  onEnd(end, scope) {
    const { orderBy, mapKey } = end.collection ?? {};
    const target = orderBy || mapKey?.kind === 'property' ? findEntityTarget(end, scope.context) : undefined;
    if (!target || target.notes.length > 0) return checkPropertyReference(end, scope) ?? checkCascade(end, scope);
    return [checkOrderBy(end, target, scope), checkMapKey(end, target, scope)].filter((each) => !!each);
  },
});

function listProperties({ attributes }: HibernateEntity): string[] {
  return flattenAttributes(attributes).map(({ property }) => property);
}

function checkMapKey({ collection }: HibernateEnd, target: HibernateEntity, scope: Scope): Report | undefined {
  const key = collection?.mapKey;
  if (key?.kind !== 'property' || !key.name || key.name === UNKNOWN || key.name === 'id' || key.name.includes('.'))
    return undefined;
  const choices = listProperties(target);
  if (choices.includes(key.name)) return undefined;
  return {
    ...hibernateRefuses(
      scope.project,
      `@MapKey names a property, and ${target.name} has none called "${key.name}".${didYouMean(key.name, choices)}`,
    ),
    ...offerCorrection(key.name, key.location, choices, scope),
  };
}

/** Hibernate treats a name that is not a property as a column, and puts it in the SQL. */
function checkOrderBy(end: HibernateEnd, target: HibernateEntity, scope: Scope): Report | undefined {
  const { context, project } = scope;
  const text = end.collection?.orderBy ?? '';
  const choices = listProperties(target);
  const names = text.split(',').map((item) => SORT_KEY.exec(item)?.[1]);
  const unknownNames = names.flatMap((name) =>
    name && !/^(id|asc|desc)$/i.test(name) && !choices.includes(name) ? name : [],
  );
  if (text === UNKNOWN || text.includes('(') || unknownNames.length === 0 || !hasKnownColumns(target, context))
    return undefined;

  const link = context.orm.deriveLink(end, context);
  const known = [
    ...(link.kind === 'join-table'
      ? [...link.ownColumns, ...link.targetColumns]
      : link.kind === 'foreign-key'
        ? link.columns
        : []),
    ...[target, ...listSubclasses(target, context)].flatMap((each) => [
      ...listProperties(each).map((path) => path.replace(/^.*\./, '')),
      ...listAttributeColumns(each, context).map(({ name }) => name),
    ]),
  ];
  const name = unknownNames.find((unknownName) => !known.some((each) => isSameName(unquoteName(each), unknownName)));
  const location = end.collection?.orderByLocation;
  if (!name || !location) return undefined;
  const start = location.start + text.indexOf(name);
  const isLiteral = scope.sources.text(location.file)?.startsWith(name, start);
  return {
    severity: project.generatesSchema ? 'error' : 'warning',
    message: `Loading ${end.property} fails, because ${target.name} maps no property or column "${name}" to order by.${didYouMean(name, choices)}`,
    ...offerCorrection(name, isLiteral ? { ...location, start, end: start + name.length } : location, choices, scope),
  };
}

function checkGraphNodes(scope: Scope): Report[] {
  const { entity, project } = scope;
  const choices = listProperties(entity);
  return entity.graphNodes.flatMap(({ name, location }) => {
    if (name === UNKNOWN || name.includes('.') || choices.includes(name)) return [];
    return {
      ...hibernateRefuses(
        project,
        `the entity graph names "${name}", which is no persistent property of ${entity.name}.${didYouMean(name, choices)}`,
      ),
      ...offerCorrection(name, location, choices, scope),
    };
  });
}

function checkOverrides(embedding: EmbeddedAttribute | undefined, scope: Scope): Report[] {
  const { entity, project } = scope;
  const prefix = embedding ? `${embedding.property}.` : '';
  const choices = entity.ends.flatMap(({ property }) =>
    property.startsWith(prefix) ? property.slice(prefix.length) : [],
  );
  return (embedding ?? entity).overriddenAssociations.flatMap(({ name, location }) => {
    if (name === UNKNOWN) return [];
    const place = offerCorrection(name, location, choices, scope);
    const found = findAttribute(prefix + name, entity);
    if (!found)
      return {
        ...warning(
          `Hibernate ignores this override, because there is no association "${name}".${didYouMean(name, choices)}`,
        ),
        ...place,
      };
    if (found.definedBy === entity.id || !isAtLeast(project, 6, 5)) return [];
    const reason = `an entity above ${entity.name} maps ${name}, and only what a mapped superclass or an embeddable maps can be overridden.`;
    return { ...hibernateRefuses(project, reason), location: place.location };
  });
}

/** A constraint lists columns, and an association's column is not named like the property. */
function checkConstraints(scope: Scope): Report[] {
  const { entity, project, context } = scope;
  const { table } = entity;
  const listed = table ? [...table.uniques, ...table.indexes].flatMap(({ columns }) => columns) : [];
  const listedEnds = entity.ends.filter(({ property, storage }) => storage === 'own-key' && listed.includes(property));
  if (!table || listedEnds.length === 0 || !hasKnownColumns(entity, context)) return [];
  const columns = listAttributeColumns(entity, context);
  return listedEnds.flatMap((end) => {
    const own = columns.find(({ attribute }) => attribute === end);
    if (
      !own ||
      columns.some(({ name }) => isSameName(unquoteName(name), unquoteName(toPhysicalName(end.property, project))))
    )
      return [];
    const reason = `@Table lists "${end.property}", but ${formatTableName(getTableName(entity, context))} has no such column. Write "${unquoteName(own.logicalName)}".`;
    const start =
      (scope.sources.text(table.location.file) ?? '').indexOf(`"${end.property}"`, table.location.start) + 1;
    const isFound = start > 0 && start < table.location.end;
    const location = isFound ? { ...table.location, start, end: start + end.property.length } : table.location;
    return {
      ...referToAttribute(end, scope),
      ...(isAtLeast(project, 6, 3)
        ? {
            severity: project.generatesSchema ? 'warning' : 'info',
            isAdvice: !project.generatesSchema,
            message: `The generated schema does not run: ${reason}`,
          }
        : hibernateRefuses(project, reason)),
      location,
      fixes: () => [replaceText(location, unquoteName(own.logicalName), scope.sources)],
    };
  });
}
