import { createEntityId, getEntityFile } from '../../../model/entity';
import type { EntityId } from '../../../model/entity';
import { locate } from '../../../model/location';
import type { FilePath, Span } from '../../../model/location';
import type { Block } from '../../bodies/body';
import type { ClassCode, FieldCode, FunctionCode, Program, Scope } from '../../bodies/program';
import type { Sources } from '../../sources';
import { resolveClassHierarchy } from '../class-hierarchy';
import type { ScopedClass } from '../class-hierarchy';
import { getFileCode } from '../code/file-code';
import { isClassMember, listChildren } from '../code/nodes';
import type { CodeNode } from '../code/nodes';
import type { ClassMember, FunctionExpression } from '../declarations';
import { resolveName } from '../name-resolution';
import { getParsedTypeScript } from '../typescript-language';
import { listDeclaredProperties } from './declared-properties';
import { lowerBody, lowerExpression, lowerParameters, lowerType } from './lower';
import { COLLECTION_METHODS, PROMISE_METHODS, classifyType, findLibraryFunction } from './standard-library';

interface TypeScriptClass extends ClassCode {
  readonly scoped: ScopedClass;
}

interface OwnedMember {
  readonly member: ClassMember;
  readonly owner: TypeScriptClass;
}

type Declared = ClassCode | FunctionCode | FieldCode;

/** The traces of many files follow calls into the same functions. */
const loweredBodies = new WeakMap<FunctionExpression, Block | undefined>();

function getLoweredBody(syntax: FunctionExpression): Block | undefined {
  if (!loweredBodies.has(syntax)) loweredBodies.set(syntax, lowerBody(syntax));
  return loweredBodies.get(syntax);
}

/** The project's TypeScript for the analysis of function bodies. Keep it for one computation. */
export class TypeScriptProgram implements Program {
  readonly hasImplicitThis = false;
  readonly collectionMethods = COLLECTION_METHODS;
  readonly wrapperMethods = PROMISE_METHODS;
  readonly findLibraryFunction = findLibraryFunction;
  readonly classifyType = classifyType;
  private readonly hierarchies = new Map<EntityId, readonly TypeScriptClass[]>();
  private readonly functions = new Map<FunctionExpression, FunctionCode>();
  private readonly namesByFile = new Map<FilePath, Map<string, Declared | undefined>>();

  constructor(private readonly sources: Sources) {}

  /** The functions of a file that stand in no other function, and whose text or decorators match the pattern. */
  listOuterFunctions(file: FilePath, pattern: RegExp): FunctionCode[] {
    const text = this.sources.text(file) ?? '';
    const found: FunctionCode[] = [];
    const visit = (node: CodeNode | undefined, name: string, scope: Scope, member?: ClassMember): void => {
      if (!node) return;
      if (node.kind === 'function') {
        if (pattern.test(text.slice((member?.decorators[0] ?? node).start, node.end)))
          found.push(this.getFunction(node, name, scope, member?.modifiers.includes('static')));
      } else if (node.kind === 'class') {
        const owner = this.findClass(createEntityId(file, name));
        for (const each of node.declaration.members) visit(each, each.name, { file, owner });
      } else if (isClassMember(node)) visit(node.code ?? node.initializer, name, scope, node);
      else for (const child of listChildren(node)) visit(child, node.kind === 'declare' ? node.name : name, { file });
    };
    for (const statement of getFileCode(file, this.sources)?.statements ?? [])
      visit(statement, 'this function', { file });
    return found;
  }

  resolveName(name: string, { file }: Scope): Declared | undefined {
    let names = this.namesByFile.get(file);
    if (!names) this.namesByFile.set(file, (names = new Map()));
    if (!names.has(name)) names.set(name, this.findDeclared(name, file));
    return names.get(name);
  }

  findClass(id: EntityId): ClassCode | undefined {
    return this.listHierarchy(id)[0];
  }

  findSuperclass(owner: ClassCode): ClassCode | undefined {
    return this.listClasses(owner)[1];
  }

  findField(type: ClassCode, name: string): FieldCode | undefined {
    const { member, owner } = this.findMember(type, name) ?? {};
    if (!owner || (member?.kind !== 'property' && member?.kind !== 'parameter')) return undefined;
    const { file } = owner.scoped.scope;
    // An entity's collection starts as its ORM has it, and most other fields say their type.
    const needsInitializer = member.initializer && !member.type && member.decorators.length === 0;
    const initializer = needsInitializer && getFileCode(file, this.sources)?.findMember(member)?.initializer;
    return {
      kind: 'field',
      file,
      owner,
      name,
      type: lowerType(member.type),
      isStatic: member.modifiers.includes('static'),
      hasInitializer: member.initializer !== undefined,
      initializer: initializer ? lowerExpression(initializer) : undefined,
    };
  }

  findGetter(type: ClassCode, name: string): FunctionCode | undefined {
    const found = this.findMember(type, name);
    return found?.member.kind === 'getter' ? this.findMemberFunction(found) : undefined;
  }

