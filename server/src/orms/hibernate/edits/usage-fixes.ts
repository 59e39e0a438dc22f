// The cures for what the analysis of code finds.
import { findTarget, getLabel, isCollection } from '../../../model/association';
import type { Fix } from '../../../model/edit';
import { joinWords, shortenList } from '../../../model/wording';
import { listDescendants } from '../../../languages/bodies/body';
import type { Expression } from '../../../languages/bodies/body';
import { capitalize } from '../../../languages/editing/names';
import { refuse } from '../../../languages/editing/refusal';
import { addAnnotation, printAnnotation, setElements } from '../../../languages/java/edits/annotation-edits';
import { writeFix } from '../../../languages/java/edits/class-editor';
import { getIndentAt } from '../../../languages/editing/lines';
import type { FixDraft } from '../../../languages/java/edits/class-editor';
import { addStatement, standsAlone } from '../../../languages/java/edits/member-edits';
import { getSimpleName } from '../../../languages/java/imports';
import type { ReplaceEvent, Site } from '../../../flow/events';
import { NULL } from '../../../flow/values';
import type { HibernateEnd, HibernateEntity, HibernateMappings } from '../mapping/types';
import type { HibernateInstance } from '../usage/flow/context';
import { getMethod } from '../usage/flow/java-program';
import type { LateReference } from '../usage/flow/references';
import { findField, listClasses, listMethodsNamed } from '../usage/members';
import type { Method } from '../usage/members';
import { isEqualByValue } from '../usage/object-methods';
import { MemberAccess } from './member-access';
import { findWholeCallAt, isAliasReadLater } from './statements';

const JACKSON = 'com.fasterxml.jackson.annotation';

export function addTransaction(method: Method, mappings: HibernateMappings): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const { member, owner } = method;
    // No proxy stands before these.
    const isOutOfReach = member.modifiers.some((each) => /^(?:private|static|final)$/.test(each));
    // A proxy of a servlet filter does not start.
    if (
      isOutOfReach ||
      member.name.startsWith('doFilter') ||
      member.annotations.some(({ name }) => /PostConstruct|Transactional/.test(name))
    )
      refuse();
    const editor = draft.edit(owner);
    const code = printAnnotation(editor, 'org.springframework.transaction.annotation.Transactional');
    addAnnotation(editor, member, code, member.annotations.at(-1));
    return `Make ${owner.declaration.name}.${member.name}() @Transactional, which also saves any change to a loaded entity`;
  });
}

/** Turns `getReferenceById(id)` into `findById(id).orElseThrow()`, and `getReference` into `find`. */
export function loadInsteadOfReference({ creation }: LateReference, mappings: HibernateMappings): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const call = creation.expression?.kind === 'call' ? creation.expression : refuse();
    const editor = draft.edit(getMethod(creation.function).owner);
    const name = call.name === 'getReference' ? 'find' : 'findById';
    editor.replace(call.nameSpan, name);
    // `getOne` dates from before Java 10, which brought `orElseThrow()`.
    if (name === 'findById') editor.insert(call.end, call.name === 'getOne' ? '.get()' : '.orElseThrow()');
    return `Load it with ${name}`;
  });
}

/** Turns `deleteAllInBatch` into `deleteAll`. */
export function callCascadingDelete(
  { expression, function: code }: Site,
  mappings: HibernateMappings,
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const call =
      expression?.kind === 'call' && /^delete(?:All|AllById)?InBatch$/.test(expression.name) ? expression : refuse();
    const name = call.name === 'deleteAllByIdInBatch' ? 'deleteAllById' : 'deleteAll';
    draft.edit(getMethod(code).owner).replace(call.nameSpan, name);
    return `Call ${name}, which cascades`;
  });
}

/** Turns `post.setComments(list)` into `clear()` and `addAll(list)`. */
export function refillCollection(
  { end, site, value }: ReplaceEvent<HibernateEntity>,
  mappings: HibernateMappings,
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const { owner } = getMethod(site.function);
    const editor = draft.edit(owner);
    const call = findWholeCallAt(site);
    const [argument] = call?.arguments ?? [];
    if (call?.object?.kind !== 'name' || call.name.toLowerCase() !== `set${end.property.toLowerCase()}` || !argument)
      refuse();
    const collection = new MemberAccess(owner, draft, mappings).collection(end, { code: call.object.name });
    const text = editor.getText(argument);
    const { statement } = site;
    const isLambdaBody = !statement && editor.text.slice(0, call.start).trimEnd().endsWith('->');
    if (end.collection?.semantics === 'map' || (!statement && !isLambdaBody)) refuse();
    if (isAliasReadLater(collection, site, editor)) refuse();
    const isEmpty = value === NULL || /^new \w+<\w*>\(\)$/.test(text);
    const title = `Clear ${getLabel(end, mappings)}${isEmpty ? '' : ' and refill it'}`;
    const printSteps = (source: string): string[] => [
      `${collection}.clear();`,
      ...(isEmpty ? [] : [`${collection}.addAll(${source});`]),
    ];
    const replaceWith = (steps: readonly string[]): string => {
      editor.replace(statement ?? call, statement?.isInBlock ? steps.join('\n') : `{ ${steps.join(' ')} }`);
      return title;
    };
    if (isEmpty || namesOwnCollection(argument, site)) return replaceWith(printSteps(text));
    // Any other argument may read the collection or be a view of it, and would be empty after `clear`.
    const names = ['new', 'wanted'].map((prefix) => prefix + capitalize(end.property));
    const name = names.find((each) => !editor.text.includes(each)) ?? refuse();
    const target = findTarget(end, mappings) ?? refuse();
    const isCopy = isCollected(argument);
    const shape = isCopy ? editor.getName(end.type.qualifiedName ?? refuse()) : editor.getName('java.util.List');
    const copying = isCopy ? '' : `new ${editor.getName('java.util.ArrayList')}<>(`;
    const opening = `${shape}<${editor.getName(target.qualifiedName)}> ${name} = ${copying}`;
    const closing = isCopy ? ';' : ');';
    if (!statement?.isInBlock) return replaceWith([opening + text + closing, ...printSteps(name)]);
    // The argument stays where it is, and so keeps its layout.
    editor.replace({ ...statement, end: argument.start }, opening);
    editor.remove({ ...statement, start: argument.end });
    editor.insert(statement.end, [closing, ...printSteps(name)].join('\n'), getIndentAt(editor.text, statement.start));
    return title;
  });
}

