// The properties of a DTO class, also through NestJS's mapped types.
import { findDeclaration, resolveClassHierarchy } from '../class-hierarchy';
import type { ScopedClass } from '../class-hierarchy';
import type { Scope, Value } from '../value';

const MAX_DEPTH = 5;

/** Undefined when the class extends something that may add more. */
export function listDeclaredProperties(start: ScopedClass, depth = 0): string[] | undefined {
  const { classes, base } = resolveClassHierarchy(start);
  const inherited = base ? listMappedProperties(base, start.scope, depth + 1) : [];
  const own = classes.flatMap(({ declaration }) => declaration.members);
  return inherited?.concat(own.flatMap(({ kind, name }) => (kind === 'property' || kind === 'parameter' ? name : [])));
}

function listMappedProperties(type: Value | undefined, scope: Scope, depth: number): string[] | undefined {
  if (!type || depth > MAX_DEPTH) return undefined;
  const declared = findDeclaration(type, scope);
  if (declared) return listDeclaredProperties(declared, depth);
  if (type.kind !== 'call' || type.callee.kind !== 'external' || !type.callee.module.startsWith('@nestjs/'))
    return undefined;
  const [source, keys] = type.arguments;
  const properties = listMappedProperties(source, scope, depth + 1);
  const helper = type.callee.path.at(-1);
  if (helper === 'PartialType') return properties;
  if ((helper !== 'PickType' && helper !== 'OmitType') || keys?.kind !== 'array' || keys.isOpen) return undefined;
  const names = keys.items.map((key) => (key.kind === 'literal' ? key.value : undefined));
  return names.includes(undefined)
    ? undefined
    : properties?.filter((name) => names.includes(name) === (helper === 'PickType'));
}
