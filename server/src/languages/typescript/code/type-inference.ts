import type { FilePath } from '../../../model/location';
import type { Sources } from '../../sources';
import type {
  CallExpression,
  DecoratorSyntax,
  Expression,
  FunctionExpression,
  NameExpression,
  Parameter,
} from '../declarations';
import { evaluate } from '../evaluate';
import { resolveExport, resolveName } from '../name-resolution';
import type { ResolvedName } from '../name-resolution';
import { JAVASCRIPT_FILE } from '../javascript';
import { getParsedTypeScript } from '../typescript-language';
import { UNKNOWN_TYPE, chooseBestType, createExternal, getElement, inferTypeArgument, mergeTypes } from './code-type';
import type { Bindings, CodeType, CodeTypeOf, ExternalCall, FoundMember, PackageTypes } from './code-type';
import { DeclaredTypes } from './declared-types';
import { getFileCode } from './file-code';
import type { FileCode, Variable } from './file-code';

const ELEMENT_CALLBACKS = /^(map|flatMap|forEach|filter|find|findLast|some|every)$/;

/** Finds the types of expressions from declarations and initialisers, without a type checker. Keep it for one computation. */
export class TypeInference extends DeclaredTypes {
  /** By the bindings, or else by the file. */
  private readonly known = new WeakMap<object, Map<Expression, CodeType>>();

  constructor(
    sources: Sources,
    private readonly packageTypes: PackageTypes,
  ) {
    super(sources);
  }

  getType(syntax: Expression, code: FileCode, bindings?: Bindings): CodeType {
    const known = this.known.get(bindings ?? code) ?? new Map<Expression, CodeType>();
    this.known.set(bindings ?? code, known);
    const before = known.get(syntax);
    if (before) return before;
    // A variable that is defined by itself meets this entry.
    known.set(syntax, UNKNOWN_TYPE);
    const type = this.limit(() => {
      const cast = this.resolve(syntax.castTo, this.getContext(code.file, bindings));
      // A cast to an interface says less than the value itself, unless that is `{}` and is filled later.
      const isEmpty = syntax.kind === 'object' && syntax.entries.length === 0;
      const candidates = [() => cast, () => this.compute(syntax, code, bindings)];
      return chooseBestType(cast.kind === 'written' && !isEmpty ? candidates.reverse() : candidates);
    });
    if (this.isExhausted) known.delete(syntax);
    else known.set(syntax, type);
    return type;
  }

  getVariableType(variable: Variable, code: FileCode, bindings?: Bindings): CodeType {
    const { declaration, parameterOf, uses } = variable;
    const declared = (): CodeType => this.resolve(declaration.type, this.getContext(code.file, bindings));
    const infer = (syntax?: Expression): CodeType | undefined => syntax && this.getType(syntax, code, bindings);
    if (!('kind' in declaration)) {
      return chooseBestType([
        () => this.findInjected(declaration.decorators, code.file),
        () => bindings?.given?.get(declaration)?.(),
        declared,
        () =>
          parameterOf &&
          this.findCallbackParameter(parameterOf, parameterOf.parameters.indexOf(declaration), code, bindings),
        () => infer(declaration.default),
      ]);
    }
    const loop = code.findParent(declaration);
    const isElement = loop?.kind === 'for-each' && loop.variable === declaration && !loop.isOverKeys;
    const type = chooseBestType([
      declared,
      () => {
        const assigned = uses.map((use) => code.findAssignment(use)?.right);
        return isElement ? getElement(infer(loop.iterable)) : mergeTypes([declaration.value, ...assigned].map(infer));
      },
    ]);
    const isConstant = type.kind === 'external' && !type.constant && code.findTopLevel(declaration.name) === variable;
    return isConstant ? { ...type, constant: { file: code.file, name: declaration.name } } : type;
  }

  getPropertyType(type: CodeType, name: string): CodeType {
    return this.limit(() => {
      if (type.kind === 'namespace') return this.getDeclaredType(resolveExport(name, type.file, this.sources));
      if (type.kind === 'export') return { ...type, name: type.name ? `${type.name}.${name}` : name };
      if (type.kind === 'external') return this.packageTypes.getProperty(type, name) ?? UNKNOWN_TYPE;
      if (type.kind === 'array') return /^\d+$/.test(name) ? type.element : UNKNOWN_TYPE;
      if (type.kind === 'object') {
        const entry = type.syntax.entries.findLast(({ key }) => key?.kind === 'literal' && key.value === name);
        return entry ? this.getType(entry.value, type.code, type.bindings) : UNKNOWN_TYPE;
      }
      const written = type.kind === 'written' && type.syntax.kind === 'object' && type.syntax.properties?.get(name);
      if (written) return this.resolve(written, type.context);
      const found = this.findMember(type, name);
      return found
        ? this.getMemberType(found)
        : chooseBestType(this.listParts(type).map((part) => () => this.getPropertyType(part, name)));
    });
  }

