import { findOtherEnd, getLabel } from '../../model/association';
import type { Fix } from '../../model/edit';
import { getEntityFile } from '../../model/entity';
import type { AssociationEnd, EndOf, Entity, WrittenOption } from '../../model/entity';
import type { RelatedLocation, Severity } from '../../model/finding';
import { uniqueBy } from '../../model/lists';
import type { MappingChange } from '../../model/mapping-change';
import { getParsedFile } from '../../orms/orm';
import type { DiagnosticMessage, Report, RuleContext } from '../rule';
import { rankOwnerChoices } from './owner-choice';

/**
 * One ORM's message for a pattern that a rule finds in the same way in every ORM. `Details` is what else the rule found.
 * It returns undefined when the pattern is harmless in this ORM, or when that cannot be known.
 */
export type Describe<E extends Entity, Details extends unknown[] = []> = (
  ...args: [end: EndOf<E>, ...details: Details, context: RuleContext<E>]
) => DiagnosticMessage | undefined;

export function createMessage(severity: Severity, ...sentences: string[]): DiagnosticMessage {
  return { severity, message: sentences.join(' ') };
}

export function warning(...sentences: string[]): DiagnosticMessage {
  return createMessage('warning', ...sentences);
}

export function info(...sentences: string[]): DiagnosticMessage {
  return createMessage('info', ...sentences);
}

/** What would go wrong if some code did something, or a harmless slip. */
export function advise(...sentences: string[]): DiagnosticMessage {
  return { ...info(...sentences), isAdvice: true };
}

/** An error that keeps the ORM from starting. */
export function startupError(...sentences: string[]): DiagnosticMessage {
  return { ...createMessage('error', ...sentences), preventsStart: true };
}

/** A fix for each change that applies, in the syntax of the context's ORM. */
export function createFixes(
  context: RuleContext,
  changes: readonly (MappingChange | false | undefined)[],
): (Fix | undefined)[] {
  const choices = changes.flatMap((change) => {
    const fix = change && context.orm.createFix(change, context);
    return fix ? { change, fix } : [];
  });
  return rankOwnerChoices(choices, context);
}

/** One fix that makes all these changes. Undefined when one of them cannot be made. */
export function combineFixes(...fixes: readonly (Fix | undefined)[]): Fix | undefined {
  if (!fixes.every((fix) => fix !== undefined)) return undefined;
  const titles = fixes.map(({ title }, index) =>
    index === 0 ? title : title.replace(/^./, (first) => first.toLowerCase()),
  );
  const all = fixes.flatMap(({ edits }) => edits);
  // Each of the fixes may add the same import.
  return { title: titles.join(', and '), edits: uniqueBy(all, (edit) => JSON.stringify(edit)) };
}

/** One change in several places, under the first title. Undefined when it cannot be made in one of them. */
export function joinEdits(fixes: readonly (Fix | undefined)[]): Fix | undefined {
  const joined = combineFixes(...fixes);
  return joined && fixes[0] && { ...joined, title: fixes[0].title };
}

/** One report for reports that have one cause. The others become its related locations. */
export function mergeRepeats(reports: readonly Report[], message: string): Report[] {
  const [first, ...repeats] = uniqueBy(reports, ({ location }) => `${location.file} ${location.start}`);
  if (!first) return [];
  return [{ ...first, related: [...(first.related ?? []), ...repeats.map(({ location }) => ({ location, message }))] }];
}

export function relateOtherSides(
  ends: readonly (AssociationEnd | undefined)[],
  context: RuleContext,
): RelatedLocation[] {
  return ends.flatMap((end) =>
    end ? { location: end.location, message: `The other side: ${getLabel(end, context)}` } : [],
  );
}

/** Whether all of the entity was read, so that a property which was not found does not exist. */
export function isFullyKnown(entity: Entity, context: RuleContext): boolean {
  const parsed = getParsedFile(getEntityFile(entity.id), context.orm, context.sources);
  return entity.notes.length === 0 && parsed?.hasSyntaxErrors === false;
}

/** For an option that has no effect where it is written. */
export function reportMisplacedOption<E extends Entity>(
  end: EndOf<E>,
  option: WrittenOption,
  describe: Describe<E, [option: WrittenOption, other: EndOf<E> | undefined]>,
  context: RuleContext<E>,
): Report[] {
  const other = findOtherEnd(end, context);
  const message = describe(end, option, other, context);
  if (!message) return [];
  const fixes: Report['fixes'] = () =>
    createFixes(context, [
      { kind: 'correct-option', end, option },
      other && { kind: 'move-option', end, option, to: other },
      { kind: 'remove-option', end, option },
    ]);
  return [{ ...message, location: option.location, related: relateOtherSides([other], context), fixes }];
}
