import { getEntity, isCollection } from '../../../model/association';
import type { Fix } from '../../../model/edit';
import type { MappingChange } from '../../../model/mapping-change';
import { refuse } from '../../../languages/editing/refusal';
import type { Expression } from '../../../languages/typescript/declarations';
import type { FileEditor } from '../../../languages/typescript/edits/file-editor';
import { asString } from '../../../languages/typescript/value-readers';
import { declareTarget } from '../../common/edits/entity-changes';
import { writeChange } from '../../common/edits/mapping-fix';
import type { ChangeOf, ChangeWriters } from '../../common/edits/mapping-fix';
import { describeHardDeletion, moveOption, removeOption, setOption } from '../../common/edits/option-changes';
import { getNamedEnd } from '../../common/edits/other-side';
import type { MikroEnd, MikroEntity, MikroMappings } from '../mapping/types';
import { createOtherSide } from './create-other-side';
import { addHelpers } from './helpers';
import { extractLinkEntity } from './link-entity';
import { changeKind, makeInverse, makeOwner, nameOtherEnd } from './ownership';
import { hideType, initializeCollection } from './property-types';
import { importCoreName, writeMikroFix } from './orm-syntax';
import type { MikroFix } from './orm-syntax';

/** Options of version 5 that later versions ignore, with their new names. */
export const RENAMED_OPTIONS: Readonly<Record<string, string>> = {
  onDelete: 'deleteRule',
  onUpdateIntegrity: 'updateRule',
  wrappedReference: 'ref',
};

const WRITERS: ChangeWriters<MikroEntity> = {
  'name-other-side': ({ end, other }, fix) => nameOtherEnd(end, getNamedEnd(other, fix), fix),
  'make-inverse': makeInverse,
  'make-owner': makeOwner,
  'create-other-side': createOtherSide,
  'change-kind': changeKind,
  'remove-option': removeOption,
  'move-option': moveToOwner,
  'correct-option': renameOption,
  'narrow-cascade': narrowCascade,
  'set-delete-rule': setDeleteRule,
  // A one-to-many's builder has no further methods after `inversedBy`.
  'remove-orphans': ({ end }, fix) =>
    end.kind === 'one-to-many' && end.style === 'define-entity' && end.inversedBy
      ? refuse()
      : setOption(end, 'orphanRemoval', true, fix),
  'make-nullable': ({ end }, fix) =>
    end.isPrimary || isCollection(end) ? refuse() : setOption(end, 'nullable', true, fix),
  'correct-initializer': initializeCollection,
  'declare-target': declareTarget,
  'hide-target-type': ({ end }, fix) => hideType(end, fix),
  'add-helpers': addHelpers,
  'extract-link-entity': extractLinkEntity,
};

export function createFix(change: MappingChange<MikroEnd>, mappings: MikroMappings): Fix | undefined {
  return writeMikroFix(mappings, (fix) => writeChange(change, WRITERS, fix));
}

/** The items of a written `cascade`, each with the name of its member of `Cascade`. */
export function listCascadesIn(written: Expression | undefined, file: FileEditor): { name: string; code: string }[] {
  return (written?.kind === 'array' ? written.items : [written ?? refuse()]).map((item) => {
    const value = file.evaluate(item);
    const name = value.kind === 'external' ? value.path.at(-1) : asString(value)?.toUpperCase();
    return { name: name ?? refuse(), code: file.getText(item) };
  });
}

function setDeleteRule({ end, rule }: ChangeOf<MikroEntity, 'set-delete-rule'>, fix: MikroFix): string {
  // MikroORM leaves soft deletion to filters and subscribers, so only the property's name tells.
  const isSoft = getEntity(end, fix.mappings).scalars.some(({ property }) =>
    /^(is_?)?deleted(_?(at|on|date))?$/i.test(property),
  );
  return setOption(end, 'deleteRule', rule, fix) + describeHardDeletion(end, rule, isSoft, fix);
}

function moveToOwner(change: ChangeOf<MikroEntity, 'move-option'>, fix: MikroFix): string {
  const { end, option, to } = change;
  if (end.owning !== false || to.owning !== true || Object.hasOwn(RENAMED_OPTIONS, option.name)) refuse();
  if (to.kind === 'many-to-many') return moveOption(change, fix, mirrored(option.name));
  return /^(pivot|fixedOrder|inverseJoin)/.test(option.name) ? refuse() : moveOption(change, fix);
}

/** A pivot table's `joinColumn` is the `inverseJoinColumn` from its other side. */
function mirrored(option: string): string {
  return option.replace(/^(inverseJ|j)(?=oinColumn)/, (start) => (start === 'j' ? 'inverseJ' : 'j'));
}

function renameOption({ end, option: { name } }: ChangeOf<MikroEntity, 'correct-option'>, fix: MikroFix): string {
  const current = Object.hasOwn(RENAMED_OPTIONS, name) ? RENAMED_OPTIONS[name] : undefined;
  if (!current || end.options.has(current) || end.owning !== true) refuse();
  fix.relation(end).options.rename(name, current);
  return `Rename ${name} to ${current}`;
}

function narrowCascade({ end }: ChangeOf<MikroEntity, 'narrow-cascade'>, fix: MikroFix): string {
  const relation = fix.relation(end);
  const { file, options } = relation;
  const cascades = listCascadesIn(options.get('cascade'), file);
  const kept = cascades.filter(({ name }) => name !== 'REMOVE' && name !== 'ALL');
  if (kept.length === cascades.length) refuse();
  // In version 6, cascading remove also makes a key nullable.
  if (end.nullable === true && end.owning === true && !isCollection(end) && !options.get('nullable'))
    options.set('nullable', 'true');
  if (kept.length === 0) {
    relation.remove('cascade');
    return 'Remove cascade, which leaves the default of persist';
  }
  const losesPersist = end.cascadesPersist === true && !kept.some(({ name }) => name === 'PERSIST');
  const codes = [
    ...(losesPersist ? [`${importCoreName('Cascade', file)}.PERSIST`] : []),
    ...kept.map(({ code }) => code),
  ];
  return relation.set('cascade', `[${codes.join(', ')}]`);
}