  /** Undefined when the workspace declares what is called. */
  findExternalCall(syntax: CallExpression, code: FileCode, bindings?: Bindings): ExternalCall | undefined {
    const { callee } = syntax;
    const create = (receiver: CodeType, name: string, owner?: CodeTypeOf<'external'>): ExternalCall => ({
      owner,
      receiver,
      name,
      syntax,
      code,
      getArgument: (position) => {
        const given = syntax.arguments[position];
        return given ? this.getType(given, code, bindings) : UNKNOWN_TYPE;
      },
      getTypeArgument: (position) => this.resolve(syntax.typeArguments[position], this.getContext(code.file, bindings)),
    });
    if (callee.kind === 'member') {
      const receiver = this.getType(callee.object, code, bindings);
      if (receiver.kind !== 'export') {
        const isSuper = callee.object.kind === 'name' && callee.object.name === 'super';
        const parts = receiver.kind === 'several' ? receiver.members : [receiver];
        const isOwn = (part: CodeType): boolean =>
          part.kind === 'object'
            ? this.getPropertyType(part, callee.name).kind === 'function'
            : this.findMember(part, callee.name) !== undefined;
        if (!isSuper && parts.some(isOwn)) return undefined;
        return create(receiver, callee.name, this.listExternalTypes(receiver)[0]);
      }
    }
    const called = this.getType(callee, code, bindings);
    return called.kind === 'export' ? create(called, called.name) : undefined;
  }

  /** What this call of `callee` makes known inside it. */
  bindCall(syntax: CallExpression, callee: CodeTypeOf<'function'>, code: FileCode, bindings?: Bindings): Bindings {
    const given = new Map<Parameter, () => CodeType>();
    callee.syntax.parameters
      .filter(({ name }) => name !== 'this')
      .forEach((parameter, position) => {
        const argument = syntax.arguments[position];
        if (argument) given.set(parameter, () => this.getType(argument, code, bindings));
      });
    const bound = callee.syntax.typeParameters.map((name, position) => {
      const written = syntax.typeArguments[position];
      return [
        name,
        written ? this.resolve(written, this.getContext(code.file, bindings)) : inferTypeArgument(name, given),
      ] as const;
    });
    const outer = callee.bindings;
    return {
      self: outer?.self,
      typeArguments: new Map([...(outer?.typeArguments ?? []), ...bound]),
      given: new Map([...(outer?.given ?? []), ...given]),
    };
  }

  private compute(syntax: Expression, code: FileCode, bindings: Bindings | undefined): CodeType {
    const infer = (part: Expression) => (): CodeType => this.getType(part, code, bindings);
    switch (syntax.kind) {
      case 'literal':
        return typeof syntax.value === 'string' ? { kind: 'string', value: syntax.value } : UNKNOWN_TYPE;
      case 'name':
        return this.getNameType(syntax, code, bindings);
      case 'member':
        return this.getPropertyType(infer(syntax.object)(), syntax.name);
      case 'index':
        return getElement(infer(syntax.object)());
      case 'call':
        return this.getResultType(syntax, code, bindings);
      case 'function':
        return { kind: 'function', syntax, code, bindings };
      case 'object':
        return { kind: 'object', syntax, code, bindings };
      case 'class':
        return {
          kind: 'class',
          class: { declaration: syntax.declaration, scope: this.getContext(code.file) },
          arguments: [],
        };
      case 'conditional':
        return mergeTypes([infer(syntax.whenTrue)(), infer(syntax.whenFalse)()]);
      case 'binary':
        return /^(\?\?|\|\|)?=?$/.test(syntax.operator)
          ? mergeTypes([infer(syntax.right)(), infer(syntax.left)()])
          : UNKNOWN_TYPE;
      default:
        return UNKNOWN_TYPE;
    }
  }

  private getNameType(syntax: NameExpression, code: FileCode, bindings: Bindings | undefined): CodeType {
    const variable = code.findVariable(syntax);
    // In a script, what looks like a variable of the file may be an import with `require`.
    const mayBeRequired = variable && JAVASCRIPT_FILE.test(code.file) && variable === code.findTopLevel(syntax.name);
    if (variable && !mayBeRequired) return this.getVariableType(variable, code, bindings);
    if (syntax.name !== 'this' && syntax.name !== 'super')
      return this.getDeclaredType(resolveName(syntax.name, code.file, this.sources));
    if (bindings?.self) return bindings.self;
    const owner = code.findThisOwner(syntax);
    if (owner?.kind !== 'object') {
      if (!owner) return UNKNOWN_TYPE;
      const kind = owner.member.modifiers.includes('static') ? 'class' : 'instance';
      return { kind, class: { declaration: owner.declaration, scope: this.getContext(code.file) }, arguments: [] };
    }
    const declared = owner.method.parameters.find(({ name }) => name === 'this')?.type;
    if (declared) return this.resolve(declared, this.getContext(code.file));
    return this.findCallbackParameter(owner.object, 'this', code, bindings) ?? this.getType(owner.object, code);
  }

