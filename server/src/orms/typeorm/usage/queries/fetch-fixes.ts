import { findTarget, isCollection } from '../../../../model/association';
import type { Fix } from '../../../../model/edit';
import { refuse } from '../../../../languages/editing/refusal';
import type { FileCode } from '../../../../languages/typescript/code/file-code';
import type { CallExpression, Expression } from '../../../../languages/typescript/declarations';
import { getOuterSpan } from '../../../../languages/typescript/edits/file-editor';
import type { FileEditor } from '../../../../languages/typescript/edits/file-editor';
import { writeFix } from '../../../../languages/typescript/edits/fix-draft';
import type { BuilderCall } from '../../../common/queries/builder-calls';
import { findSelectableJoin } from '../../../common/queries/plain-joins';
import type { PlainJoin } from '../../../common/queries/plain-joins';
import { addEntry, addItem, findOwnEntry, getOwnLiteral, setOption } from '../../../common/queries/option-edits';
import { listRelations } from '../../mapping/hierarchy';
import type { TypeOrmEnd, TypeOrmEntity } from '../../mapping/types';
import type { QueriedEntity } from '../../planner/joins';
import type { SelectQuery } from '../../planner/select-query';

/** An argument of a call. */
export interface ArgumentPlace {
  readonly call: CallExpression;
  readonly code: FileCode;
  readonly position: number;
}

/** The methods that take conditions alone, with those that take options instead. */
const WITH_OPTIONS: Readonly<Record<string, string>> = {
  findBy: 'find',
  findAndCountBy: 'findAndCount',
  findOneBy: 'findOne',
  findOneByOrFail: 'findOneOrFail',
};

/** Refuses a path that names nothing, and a query that a further join would break. */
function resolvePath(path: readonly string[], query: SelectQuery): TypeOrmEnd[] {
  const { mappings } = query;
  if (path.length === 0 || !query.selectsKey() || query.lock || query.groupBy.length > 0) refuse();
  let entity: TypeOrmEntity | undefined = query.entity;
  return path.map((property) => {
    const end: TypeOrmEnd =
      (entity && listRelations(entity, mappings).find((each) => each.property === property)) ?? refuse();
    entity = findTarget(end, mappings);
    return end;
  });
}

/** `method` is that of the ORM, or undefined for a wrapper's call. */
export function addToRelations(
  path: readonly string[],
  query: SelectQuery,
  place: ArgumentPlace,
  method?: string,
): Fix | undefined {
  const { call, code, position } = place;
  return writeFix(code.sources, (draft) => {
    const ends = resolvePath(path, query);
    // A condition on a collection shares its join, and would cut the loaded collection short.
    const isFiltered = (joined: QueriedEntity): boolean =>
      ends.some((end) => isCollection(end) && joined.via?.end === end) &&
      query.listSelected(joined, false).length === 0;
    if (query.tree.entities.some(isFiltered)) refuse();
    const editor = draft.edit(code.file);
    const steps = path.join('.').split('.');
    const { release } = query.entity.project;
    const usesStrings =
      !release.hasFindBy ||
      (!release.refusesOldFindOptions &&
        /\brelations:\s*\[/.test(editor.text) &&
        !/\brelations:\s*\{/.test(editor.text));
    const value = usesStrings ? `[${editor.quote(steps.join('.'))}]` : printNested(steps, editor);
    const renamed = method && WITH_OPTIONS[method];
    const conditions = call.arguments[position];
    if (!renamed)
      setOption(editor, place, 'relations', value, (existing) => extendRelations(existing, steps, editor, code));
    else if (call.callee.kind !== 'member' || !conditions || conditions.kind === 'spread') refuse();
    else {
      const { start, end } = getOuterSpan(conditions);
      editor.overwrite(call.callee.nameSpan, renamed);
      editor.insert(start, '{ where: ');
      editor.insert(end, `, relations: ${value} }`);
    }
    return `Add ${path.join('.')} to the relations of this query`;
  });
}

function printNested(steps: readonly string[], editor: FileEditor): string {
  return steps.reduceRight((inner, step) => editor.object({ [step]: inner }), 'true');
}

function extendRelations(existing: Expression, steps: readonly string[], editor: FileEditor, code: FileCode): void {
  const [step, ...rest] = steps;
  if (existing.kind === 'array') {
    const path = steps.join('.');
    const isListed = existing.items.some((item) => item.kind === 'literal' && `${item.value}.`.startsWith(`${path}.`));
    return isListed ? undefined : addItem(editor, existing, editor.quote(path));
  }
  if (existing.kind === 'literal')
    return existing.value && !step ? undefined : editor.replace(existing, printNested(steps, editor));
  if (existing.kind !== 'object') refuse();
  if (!step) return;
  const inner = findOwnEntry(existing, step);
  if (inner && inner.kind === 'name' && inner.start === existing.entries.find(({ value }) => value === inner)?.start)
    refuse();
  if (inner) extendRelations(getOwnLiteral(inner, code), rest, editor, code);
  else addEntry(editor, existing, editor.entry(step, printNested(rest, editor)));
}

/** Adds joins just before the call that runs the builder, where no `select` undoes them. */
export function addJoins(
  path: readonly string[],
  query: SelectQuery,
  calls: readonly BuilderCall[],
  call: CallExpression,
  code: FileCode,
): Fix | undefined {
  return writeFix(code.sources, (draft) => {
    const { callee } = call;
    const ends = resolvePath(path, query);
    const isLimited = query.limit !== undefined || query.offset !== undefined;
    if (
      callee.kind !== 'member' ||
      (isLimited && ends.some(isCollection)) ||
      query.orderBy.some(({ isExpression }) => isExpression && query.take !== undefined)
    )
      refuse();
    const editor = draft.edit(code.file);
    const { entities, root } = query.tree;
    const { end: chainEnd } = getOuterSpan(callee.object);
    const separator = /^\s*/.exec(editor.text.slice(chainEnd))?.[0] ?? '';
    const taken = new Set(entities.map(({ alias }) => alias.toLowerCase()));
    let parent: QueriedEntity | undefined = root;
    let { alias } = root;
    let added = '';
    for (const end of ends) {
      const above: QueriedEntity | undefined = parent;
      parent = entities.find(
        (each) =>
          above && each.via?.parent === above && each.via.end === end && query.listSelected(each, false).length > 0,
      );
      const field = `${alias}.${end.property}`;
      const plain: PlainJoin | undefined = parent
        ? undefined
        : findSelectableJoin(calls, { field, isCollection: isCollection(end) }, code);
      if (plain) {
        editor.overwrite(plain.nameSpan, `${plain.method}AndSelect`);
        parent = entities.find((each) => each.alias === plain.alias) ?? refuse();
      }
      let name = parent?.alias ?? end.name;
      for (let number = 2; !parent && taken.has(name.toLowerCase()); number++) name = `${end.name}${number}`;
      taken.add(name.toLowerCase());
      if (!parent) added += `${separator}.leftJoinAndSelect(${editor.quote(field)}, ${editor.quote(name)})`;
      alias = name;
    }
    if (added) editor.overwrite({ start: chainEnd, end: chainEnd }, added);
    return `Join and select ${path.join('.')} in this query`;
  });
}
