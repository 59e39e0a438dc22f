import { isCollection, getLabel } from '../../../model/association';
import type { Fix } from '../../../model/edit';
import { getItemName, joinWords } from '../../../model/wording';
import { refuse, unlessRefused } from '../../../languages/editing/refusal';
import { listDescendants } from '../../../languages/bodies/body';
import type { Call } from '../../../languages/bodies/body';
import { writeFix } from '../../../languages/java/edits/class-editor';
import type { ClassEditor, FixDraft } from '../../../languages/java/edits/class-editor';
import { addStatement } from '../../../languages/java/edits/member-edits';
import type { Site, UnlinkEvent } from '../../../flow/events';
import { listHelpers } from '../usage/helpers';
import type { Helper } from '../usage/helpers';
import { findVisibility } from '../usage/lombok';
import { findBody, findOwnName } from '../usage/members';
import type { Method } from '../usage/members';
import type { HibernateLink, HibernateUse } from '../usage/flow/context';
import { getMethod } from '../usage/flow/java-program';
import { asSession } from '../usage/flow/sessions';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../mapping/types';
import { writeHelpers } from './helper-methods';
import { MemberAccess } from './member-access';
import type { SideUpdate } from './member-access';

/** Turns `post.getComments().add(comment)` into `post.addComment(comment)`, which is generated if need be. */
export function callHelper(link: HibernateLink, mappings: HibernateMappings): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const { end, site } = link;
    const method = getMethod(site.function);
    const call = findWholeCallAt(site) ?? refuse();
    const collection = call.object;
    const holder = collection?.kind === 'call' || collection?.kind === 'field' ? collection.object : undefined;
    if (
      call.name !== 'add' ||
      call.arguments.length !== 1 ||
      !collection ||
      (!holder && site.variables.get(link.holder) !== 'this')
    )
      refuse();
    const helpers = listHelpers(end, mappings).filter(({ change }) => change === 'links');
    const helper = helpers.find(
      (each) =>
        each.changesOwnSide &&
        each.changesOtherSide &&
        each.method.member.parameters.length === 1 &&
        !assignsOtherField(each.method, end) &&
        isCallable(each.method, method, mappings),
    );
    const [generated] = helper ? [] : writeHelpers({ end, item: getItemName(end.property) }, draft, mappings);
    const name = helper?.method.member.name ?? (generated?.startsWith('add') ? generated : refuse());
    const editor = draft.edit(method.owner);
    // A parenthesis may stand between the holder and the dot.
    const start = holder ? editor.text.indexOf('.', holder.end) + 1 : collection.start;
    editor.replace({ start, end: call.nameSpan.end }, name);
    return helper ? `Call ${name}, which sets both sides` : `Generate ${name} and call it`;
  });
}

export function setOwningSide(link: HibernateLink, owner: HibernateEnd, mappings: HibernateMappings): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const { site } = link;
    const method = getMethod(site.function);
    // A parent that gets its children from a constructor or a builder has no name before the statement ends.
    const declared =
      site.statement?.kind === 'local' && site.statement.type?.name === link.holder.entity.name
        ? site.statement.name
        : undefined;
    const parent = site.variables.get(link.holder) ?? declared ?? refuse();
    const child = site.variables.get(link.item) ?? refuse();
    const isNew = link.item.kind === 'instance' && link.item.origin === 'new';
    const update = new MemberAccess(method.owner, draft, mappings).update(
      owner,
      { code: child, isNew },
      'links',
      parent,
    );
    insertUpdate(update, site, draft.edit(method.owner));
    return `Set the owning side: ${update.code.slice(0, -1)}`;
  });
}

/** For a many-to-many, whose owning side loses the link as well. */
export function removeFromOwningSide(
  { holder, item, site }: UnlinkEvent<HibernateEntity>,
  owner: HibernateEnd,
  mappings: HibernateMappings,
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const scope = getMethod(site.function).owner;
    const [parent = refuse(), child = refuse()] = [holder, item].map((each) => each && site.variables.get(each));
    const { code } = new MemberAccess(scope, draft, mappings).update(owner, { code: child }, 'unlinks', parent);
    insertUpdate({ code, isTwoSided: false }, site, draft.edit(scope));
    return `Change the owning side too: ${code.slice(0, -1)}`;
  });
}

/** `missing` is the side that the helper of `end` leaves alone. */
export function completeHelper(
  helper: Helper,
  end: HibernateEnd,
  missing: HibernateEnd,
  mappings: HibernateMappings,
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const { method, parameter, change, site } = helper;
    const access = new MemberAccess(method.owner, draft, mappings);
    if (change === 'unlinks' && !access.canBeUnlinked(missing)) refuse();
    const declaredType = method.member.parameters.find(({ name }) => name === parameter)?.type.name;
    const type = declaredType === end.elementType?.simpleName ? end.elementType : undefined;
    const update = helper.changesOwnSide
      ? access.update(missing, { code: parameter, type }, change, 'this')
      : access.update(missing, { code: 'this' }, change, parameter);
    if (change === 'links') insertUpdate(update, site, draft.edit(method.owner));
    else if (isCollection(missing)) insertUpdate({ ...update, isTwoSided: false }, site, draft.edit(method.owner));
    else insertClearing(update, helper, draft.edit(method.owner));
    return `Update ${getLabel(missing, mappings)} too: ${update.code.slice(0, -1)}`;
  });
}

