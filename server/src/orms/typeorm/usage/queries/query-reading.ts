import { findTarget } from '../../../../model/association';
import { createNote } from '../../../../model/note';
import type { Note } from '../../../../model/note';
import { createFailure } from '../../../../model/operation';
import type { Failure } from '../../../../model/operation';
import type { InvalidOptions, QueryName } from '../../../../model/query-site';
import { isAbsent, listOptions } from '../../../../languages/typescript/code/argument';
import type { Argument } from '../../../../languages/typescript/code/argument';
import type { ArgumentReader } from '../../../../languages/typescript/code/argument-reader';
import { UNKNOWN_TEXT } from '../../../common/queries/text-names';
import type { WrittenName } from '../../../common/queries/text-names';
import { getColumnPath } from '../../mapping/declared-columns';
import type { EntityColumn } from '../../mapping/declared-columns';
import { getRoot, isPartlyUnknown, listHierarchy, listRelations } from '../../mapping/hierarchy';
import { listColumns } from '../../mapping/keys';
import type { TypeOrmEnd, TypeOrmEntity, TypeOrmMappings } from '../../mapping/types';
import { SelectQuery } from '../../planner/select-query';
import type { Count } from '../../planner/select-query';

/** Where a name is looked up: in an entity, or in one of its embedded objects. */
export interface Owner {
  readonly entity: TypeOrmEntity;
  /** "address.". */
  readonly prefix: string;
}

/** `inner` is where the next step of a path is looked up. */
export type Member =
  | { readonly kind: 'column'; readonly column: EntityColumn; readonly inner?: undefined }
  | { readonly kind: 'relation'; readonly end: TypeOrmEnd; readonly inner?: Owner }
  | { readonly kind: 'embedded'; readonly inner: Owner };

/** What TypeORM does with a name that means nothing. */
export interface Refusal {
  readonly effect: string;
  /** The class of the error, where it is thrown before any statement is sent. */
  readonly error?: string;
}

export const NOT_FOUND: Refusal = {
  effect: 'TypeORM throws EntityPropertyNotFoundError',
  error: 'EntityPropertyNotFoundError',
};

export const NO_SUCH_RELATION: Refusal = { effect: 'TypeORM throws an error', error: 'TypeORMError' };

const CONDITIONAL = createNote(
  'query-part-not-read',
  'Parts of the query depend on a condition. It is shown with them.',
);

/** What reading one query finds besides its parts: names, notes, and the reason why it fails. */
export class QueryReading {
  readonly names: QueryName[] = [];
  readonly notes: Note[] = [];
  readonly invalidOptions: InvalidOptions[] = [];
  failure?: Failure;
  /** Whether more may be loaded than was read. */
  isOpen = false;
  /** Whether calls under an `else` were met, which the query is shown without. */
  hasAlternatives = false;
  private mayRefuse = true;

  constructor(
    readonly mappings: TypeOrmMappings,
    readonly reader: ArgumentReader,
  ) {}

  get hasConditionalParts(): boolean {
    return this.notes.includes(CONDITIONAL);
  }

  createQuery(entity: TypeOrmEntity, alias?: string): SelectQuery {
    const query = new SelectQuery(entity, this.mappings, alias);
    query.tree.unknownKeys = this.notes;
    return query;
  }

  /** `subject` starts a sentence: "A part of where". */
  noteUnread(subject: string, mayLoadMore = false): void {
    this.isOpen ||= mayLoadMore;
    const effect = mayLoadMore ? 'so the query may load more' : 'so it is not shown in full';
    this.notes.push(createNote('query-part-not-read', `${subject} is known only when the code runs, ${effect}.`));
  }

  noteUnshown(subject: string): void {
    this.notes.push(createNote('option-not-shown', `The effect of ${subject} is not shown.`, subject));
  }

  noteConditional(): void {
    this.notes.push(CONDITIONAL);
  }

  fail(text: string, error: string): void {
    this.failure ??= createFailure('invalid-query', text, error);
  }

  /** A failure that is certain enough to be a finding too. */
  refuse(invalid: InvalidOptions, error: string): void {
    this.invalidOptions.push(invalid);
    this.fail(invalid.message, error);
  }

  /** For names that TypeORM may never look at. */
  withoutRefusals<T>(read: () => T): T {
    const before = this.mayRefuse;
    this.mayRefuse = false;
    const result = read();
    this.mayRefuse = before;
    return result;
  }

