import { createEntityId } from '../../../../model/entity';
import type { EntityId } from '../../../../model/entity';
import { locate } from '../../../../model/location';
import type { Local, WrittenType } from '../../../../languages/bodies/body';
import type { ClassCode, FieldCode, FunctionCode, Program, Scope } from '../../../../languages/bodies/program';
import { refuse } from '../../../../languages/editing/refusal';
import { JAVA_LIBRARY } from '../../../../languages/java/bodies/standard-library';
import { getSupertypes } from '../../../../languages/java/class-hierarchy';
import type { JavaClass, TypeSyntax } from '../../../../languages/java/declarations';
import { findSingleImport, getQualifier, getSimpleName } from '../../../../languages/java/imports';
import { resolveQualifiedName, resolveTypeName } from '../../../../languages/java/names';
import type { Sources } from '../../../../languages/sources';
import type { HibernateMappings } from '../../mapping/types';
import { findClass, getClassId } from '../../read/classes';
import { findBody, findFieldNamed, isStatic, listClasses, listClassMethods, listMethodsNamed } from '../members';
import type { Field, Method } from '../members';
import { findGeneratedMembers } from './generated-members';
import { findImplementation } from './implementations';

export interface JavaFunction extends FunctionCode {
  /** Absent for what Lombok or a record generates. */
  readonly method?: Method;
}

export interface JavaField extends FieldCode {
  readonly field: Field;
}

/** Answers by class and name. A key that joined the two would have to be hashed anew for each of millions of questions. */
class ByMember<T> {
  private readonly classes = new Map<EntityId, Map<string, T>>();

  get({ id }: ClassCode, name: string, compute: () => T): T {
    let answers = this.classes.get(id);
    if (!answers) this.classes.set(id, (answers = new Map()));
    if (!answers.has(name)) answers.set(name, compute());
    return answers.get(name) as T;
  }
}

/** Java's classes and methods for the analysis. It remembers its answers, so it must not outlive one cached result. */
export class JavaProgram implements Program {
  readonly hasImplicitThis = JAVA_LIBRARY.hasImplicitThis;
  readonly collectionMethods = JAVA_LIBRARY.collectionMethods;
  readonly wrapperMethods = JAVA_LIBRARY.wrapperMethods;
  readonly findLibraryFunction = JAVA_LIBRARY.findLibraryFunction;
  readonly classifyType = JAVA_LIBRARY.classifyType;
  private readonly answers = new Map<string, unknown>();
  private readonly names = new ByMember<ClassCode | FieldCode | undefined>();
  private readonly fields = new ByMember<JavaField | undefined>();
  /** Each by the number of arguments. */
  private readonly overloads = new ByMember<(readonly JavaFunction[])[]>();

  private readonly sources: Sources;

  constructor(private readonly mappings: HibernateMappings) {
    this.sources = mappings.sources;
  }

  resolveName(name: string, { owner }: Scope): ClassCode | FieldCode | undefined {
    if (!owner) return undefined;
    return this.names.get(owner, name, () => {
      const scope = findClass(owner.id, this.sources);
      if (!scope) return undefined;
      if (name.endsWith('()')) return this.findMethodHolder(name.slice(0, -2), scope);
      const around = [scope, ...listOuterClasses(scope)].flatMap((each) => listClasses(getClassId(each), this.sources));
      const field = findFieldNamed(name, around);
      if (field) return toField(field);
      const source = /^\p{Lu}|\./u.test(name) ? resolveTypeName(name, scope, this.sources).source : undefined;
      return source && source.kind !== 'enum' ? this.findClass(createEntityId(source.file, source.path)) : undefined;
    });
  }

  findClass(id: EntityId): ClassCode {
    return { kind: 'class', id, name: getSimpleName(id.slice(id.lastIndexOf('#') + 1)) };
  }

  findSuperclass({ id }: ClassCode): ClassCode | undefined {
    const [, parent] = listClasses(id, this.sources);
    return parent && toClass(parent);
  }

  findField(owner: ClassCode, name: string): JavaField | undefined {
    return this.fields.get(owner, name, () => {
      const field = findFieldNamed(name, this.listTypes(owner));
      return field && toField(field);
    });
  }

  findMethods(owner: ClassCode, name: string, argumentCount: number): readonly JavaFunction[] {
    const overloads = this.overloads.get(owner, name, () => []);
    return (overloads[argumentCount] ??= this.listMethods(owner, name, argumentCount));
  }