/**
 * A collection that becomes the inverse side stops writing, so its helpers must start to set the owner.
 * `owner` is absent when it is yet to be declared. Returns words that complete the title.
 */
export function keepHelpersWriting(
  end: HibernateEnd,
  owner: HibernateEnd | undefined,
  updateFor: (helper: Helper) => SideUpdate | undefined,
  draft: FixDraft,
  mappings: HibernateMappings,
): string {
  const helpers = isCollection(end) && end.owning === true ? listHelpers(end, mappings, owner) : [];
  const names = helpers.flatMap((helper) => {
    const { method, change, site, parameter } = helper;
    const isOwnCall = site.expression?.kind === 'call' && /^(?:add|put|remove)$/.test(site.expression.name);
    const takesTarget = method.member.parameters.some(
      ({ name, type }) => name === parameter && type.name === end.target.name,
    );
    const isNeeded =
      helper.changesOwnSide && !helper.changesOtherSide && (change === 'links' || end.removesOrphans === false);
    const update =
      isNeeded && isOwnCall && takesTarget && site.statement ? unlessRefused(() => updateFor(helper)) : undefined;
    if (!update || update.isTwoSided) return [];
    if (change === 'unlinks' && end.kind === 'one-to-many') insertClearing(update, helper, draft.edit(method.owner));
    else insertUpdate(update, site, draft.edit(method.owner));
    return method.member.name;
  });
  return names.length > 0 ? `, and set the owning side in ${joinWords(names)}` : '';
}

export function loadBeforeClose({ holder, end }: HibernateUse, mappings: HibernateMappings): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const { name: variable, order, scope, statement } = holder.naming ?? refuse();
    const isInTime = order < (asSession(holder.session)?.closed?.order ?? 0);
    const method = getMethod(scope);
    if (!isInTime || (statement?.kind !== 'local' && statement?.kind !== 'expression')) refuse();
    const editor = draft.edit(method.owner);
    const association = new MemberAccess(method.owner, draft, mappings).read(end, { code: variable });
    const code = `${editor.getName('org.hibernate.Hibernate')}.initialize(${association})`;
    addStatement(editor, `${code};`, 'after', statement);
    return `Load it in time: ${code}`;
  });
}

function insertUpdate({ code, isTwoSided }: SideUpdate, site: Site, editor: ClassEditor): void {
  const statement = site.statement ?? refuse();
  if (isTwoSided) {
    // The setter adds to the collection too, which would then hold the item twice.
    if (findWholeCallAt(site)?.name !== 'add') refuse();
    editor.replace(statement, code);
  } else {
    addStatement(
      editor,
      code,
      statement.kind === 'expression' || statement.kind === 'local' ? 'after' : 'before',
      statement,
    );
  }
}

/** Only a child that was in the collection loses its parent. Any other belongs to another parent. */
function insertClearing(update: SideUpdate, { site, parameter }: Helper, editor: ClassEditor): void {
  const { expression, statement = refuse() } = site;
  const call = expression?.kind === 'call' && expression.name === 'remove' ? expression : undefined;
  const [removed] = call?.arguments ?? [];
  const isTested = statement.kind === 'if' && statement.condition === call;
  if (!call?.object || !removed || editor.getText(removed) !== parameter) {
    insertUpdate({ ...update, isTwoSided: false }, site, editor);
  } else if (isTested && statement.whenTrue.kind === 'block' && statement.whenTrue.statements[0]) {
    addStatement(editor, update.code, 'before', { ...statement.whenTrue.statements[0], isInBlock: true });
  } else if (findWholeCallAt(site)) {
    const code = `if (${editor.getText(call)}) ${update.code}`;
    editor.replace(statement, statement.isInBlock ? code : `{ ${code} }`);
  } else {
    addStatement(
      editor,
      `if (${editor.getText(call.object)}.contains(${parameter})) ${update.code}`,
      'before',
      statement,
    );
  }
}

/** Whether a variable holds the very collection, and is read after the site, where a change to it would show. */
export function isAliasReadLater(collection: string, { function: code, location }: Site, editor: ClassEditor): boolean {
  const parts = listDescendants(code.readBody());
  const aliases = parts.flatMap((part) =>
    part.kind === 'local' && part.value && editor.getText(part.value) === collection ? part.name : [],
  );
  return parts.some((part) => part.kind === 'name' && part.start >= location.end && aliases.includes(part.name));
}

/** The call at the site, when its result is not used. */
export function findWholeCallAt({ expression, statement }: Site): Call | undefined {
  const isWhole = !statement || (statement.kind === 'expression' && statement.expression === expression);
  return isWhole && expression?.kind === 'call' ? expression : undefined;
}

/** Such a method does more than link the two. */
function assignsOtherField(helper: Method, { property }: HibernateEnd): boolean {
  return listDescendants(findBody(helper)).some(
    (code) => code.kind === 'assignment' && (findOwnName(code.target) ?? property) !== property,
  );
}

function isCallable(helper: Method, from: Method, { sources }: HibernateMappings): boolean {
  const visibility = findVisibility(helper, sources);
  const isNear = helper.owner.file.outline.packageName === from.owner.file.outline.packageName;
  return helper.member !== from.member && (visibility === 'public' || (visibility !== 'private' && isNear));
}
