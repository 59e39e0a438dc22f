import { locate } from '../../../model/location';
import type { Location } from '../../../model/location';
import { capitalize } from '../../../languages/editing/names';
import type { Code, Expression } from '../../../languages/bodies/body';
import { listDescendants } from '../../../languages/bodies/body';
import type { JavaClass } from '../../../languages/java/declarations';
import type { Sources } from '../../../languages/sources';
import type { HibernateEnd, HibernateEntity } from '../mapping/types';
import { findGeneratedMethod, findLombokAnnotation } from './lombok';
import type { Generator } from './lombok';
import { findBody, getBodyText, listClasses, findField, listMethodsNamed, findOwnName } from './members';
import type { Field, Method } from './members';

const OBJECT_METHODS = ['toString', 'equals', 'hashCode'] as const;
export type ObjectMethod = (typeof OBJECT_METHODS)[number];

/** The library methods that call the same method on their arguments. */
const DELEGATES: Readonly<Record<ObjectMethod, RegExp>> = {
  toString: /^(?:toString|valueOf|append|add|addValue|format|formatted)$/,
  equals: /^(?:equals|equal|deepEquals|append)$/,
  hashCode: /^(?:hashCode|hash|append)$/,
};

/** How one of the methods comes to call the same method on a field's value. */
export type Delegation = { readonly generator: Generator } | { readonly location: Location };

/** Whether the class writes or generates any of these methods. */
function hasObjectMethods(owner: JavaClass): boolean {
  const names: readonly string[] = OBJECT_METHODS;
  return (
    owner.declaration.members.some(({ name }) => names.includes(name)) ||
    findLombokAnnotation(owner.declaration, owner, 'ToString', 'EqualsAndHashCode', 'Data', 'Value') !== undefined
  );
}

/** Whether two different objects of the entity may be equal. `classes` are its class and superclasses. */
export function overridesEquals(classes: readonly JavaClass[], sources: Sources): boolean {
  return (
    listMethodsNamed('equals', 1, classes).length > 0 ||
    classes.some((owner) => findGeneratedMethod('EqualsAndHashCode', owner, sources))
  );
}

/** The methods of the end's entity that call the same method on the end's value. */
export function findDelegations(end: HibernateEnd, sources: Sources): Map<ObjectMethod, Delegation> {
  const classes = listClasses(end.entity, sources);
  const mayDelegate = !end.property.includes('.') && end.type.dimensions === 0 && classes.some(hasObjectMethods);
  const field = mayDelegate ? findField(end, sources) : undefined;
  const delegations = new Map<ObjectMethod, Delegation>();
  for (const method of OBJECT_METHODS) {
    const delegation = field && findDelegation(field, method, classes, sources);
    if (delegation) delegations.set(method, delegation);
  }
  return delegations;
}

/** `classes` are an entity's class and its superclasses. */
function findDelegation(
  field: Field,
  name: ObjectMethod,
  classes: readonly JavaClass[],
  sources: Sources,
): Delegation | undefined {
  const generator = name === 'toString' ? 'ToString' : 'EqualsAndHashCode';
  for (const owner of classes) {
    const generated = findGeneratedMethod(generator, owner, sources);
    if (generated?.fields.some(({ member }) => member === field.member)) return { generator };
    if (generated && !generated.callsSuper) return undefined;
    const [written] = listMethodsNamed(name, name === 'equals' ? 1 : 0, [owner]);
    if (!written) continue;
    const text = getBodyText(written, sources).toLowerCase();
    // The builder of Apache Commons notices a cycle and stops.
    if (text.includes('tostringbuilder')) return undefined;
    const use = text.includes(field.member.name.toLowerCase())
      ? findDelegatingUse(written, name, field.member.name)
      : undefined;
    if (use) return { location: locate(owner.file.file, use) };
    if (!text.includes(`super.${name.toLowerCase()}`)) return undefined;
  }
  return undefined;
}

function findDelegatingUse(method: Method, name: ObjectMethod, field: string): Expression | undefined {
  const body = findBody(method);
  const codes = listDescendants(body);
  const isShadowed = codes.some((code) => code.kind === 'local' && code.name === field);
  const isField = (value: Expression): boolean => {
    if (value.kind !== 'call') return findOwnName(value) === field && !(isShadowed && value.kind === 'name');
    return value.name === `get${capitalize(field)}` && (!value.object || value.object.kind === 'this');
  };
  return codes.flatMap((code) => listDelegates(code, name).flatMap(listAlternatives)).find(isField);
}

/** The operands on which the code calls the method. */
function listDelegates(code: Code, name: ObjectMethod): readonly Expression[] {
  if (code.kind === 'call') {
    if (!code.object || !DELEGATES[name].test(code.name)) return [];
    return code.name === name ? [code.object, ...code.arguments] : code.arguments;
  }
  if (name !== 'toString') return [];
  if (code.kind === 'assignment' && code.operator === '+=') return [code.value];
  return code.kind === 'binary' && code.operator === '+' ? [code.left, code.right] : [];
}

function listAlternatives(value: Expression): readonly Expression[] {
  return value.kind === 'conditional' ? [value.whenTrue, value.whenFalse].flatMap(listAlternatives) : [value];
}

/** Hibernate's bag compares by identity, so its `equals` and `hashCode` never look at the elements. */
export function isBag({ collection }: HibernateEnd): boolean {
  return collection?.semantics === 'bag' || collection?.semantics === 'id-bag';
}

/** Whether `equals` leaves out the id, so that two rows can be equal. */
export function isEqualByValue({ id, attributes }: HibernateEntity, sources: Sources): boolean {
  const ids = attributes.filter(({ isId }) => isId).map(({ property }) => property.toLowerCase());
  for (const owner of listClasses(id, sources)) {
    const [written] = listMethodsNamed('equals', 1, [owner]);
    const names = written
      ? getBodyText(written, sources).split(/\W+/)
      : findGeneratedMethod('EqualsAndHashCode', owner, sources)?.fields.map(({ member }) => member.name);
    const isDelegated = names?.includes('super');
    if (names && !isDelegated) return !names.some((name) => ids.includes(name.replace(/^get/, '').toLowerCase()));
  }
  return false;
}
