import { getLabel, findTarget } from '../../../model/association';
import type { Fix } from '../../../model/edit';
import { uniqueBy } from '../../../model/lists';
import type { Span } from '../../../model/location';
import { joinWords } from '../../../model/wording';
import { refuse } from '../../../languages/editing/refusal';
import type { Code, Expression } from '../../../languages/bodies/body';
import { listChildren, listDescendants } from '../../../languages/bodies/body';
import type { TypeSyntax } from '../../../languages/java/declarations';
import { writeFix } from '../../../languages/java/edits/class-editor';
import type { ClassEditor, FixDraft } from '../../../languages/java/edits/class-editor';
import { standsAlone } from '../../../languages/java/edits/member-edits';
import { getSimpleName } from '../../../languages/java/imports';
import { findCounterpart } from '../usage/counterpart';
import { findGeneratedAccessor } from '../usage/lombok';
import { findBody, getBodyText, findField, listClassMethods, findReturnedField } from '../usage/members';
import type { Method } from '../usage/members';
import { findDelegations, isBag, isEqualByValue } from '../usage/object-methods';
import type { HibernateEnd, HibernateMappings } from '../mapping/types';
import { writeExclusion } from './lombok-exclusion';

const COLLECTION_METHODS =
  /^(?:add|addAll|remove|removeAll|removeIf|retainAll|clear|contains|containsAll|isEmpty|size|iterator|forEach|stream|parallelStream|toArray|toString|equals|hashCode)$/;
const TAKES_ANY_COLLECTION =
  /^(?:copyOf|addAll|removeAll|retainAll|containsAll|equals|hash|hashCode|append|isEmpty|isNotEmpty|initialize|unmodifiableCollection|(?:Array|Linked)List|(?:Linked)?HashSet)$/;
const REMOVAL_BY_INDEX = /([\w$]+)\(\)\s*\.remove\((?:\d+\)|[ij]\)|\w*(?:[iI]ndex|[pP]osition)\)|[^;]*\.size\(\))/g;
const NEW_LIST = /^new\s+(?:java\.util\.)?(?:Array|Linked)List\b/;

/** Retypes the fields and their classes' own code, and refuses where that code needs a list. */
export function changeListToSet(
  list: HibernateEnd,
  mappings: HibernateMappings,
  others: readonly HibernateEnd[] = [],
): Fix | undefined {
  return writeFix(mappings.sources, (draft) => {
    const ends = uniqueBy([list, ...others], ({ declaredBy, property }) => `${declaredBy} ${property}`);
    const excluded = ends.flatMap((end) => writeSet(end, draft, mappings) ?? []);
    const labels = joinWords(ends.map((end) => getLabel(end, mappings)));
    const exclusion = excluded.length > 0 ? `, and exclude ${joinWords(excluded)}` : '';
    const mergesElements = ends.some((end) => {
      const target = findTarget(end, mappings);
      return target && isEqualByValue(target, mappings.sources);
    });
    const merging = mergesElements ? ', which drops elements that equal another' : '';
    return `Make ${labels} ${ends.length > 1 ? 'Sets' : 'a Set'}${exclusion}${merging}; other classes that need a ${list.type.simpleName} must follow`;
  });
}

/** Returns what it had to exclude from Lombok's methods. */
function writeSet(end: HibernateEnd, draft: FixDraft, mappings: HibernateMappings): string | undefined {
  const { sources } = mappings;
  const field = findField(end, sources) ?? refuse();
  const { owner, member } = field;
  const editor = draft.edit(owner);
  if (!standsAlone(editor, member) || !isBagType(member.type)) refuse();
  const methods = [...listClassMethods([owner]), ...listClassMethods([owner], 'constructor')];
  const getters = [
    ...methods.filter((method) => findReturnedField(method) === member.name).map((method) => method.member.name),
    findGeneratedAccessor('Getter', field, sources)?.name,
  ].filter((name) => name !== undefined);
  if (getters.some((getter) => isRemovedByIndex(getter, mappings))) refuse();
  const implementation = end.collection?.orderBy === undefined ? 'HashSet' : 'LinkedHashSet';
  const rewriter = new SetRewriter(editor, member.name, getters, implementation);
  rewriter.retype(member.type);
  if (member.initializer && editor.getText(member.initializer) !== 'null') rewriter.replaceCreation(member.initializer);
  for (const method of methods) {
    if ([member.name, ...getters].some((name) => getBodyText(method, sources).includes(name))) rewriter.rewrite(method);
  }
  // A bag hashes by identity, but a set would load its elements and hash each.
  const hashing = findDelegations(end, sources).get('hashCode');
  if (hasEndlessHashCode(end, mappings) || (hashing && !('generator' in hashing))) refuse();
  return hashing && writeExclusion(field, ['EqualsAndHashCode'], draft);
}

/** `remove(0)` compiles for a set too, and does nothing. */
function isRemovedByIndex(getter: string, mappings: HibernateMappings): boolean {
  return mappings
    .listFilesMentioning(getter)
    .flatMap((file) => [...(mappings.sources.text(file) ?? '').matchAll(REMOVAL_BY_INDEX)])
    .some(([, name]) => name === getter);
}

