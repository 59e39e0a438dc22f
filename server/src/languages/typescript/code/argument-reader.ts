import { locate } from '../../../model/location';
import type { Location } from '../../../model/location';
import type {
  CallExpression,
  Expression,
  FunctionExpression,
  MemberExpression,
  NameExpression,
  ObjectExpression,
} from '../declarations';
import { resolveExport, resolveName } from '../name-resolution';
import type { ResolvedName } from '../name-resolution';
import { applyChange } from './apply-change';
import {
  asText,
  asTruth,
  createAbsent,
  createChoice,
  isAbsent,
  listOptions,
  listSpreadItems,
  makeOptional,
  spreadArgument,
} from './argument';
import type { Argument, ArgumentOf } from './argument';
import { MAX_ALTERNATIVES, addEntry, concatenate, createText, getProperty, removeEntry } from './argument-operations';
import { findChangeByCall } from './changing-calls';
import { comesAround, findChange, reachesBack } from './changes';
import type { Change } from './changes';
import type { Bindings } from './code-type';
import { getFileCode } from './file-code';
import type { FileCode, Variable } from './file-code';
import { listReachedReturns } from './reached-returns';
import type { TypeInference } from './type-inference';

/** What a call that is being followed gives for each parameter. */
export type GivenArguments = ReadonlyMap<object, () => Argument>;

/** Where an expression is read. */
export interface Frame {
  readonly code: FileCode;
  readonly given?: GivenArguments;
  /** For `TypeInference`, inside a call that is being followed. */
  readonly bindings?: Bindings;
}

/** A function of the workspace, as one call runs it. */
export interface EnteredCall {
  readonly callee: FunctionExpression;
  readonly frame: Frame;
}

const MAX_DEPTH = 40;
const MAX_STEPS = 5_000;

/** Reads what an expression holds where it stands, through variables, constants, spreads, conditions and helper functions. */
export class ArgumentReader {
  private depth = 0;
  private steps = 0;
  /** By the arguments of the call that is being followed, or else by the file. */
  private readonly known = new WeakMap<object, Map<Expression, Argument>>();

  constructor(private readonly types: TypeInference) {}

  read(syntax: Expression, frame: Frame): Argument {
    const location = locate(frame.code.file, syntax);
    const key = frame.given ?? frame.code;
    const known = this.known.get(key) ?? new Map<Expression, Argument>();
    this.known.set(key, known);
    const before = known.get(syntax);
    if (before) return before;
    const unknown: Argument = { kind: 'unknown', location };
    if (this.depth === 0) this.steps = 0;
    // One value that is costly to follow must not hide what is written out beside it.
    const isWrittenOut = syntax.kind === 'literal' || syntax.kind === 'object' || syntax.kind === 'array';
    if (!isWrittenOut && (this.depth > MAX_DEPTH || ++this.steps > MAX_STEPS)) return unknown;
    // A constant that is defined by itself meets this entry.
    known.set(syntax, unknown);
    this.depth++;
    const argument = this.compute(syntax, frame, location) ?? unknown;
    this.depth--;
    if (this.steps > MAX_STEPS) known.delete(syntax);
    else known.set(syntax, argument);
    return argument;
  }

  /** The arguments of a call or the items of an array, with spreads taken apart. */
  readList(items: readonly Expression[], frame: Frame): Argument[] {
    return items.flatMap((item) =>
      item.kind === 'spread' ? listSpreadItems(this.read(item.operand, frame)) : [this.read(item, frame)],
    );
  }

  /** Undefined unless the workspace has the code of what is called. */
  enterCall(call: CallExpression, frame: Frame): EnteredCall | undefined {
    const type = call.isNew ? undefined : this.types.getType(call.callee, frame.code, frame.bindings);
    if (type?.kind !== 'function') return undefined;
    const bindings = this.types.bindCall(call, type, frame.code, frame.bindings);
    return {
      callee: type.syntax,
      frame: { code: type.code, given: this.bindArguments(call, frame, type.syntax), bindings },
    };
  }

