import { isDeepStrictEqual } from 'node:util';
import { getEntity, getLabel } from '../../model/association';
import type { RelatedLocation } from '../../model/finding';
import { formatColumns, formatTableName } from '../../model/table';
import type { Sources } from '../../languages/sources';
import {
  flattenAttributes,
  hasRows,
  isAtLeast,
  isHibernate,
  findElementType,
  findCollectionShape,
} from '../../orms/hibernate/api';
import type { Attribute, HibernateEnd, HibernateEntity, HibernateProject, JvmType } from '../../orms/hibernate/api';
import type { Check, DiagnosticMessage, Report, RuleContext } from '../rule';
import { warning } from './reports';

export type HibernateContext = RuleContext<HibernateEntity>;

/** The entity that is being checked, with what every check needs. */
export interface Scope {
  readonly entity: HibernateEntity;
  readonly project: HibernateProject;
  readonly context: HibernateContext;
  readonly sources: Sources;
}

type CheckResult = Report | readonly Report[] | undefined;

interface ProviderOption {
  /** Set when the mistake follows from the JPA specification, so that it holds under any provider. */
  readonly isSpecified?: true;
}

interface MappingCheck extends ProviderOption {
  onEntity?(scope: Scope): CheckResult;
  /** Not called for an attribute that a superentity defines, because that entity is checked itself. */
  onAttribute?(attribute: Attribute, scope: Scope): CheckResult;
  onEnd?(end: HibernateEnd, scope: Scope): CheckResult;
}

function isCheckable({ isUncertain, project }: HibernateEntity, { isSpecified }: ProviderOption): boolean {
  return !isUncertain && (isSpecified || isHibernate(project));
}

/** Leaves out the ends of entities whose mapping is uncertain, or whose provider is not Hibernate. */
export function skipUncertain(
  { checkEnd }: Check<HibernateEntity>,
  options: ProviderOption = {},
): Check<HibernateEntity> {
  return {
    checkEnd: (end, context) =>
      checkEnd && isCheckable(getEntity(end, context), options) ? checkEnd(end, context) : [],
  };
}

/**
 * Checks each entity that has rows, and leaves out the same ones as `skipUncertain`. While the project's version is
 * assumed, an error that some other version does not have becomes a warning.
 */
export function createMappingCheck({ onEntity, onAttribute, onEnd, ...options }: MappingCheck): Check<HibernateEntity> {
  const check = (scope: Scope): Report[] => [
    ...toList(onEntity?.(scope)),
    ...(onAttribute ? checkEach(flattenAttributes(scope.entity.attributes), onAttribute, scope) : []),
    ...(onEnd ? checkEach(scope.entity.ends, onEnd, scope) : []),
  ];
  return {
    checkEntity(entity, context, rule) {
      if (!hasRows(entity) || !isCheckable(entity, options)) return [];
      const { project } = entity;
      const scope = { entity, project, context, sources: context.sources };
      const reports = check(scope);
      const isError = ({ severity = rule.severity }: Report): boolean => severity === 'error';
      if (!reports.some(isError)) return reports;
      const errorsByRelease = listPlausibleProjects(project).map((other) =>
        check({ ...scope, project: other }).filter(isError),
      );
      const holdsForEveryRelease = ({ location }: Report): boolean =>
        errorsByRelease.every((errors) => errors.some((error) => isDeepStrictEqual(error.location, location)));
      return reports.map((report) =>
        isError(report) && !holdsForEveryRelease(report) ? softenIfAssumed(project, report) : report,
      );
    },
  };
}

/** For a check of code that asks a check of the mapping. Undefined where that would be left out. */
export function findScope(end: HibernateEnd, context: HibernateContext): Scope | undefined {
  const entity = getEntity(end, context);
  return isCheckable(entity, {}) ? { entity, project: entity.project, context, sources: context.sources } : undefined;
}

function toList(result: CheckResult): readonly Report[] {
  if (!result) return [];
  return 'message' in result ? [result] : result;
}