/** Whether the `hashCode` of the elements reaches two sides of an association that call each other. */
function hasEndlessHashCode(list: HibernateEnd, mappings: HibernateMappings): boolean {
  const isHashed = (end: HibernateEnd | undefined): boolean =>
    !!end && !isBag(end) && findDelegations(end, mappings.sources).has('hashCode');
  const reached = new Set([findTarget(list, mappings)]);
  for (const entity of reached) {
    for (const end of entity?.ends.filter(isHashed) ?? []) {
      if (isHashed(findCounterpart(end, mappings))) return true;
      reached.add(findTarget(end, mappings));
    }
  }
  return false;
}

function isBagType({ name, dimensions }: TypeSyntax): boolean {
  return dimensions === 0 && /^(?:List|Collection)$/.test(getSimpleName(name));
}

class SetRewriter {
  private readonly retyped = new Set<TypeSyntax>();

  constructor(
    private readonly editor: ClassEditor,
    private readonly field: string,
    private readonly getters: readonly string[],
    private readonly implementation: string,
  ) {}

  retype(type: TypeSyntax): void {
    if (this.retyped.has(type)) return;
    this.retyped.add(type);
    const span = { start: type.start, end: type.start + type.name.length };
    if (!isBagType(type) || this.editor.getText(span) !== type.name) refuse();
    this.editor.replace(span, this.editor.getName('java.util.Set'));
  }

  replaceCreation(creation: Span): void {
    const [heading] = NEW_LIST.exec(this.editor.getText(creation)) ?? refuse();
    const span = { start: creation.start, end: creation.start + heading.length };
    this.editor.replace(span, `new ${this.editor.getName(`java.util.${this.implementation}`)}`);
  }

  rewrite(method: Method): void {
    const codes = listDescendants(findBody(method) ?? refuse());
    const variables = [...method.member.parameters, ...codes.filter((code) => code.kind === 'local')];
    const isHidden = variables.some(({ name }) => name === this.field);
    const isUse = (code: Code): boolean =>
      code.kind === 'call'
        ? code.arguments.length === 0 && this.getters.includes(code.name)
        : (code.kind === 'field' || (code.kind === 'name' && !isHidden)) && code.name === this.field;
    for (const parent of codes) {
      for (const use of listChildren(parent).filter(isUse)) this.rewriteUse(use, parent, method, codes);
    }
  }

  private rewriteUse(use: Code, parent: Code, method: Method, codes: readonly Code[]): void {
    // On another object, a property of the same name may be another class's, and stays a list.
    const isOwn = !('object' in use) || !use.object || use.object.kind === 'this';
    const returned = isOwn ? method.member.type : undefined;
    if (parent.kind === 'assignment' && parent.target === use && isOwn)
      this.rewriteAssigned(parent.value, method, codes);
    else if (parent.kind === 'return' && returned) {
      if (!/^(?:Iterable|Object)$/.test(returned.name)) this.retypeResult(returned, codes);
    } else if (parent.kind === 'call' && parent.object === use) {
      const [first, ...others] = parent.arguments;
      const isIndex = first && (first.kind === 'literal' || this.isNumber(first, method, codes));
      if (!COLLECTION_METHODS.test(parent.name) || others.length > 0 || isIndex) refuse();
    } else if (parent.kind === 'call' && parent.name === 'unmodifiableList' && parent.object) {
      if (!returned || !codes.some((code) => code.kind === 'return' && code.value === parent)) refuse();
      this.editor.replace(parent.nameSpan, 'unmodifiableSet');
      this.retypeResult(returned, codes);
    } else if (parent.kind === 'call' || parent.kind === 'new') {
      if (!TAKES_ANY_COLLECTION.test(parent.kind === 'call' ? parent.name : getSimpleName(parent.type.name))) refuse();
    } else if (parent.kind !== 'binary' && parent.kind !== 'for-each') refuse();
  }

  /** Another `return` may still give a list. */
  private retypeResult(type: TypeSyntax, codes: readonly Code[]): void {
    if (codes.filter(({ kind }) => kind === 'return').length > 1) refuse();
    this.retype(type);
  }

  private rewriteAssigned(value: Expression, method: Method, codes: readonly Code[]): void {
    if (value.kind === 'null') return;
    if (value.kind === 'new') return this.replaceCreation(value);
    const parameter = method.member.parameters.find(({ name }) => value.kind === 'name' && name === value.name);
    const uses = codes.filter((code) => code.kind === 'name' && code.name === parameter?.name);
    if (!parameter || uses.length > 1 || this.isCalledInClass(method)) refuse();
    this.retype(parameter.type);
  }

  /** Such a caller would still pass a list. */
  private isCalledInClass({ owner, member }: Method): boolean {
    const names = member.kind === 'constructor' ? ['this', owner.declaration.name] : [member.name];
    return [...listClassMethods([owner]), ...listClassMethods([owner], 'constructor')]
      .flatMap((method) => findBody(method) ?? [])
      .flatMap(listDescendants)
      .some((code) => {
        if (code.kind !== 'call' && code.kind !== 'new') return false;
        const name = code.kind === 'call' ? code.name : code.type.name;
        return names.includes(name) && code.arguments.length === member.parameters.length;
      });
  }

  private isNumber(value: Expression, { member }: Method, codes: readonly Code[]): boolean {
    if (value.kind === 'binary') return true;
    const variables = [...member.parameters, ...codes.filter((code) => code.kind === 'local')];
    return value.kind === 'name' && variables.some(({ name, type }) => name === value.name && type?.name === 'int');
  }
}