  /** For reading the body of `callee` as this call runs it. */
  bindArguments(call: CallExpression, frame: Frame, callee: FunctionExpression): GivenArguments {
    const location = locate(frame.code.file, call);
    const spread = call.arguments.findIndex(({ kind }) => kind === 'spread');
    const entries = callee.parameters
      .filter(({ name }) => name !== 'this')
      .map((parameter, position) => {
        const get = (): Argument => {
          if (parameter.isRest)
            return { kind: 'array', location, items: this.readList(call.arguments.slice(position), frame) };
          if (spread >= 0 && spread <= position) return { kind: 'unknown', location };
          const given = call.arguments[position];
          return given ? this.read(given, frame) : createAbsent(location);
        };
        return [parameter, get] as const;
      });
    return new Map([...(frame.given ?? []), ...entries.filter(([parameter]) => !frame.given?.has(parameter))]);
  }

  private compute(syntax: Expression, frame: Frame, location: Location): Argument | undefined {
    switch (syntax.kind) {
      case 'literal':
        if (typeof syntax.value !== 'string') return { kind: 'literal', value: syntax.value, location };
        return createText(syntax.value, location, frame.code);
      case 'name':
        return this.readName(syntax, frame);
      case 'member':
        return this.readMember(syntax, frame, location);
      case 'index': {
        const name = asText(this.read(syntax.index, frame));
        return name === undefined ? undefined : getProperty(this.read(syntax.object, frame), name, location);
      }
      case 'array':
        return { kind: 'array', location, items: this.readList(syntax.items, frame) };
      case 'object':
        return this.readObject(syntax, frame, location);
      case 'enum': {
        const entries = syntax.members.map(({ name, value }) => ({
          name,
          key: { kind: 'text', location, parts: [{ text: name }] } as const,
          value: value ? this.read(value, frame) : ({ kind: 'unknown', location } as const),
          location,
        }));
        return { kind: 'object', location, entries, isOpen: false };
      }
      case 'function':
        return { kind: 'function', syntax, code: frame.code, location };
      case 'call':
        return this.readCall(syntax, frame, location);
      case 'conditional': {
        const truth = asTruth(this.read(syntax.condition, frame));
        const taken =
          truth === undefined ? [syntax.whenTrue, syntax.whenFalse] : [truth ? syntax.whenTrue : syntax.whenFalse];
        return createChoice(
          taken.map((branch) => this.read(branch, frame)),
          location,
        );
      }
      case 'unary': {
        const { operator, operand } = syntax;
        if (operator === '-' && operand.kind === 'literal' && typeof operand.value === 'number') {
          return { kind: 'literal', value: -operand.value, location };
        }
        const truth = syntax.operator === '!' ? asTruth(this.read(syntax.operand, frame)) : undefined;
        return truth === undefined ? undefined : { kind: 'literal', value: !truth, location };
      }
      case 'binary':
        return this.readBinary(syntax.operator, syntax.left, syntax.right, frame, location);
      default:
        return undefined;
    }
  }

  private readBinary(
    operator: string,
    first: Expression,
    second: Expression,
    frame: Frame,
    location: Location,
  ): Argument | undefined {
    if (!/^(\+|&&|\|\||\?\?|[!=]==)$/.test(operator)) return undefined;
    const left = this.read(first, frame);
    if (operator.endsWith('==')) {
      const [one, other] = [asText(left), asText(this.read(second, frame))];
      if (one === undefined || other === undefined) return undefined;
      return { kind: 'literal', value: (one === other) === (operator === '==='), location };
    }
    if (operator === '+') return concatenate(left, this.read(second, frame), location);
    const options = listOptions(left).flatMap((option) => {
      const truth = operator === '??' && option.kind !== 'unknown' ? !isAbsent(option) : asTruth(option);
      if (truth === undefined) return [operator === '&&' ? createAbsent(location) : option, undefined];
      return [truth === (operator === '&&') ? undefined : option];
    });
    const right = options.includes(undefined) ? [this.read(second, frame)] : [];
    return createChoice([...right, ...options.filter((option) => option !== undefined)], location);
  }

