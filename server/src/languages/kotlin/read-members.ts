import { capitalize } from '../editing/names';
import type { Annotation, Declaration, Member, MethodDeclaration, Parameter, TypeSyntax } from '../java/declarations';
import { getSimpleName } from '../java/imports';
import { NONE } from '../java/read-expressions';
import { inferType } from './infer-type';
import { readAnnotation, readValue } from './read-expressions';
import { TYPE_NODES, createType, readType, withoutCovariance } from './read-types';
import type { SourceFile } from './source-file';
import { findChild, findPartAfter, listChildren, listParts } from './syntax';
import type { Syntax } from './syntax';

const VISIBILITIES = new Set(['private', 'protected', 'public']);

/** What the class around a member means for it. */
export interface MemberScope {
  readonly source: SourceFile;
  readonly isInterface: boolean;
  /** The members of an object, of a companion and of a file count as static. */
  readonly isStatic: boolean;
  readonly constructorParameters: readonly Parameter[];
  /** Whether the class has `@JvmSuppressWildcards`. */
  readonly suppressesWildcards: boolean;
}

/** The modifiers are Kotlin's own, with "public" where no other visibility of Java's is written. */
export function readDeclaration(node: Syntax, nameNode: Syntax, source: SourceFile): Declaration {
  const annotations = source.listAnnotations(node.start, nameNode.start).filter(({ target }) => target !== 'file');
  const written = listParts(findChild(node, 'modifiers')).map((modifier) => source.getText(modifier));
  return {
    start: Math.min(node.start, annotations[0]?.start ?? node.start),
    end: node.end,
    name: source.getName(nameNode),
    nameSpan: { start: nameNode.start, end: nameNode.end },
    annotations: annotations.map((place) => readAnnotation(place, source)),
    modifiers: written.some((modifier) => VISIBILITIES.has(modifier)) ? written : ['public', ...written],
  };
}

export function hasJvmAnnotation({ annotations }: Pick<Declaration, 'annotations'>, simpleName: string): boolean {
  return annotations.some(({ name }) => getSimpleName(name) === simpleName);
}

/** The field, getter and setter that the compiler makes of a property, each with the annotations that it gets. */
export function readProperty(node: Syntax, scope: MemberScope): Member[] {
  const { source } = scope;
  const isParameter = node.type === 'class_parameter';
  const variable = isParameter ? node : findChild(node, 'variable_declaration');
  const nameNode = findChild(variable, 'identifier');
  const isExtension = !isParameter && findChild(node, ...TYPE_NODES) !== undefined;
  if (!nameNode || isExtension || !findChild(node, 'val', 'var')) return [];

  const declared = readDeclaration(node, nameNode, source);
  const property = { ...declared, modifiers: [...declared.modifiers, ...(scope.isStatic ? ['static'] : [])] };
  const places = source.listAnnotations(node.start, nameNode.start);
  const listTargeted = (...targets: (string | undefined)[]): Annotation[] =>
    property.annotations.flatMap((annotation) => {
      const target = places.find(({ start }) => start === annotation.start)?.target;
      if (!targets.includes(target)) return [];
      return isParameter && target === undefined ? { ...annotation, mayBeOnParameter: true } : annotation;
    });
  const value = findPartAfter(node, '=');
  const typeNode = findPartAfter(variable, ':') ?? findPartAfter(findChild(node, 'getter'), ':');
  const type = typeNode ? readType(typeNode, source) : inferType(value, nameNode, scope.constructorParameters, source);
  const isMutable = findChild(node, 'var') !== undefined;
  const isExposed = hasJvmAnnotation(property, 'JvmField') || property.modifiers.includes('const');

  const accessors = (isMutable ? (['get', 'set'] as const) : (['get'] as const)).flatMap((verb) => {
    const written = findChild(node, `${verb}ter`);
    const keyword = findChild(written, verb);
    const own = written && keyword && readDeclaration(written, keyword, source);
    const visibility = own?.modifiers.find((modifier) => modifier !== 'public' && VISIBILITIES.has(modifier));
    const isPrivate = visibility === 'private' || property.modifiers.includes('private');
    if (isExposed || (isPrivate && !findChild(written, 'function_body'))) return [];
    return createAccessor(verb, withoutCovariance(type), {
      ...property,
      annotations: [...listTargeted(verb, verb === 'get' ? 'all' : verb), ...(own?.annotations ?? [])],
      modifiers: visibility
        ? [visibility, ...property.modifiers.filter((each) => each !== 'public')]
        : property.modifiers,
    });
  });
  if (!hasBackingField(node, property, isMutable, scope)) return accessors;

  const annotations = listTargeted(undefined, 'field', 'all');
  const keepsWildcards = isMutable && !scope.suppressesWildcards && !hasJvmAnnotation(property, 'JvmSuppressWildcards');
  const field: Member = {
    ...property,
    kind: 'field',
    annotations,
    modifiers: [
      ...(isExposed
        ? property.modifiers
        : ['private', ...property.modifiers.filter((each) => !VISIBILITIES.has(each))]),
      ...(isMutable ? [] : ['val', 'final']),
      ...(annotations.some((each) => isJvmTransient(each, source)) ? ['transient'] : []),
    ],
    type: keepsWildcards ? type : withoutCovariance(type),
    initializer: value && readValue(value, source),
  };
  // They share one name's span, and a look-up by it is to find the one that is mapped.
  const isMappedOnGetter = !annotations.some(isMapping) && accessors[0]?.annotations.some(isMapping);
  return isMappedOnGetter ? [...accessors, field] : [field, ...accessors];
}

