import { containsOffset, locate } from '../../../model/location';
import type { FilePath, Location, Span } from '../../../model/location';
import type { Code } from '../../../languages/bodies/body';
import { listChildren, listDescendants } from '../../../languages/bodies/body';
import type { ClassDeclaration, JavaFile, MethodDeclaration } from '../../../languages/java/declarations';
import { capitalize } from '../../../languages/editing/names';
import { isIdentifier } from '../../../languages/java/edits/identifiers';
import { resolveClassHierarchy } from '../../../languages/java/class-hierarchy';
import { loadClass } from '../../../languages/java/names';
import { getParsedFile } from '../../../orms/orm';
import { listHierarchy } from '../mentions';
import { createUsePattern, findMatches } from './uses';
import type { MemberName, RenameSubject, RenameSyntax } from './uses';

interface Use extends Span {
  readonly isCertain: boolean;
}

interface Renaming {
  readonly className: string;
  readonly name: string;
  readonly newName: string;
}

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/g;

/** The text with its comments and literals blanked. */
function blankCommentsAndLiterals(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (prose) => ' '.repeat(prose.length));
}

/** `variables` are the parameters and local variables in scope, with their types. They hide a field of their name. */
function usesInCode(code: Code, variables: ReadonlyMap<string, string | undefined>, renaming: Renaming): Use[] {
  const { className, name, newName } = renaming;
  const use = (isCertain: boolean): Use => ({ start: code.end - name.length, end: code.end, isCertain });
  if (code.kind === 'name') return code.name === name && !variables.has(name) ? [use(!variables.has(newName))] : [];

  const isOfClass = (object: Code): boolean =>
    object.kind === 'this' || (object.kind === 'name' && variables.get(object.name) === className);
  const uses = code.kind === 'field' && code.name === name ? [use(isOfClass(code.object))] : [];
  let inScope = variables;
  for (const child of listChildren(code)) {
    const isIterable = code.kind === 'for-each' && child === code.iterable;
    uses.push(...usesInCode(child, isIterable ? variables : inScope, renaming));
    if (child.kind === 'local') inScope = new Map(inScope).set(child.name, child.type?.name);
  }
  // An anonymous class has a `this` of its own.
  return code.kind === 'other' ? uses.map((inner) => ({ ...inner, isCertain: false })) : uses;
}

/** The scope of a pattern's, a resource's or a catch's variable is not simply the rest of its parent. */
function hasIrregularVariable(body: Code, { name, newName }: Renaming): boolean {
  return listDescendants(body)
    .filter(({ kind }) => kind === 'instanceof' || kind === 'try')
    .flatMap(listChildren)
    .some((child) => child.kind === 'local' && [name, newName].includes(child.name));
}

/** Undefined for a method that cannot be read for sure. */
function usesInMethod(method: MethodDeclaration, file: JavaFile, renaming: Renaming): Use[] | undefined {
  if (!method.body) return [];
  const body = file.readBody(method.body);
  if (!body || hasIrregularVariable(body, renaming)) return undefined;
  return usesInCode(body, new Map(method.parameters.map(({ name, type }) => [name, type.name])), renaming);
}

function usesInClass(declaration: ClassDeclaration, file: JavaFile, text: string, renaming: Renaming): Use[] {
  const uses: Use[] = [];
  const understood: Span[] = [];
  for (const member of declaration.members) {
    const found = member.kind === 'field' ? [] : usesInMethod(member, file, renaming);
    if (!found) continue;
    uses.push(...found);
    understood.push({ start: member.start, end: member.kind === 'field' ? member.nameSpan.end : member.end });
  }
  // What is left are initialisers, nested classes and the methods that could not be read.
  const rest = findMatches(file.file, blankCommentsAndLiterals(text), createUsePattern('\\b', renaming.name)).filter(
    ({ start }) => containsOffset(declaration.body, start) && !understood.some((span) => containsOffset(span, start)),
  );
  return [...uses, ...rest.map(({ start, end }) => ({ start, end, isCertain: false }))];
}

/** Names that Lombok, the static metamodel and Spring Data derive from the field's. */
function derivedNames(name: string, text: string): RegExp[] {
  const capitalised = capitalize(name);
  const generated = ['get', 'set', 'with'].filter(
    (verb) => /\blombok\b/.test(text) && !createUsePattern(`[\\w>\\]]\\s+${verb}`, capitalised, '\\s*\\(').test(text),
  );
  return [
    ...generated.map((verb) => createUsePattern(`\\b${verb}`, capitalised)),
    ...(/@(Builder|SuperBuilder|Accessors)\b/.test(text) ? [createUsePattern('\\.\\s*', name, '(?=\\s*\\()')] : []),
    createUsePattern('_\\.', name),
    createUsePattern('_\\.', name.replace(/(?<=[a-z])(?=[A-Z])/g, '_').toUpperCase()),
    new RegExp(
      `\\b(?:find|read|get|query|search|stream|count|exists|delete|remove)\\w*By\\w*?${capitalised}(?![a-z])`,
      'g',
    ),
  ];
}