  private readObject(syntax: ObjectExpression, frame: Frame, location: Location): Argument {
    let object: ArgumentOf<'object'> = {
      kind: 'object',
      location,
      entries: [],
      isOpen: false,
      written: { syntax, code: frame.code },
    };
    for (const entry of syntax.entries) {
      const value = this.read(entry.value, frame);
      if (!entry.key) object = spreadArgument(object, value);
      // The rest of a destructuring has such an entry for each key that it lacks.
      else if (entry.key.start === syntax.start) object = removeEntry(object, this.read(entry.key, frame));
      else {
        const place = {
          location: locate(location.file, entry),
          isShorthand: entry.value.start === entry.start && entry.value.kind === 'name',
        };
        object = addEntry(object, this.read(entry.key, frame), value, place);
      }
    }
    return object;
  }

  private readName(syntax: NameExpression, frame: Frame): Argument | undefined {
    const { code } = frame;
    const variable = code.findVariable(syntax);
    if (variable) return this.readVariable(variable, syntax, frame);
    return this.readDeclared(resolveName(syntax.name, code.file, code.sources), code, locate(code.file, syntax));
  }

  private readDeclared(declared: ResolvedName, { sources }: FileCode, location: Location): Argument | undefined {
    if (declared.kind === 'external')
      return { kind: 'external', module: declared.module, name: declared.path.join('.'), arguments: [], location };
    if (declared.kind !== 'local' || declared.isClass) return undefined;
    const code = getFileCode(declared.file, sources);
    const variable = code?.findTopLevel(declared.name);
    return code && variable && this.readVariable(variable, undefined, { code });
  }

  /** The initial value, and then each change that may come before the use. */
  private readVariable(variable: Variable, use: NameExpression | undefined, frame: Frame): Argument {
    const { declaration, uses } = variable;
    const { code } = frame;
    const location = locate(code.file, use ?? declaration);
    let value: Argument = { kind: 'unknown', location };
    if (!('kind' in declaration)) {
      value = frame.given?.get(declaration)?.() ?? value;
      const { default: initial } = declaration;
      if (initial && isAbsent(value)) value = this.read(initial, frame);
      else if (initial && value.kind === 'unknown') value = createChoice([this.read(initial, frame), value], location);
    } else if (declaration.value) value = this.read(declaration.value, frame);
    // A variable that nothing here assigns gets its value elsewhere, as under `declare`.
    else if (!isLoopVariable(declaration, code) && uses.some((each) => code.findAssignment(each)))
      value = createAbsent(location);
    for (const other of uses) {
      const change = other === use ? undefined : this.findChangeOf(value, other, frame);
      if (!change) continue;
      const isElsewhere = !use || code.findEnclosingFunction(use) !== code.findEnclosingFunction(other);
      const isEarlier = use !== undefined && (change.syntax.end <= use.start || reachesBack(change, use, code));
      const isUnseen = use && ((!isEarlier && !isElsewhere) || code.excludeEachOther(change.syntax, use));
      if (isUnseen && !comesAround(change, use, variable, code)) continue;
      value = this.applyChange(
        value,
        change,
        use !== undefined && isEarlier && code.alwaysPrecedes(change.syntax, use),
        frame,
      );
    }
    return value;
  }

  private findChangeOf(value: Argument, use: Expression, { code }: Frame): Change | undefined {
    const isMutable = listOptions(value).some(({ kind }) => kind === 'object' || kind === 'array');
    return findChange(use, code) ?? (isMutable ? findChangeByCall(use, code, this.types) : undefined);
  }

  private applyChange(value: Argument, change: Change, isCertain: boolean, frame: Frame): Argument {
    return applyChange(value, change, isCertain, {
      code: frame.code,
      read: (syntax) => this.read(syntax, frame),
      readList: (items) => this.readList(items, frame),
    });
  }