  /** The alternatives that set something. */
  listPresent(argument: Argument | undefined): Argument[] {
    const present = listOptions(argument).filter(
      (option) => !isAbsent(option) && !(option.kind === 'literal' && option.value === false),
    );
    if (argument?.kind === 'choice' && present.length > 0) this.noteConditional();
    return present;
  }

  /** A limit or an offset. */
  readCount(argument: Argument | undefined): Count | undefined {
    const [first, other] = this.listPresent(argument);
    if (!first) return undefined;
    return !other && first.kind === 'literal' && typeof first.value === 'number' ? first.value : '?';
  }

  /** Records the name. Undefined when it means nothing that may stand here. */
  lookUp(
    written: WrittenName,
    owner: Owner,
    expects: 'association' | 'property',
    refusal?: Refusal,
  ): Member | undefined {
    if (written.name.includes(UNKNOWN_TEXT)) return undefined;
    const { entity, prefix } = owner;
    const path = prefix + written.name;
    const member = findMember(owner, written.name, expects, this.mappings);
    const isRefused =
      !member && this.mayRefuse && refusal !== undefined && isCertainlyMissing(entity, path, expects, this.mappings);
    this.names.push({
      ...written,
      expects,
      owner: entity.id,
      prefix,
      refusal: isRefused ? { effect: refusal.effect } : undefined,
    });
    if (isRefused && refusal.error) {
      const text = `${refusal.effect}, because ${entity.name} has no ${expects} "${path}".`;
      this.failure ??= createFailure('unknown-path', text, refusal.error);
    }
    return member;
  }

  /** The members along a path, up to the first step that is not found. */
  lookUpPath(
    steps: readonly WrittenName[],
    start: Owner,
    expects: 'association' | 'property',
    refusal?: Refusal,
  ): Member[] {
    const members: Member[] = [];
    let owner: Owner | undefined = start;
    for (const step of steps) {
      const member: Member | undefined = owner && this.lookUp(step, owner, expects, refusal);
      if (!member) break;
      members.push(member);
      owner = member.inner;
    }
    return members;
  }
}

export function createOwner(entity: TypeOrmEntity): Owner {
  return { entity, prefix: '' };
}

export function findMember(
  { entity, prefix }: Owner,
  name: string,
  expects: 'association' | 'property',
  mappings: TypeOrmMappings,
): Member | undefined {
  const path = prefix + name;
  const columns = listColumns(entity, mappings);
  const column =
    expects === 'property' ? columns.find((each) => each.role !== 'key' && getColumnPath(each) === path) : undefined;
  if (column) return { kind: 'column', column };
  const relations = listRelations(entity, mappings);
  const end = relations.find(({ property }) => property === path);
  const target = end && findTarget(end, mappings);
  if (end) return { kind: 'relation', end, inner: target && createOwner(target) };
  const isEmbedded = [...columns.map(getColumnPath), ...relations.map(({ property }) => property)].some((each) =>
    each.startsWith(`${path}.`),
  );
  return isEmbedded ? { kind: 'embedded', inner: { entity, prefix: `${path}.` } } : undefined;
}

/** What releases before 0.3 do has not been run, and an embedded class without columns may get them at run time. */
function isCertainlyMissing(entity: TypeOrmEntity, path: string, expects: string, mappings: TypeOrmMappings): boolean {
  const root = getRoot(entity, mappings);
  if (!entity.project.release.hasFindBy || isPartlyUnknown(root, mappings) || isPartlyUnknown(entity, mappings))
    return false;
  if (expects === 'association' && listColumns(entity, mappings).some((column) => getColumnPath(column) === path))
    return true;
  if (entity.fields.some(({ name, role }) => name === path && role === 'unmapped') && isDecoratedByCall(path, mappings))
    return false;
  return !listHierarchy(root, mappings).some(
    ({ fields, ends }) =>
      fields.some(({ name, role }) => name === path && role !== 'unmapped') ||
      ends.some(({ property }) => property === path),
  );
}

/** As in `Column({ type: 'boolean' })(prototype, 'inStock')`, which maps a property when the application starts. */
function isDecoratedByCall(property: string, mappings: TypeOrmMappings): boolean {
  const hasCall = (text: string): boolean =>
    [...text.matchAll(/\)\(\s*[\w.() ]+,\s*['"]([\w$]+)['"]/g)].some(([, name]) => name === property);
  return mappings.listFilesMentioning(property).some((file) => hasCall(mappings.sources.text(file) ?? ''));
}
