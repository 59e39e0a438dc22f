import type { Expression } from '../../../languages/typescript/declarations';
import { evaluate } from '../../../languages/typescript/evaluate';
import { isNullish, resolveType, withoutNullish } from '../../../languages/typescript/type-resolution';
import type { ResolvedType } from '../../../languages/typescript/type-resolution';
import type { Value } from '../../../languages/typescript/value';
import { literal } from '../../../languages/typescript/value-readers';
import type { Definition, ScopedMember } from './definition';
import { isMikroOrmModule } from './options';

/** A member's type without `null`, `undefined` and the brands that only matter to the compiler. */
export interface MemberType {
  readonly type: ResolvedType;
  readonly isOptional: boolean;
}

const BRAND = /^(Opt|Hidden|RequiredNullable|Rel|IType)(\.Brand)?$/;

export function getMikroTypeName(type: ResolvedType): string | undefined {
  return type.kind === 'external' && isMikroOrmModule(type.module) ? type.name : undefined;
}

function withoutBrands(type: ResolvedType): ResolvedType {
  if (type.kind === 'external' && BRAND.test(getMikroTypeName(type) ?? '') && type.arguments[0]) {
    return withoutBrands(type.arguments[0]);
  }
  if (type.kind === 'union') {
    const members = type.members.map(withoutBrands);
    return { kind: 'union', members: members.flatMap((member) => (member.kind === 'union' ? member.members : member)) };
  }
  if (type.kind !== 'intersection') return type;
  // `Author & {}` keeps the class out of the decorator metadata, as `Rel` does.
  const hasClass = type.members.some(({ kind }) => kind === 'class');
  const [first, ...others] = type.members.filter(
    (member) => !BRAND.test(getMikroTypeName(member) ?? '') && !(hasClass && member.kind === 'object'),
  );
  return first && others.length === 0 ? withoutBrands(first) : type;
}

/** The annotation or, for `new Collection<Tag>(this)` and the like, the initialiser's type. */
export function readMemberType({ syntax, owner }: ScopedMember): MemberType {
  const { type: written, initializer } = syntax;
  const created = initializer?.kind === 'call' && initializer.isNew ? initializer : undefined;
  const implied = created?.callee.kind === 'name' && {
    ...created,
    kind: 'reference' as const,
    path: [created.callee.name],
    arguments: created.typeArguments,
  };
  const annotation = written ?? implied;
  const type = annotation
    ? withoutBrands(resolveType(annotation, owner.scope, owner.typeArguments))
    : ({ kind: 'unknown' } as const);
  const isOptional = syntax.mark === '?' || (type.kind === 'union' && type.members.some(isNullish));
  return { type: withoutNullish(type), isOptional };
}

/** The initialiser, or what the constructor always assigns. */
export function readInitialValue({ syntax, owner }: ScopedMember): Value | undefined {
  const constructor = owner.declaration.members.find(({ kind }) => kind === 'constructor');
  const assignment = constructor?.effects.findLast(
    ({ property, kind, isUnconditional }) => property === syntax.name && kind === 'assigns' && isUnconditional,
  );
  const expression = assignment?.value ?? syntax.initializer;
  const value = expression && evaluate(expression, owner.scope);
  // A name that is neither declared nor imported is a parameter, and MikroORM passes no arguments.
  const isParameter = value?.kind === 'external' && value.module === '' && /^[a-z_]/.test(value.path[0] ?? '');
  return isParameter ? literal(undefined, value.location) : value;
}

/**
 * MikroORM calls each constructor without arguments to learn types and defaults from the result.
 * It learns nothing when the constructor reads a property of an argument, because that throws.
 */
export function constructorThrows({ class: owner }: Definition): boolean {
  const constructor = owner?.declaration.members.find(({ kind }) => kind === 'constructor');
  if (!owner || !constructor) return false;
  const text = owner.scope.sources.text(owner.scope.file) ?? '';
  const head = /\(([^]*?)\)\s*\{/.exec(text.slice(constructor.start, constructor.end))?.[1] ?? '';
  if (head.includes('=') && !head.includes('=>')) return false;
  const readsArgument = (value: Expression | undefined): boolean =>
    value?.kind === 'member' &&
    value.object.kind === 'name' &&
    text.charAt(value.object.end) === '.' &&
    head.split(/[^\w$]+/).includes(value.object.name) &&
    /^[a-z]/.test(value.object.name);
  return (
    /^\s*\{/.test(head) || constructor.effects.some((effect) => effect.isUnconditional && readsArgument(effect.value))
  );
}
