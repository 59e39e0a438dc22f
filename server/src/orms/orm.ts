import type { Fix } from '../model/edit';
import type { EndOf, Entity, PropertyReference } from '../model/entity';
import type { EntityIndex } from '../model/entity-index';
import type { FilePath } from '../model/location';
import type { MappingChange } from '../model/mapping-change';
import type { Operation, OperationPlan } from '../model/operation';
import type { Overrides } from '../model/overrides';
import type { DialectName } from '../model/project';
import type { PropertyMention } from '../model/property-mention';
import type { Query, QueryPlan } from '../model/query';
import type { FileQueries } from '../model/query-site';
import type { AssociationStorage, NameStyle, Table } from '../model/table';
import type { UnreadMapping } from '../model/unread';
import type { SteppedResult } from '../incremental/cache';
import type { Language, ParsedFile } from '../languages/language';
import type { Sources } from '../languages/sources';

/** Cheap tests on a file's text, without the `g` flag, which decide what is worth parsing. */
export interface FilePatterns {
  /** Until some source file or manifest matches, nothing is parsed for this ORM. */
  readonly presence: RegExp;
  /** A manifest that makes its folder a project of this ORM, where `presence` would not match one. */
  readonly manifest?: RegExp;
  /** Source files that may declare entities. */
  readonly mapping: RegExp;
  /** Source files that may configure the ORM. It must not match ordinary entities. */
  readonly configuration?: RegExp;
  /** Other source files that rules should check, because they may use entities. */
  readonly usage?: RegExp;
  /** Source files that may hold a query. */
  readonly queries?: RegExp;
  /** Tested on a path: files in another language that may hold mappings. They go to `findUnread` alone. */
  readonly unreadFile?: RegExp;
}

/** What an ORM may consult while it reads one file. It has no other entities yet. */
export interface ReadContext {
  readonly sources: Sources;
  /** The workspace's files that match `filePatterns.configuration`, in path order. */
  configurationFiles(): readonly FilePath[];
  overridesFor(file: FilePath): Overrides;
}

/** What an ORM or a rule may consult once every file is read. */
export interface Mappings<E extends Entity = Entity> extends EntityIndex<E>, ReadContext {
  queriesIn(file: FilePath): FileQueries;
  /** The indexed files that may hold a query, in path order. */
  listQueryFiles(): readonly FilePath[];
  /** The indexed files that may declare or use entities and have this whole word, in path order. The first call reads them all. */
  listFilesMentioning(word: string): readonly FilePath[];
  /** Those of every role and project. A result that asks for them is dropped at each edit to any entity. */
  listEntities(): readonly E[];
}

/** A written `referencedColumnName`, with the names that would fit there. */
export interface ReferencedColumn extends Pick<PropertyReference, 'name' | 'location'> {
  /** The entity that has the column, when it may not be the target: a join table refers to both. */
  readonly entity?: Entity;
  /** `property` is the property that holds the column. */
  readonly choices: readonly { readonly name: string; readonly property: string }[];
}

/** Every method is a pure function of its arguments. Cache with `sources.cache` only. */
export interface Orm<E extends Entity = Entity> {
  readonly id: string;
  readonly name: string;
  /** Those in which it is mapped and used. The first one's manifests mark a project. */
  readonly languages: readonly [Language, ...Language[]];
  readonly filePatterns: FilePatterns;
  /** The names of its own npm packages. */
  readonly packages?: RegExp;
  /** The type that hides a class from TypeScript's decorator metadata. */
  readonly typeWrapper?: {
    readonly name: string;
    readonly module: string;
    /** Whether a project without a tsconfig is taken to emit that metadata. */
    readonly needsMetadata: boolean;
  };
  readonly nameStyle: NameStyle;
  /** What a user may choose instead of what was detected. */
  readonly choices: {
    readonly versions: readonly string[];
    readonly dialects: readonly DialectName[];
    readonly namings: readonly string[];
  };

  /** The entities, mapped base classes and embeddables that the file declares. */
  readEntities(file: FilePath, context: ReadContext): readonly E[];
  /** What the file maps beyond the `entities` that were read from it. */
  findUnread(file: FilePath, entities: readonly E[], mappings: Mappings<E>): readonly UnreadMapping[];

  /** The table of the entity's rows first, even if shared, then the others that it defines. */
  deriveTables(entity: E, mappings: Mappings<E>): readonly Table[];
  deriveLink(end: EndOf<E>, mappings: Mappings<E>): AssociationStorage;
  /** Undefined when the query names an entity or an association that is not known. */
  planQuery(query: Query, mappings: Mappings<E>): QueryPlan | undefined;
  /** For a file that matches `filePatterns.queries`. Ask `Mappings.queriesIn`, which caches it. */
  findQueries?(file: FilePath, mappings: Mappings<E>): FileQueries;
  /** The traces that the rules on code will ask for. */
  traceFile(file: FilePath, mappings: Mappings<E>): SteppedResult<unknown>;
  /** One plan for each operation that applies to the end, in the order of `OPERATIONS`. */
  planOperations(end: EndOf<E>, mappings: Mappings<E>): readonly OperationPlan[];
  /** Only the plans for these operations. For an ORM whose plans cost enough to slow a hover. */
  planSomeOperations?(end: EndOf<E>, mappings: Mappings<E>, operations: readonly Operation[]): readonly OperationPlan[];

  listReferencedColumns(end: EndOf<E>, mappings: Mappings<E>): readonly ReferencedColumn[];
  /** The property names in the entity's mapping, inherited parts included, for a rename to follow. */
  findPropertyMentions(entity: E, mappings: Mappings<E>): readonly PropertyMention[];

  /** Undefined when the change does not apply, is already made, or cannot be written safely. */
  createFix(change: MappingChange<EndOf<E>>, mappings: Mappings<E>): Fix | undefined;
}

/** Undefined for a file in none of the ORM's languages. */
export function findLanguage({ languages }: Pick<Orm, 'languages'>, file: FilePath): Language | undefined {
  return languages.find(({ sourceFile }) => sourceFile.test(file));
}

/** The file as parsed in whichever of the ORM's languages it has. */
export function getParsedFile(file: FilePath, orm: Pick<Orm, 'languages'>, sources: Sources): ParsedFile | undefined {
  const language = findLanguage(orm, file);
  return language && sources.parsed(file, language);
}