function isMapping({ name }: Annotation): boolean {
  return /(?:To(?:One|Many)|Column|Id|ElementCollection|Embedded)$/.test(name);
}

function createAccessor(verb: 'get' | 'set', type: TypeSyntax, property: Declaration): MethodDeclaration {
  const hasPrefix = /^is\P{Ll}/u.test(property.name);
  const stem = hasPrefix ? property.name.slice(2) : capitalize(property.name);
  return {
    ...property,
    kind: 'method',
    property: property.name,
    name: verb === 'get' && hasPrefix ? property.name : verb + stem,
    type: verb === 'get' ? type : createType(property.nameSpan, 'void'),
    parameters: verb === 'get' ? NONE : [{ name: 'value', type }],
  };
}

function hasBackingField(node: Syntax, { modifiers }: Declaration, isMutable: boolean, scope: MemberScope): boolean {
  if (scope.isInterface || modifiers.includes('abstract') || findChild(node, 'property_delegate')) return false;
  return (isMutable ? ['getter', 'setter'] : ['getter']).some((accessor) => {
    const body = findChild(findChild(node, accessor), 'function_body');
    return !body || findChild(node, '=') || /(?<![\w.])field\b/.test(scope.source.getText(body));
  });
}

/** Kotlin's own `@Transient` needs no import, and stands for Java's keyword. */
function isJvmTransient({ name }: Annotation, source: SourceFile): boolean {
  const imported = source.findImport(name) ?? name;
  const isJpa = source.imports.some((each) => each.isWildcard && each.name.endsWith('.persistence'));
  return imported === 'kotlin.jvm.Transient' || (imported === 'Transient' && !isJpa);
}

/** An extension is left out. No `body` is given, because the rules on code do not follow Kotlin. */
export function readFunction(node: Syntax, { source, isStatic, isInterface }: MemberScope): Member[] {
  const nameNode = findChild(node, 'identifier');
  const receiver = findChild(node, ...TYPE_NODES);
  if (!nameNode || (receiver && receiver.start < nameNode.start)) return [];
  const declaration = readDeclaration(node, nameNode, source);
  const body = findChild(node, 'function_body');
  const implied = createType(nameNode, findChild(body, '=') ? '?' : 'void');
  return [
    {
      ...declaration,
      kind: 'method',
      modifiers: [...declaration.modifiers, ...(isStatic ? ['static'] : isInterface && body ? ['default'] : [])],
      type: receiver ? withoutCovariance(readType(receiver, source)) : implied,
      parameters: readParameters(findChild(node, 'function_value_parameters'), source),
      queryBody: body && { start: body.start, end: body.end },
    },
  ];
}

/** A primary constructor whose parameters all have defaults also exists without any. */
export function readConstructors(node: Syntax, className: string, source: SourceFile): MethodDeclaration[] {
  const list = findChild(node, 'class_parameters', 'function_value_parameters');
  const keyword = findChild(node, 'constructor') ?? findChild(list, '(');
  if (!keyword) return [];
  const parameters = readParameters(list, source);
  const declared = { ...readDeclaration(node, keyword, source), kind: 'constructor', name: className } as const;
  const defaults = [list, ...listParts(list)].flatMap((each) => listChildren(each, '='));
  const isOverloaded = node.type === 'primary_constructor' || hasJvmAnnotation(declared, 'JvmOverloads');
  const hasDefaults = isOverloaded && parameters.length > 0 && defaults.length === parameters.length;
  return [{ ...declared, parameters }, ...(hasDefaults ? [{ ...declared, parameters: NONE }] : [])];
}

function readParameters(list: Syntax | undefined, source: SourceFile): Parameter[] {
  const parts = listParts(list);
  return parts.flatMap((node, index) => {
    const nameNode = findChild(node, 'identifier');
    const typeNode = findPartAfter(node, ':');
    if (!nameNode || !typeNode || !node.type.endsWith('parameter')) return [];
    const previous = parts[index - 1];
    const modifiers = previous?.type === 'parameter_modifiers' ? previous : findChild(node, 'modifiers');
    const type = readType(typeNode, source);
    const isVariadic = modifiers && source.getText(modifiers).includes('vararg');
    return {
      name: source.getName(nameNode),
      type: isVariadic ? { ...type, dimensions: type.dimensions + 1 } : type,
    };
  });
}