function checkEach<A extends Attribute>(
  attributes: readonly A[],
  check: (attribute: A, scope: Scope) => CheckResult,
  scope: Scope,
): Report[] {
  const reports: Report[] = [];
  for (const attribute of attributes) {
    if (attribute.definedBy !== scope.entity.id) continue;
    for (const report of toList(check(attribute, scope)))
      reports.push({ ...referToAttribute(attribute, scope), ...report });
  }
  return reports;
}

const NEWEST_MINOR = { 5: 6, 6: 6, 7: 4 } as const;

/** A copy of the project for each release that it might use. Empty when its version is known. */
function listPlausibleProjects(project: HibernateProject): HibernateProject[] {
  if (!isVersionAssumed(project)) return [];
  const majors = project.release[0] === 5 ? ([5] as const) : ([6, 7] as const);
  return majors.flatMap((major) =>
    Array.from({ length: NEWEST_MINOR[major] + 1 }, (_, minor) => ({ ...project, release: [major, minor] as const })),
  );
}

/** Turns an error that only some releases have into a warning, if the project's version is assumed. */
export function softenIfAssumed<M extends DiagnosticMessage>(project: HibernateProject, diagnostic: M): M {
  if (!isVersionAssumed(project)) return diagnostic;
  return {
    ...diagnostic,
    severity: 'warning',
    preventsStart: false,
    message: `If this is ${project.version.label}, as assumed: ${diagnostic.message} Some other versions accept it; set versions.hibernate in relation-lens.json.`,
  };
}

function isVersionAssumed({ version }: HibernateProject): boolean {
  return version.source === undefined;
}

/** `reason` follows a colon, and ends with what to do. */
export function hibernateRefuses(project: HibernateProject, reason: string): DiagnosticMessage {
  const outcome = isHibernate(project) ? 'Hibernate refuses to start' : 'The JPA specification forbids this';
  return { severity: 'error', message: `${outcome}: ${reason}`, preventsStart: isHibernate(project) };
}

/** "comment.post_id", or "the join table post_tags". */
export function getLinkLabel(end: HibernateEnd, context: HibernateContext): string {
  const link = context.orm.deriveLink(end, context);
  if (link.kind === 'foreign-key') return formatColumns(link.table, link.columns);
  if (link.kind === 'join-table') return `the join table ${formatTableName(link.table)}`;
  return end.storage === 'join-table' ? 'a join table' : 'a key column';
}

export function referToAttribute(
  { property }: Pick<Attribute, 'property'>,
  { entity }: Scope,
): Pick<Report, 'subject'> {
  return { subject: { entity: entity.name, property } };
}

export function getName({ property }: Pick<Attribute, 'property'>, { entity }: Scope): string {
  return `${entity.name}.${property}`;
}

export function relateMappedEnd(end: HibernateEnd, { context }: Scope): RelatedLocation[] {
  return [{ location: end.location, message: `${getLabel(end, context)} is mapped here.` }];
}

const TYPE_ANNOTATIONS = ['Convert', 'Lob', 'JdbcTypeCode', 'Formula', 'Array'];

/** The entity in a property that Hibernate takes for a plain value, or in its elements. */
export function findEntityInValue(attribute: Attribute): JvmType | undefined {
  if (attribute.kind !== 'basic') return undefined;
  const held = findCollectionShape(attribute.type) ? findElementType(attribute.type) : attribute.type;
  if (!held?.source?.isEntity || attribute.hasCustomType) return undefined;
  return TYPE_ANNOTATIONS.some((name) => attribute.features.has(name)) ? undefined : held;
}

/** What Hibernate does with an entity that is mapped as a plain value. `explanation` is whole sentences, ending with what to do. */
export function describeEntityValue(
  attribute: Attribute,
  held: JvmType,
  explanation: string,
  scope: Scope,
): DiagnosticMessage {
  const { project } = scope;
  const name = getName(attribute, scope);
  const isRefused =
    (findCollectionShape(attribute.type) && !isAtLeast(project, 6, 6)) ||
    (attribute.kind === 'basic' && attribute.isSerializable === false);
  return isRefused
    ? hibernateRefuses(project, `it finds no column type for ${name}. ${explanation}`)
    : warning(`Hibernate stores ${name} as serialized bytes, with no key to ${held.simpleName}. ${explanation}`);
}