function namesInStrings(file: FilePath, text: string, name: string): Location[] {
  const matches = findMatches(
    file,
    text,
    // c.post, in a query
    createUsePattern('\\.', name),
    // from Comment where post = ?
    createUsePattern('\\b(?:where|and|or|by|set|WHERE|AND|OR|BY|SET)\\s+', name),
    // root.get("post"), @MapsId("post"), but not the name of a table
    createUsePattern('"(?<!\\b(?:name|table)\\s*=\\s*")', name, '(?=[". ])'),
  );
  const strings = findMatches(file, matches.length > 0 ? text : '', COMMENT_OR_LITERAL).filter(
    ({ start }) => text[start] === '"',
  );
  return matches.filter(({ end }) => strings.some((string) => containsOffset(string, end)));
}

/** The calls of the accessors in their own class, without a receiver or on `this`. */
function findAccessorCalls({ members, name }: RenameSubject, holder: ClassDeclaration, text: string): MemberName[] {
  const code = blankCommentsAndLiterals(text);
  return members.flatMap(({ location: { file }, prefix }) => {
    const accessor = prefix + capitalize(name);
    // A call may mean an overload, and a namesake that is declared in an inner class stays a suspect.
    if (!prefix || holder.members.filter((member) => member.name === accessor).length > 1) return [];
    const call = createUsePattern('(?<=\\bthis\\.|(?:[{;(,=+!?&|]|[^:]:|->|\\breturn)\\s*)', accessor, '(?=\\s*\\()');
    return findMatches(file, code, call)
      .filter(({ start }) => containsOffset(holder.body, start))
      .map((location) => ({ location, prefix }));
  });
}

const findUses: RenameSyntax['findUses'] = (subject, newName, sources) => {
  const { property, name, members, context } = subject;
  const field = members.find(({ prefix }) => !prefix);
  const { file, start } = field?.location ?? property.location;
  const text = sources.text(file) ?? '';
  const parsed = getParsedFile(file, context.orm, sources) as JavaFile | undefined;
  const holder = parsed?.classes.findLast(({ body }) => containsOffset(body, start));
  if (!parsed || !holder) return { certain: [], uncertain: [property.location], findPossibleUses: () => [] };

  const own = field ? usesInClass(holder, parsed, text, { className: holder.name, name, newName }) : [];
  const places = (isCertain: boolean): Location[] =>
    own.filter((use) => use.isCertain === isCertain).map((use) => locate(file, use));
  const isPrivate =
    !field || holder.members.some((it) => it.nameSpan.start === start && it.modifiers.includes('private'));
  const ancestors = [holder.name, ...listHierarchy(property.entity, context).map((entity) => entity.name)];
  const accessors = members.flatMap(({ prefix }) => (prefix ? createUsePattern(`\\b${prefix}`, capitalize(name)) : []));
  const derived = [...accessors, ...derivedNames(name, text)];
  const onAnotherObject = createUsePattern(
    '(?<!\\bthis)\\.(?<!(?:import|package)\\s[\\w. ]*)\\s*',
    name,
    '(?!\\s*\\()',
  );
  return {
    certain: [
      ...places(true).map((location) => ({ location, prefix: '' })),
      ...findAccessorCalls(subject, holder, text),
    ],
    uncertain: places(false),
    findPossibleUses(other, content) {
      const code = blankCommentsAndLiterals(content);
      const superclasses = [...code.matchAll(/\bextends\s+(?:\w+\.)*(\w+)/g)].map((match) => match[1]);
      const inherits = !isPrivate && ancestors.some((ancestor) => superclasses.includes(ancestor));
      const patterns = [...derived];
      if (!isPrivate || other === file) patterns.push(onAnotherObject);
      if (inherits) patterns.push(createUsePattern('\\b', name));
      return [...findMatches(other, code, ...patterns), ...namesInStrings(other, content, name)];
    },
  };
};

/** A method may share its name with a field. */
const listMemberNames: RenameSyntax['listMemberNames'] = ({ id, location: { file } }, sources) => {
  const own = loadClass({ file, path: id.slice(file.length + 1) }, sources);
  return (own ? resolveClassHierarchy(own, sources).classes : [])
    .flatMap(({ declaration }) => declaration.members)
    .flatMap(({ kind, name }) => (kind === 'field' ? name : []));
};

export const javaSyntax: RenameSyntax = {
  isReserved: (name) => !isIdentifier(name),
  listMemberNames,
  findUses: findUses,
};
