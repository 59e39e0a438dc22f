import type { FilePath } from '../../model/location';
import type { ClassDeclaration, Declaration, JavaFile, Member, TypeParameter, TypeSyntax } from '../java/declarations';
import { box } from '../java/primitives';
import { qualify } from '../java/imports';
import { getOutline } from '../java/read-declarations';
import { NONE } from '../java/read-expressions';
import { getFileClassName } from './language';
import { readBody } from './read-code';
import { hasJvmAnnotation, readConstructors, readDeclaration, readFunction, readProperty } from './read-members';
import type { MemberScope } from './read-members';
import { TYPE_NODES, readType } from './read-types';
import type { SourceFile } from './source-file';
import { findChild, findPartAfter, listChildren, listParts } from './syntax';
import type { Syntax } from './syntax';
import { hasUnclosedComment } from './tokens';

const CLASS_NODES = new Set(['class_declaration', 'object_declaration', 'type_alias']);
const TOP_LEVEL_NODES = new Set([
  'shebang',
  'package_header',
  'import',
  'function_declaration',
  'property_declaration',
]);
/** A function's body holds no such line, unless a brace is missing and the body runs on into the members. */
const MAPPED_MEMBER = /^\s*@(?:\w+:)?(?:(?:One|Many)To(?:One|Many)|Column|Id|Entity)\b/m;

export function readFile(file: FilePath, source: SourceFile): JavaFile {
  const { root } = source;
  const nodes = root.children.flatMap((node) => (node.type === 'ERROR' ? node.children : node));
  const header = nodes.find(({ type }) => type === 'package_header');
  const packageNode = findChild(header, 'qualified_identifier');
  const declared = nodes.flatMap((node) => (CLASS_NODES.has(node.type) ? readClasses(node, '', source) : []));
  // A stray brace ends a class early, and leaves the rest of its members outside it.
  const stray = root.children.filter(
    ({ type, isNamed }) => isNamed && !CLASS_NODES.has(type) && !TOP_LEVEL_NODES.has(type),
  );
  const hasStrayCode = stray.length > 0 || root.type === 'ERROR';
  const classes = [...declared, ...readLostClasses(declared, source), ...readFileClass(file, nodes, source)].map(
    (declaration) => (hasStrayCode ? { ...declaration, isBroken: true } : declaration),
  );
  return {
    file,
    outline: { packageName: packageNode ? source.getName(packageNode) : '', classes: classes.map(getOutline) },
    hasSyntaxErrors:
      root.hasError ||
      classes.some(({ isBroken }) => isBroken) ||
      source.skeleton.annotations.some(({ isUnclosed }) => isUnclosed) ||
      hasUnclosedComment(source.text),
    packageDeclaration: header && { start: header.start, end: header.end },
    imports: source.imports,
    classes,
    readBody: (span) => readBody(span, source),
  };
}

function createClass(declaration: Declaration, path = declaration.name): ClassDeclaration {
  return {
    ...declaration,
    kind: 'class',
    path,
    typeParameters: NONE,
    interfaces: NONE,
    // A class may have no braces.
    body: { start: declaration.end, end: declaration.end },
    members: NONE,
    enumConstants: NONE,
    isBroken: false,
  };
}

/** Other files still find a class that error recovery dropped. */
function readLostClasses(found: readonly ClassDeclaration[], source: SourceFile): ClassDeclaration[] {
  return source.skeleton.topClasses
    .filter(({ nameSpan }) => !found.some((each) => each.nameSpan.start === nameSpan.start))
    .map(({ start, nameSpan }) => {
      const keywords = /(?:\b(?:open|data|abstract|sealed|enum|internal)\s+)*$/;
      const modifiers = keywords.exec(source.skeleton.declarations.slice(Math.max(start - 200, 0), start))?.[0] ?? '';
      const name = { ...nameSpan, type: 'identifier', isNamed: true, hasError: true, children: NONE };
      const declaration = readDeclaration({ ...name, start: start - modifiers.length }, name, source);
      return { ...createClass(declaration), kind: modifiers.includes('enum') ? 'enum' : 'class', isBroken: true };
    });
}

function readFileClass(file: FilePath, nodes: readonly Syntax[], source: SourceFile): ClassDeclaration[] {
  const scope = { source, isInterface: false, isStatic: true, constructorParameters: NONE, suppressesWildcards: false };
  const members = nodes
    .flatMap((node) => (node.type === 'property_declaration' ? readProperty(node, scope) : []))
    .filter(({ modifiers }) => modifiers.includes('const'));
  const name = getFileClassName(file);
  const span = { start: 0, end: 0 };
  const declaration = { ...span, name, nameSpan: span, annotations: NONE, modifiers: ['public', 'final'] };
  return members.length > 0 ? [{ ...createClass(declaration), members }] : [];
}

