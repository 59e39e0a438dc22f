import { isSameEnd } from '../../model/association';
import { replace } from '../../model/edit';
import type { TextEdit } from '../../model/edit';
import { uniqueBy } from '../../model/lists';
import { isSamePlace } from '../../model/location';
import type { Location } from '../../model/location';
import { capitalize, isWellFormedName } from '../../languages/editing/names';
import { findLanguage } from '../../orms/orm';
import type { Workspace } from '../../workspace/workspace';
import { findQueryNameAt } from '../queries/query-names';
import { listEndsDeclaredIn, isAt, isQuoted, findPropertyAt, getTextAt } from './cursor';
import type { Cursor } from './cursor';
import { listMentions, listProperties } from './mentions';
import type { Mention } from './mentions';
import { findMentionsOf, findNamesakes, listPropertyMentions } from './property-mentions';
import { describeAccessorClash, listAccessors } from './uses/java-accessors';
import { SYNTAXES } from './uses/syntaxes';
import type { MemberName, RenameSubject } from './uses/uses';

function getLastPart(location: Location, name: string): Location {
  return { ...location, start: location.end - name.length };
}

function findLastName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

/** The association under the cursor, or a column that some mapping names. */
export function findRenameSubject(workspace: Workspace, cursor: Cursor): RenameSubject | undefined {
  const found = findPropertyAt(workspace, cursor);
  const context =
    found?.context ?? findQueryNameAt(workspace, cursor)?.context ?? workspace.entitiesIn(cursor.file)[0]?.context;
  if (!context || found?.mention?.form === 'column') return undefined;

  const all = listPropertyMentions(workspace, context);
  const named = all.find(({ location, obstacle, isShorthand }) => !obstacle && !isShorthand && isAt(location, cursor));
  const declared = named ?? all.find(({ property }) => isAt(property.location, cursor));
  const views = named
    ? findPropertyAt(workspace, { file: named.property.location.file, offset: named.property.location.start })?.views
    : found?.views;
  const property = views?.[0] ?? declared?.property;
  if (!property) return undefined;
  const name = findLastName(property.name);
  const isWrittenOut = (place: Location): boolean => getTextAt(place, workspace.sources) === name;
  const members = isWrittenOut(property.location)
    ? [{ location: property.location, prefix: '' }]
    : listAccessors(property.location, name, workspace.sources);
  const mention = named?.location ?? (found?.mention && getLastPart(found.mention.location, name));
  const origin = mention ?? property.location;
  // A constant or a column writes the name differently, so no rename is offered there.
  if (members.length === 0 || (mention && !isWrittenOut(mention)) || cursor.offset < origin.start) return undefined;
  const mentions = listMentions(views ?? [property], context);
  const optionMentions = findMentionsOf(property, all, context);
  const isMapped = views?.[0].end || mentions.length + optionMentions.length > 0;
  return isMapped ? { property, name, members, origin, mentions, optionMentions, context } : undefined;
}

export function createMemberEdits(members: readonly MemberName[], newName: string): TextEdit[] {
  return members.map(({ location, prefix }) =>
    replace(location.file, location, prefix ? prefix + capitalize(newName) : newName),
  );
}

/** A column may keep its name or take a new one: the ORM is asked again, with the property renamed. */
function createColumnEdits(
  workspace: Workspace,
  subject: RenameSubject,
  mention: Mention,
  newName: string,
): TextEdit[] {
  const { property, name, context } = subject;
  const { from, location } = mention;
  const position = context.orm
    .listReferencedColumns(from, context)
    .findIndex((it) => it.location.start === location.start);
  const newPath = property.name.slice(0, -name.length) + newName;
  const column = workspace.withEdits(createMemberEdits(subject.members, newName), () => {
    const again = listEndsDeclaredIn(workspace, from.location.file).find(({ end }) => isSameEnd(end, from));
    const written = again?.context.orm.listReferencedColumns(again.end, again.context)[position];
    return written?.choices.find((choice) => choice.property === newPath)?.name;
  });
  const isChanged = column !== undefined && column !== getTextAt(location, workspace.sources);
  return isChanged && isQuoted(location, workspace.sources) ? [replace(location.file, location, column)] : [];
}

/** The mentions that hold the name in a constant, which a rename does not follow. */
export function findConstantMentions({ mentions, optionMentions, name, context }: RenameSubject): Location[] {
  const unwritten = optionMentions.filter(
    ({ location, formatName }) => getTextAt(location, context.sources) !== (formatName?.(name) ?? name),
  );
  return [...mentions.filter(({ form }) => form === 'constant'), ...unwritten].map(({ location }) => location);
}

/** The edits that keep the mappings in step with a rename of the property. Constants are not followed. */
export function createMentionEdits(workspace: Workspace, subject: RenameSubject, newName: string): TextEdit[] {
  const constants = findConstantMentions(subject);
  const onAssociations = subject.mentions.flatMap((mention) => {
    if (mention.form === 'column') return createColumnEdits(workspace, subject, mention, newName);
    const place = getLastPart(mention.location, subject.name);
    const isWrittenOut = mention.form !== 'constant' && getTextAt(place, workspace.sources) === subject.name;
    return isWrittenOut ? [replace(place.file, place, newName)] : [];
  });
  const inOptions = subject.optionMentions
    .filter(({ location }) => !constants.includes(location))
    .map(({ location, formatName, isShorthand }) =>
      replace(
        location.file,
        location,
        isShorthand ? `${newName}: ${subject.name}` : (formatName?.(newName) ?? newName),
      ),
    );
  return uniqueBy([...onAssociations, ...inOptions], ({ file, start }) => `${start} ${file}`);
}

/** Why the property cannot take that name, as a sentence. */
export function validateNewName(workspace: Workspace, subject: RenameSubject, newName: string): string | undefined {
  if (!isWellFormedName(newName)) return `"${newName}" is not a valid property name.`;
  if (newName === subject.name) return undefined;
  return (
    describeClash(workspace, subject, newName) ??
    describeAccessorClash(subject, newName) ??
    subject.optionMentions.find(({ obstacle }) => obstacle)?.obstacle
  );
}

/** Every entity that inherits or embeds the property needs room for the new name. */
function describeClash(workspace: Workspace, subject: RenameSubject, newName: string): string | undefined {
  const { property, name, context } = subject;
  const syntax = SYNTAXES[findLanguage(context.orm, property.location.file)?.id ?? ''];
  const others = workspace
    .entities()
    .flatMap(({ entity }) => listProperties(entity))
    .filter(({ location }) => isSamePlace(location, property.location));
  for (const { entity, name: path } of [property, ...findNamesakes(property, context), ...others]) {
    const newPath = path.slice(0, -name.length) + newName;
    const holder = entity.id === property.entity.id ? entity.name : `${entity.name}, which also has ${name},`;
    if (listProperties(entity).some((other) => `${other.name}.`.startsWith(`${newPath}.`)))
      return `${holder} already has a property named ${newName}.`;
    if (path === name && syntax?.listMemberNames(entity, workspace.sources).includes(newName))
      return `${holder} already has a member named ${newName}.`;
  }
  return undefined;
}
