import { findOtherEnd, getEntity, isCollection } from '../../model/association';
import type { WrittenOption } from '../../model/entity';
import type { FilePath } from '../../model/location';
import { UNKNOWN } from '../../model/unknown';
import { holdsKey, isRequired, resolveStorage } from '../../orms/typeorm/api';
import type { TypeOrmEnd } from '../../orms/typeorm/api';
import type { DiagnosticMessage, Report } from '../rule';
import { advise, createMessage, reportMisplacedOption, warning } from '../support/reports';
import { RelationNames } from '../support/typeorm';
import type { TypeOrmContext } from '../support/typeorm';
import { referToSlot } from '../support/typescript-code';
import { listTypeOrmRemovals } from '../support/typescript-removals';
import { isNeverDeleted, mayCascadeInMigration } from '../support/typescript-search';

const KEY_OPTIONS = ['onDelete', 'onUpdate', 'nullable', 'deferrable', 'createForeignKeyConstraints'];

export function listIgnoredOptions(end: TypeOrmEnd, context: TypeOrmContext): WrittenOption[] {
  if (end.owning === UNKNOWN) return [];
  const names = end.kind === 'many-to-many' ? ['nullable'] : end.owning ? [] : [...KEY_OPTIONS];
  if (end.kind !== 'many-to-one') names.push('orphanedRowAction');
  const { release, isVersionAssumed } = getEntity(end, context).project;
  if (release.ignoresPrimaryRelations && !isVersionAssumed) names.push('primary');
  if (holdsKey(end) && end.nullable === end.isDeclaredRequired) names.push('nullable');
  return names.flatMap((name) => end.options[name] ?? []);
}

export function describeOption(
  end: TypeOrmEnd,
  { name }: WrittenOption,
  context: TypeOrmContext,
): DiagnosticMessage | undefined {
  const words = new RelationNames(end, context);
  const { label } = words;
  const ignores = `TypeORM ignores ${name} on ${label}`;
  if (name === 'primary') return warning(`${ignores} since 0.3.`, 'Declare its key with @PrimaryColumn.');
  if (name === 'nullable') return describeNullable(words, ignores);
  const owner = end.owning === false ? findOtherEnd(end, context) : undefined;
  if (name === 'orphanedRowAction' && end.kind !== 'one-to-many') {
    const severity = end.orphanedRowAction === 'nullify' || end.kind === 'many-to-many' ? 'hint' : 'warning';
    const problem = `${ignores}: only a ${words.kind('many-to-one')} has it.`;
    return { ...createMessage(severity, problem, 'Remove it, and delete unlinked rows in code.'), isAdvice: true };
  }
  if (!owner || owner.owning !== true) return undefined;
  const [wanted, inForce] = [getSetting(end, name, context), getSetting(owner, name, context)];
  const ownerLabel = words.of(owner).label;
  if (wanted === UNKNOWN || inForce === UNKNOWN) return undefined;
  if (wanted === inForce) return createMessage('hint', `${ignores}; ${ownerLabel} decides, and agrees.`, 'Remove it.');
  const isMigrated = name === 'onDelete' && wanted === 'cascade' && !getEntity(end, context).project.synchronizes;
  if (isMigrated && mayCascadeInMigration(owner, context))
    return advise(`${ignores}; only a migration can give ${words.key} that rule.`, `Move it to ${ownerLabel}.`);
  const effects: Record<string, string> = {
    onDelete: `${words.key} stays on delete ${inForce}`,
    orphanedRowAction: `a row that is taken out of it gets '${inForce}', not '${wanted}'`,
  };
  const isRelied = name in effects && wanted !== 'no action' && wanted !== 'restrict' && !owner.options[name];
  const problem = `${ignores}, so ${effects[name] ?? `${words.key} does not get it`}.`;
  const message = (isRelied ? warning : advise)(problem, `Move it to ${ownerLabel}.`);
  // These do harm only where code takes a row out, or deletes the parent.
  const isHarmless =
    name === 'orphanedRowAction' || (name === 'onDelete' && isNeverDeleted(getEntity(end, context), context));
  return isHarmless ? { ...message, isAdvice: true } : message;
}

/** Code that takes a row out, and relies on an `orphanedRowAction` that is ignored. */
export function checkCode(file: FilePath, context: TypeOrmContext): Report[] {
  return listTypeOrmRemovals(file, context).flatMap((removal) => {
    const { end, site } = removal;
    const option = end.kind === 'many-to-one' ? undefined : end.options.orphanedRowAction;
    return (option ? reportMisplacedOption(end, option, () => describeOption(end, option, context), context) : [])
      .filter(({ severity }) => severity === 'warning')
      .map((report) => ({ ...report, ...referToSlot(removal, context), location: site.location, isAdvice: false }));
  });
}

function getSetting(end: TypeOrmEnd, name: string, context: TypeOrmContext): string {
  if (name === 'onDelete' || name === 'onUpdate') return end[name] ?? 'no action';
  if (name === 'orphanedRowAction') {
    const isDeletedAnyway =
      end.nullable === false && holdsKey(end) && getEntity(end, context).project.release.deletesRequiredOrphans;
    return end.orphanedRowAction === 'nullify' && isDeletedAnyway ? 'delete' : end.orphanedRowAction;
  }
  return `${name === 'deferrable' ? name in end.options : end.hasConstraint}`;
}

function describeNullable(words: RelationNames, ignores: string): DiagnosticMessage | undefined {
  const { end, context } = words;
  if (isCollection(end)) return createMessage('hint', `${ignores}, because a collection has no column.`, 'Remove it.');
  if (!holdsKey(end)) {
    if (!end.isDeclaredRequired) return undefined;
    return advise(`${ignores}, because the key is in the other table.`, `Remove it, or move ${words.join} here.`);
  }
  const storage = resolveStorage(end, context);
  if (storage.kind !== 'key' || isRequired(storage) === end.isDeclaredRequired) return undefined;
  const effect = end.isDeclaredRequired ? 'accepts NULL' : 'is NOT NULL';
  const problem = `${ignores}: ${words.key} has a column of its own, which ${effect}.`;
  // The stricter column lets no bad row in.
  return { ...warning(problem, 'Make the two agree.'), isAdvice: !end.isDeclaredRequired };
}