  findMethods(type: ClassCode, name: string): FunctionCode[] {
    const found = this.findMember(type, name);
    const code = found && found.member.kind !== 'getter' && this.findMemberFunction(found);
    return code ? [code] : [];
  }

  findConstructors(type: ClassCode): FunctionCode[] {
    return this.findMethods(type, 'constructor');
  }

  private findDeclared(name: string, from: FilePath): Declared | undefined {
    const declared = resolveName(name, from, this.sources);
    if (declared.kind !== 'local') return undefined;
    const { file } = declared;
    if (declared.isClass) return this.findClass(createEntityId(file, declared.name));
    const variable = getFileCode(file, this.sources)?.findTopLevel(declared.name)?.declaration;
    if (!variable || !('kind' in variable)) return undefined;
    const { value, type } = variable;
    if (value?.kind === 'function') return this.getFunction(value, declared.name, { file });
    const initializer = value && lowerExpression(value);
    return { kind: 'field', file, name: declared.name, type: lowerType(type), isStatic: true, initializer };
  }

  private findMember(type: ClassCode, name: string): OwnedMember | undefined {
    for (const owner of this.listClasses(type)) {
      // The signatures of overloads come before the one with the body.
      const member = owner.scoped.declaration.members.findLast((each) => each.name === name && each.kind !== 'setter');
      if (member) return { member, owner };
    }
    return undefined;
  }

  private findMemberFunction({ member, owner }: OwnedMember): FunctionCode | undefined {
    const { file } = owner.scoped.scope;
    const complete = getFileCode(file, this.sources)?.findMember(member);
    const code = complete?.code ?? complete?.initializer;
    if (code?.kind !== 'function') return undefined;
    return this.getFunction(code, member.name, { file, owner }, member.modifiers.includes('static'));
  }

  private getFunction(syntax: FunctionExpression, name: string, scope: Scope, isStatic?: boolean): FunctionCode {
    const known = this.functions.get(syntax);
    if (known) return known;
    const { file, owner } = scope;
    const isBroken = getParsedTypeScript(file, this.sources)?.hasSyntaxErrors;
    const code: FunctionCode = {
      kind: 'function',
      file,
      owner,
      name,
      location: locate(file, this.findHead(syntax, file)),
      parameters: lowerParameters(syntax),
      returnType: lowerType(syntax.returnType),
      isStatic,
      readBody: () => (isBroken ? undefined : getLoweredBody(syntax)),
    };
    this.functions.set(syntax, code);
    return code;
  }

  /** A member's name, or else the function's first character. */
  private findHead(syntax: FunctionExpression, file: FilePath): Span {
    const parent = getFileCode(file, this.sources)?.findParent(syntax);
    return parent && isClassMember(parent) ? parent.nameSpan : { start: syntax.start, end: syntax.start + 1 };
  }

  private listClasses(type: ClassCode): readonly TypeScriptClass[] {
    return this.listHierarchy(type.id, (type as TypeScriptClass).scoped);
  }

  /** The class, then its superclasses and mixins. */
  private listHierarchy(id: EntityId, given?: ScopedClass): readonly TypeScriptClass[] {
    const known = this.hierarchies.get(id);
    if (known) return known;
    const start = given ?? this.findDeclaration(id);
    const classes = (start ? resolveClassHierarchy(start).classes : []).map((scoped): TypeScriptClass => {
      const { name } = scoped.declaration;
      return { kind: 'class', id: createEntityId(scoped.scope.file, name), name, scoped };
    });
    this.hierarchies.set(id, classes);
    return classes;
  }

  private findDeclaration(id: EntityId): ScopedClass | undefined {
    const { sources } = this;
    const file = getEntityFile(id);
    const declaration = getParsedTypeScript(file, sources)?.classes.find(
      ({ name }) => createEntityId(file, name) === id,
    );
    return declaration && { declaration, scope: { sources, file } };
  }
}

/** `Post` is often imported under another name, beside an entity of that name. */
const ROUTE_DECORATOR = /^@(\w+\.)?\w*(Get|Post|Put|Patch|Delete)(Method|Route|Request|Decorator)?\(/;

/** Whether it is a method of a controller, whose result a framework such as NestJS sends as JSON. */
export function isRouteHandler({ owner, name }: FunctionCode, sources: Sources): boolean {
  const { declaration, scope } = (owner as TypeScriptClass | undefined)?.scoped ?? {};
  const text = (scope && sources.text(scope.file)) ?? '';
  const decorators = declaration?.members.find((member) => member.name === name)?.decorators ?? [];
  return decorators.some(({ start, end }) => ROUTE_DECORATOR.test(text.slice(start, end)));
}

/** Undefined when it extends something unknown, which may add more. */
export function listProperties(type: ClassCode): string[] | undefined {
  return listDeclaredProperties((type as TypeScriptClass).scoped);
}