  findConstructors(owner: ClassCode, argumentCount: number): readonly JavaFunction[] {
    const overloads = this.overloads.get(owner, 'new', () => []);
    return (overloads[argumentCount] ??= this.listConstructors(owner, argumentCount));
  }

  private listConstructors(owner: ClassCode, argumentCount: number): readonly JavaFunction[] {
    const own = listClasses(owner.id, this.sources).slice(0, 1);
    const written = listClassMethods(own, 'constructor').filter(
      ({ member }) => member.parameters.length === argumentCount,
    );
    return [...written.map(toFunction), ...findGeneratedMembers(undefined, argumentCount, own, this.sources)];
  }

  /** The class and its supertypes, nearest first. An interface's implementation comes before it. */
  listTypes({ id }: ClassCode): readonly JavaClass[] {
    return this.sources.cache.get('java supertypes', id, () => {
      const declared = findClass(id, this.sources);
      if (!declared) return [];
      const start = findImplementation(declared, this.mappings) ?? declared;
      const classes = listClasses(getClassId(start), this.sources);
      const interfaces = classes.some(({ declaration }) => declaration.interfaces.length > 0)
        ? getSupertypes(start, this.sources).classes.slice(1)
        : [];
      return [...classes, ...interfaces.filter(({ declaration }) => declaration.kind === 'interface')];
    });
  }

  remember<T>(key: string, compute: () => T): T {
    if (!this.answers.has(key)) this.answers.set(key, compute());
    return this.answers.get(key) as T;
  }

  private listMethods(owner: ClassCode, name: string, argumentCount: number): readonly JavaFunction[] {
    const types = this.listTypes(owner);
    const written = listMethodsNamed(name, argumentCount, types);
    if (written.some(({ member }) => member.body)) return written.map(toFunction);
    const generated = findGeneratedMembers(name, argumentCount, types, this.sources);
    return generated.length > 0 ? generated : written.map(toFunction);
  }

  /** The class around this one, or the one of a static import, that has the method. */
  private findMethodHolder(name: string, scope: JavaClass): ClassCode | undefined {
    const outer = listOuterClasses(scope).find(({ declaration }) =>
      declaration.members.some((each) => each.name === name),
    );
    if (outer) return toClass(outer);
    const imported = findSingleImport(name, scope.file);
    const source = imported && resolveQualifiedName(getQualifier(imported.name), scope.file, this.sources).source;
    return source && this.findClass(createEntityId(source.file, source.path));
  }
}

export function toClass(javaClass: JavaClass): ClassCode {
  return { kind: 'class', id: getClassId(javaClass), name: javaClass.declaration.name };
}

export function toFunction(method: Method): JavaFunction {
  const { owner, member } = method;
  const { file } = owner.file;
  const toLocal = ({ name, type }: { name: string; type: TypeSyntax }): Local => ({
    kind: 'local',
    name,
    type: toWrittenType(type),
    start: type.start,
    end: type.end,
  });
  return {
    kind: 'function',
    file,
    owner: toClass(owner),
    name: member.name,
    location: locate(file, member.nameSpan),
    parameters: member.parameters.map(toLocal),
    returnType: member.type && toWrittenType(member.type),
    isStatic: isStatic(method),
    readBody: () => findBody(method),
    method,
  };
}

/** The method that is written for a function of a `JavaProgram`. */
export function findMethod(code: FunctionCode): Method | undefined {
  return (code as JavaFunction).method;
}

/** For a fix, which is refused where there is no source to edit. */
export function getMethod(code: FunctionCode): Method {
  return findMethod(code) ?? refuse();
}

function toField(field: Field): JavaField {
  const { owner, member } = field;
  return {
    kind: 'field',
    file: owner.file.file,
    owner: toClass(owner),
    name: member.name,
    type: toWrittenType(member.type),
    isStatic: isStatic(field),
    hasInitializer: member.initializer !== undefined,
    field,
  };
}

function toWrittenType(type: TypeSyntax): WrittenType {
  return type.dimensions === 0 ? type : { name: 'List', arguments: [{ name: type.name, arguments: type.arguments }] };
}

function listOuterClasses({ file, declaration }: JavaClass): JavaClass[] {
  return file.classes
    .filter(({ path }) => declaration.path.startsWith(`${path}.`))
    .map((outer) => ({ file, declaration: outer }));
}