  private readMember(syntax: MemberExpression, frame: Frame, location: Location): Argument | undefined {
    const { code } = frame;
    const { object, name } = syntax;
    const isDeclared = object.kind === 'name' && !isLocalValue(code.findVariable(object));
    const owner = isDeclared && object.name !== 'this' ? resolveName(object.name, code.file, code.sources) : undefined;
    if (owner?.kind === 'namespace')
      return this.readDeclared(resolveExport(name, owner.file, code.sources), code, location);
    if (!isDeclared || (owner && !(owner.kind === 'local' && owner.isClass)))
      return getProperty(this.read(object, frame), name, location);
    const type = this.types.getType(object, code, frame.bindings);
    if (type.kind === 'class' && name === 'name')
      return { kind: 'text', location, parts: [{ text: type.class.declaration.name }] };
    const found = this.types.findMember(type, name);
    if (!found || (found.member.kind !== 'getter' && !found.member.initializer) || found.member.kind === 'parameter')
      return undefined;
    const home = getFileCode(found.context.file, code.sources);
    const member = home?.findMember(found.member);
    if (!home || !member) return undefined;
    if (member.code) return this.readReturned(member.code, { code: home }, location);
    const initial = member.initializer && this.read(member.initializer, { code: home });
    const changed = initial && this.applyMethods(initial, syntax, home, location);
    // A subclass may change what it inherits.
    return changed && home !== code ? this.applyMethods(changed, syntax, code, location) : changed;
  }

  /** What the methods in a file may have done to a property by the time of its use. */
  private applyMethods(initial: Argument, use: MemberExpression, code: FileCode, location: Location): Argument {
    const others = code.ownProperties.filter((other) => other.name === use.name && other !== use);
    if (others.some((other) => code.findAssignment(other)))
      return createChoice([initial, { kind: 'unknown', location }], location);
    return others.reduce((value, other) => {
      const change = this.findChangeOf(value, other, { code });
      return change ? this.applyChange(value, change, false, { code }) : value;
    }, initial);
  }

  private readCall(syntax: CallExpression, frame: Frame, location: Location): Argument | undefined {
    if (syntax.isAwaited) return undefined;
    const { code } = frame;
    const { callee } = syntax;
    const entered = this.enterCall(syntax, frame);
    if (entered) return entered.callee.isAsync ? undefined : this.readReturned(entered.callee, entered.frame, location);
    const type = this.types.getType(callee, code, frame.bindings);
    if (type.kind === 'export') {
      const given = this.readList(syntax.arguments, frame);
      const [first, ...rest] = given;
      if (type.module === '' && type.name === 'Object.freeze') return first;
      if (type.module === '' && type.name === 'Object.assign' && first?.kind === 'object') {
        return rest.reduce<ArgumentOf<'object'>>((target, source) => spreadArgument(target, source), first);
      }
      return {
        kind: 'external',
        module: type.module,
        name: type.name,
        call: { syntax, code },
        arguments: given,
        location,
      };
    }
    if (callee.kind !== 'member' || !/^(concat|filter|slice)$/.test(callee.name)) return undefined;
    const array = this.read(callee.object, frame);
    if (array.kind !== 'array') return undefined;
    if (callee.name !== 'concat') {
      const keepsAll = syntax.arguments.every((given) => given.kind === 'name' && given.name === 'Boolean');
      return { kind: 'array', location, items: keepsAll ? array.items : array.items.map(makeOptional) };
    }
    const added = this.readList(syntax.arguments, frame).flatMap((item) =>
      item.kind === 'text' ? [item] : listSpreadItems(item),
    );
    return { kind: 'array', location, items: [...array.items, ...added] };
  }

  private readReturned(callee: FunctionExpression, frame: Frame, location: Location): Argument | undefined {
    const returned = listReachedReturns(callee, frame.code, (test) => asTruth(this.read(test, frame)));
    if (returned.length === 0 || returned.length > MAX_ALTERNATIVES) return undefined;
    return createChoice(
      returned.map((value) => this.read(value, frame)),
      location,
    );
  }
}

function isLoopVariable(declaration: Variable['declaration'] & { kind: 'declare' }, code: FileCode): boolean {
  const parent = code.findParent(declaration);
  return parent?.kind === 'for-each' && parent.variable === declaration;
}

function isLocalValue(variable: Variable | undefined): boolean {
  return variable !== undefined && !('kind' in variable.declaration && variable.declaration.value?.kind === 'class');
}
