import { findTarget } from '../model/association';
import { getEntityFile } from '../model/entity';
import type { AssociationEnd, Entity, EntityId } from '../model/entity';
import type { FilePath } from '../model/location';
import type { Overrides } from '../model/overrides';
import { NO_QUERIES } from '../model/query-site';
import type { FileQueries } from '../model/query-site';
import type { UnreadMapping } from '../model/unread';
import { findLanguage } from '../orms/orm';
import type { Orm } from '../orms/orm';
import type { RuleContext } from '../rules/rule';
import { findNearest } from '../languages/directories';
import type { Sources } from '../languages/sources';
import { isSpecFile } from '../languages/typescript/typescript-language';
import type { FileCatalog } from './catalog';
import type { Configurations } from './configuration/configurations';
import { FileIndex } from './file-index';
import { getErrorMessage } from './parsed-sources';
import { Cache } from '../incremental/cache';
import { findUnknownTargets, mergeAcrossOrms } from './unread-mappings';

interface Reading {
  readonly entities: readonly Entity[];
  readonly problem?: string;
}

/**
 * The entities of one ORM. Look-ups that run against the references, such as "who targets this?",
 * keep only file names and read the entities afresh, so they never hand out a stale one.
 */
export class OrmIndex implements RuleContext {
  private readonly cache = new Cache();
  private readonly references = new FileIndex();

  constructor(
    readonly orm: Orm,
    readonly sources: Sources,
    private readonly catalog: FileCatalog,
    private readonly configurations: Configurations,
    /** The indexes of all ORMs, this one included. */
    private readonly all: () => readonly OrmIndex[],
  ) {}

  /** False where the user has picked another ORM. A choice that the workspace does not use hides nothing. */
  isChosenFor(file: FilePath): boolean {
    const { orm: chosen = this.orm.id } = this.overridesFor(file);
    return chosen === this.orm.id || !this.all().some(({ orm }) => orm.id === chosen && this.catalog.uses(orm));
  }

  configurationFiles(): readonly FilePath[] {
    return this.catalog.filesWith('configuration', this.orm).filter((file) => !this.configurations.ignores(file));
  }

  overridesFor(file: FilePath): Overrides {
    return this.configurations.overridesFor(file);
  }

  /** An import may lead to a file that is not indexed, so any file is read when it is asked for. */
  reading(file: FilePath): Reading {
    return this.cache.get('entities in file', file, () => this.read(file));
  }

  /** The file's entities, when it is one that the index covers. */
  indexedIn(file: FilePath): readonly Entity[] {
    return this.covers(file, 'mapping') ? this.reading(file).entities : [];
  }

  unreadIn(file: FilePath): readonly UnreadMapping[] {
    const own = this.findOwnUnread(file);
    if (own.length === 0) return own;
    const all = this.all().map((index) => index.findOwnUnread(file));
    const position = this.all().indexOf(this);
    return mergeAcrossOrms(this.orm.id, own, all.slice(0, position).flat(), all.slice(position + 1).flat());
  }

  queriesIn(file: FilePath): FileQueries {
    return this.cache.get('queries in file', file, () =>
      this.covers(file, 'queries') ? (this.orm.findQueries?.(file, this) ?? NO_QUERIES) : NO_QUERIES,
    );
  }

  listFilesMentioning(word: string): readonly FilePath[] {
    return this.catalog.listFilesMentioning(word).filter((file) => findLanguage(this.orm, file));
  }

  listEntities(): readonly Entity[] {
    return this.catalog.filesWith('mapping', this.orm).flatMap((file) => this.indexedIn(file));
  }

  listQueryFiles(): readonly FilePath[] {
    return this.catalog.filesWith('queries', this.orm);
  }

  register(file: FilePath, entities: readonly Entity[]): void {
    const keys = new Set<string>();
    for (const { lookupKeys, parent, ends } of entities) {
      for (const key of lookupKeys) keys.add(`is ${key}`);
      if (parent) keys.add(`extends ${parent}`);
      for (const { target, location, declaration } of ends) {
        if (target.kind !== 'unknown') keys.add(`targets ${target.kind === 'class' ? target.id : target.name}`);
        for (const place of [location, declaration]) if (place.file !== file) keys.add(`inherits from ${place.file}`);
      }
    }
    this.references.set(file, [...keys]);
  }

  /** The entities of other files that inherit or embed an association that is written in this one. */
  findSubclasses(file: FilePath): readonly Entity[] {
    return this.entitiesUnder(`inherits from ${file}`);
  }

  entity(id: EntityId): Entity | undefined {
    return this.cache.get('entity', id, () =>
      this.reading(getEntityFile(id)).entities.find((entity) => entity.id === id),
    );
  }

  entitiesWithKey(key: string): readonly Entity[] {
    return this.cache.get('entities with key', key, () =>
      this.entitiesUnder(`is ${key}`).filter(({ lookupKeys }) => lookupKeys.includes(key)),
    );
  }

  entityNamed(name: string, near: FilePath): Entity | undefined {
    const getFile = ({ id }: Entity): FilePath => getEntityFile(id);
    // An entity that a test declares for itself is loaded by no other code.
    const isVisible = (entity: Entity): boolean => getFile(entity) === near || !isSpecFile(getFile(entity));
    return findNearest(near, this.entitiesWithKey(name).filter(isVisible), getFile);
  }

  listChildren({ id }: Entity): readonly Entity[] {
    return this.cache.get('children', id, () =>
      this.entitiesUnder(`extends ${id}`).filter(({ parent }) => parent === id),
    );
  }

  endsTargeting({ id }: Entity): readonly AssociationEnd[] {
    return this.cache.get('ends targeting', id, () => {
      const keys = this.entity(id)?.lookupKeys ?? [];
      const holders = new Set([id, ...keys].flatMap((key) => this.entitiesUnder(`targets ${key}`)));
      const leadsHere = (end: AssociationEnd): boolean =>
        end.target.kind === 'class' ? end.target.id === id : findTarget(end, this)?.id === id;
      return [...holders].flatMap(({ ends }) => ends.filter(leadsHere));
    });
  }

  private covers(file: FilePath, pattern: 'mapping' | 'queries' | 'unreadFile'): boolean {
    return (
      this.catalog.matches(file, pattern, this.orm) && !this.configurations.ignores(file) && this.isChosenFor(file)
    );
  }

  private findOwnUnread(file: FilePath): readonly UnreadMapping[] {
    return this.cache.get('unread mappings', file, () => {
      if (!this.covers(file, 'mapping') && !this.covers(file, 'unreadFile')) return [];
      const entities = this.indexedIn(file);
      return [...this.orm.findUnread(file, entities, this), ...entities.flatMap(findUnknownTargets)];
    });
  }

  private entitiesUnder(key: string): Entity[] {
    return this.references.filesUnder(key).flatMap((file) => this.reading(file).entities);
  }

  private read(file: FilePath): Reading {
    if (!this.isChosenFor(file)) return { entities: [] };
    try {
      return { entities: this.orm.readEntities(file, this) };
    } catch (error) {
      return { entities: [], problem: `reading its mappings failed (${getErrorMessage(error)})` };
    }
  }
}