  protected getDeclaredType(declared: ResolvedName): CodeType {
    if (declared.kind === 'missing') return UNKNOWN_TYPE;
    if (declared.kind === 'namespace') return declared;
    if (declared.kind === 'external') return { kind: 'export', module: declared.module, name: declared.path.join('.') };
    const { file, name } = declared;
    if (declared.isClass) return this.getValueType({ kind: 'class', file, name, location: { file, start: 0, end: 0 } });
    const code = getFileCode(file, this.sources);
    const variable = code?.findTopLevel(name);
    if (code && variable) return this.getVariableType(variable, code);
    // `export default …` and `exports.Post = …` declare no variable.
    const exported = getParsedTypeScript(file, this.sources)?.values.get(name)?.value;
    const type = code && exported?.kind === 'call' ? this.getType(exported, code) : UNKNOWN_TYPE;
    return type.kind === 'external' ? { ...type, constant: { file, name } } : type;
  }

  private getResultType(syntax: CallExpression, code: FileCode, bindings: Bindings | undefined): CodeType {
    const context = this.getContext(code.file, bindings);
    const typeArguments = syntax.typeArguments.map((type) => this.resolve(type, context));
    const external = this.findExternalCall(syntax, code, bindings);
    const answer = external && this.packageTypes.getResult(external);
    if (answer) return answer;
    const callee = this.getType(syntax.callee, code, bindings);
    if (syntax.isNew) {
      if (callee.kind === 'export') return createExternal(callee.module, callee.name, ...typeArguments);
      return callee.kind === 'class' ? { ...callee, kind: 'instance', arguments: typeArguments } : UNKNOWN_TYPE;
    }
    if (callee.kind === 'written' && callee.syntax.kind === 'function')
      return this.resolve(callee.syntax.returnType, callee.context);
    if (callee.kind !== 'function') return UNKNOWN_TYPE;
    return this.getReturnType(callee.syntax, callee.code, this.bindCall(syntax, callee, code, bindings));
  }

  private getReturnType(syntax: FunctionExpression, code: FileCode, bindings: Bindings): CodeType {
    return chooseBestType([
      () => this.resolve(syntax.returnType, this.getContext(code.file, bindings)),
      () => mergeTypes(code.listReturned(syntax).map((returned) => this.getType(returned, code, bindings))),
    ]);
  }

  private getMemberType({ member, owner, context }: FoundMember): CodeType {
    const fromCode = (): CodeType | undefined => {
      const code = getFileCode(context.file, this.sources);
      const complete = code?.findMember(member);
      if (!code || !complete) return undefined;
      if (complete.code && member.kind === 'getter') return this.getReturnType(complete.code, code, context);
      if (complete.code) return { kind: 'function', syntax: complete.code, code, bindings: context };
      const { body } = owner.declaration;
      const assigned = code.ownProperties
        .filter(({ name, start }) => name === member.name && start > body.start && start < body.end)
        .map((target) => code.findAssignment(target)?.right);
      return mergeTypes(
        [complete.initializer, ...assigned].map((value) => value && this.getType(value, code, context)),
      );
    };
    if (member.kind === 'method') return fromCode() ?? UNKNOWN_TYPE;
    return chooseBestType([
      () => this.findInjected(member.decorators, context.file),
      () => this.resolve(member.type, context),
      fromCode,
    ]);
  }

  private findInjected(decorators: readonly DecoratorSyntax[], file: FilePath): CodeType | undefined {
    for (const { expression } of decorators) {
      const value = evaluate(expression, { sources: this.sources, file });
      if (value.kind !== 'call' || value.callee.kind !== 'external') continue;
      const given = value.arguments.map((argument) => this.getValueType(argument));
      const type = this.packageTypes.getInjected(value.callee.path.join('.'), given);
      if (type) return type;
    }
    return undefined;
  }

  private findCallbackParameter(
    callback: Expression,
    position: number | 'this',
    code: FileCode,
    bindings: Bindings | undefined,
  ): CodeType | undefined {
    const call = code.findParent(callback);
    if (call?.kind !== 'call' || call.callee === callback) return undefined;
    const external = this.findExternalCall(call, code, bindings);
    const answer = external && this.packageTypes.getCallbackParameter(external, position);
    if (answer || position === 'this') return answer;
    if (external && position === 0 && external.name === 'then') return external.receiver;
    if (external && position === 0 && ELEMENT_CALLBACKS.test(external.name)) return getElement(external.receiver);
    const callee = this.getType(call.callee, code, bindings);
    const index = call.arguments.indexOf(callback);
    let expected: CodeType | undefined;
    if (callee.kind === 'function')
      expected = this.resolve(
        callee.syntax.parameters[index]?.type,
        this.getContext(callee.code.file, callee.bindings),
      );
    else if (callee.kind === 'written' && callee.syntax.kind === 'function')
      expected = this.resolve(callee.syntax.parameters[index], callee.context);
    if (expected?.kind !== 'written' || expected.syntax.kind !== 'function') return undefined;
    return this.resolve(expected.syntax.parameters[position], expected.context);
  }
}