function isCollected(expression: Expression): boolean {
  return expression.kind === 'call' && /^(?:collect|toList)$/.test(expression.name);
}

/** Whether it is a variable that only ever holds a collection which the method has made. */
function namesOwnCollection(argument: Expression, { function: code }: Site): boolean {
  if (argument.kind !== 'name') return false;
  const values = listDescendants(code.readBody()).flatMap((part) => {
    if (part.kind === 'local' && part.name === argument.name) return [part.value];
    const isAssigned = part.kind === 'assignment' && part.target.kind === 'name' && part.target.name === argument.name;
    return isAssigned ? [part.value] : [];
  });
  const isParameter = code.parameters.some(({ name }) => name === argument.name);
  return (
    !isParameter && values.length > 0 && values.every((value) => value && (value.kind === 'new' || isCollected(value)))
  );
}

/** Adds the collection to the properties that Spring's `BeanUtils.copyProperties` leaves alone. */
export function leaveOutOfCopy(
  { end, site }: ReplaceEvent<HibernateEntity>,
  mappings: HibernateMappings,
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const { expression: call } = site;
    const editor = draft.edit(getMethod(site.function).owner);
    if (call?.kind !== 'call' || call.name !== 'copyProperties' || !editor.text.includes('org.springframework.beans.'))
      refuse();
    editor.insert((call.arguments.at(-1) ?? refuse()).end, `, "${end.property}"`);
    return `Do not copy ${end.property}`;
  });
}

/** Takes the child out of `end` before the statement that deletes it. `owner` is the child's side. */
export function removeFromParent(
  child: HibernateInstance,
  end: HibernateEnd,
  owner: HibernateEnd | undefined,
  site: Site,
  mappings: HibernateMappings,
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const scope = getMethod(site.function).owner;
    const access = new MemberAccess(scope, draft, mappings);
    const name = site.variables.get(child) ?? refuse();
    // The loop may be one over that very collection.
    if (site.loops.length > 0 || (end.storage === 'own-key' && end.nullable === false)) refuse();
    // A list takes out the first element that is equal, which may be another row.
    if (isCollection(end) && end.collection?.semantics !== 'set' && isEqualByValue(child.entity, mappings.sources))
      refuse();
    const named = child.reachedBy && site.variables.get(child.reachedBy.holder);
    const parent = named ?? (owner?.nullable === false ? access.read(owner, { code: name }) : undefined);
    const through = owner && !parent ? access.read(owner, { code: name }) : undefined;
    const { code } = access.update(end, { code: parent ?? through ?? refuse() }, 'unlinks', name);
    addStatement(
      draft.edit(scope),
      through ? `if (${through} != null) ${code}` : code,
      'before',
      site.statement ?? refuse(),
    );
    return `Take it out first: ${code.slice(0, -1)}`;
  });
}

/** Leaves the sides out of the JSON. */
export function cutJsonCycles(sides: readonly HibernateEnd[], mappings: HibernateMappings): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    for (const side of sides) makeWriteOnly(side, draft, mappings);
    return `Leave ${joinWords(shortenList(sides.map((side) => getLabel(side, mappings))))} out of responses`;
  });
}

function makeWriteOnly(back: HibernateEnd, draft: FixDraft, { sources }: HibernateMappings): void {
  const field = findField(back, sources) ?? refuse();
  const suffix = capitalize(field.member.name);
  const classes = listClasses(back.entity, sources);
  const members = [field, ...listMethodsNamed(`get${suffix}`, 0, classes)];
  const isProperty = ({ name }: { name: string }): boolean => getSimpleName(name) === 'JsonProperty';
  const { owner, member } = members.find((each) => each.member.annotations.some(isProperty)) ?? field;
  const editor = draft.edit(owner);
  if (!standsAlone(editor, member)) refuse();
  // Unlike @JsonIgnore, this still lets a request set it.
  const access = `${editor.getName(`${JACKSON}.JsonProperty`)}.Access.WRITE_ONLY`;
  const written = member.annotations.find(isProperty);
  const marker = member.annotations.find(({ start }) => start === back.marker.start);
  if (written) setElements(editor, written, { access });
  else addAnnotation(editor, member, printAnnotation(editor, `${JACKSON}.JsonProperty`, { access }), marker);
}
