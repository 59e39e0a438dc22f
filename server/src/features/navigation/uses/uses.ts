import type { Entity } from '../../../model/entity';
import type { FilePath, Location } from '../../../model/location';
import type { Sources } from '../../../languages/sources';
import type { PropertyMention } from '../../../model/property-mention';
import type { Found } from '../cursor';
import type { Mention, Property } from '../mentions';

/** The name of a field, or that of a getter or setter with its "get", "is" or "set". */
export interface MemberName {
  readonly location: Location;
  readonly prefix: string;
}

export type RenameSubject = Found<{
  readonly property: Property;
  /** The name as it is declared: in an embeddable, the last part of the property's path. */
  readonly name: string;
  /** The declaration or, for a property that is mapped on its getter, the accessors and the field of its name. */
  readonly members: readonly MemberName[];
  /** The name under the cursor. */
  readonly origin: Location;
  /** Where associations name it as their other side or their referenced column. */
  readonly mentions: readonly Mention[];
  /** Where queries, indexes, orders and other options name it. */
  readonly optionMentions: readonly PropertyMention[];
}>;

/** What can be told about the uses of a property without a type checker. */
export interface Uses {
  /** Those in the declaring class that mean the property for sure. */
  readonly certain: readonly MemberName[];
  /** Those in the declaring file that might mean it. */
  readonly uncertain: readonly Location[];
  /** The text in any file that might mean it. Each place ends with the name, in whatever spelling. */
  findPossibleUses(file: FilePath, text: string): Location[];
}

/** What a rename needs to know of a language. */
export interface RenameSyntax {
  isReserved(name: string): boolean;
  /** The names in the entity's class and its superclasses, mapped or not, that no property may take. */
  listMemberNames(entity: Entity, sources: Sources): string[];
  findUses(subject: RenameSubject, newName: string, sources: Sources): Uses;
}

/** Matches the name between two patterns, as a whole word. */
export function createUsePattern(before: string, name: string, after = ''): RegExp {
  return new RegExp(`${before}${name.replaceAll('$', '\\$')}(?![\\p{ID_Continue}$])${after}`, 'gu');
}

export function findMatches(file: FilePath, text: string, ...patterns: RegExp[]): Location[] {
  return patterns
    .flatMap((pattern) => [...text.matchAll(pattern)])
    .map(({ index, 0: match }) => ({ file, start: index, end: index + match.length }));
}
