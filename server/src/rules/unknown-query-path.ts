import pluralize from 'pluralize';
import { replace } from '../model/edit';
import type { Fix } from '../model/edit';
import { uniqueBy } from '../model/lists';
import { containsOffset } from '../model/location';
import type { FilePath, Location } from '../model/location';
import { listNameChoices } from '../model/query-names';
import type { NameChoice } from '../model/query-names';
import type { QueryName } from '../model/query-site';
import { findClosest, joinWords } from '../model/wording';
import { getLineStart } from '../languages/editing/lines';
import { capitalize } from '../languages/editing/names';
import { defineRule } from './rule';
import type { Report, RuleContext } from './rule';
import { joinEdits } from './support/reports';

/** A longer list of associations would bury the message. */
const MAX_LISTED = 5;

export const unknownQueryPath = defineRule({
  id: 'unknown-query-path',
  severity: 'error',
  summary: 'A query names a property or an entity that does not exist.',
  all: {
    checkCode(file, context) {
      const refused = context.queriesIn(file).names.filter(({ refusal }) => refusal);
      return refused.flatMap((name) => {
        const [first, ...repeats] = refused.filter((other) => isRepeatedInLine(name, other, context));
        return (first === name && reportName(name, repeats, file, context)) || [];
      });
    },
  },
});

/** As in `post.ownerId = :id OR post.ownerId IS NULL`. */
function isRepeatedInLine(name: QueryName, other: QueryName, { sources }: RuleContext): boolean {
  const { file, start } = name.location;
  if (other.name !== name.name || other.owner !== name.owner || other.location.file !== file) return false;
  const text = sources.text(file) ?? '';
  return other.prefix === name.prefix && getLineStart(text, start) === getLineStart(text, other.location.start);
}

function reportName(
  name: QueryName,
  repeats: readonly QueryName[],
  file: FilePath,
  context: RuleContext,
): Report | undefined {
  const { refusal, location, expects, prefix = '' } = name;
  if (!refusal) return undefined;
  const owner = name.owner && context.entity(name.owner);
  const choices = expects === 'entity' ? listEntityNames(context) : listNameChoices(name, context);
  const isDeclared = owner?.fields.some((field) => field.name === prefix + name.name);
  const meant = isDeclared ? undefined : guessMeantName(name.name, choices);
  const cause = !owner
    ? `There is no entity "${name.name}"`
    : isDeclared
      ? `${owner.name}.${prefix}${name.name} is no ${expects === 'association' ? expects : 'column'}`
      : `${owner.name} has no ${expects} "${prefix}${name.name}"`;
  return {
    location,
    severity: refusal.isSilent ? 'warning' : 'error',
    preventsStart: refusal.preventsStart,
    message: `${cause}, so ${refusal.effect}. ${meant ? `Did you mean "${meant}"?` : describeChoices(choices)}`,
    subject: owner && { entity: owner.name, property: prefix + (meant ?? name.name) },
    related: [
      ...(location.file === file
        ? []
        : [{ location: { file, start: 0, end: 0 }, message: 'The query is in this file.' }]),
      ...(owner ? [{ location: owner.location, message: `${owner.name} is mapped here.` }] : []),
    ],
    fixes: () => {
      const names = uniqueBy([name, ...repeats], (each) => each.location.start);
      return meant ? [joinEdits(names.map((each) => createCorrection(each, meant, context)))] : [];
    },
  };
}

function listEntityNames(context: RuleContext): NameChoice[] {
  return context.listEntities().flatMap(({ name, role }) => (role === 'entity' ? { name } : []));
}

/** A typo, or else the one association that is called after its target's class. */
function guessMeantName(written: string, choices: readonly NameChoice[]): string | undefined {
  const others = choices.filter(({ name }) => name !== written);
  const className = pluralize.singular(written).toLowerCase();
  const [byTarget, rival] = others.filter(({ end }) => end?.target.name.toLowerCase() === className);
  const names = others.map(({ name }) => name);
  return findClosest(written, names) ?? (rival ? undefined : byTarget?.name);
}

function describeChoices(choices: readonly NameChoice[]): string {
  const associations = choices.flatMap(({ name, end }) => (end ? name : []));
  const isListed = associations.length > 0 && associations.length === choices.length && choices.length <= MAX_LISTED;
  return isListed ? `Name ${joinWords(associations, 'or')} instead.` : 'Correct the name, or remove it.';
}

function createCorrection(name: QueryName, meant: string, context: RuleContext): Fix | undefined {
  const { location, isCapitalized, isShorthand, obstacle } = name;
  const written = context.sources.text(location.file)?.slice(location.start, location.end);
  const format = isCapitalized ? capitalize : (text: string): string => text;
  // A constant's use stands for the name, and must not be overwritten with it.
  if (obstacle || written !== format(name.name)) return undefined;
  const places = isCapitalized ? listPlacesInCalls(location, context) : [];
  const text = isShorthand ? `${meant}: ${written}` : format(meant);
  return {
    title: `Change "${written}" to "${format(meant)}"${places.length > 0 ? ', here and where the method is called' : ''}`,
    edits: [location, ...places].map((place) => replace(place.file, place, text)),
  };
}

/** The same part of a repository method's name in each call of that method. */
function listPlacesInCalls(part: Location, context: RuleContext): Location[] {
  return context
    .listQueryFiles()
    .flatMap((file) => context.queriesIn(file).sites)
    .flatMap(({ declaration, location }) => {
      if (declaration?.file !== part.file || !containsOffset(declaration, part.start)) return [];
      const shift = location.start - declaration.start;
      return { file: location.file, start: part.start + shift, end: part.end + shift };
    });
}