/** The class, and then those inside it. */
function readClasses(node: Syntax, enclosing: string, source: SourceFile): ClassDeclaration[] {
  const nameNode = findChild(node, 'identifier');
  if (!nameNode) return [];
  const declaration = readDeclaration(node, nameNode, source);
  const { name, modifiers } = declaration;
  const path = qualify(enclosing, name);
  const body = findChild(node, 'class_body', 'enum_class_body');
  const primary = findChild(node, 'primary_constructor');
  const constructors = primary ? readConstructors(primary, name, source) : [];
  const scope: MemberScope = {
    source,
    isInterface: findChild(node, 'interface') !== undefined,
    isStatic: node.type === 'object_declaration',
    constructorParameters: constructors[0]?.parameters ?? NONE,
    suppressesWildcards: hasJvmAnnotation(declaration, 'JvmSuppressWildcards'),
  };
  const members = [
    ...listParts(findChild(primary, 'class_parameters')).flatMap((parameter) => readProperty(parameter, scope)),
    ...constructors,
    ...readMembers(body, name, scope),
  ];
  const aliased = node.type === 'type_alias' ? findPartAfter(node, '=') : undefined;
  const isValueClass = modifiers.includes('value') || modifiers.includes('inline');
  const hasConstructors = members.some(({ kind }) => kind === 'constructor');
  const own: ClassDeclaration = {
    ...createClass(declaration, path),
    ...readSupertypes(node, !primary && hasConstructors, source),
    ...(body && { body: { start: body.start, end: body.end } }),
    kind: scope.isInterface
      ? 'interface'
      : (modifiers.find((each) => each === 'enum' || each === 'annotation') ?? 'class'),
    modifiers: modifiers.includes('sealed') ? [...modifiers, 'abstract'] : modifiers,
    typeParameters: readTypeParameters(node, source),
    members,
    enumConstants: listChildren(body, 'enum_entry').map((entry) =>
      source.getName(findChild(entry, 'identifier') ?? entry),
    ),
    standsFor: aliased ? readType(aliased, source) : isValueClass ? scope.constructorParameters[0]?.type : undefined,
    isBroken: hasErrorOutsideCode(node) || listParts(body).some((member) => hidesMembers(member, source)),
  };
  const nested = listParts(body).filter(({ type }) => CLASS_NODES.has(type));
  return [own, ...nested.flatMap((each) => readClasses(each, path, source))];
}

/** An error in the expression after a function's `=` hides no member. */
function hasErrorOutsideCode({ type, hasError, children }: Syntax): boolean {
  if (!hasError || type === 'function_body') return false;
  return type === 'ERROR' || !children.some((child) => child.hasError) || children.some(hasErrorOutsideCode);
}

function hidesMembers(member: Syntax, source: SourceFile): boolean {
  const body = findChild(member, 'function_body', 'block');
  return body !== undefined && MAPPED_MEMBER.test(source.skeleton.code.slice(body.start, body.end));
}

function readMembers(body: Syntax | undefined, className: string, scope: MemberScope): Member[] {
  return listParts(body).flatMap((node) => {
    switch (node.type) {
      case 'property_declaration':
        return readProperty(node, scope);
      case 'function_declaration':
        return readFunction(node, scope);
      case 'secondary_constructor':
        return readConstructors(node, className, scope.source);
      case 'companion_object':
        return readMembers(findChild(node, 'class_body'), className, { ...scope, isStatic: true, isInterface: false });
      default:
        return [];
    }
  });
}

/** The superclass is the one that is called. Where secondary constructors call it, it is taken to come first. */
function readSupertypes(
  node: Syntax,
  isCalledLater: boolean,
  source: SourceFile,
): Pick<ClassDeclaration, 'superclass' | 'interfaces'> {
  const supertypes = listParts(findChild(node, 'delegation_specifiers')).flatMap((specifier) => {
    const call = findChild(specifier, 'constructor_invocation');
    const typeNode = findChild(call ?? findChild(specifier, 'explicit_delegation') ?? specifier, ...TYPE_NODES);
    return typeNode ? { type: box(readType(typeNode, source)), isCalled: call !== undefined } : [];
  });
  const mayBeClass = ({ name }: TypeSyntax): boolean =>
    !/(?:Serializ|Compar|Clone|Persist)able$|UserDetails$/.test(name);
  const superclass = supertypes.find(({ isCalled, type }) => isCalled || (isCalledLater && mayBeClass(type)))?.type;
  return { superclass, interfaces: supertypes.map(({ type }) => type).filter((type) => type !== superclass) };
}

function readTypeParameters(node: Syntax, source: SourceFile): TypeParameter[] {
  return listChildren(findChild(node, 'type_parameters'), 'type_parameter').map((parameter) => {
    const bound = findPartAfter(parameter, ':');
    return {
      name: source.getName(findChild(parameter, 'identifier') ?? parameter),
      bound: bound && box(readType(bound, source)),
    };
  });
}
