// What is known of an object that TypeORM is given, beyond what a literal shows: a DTO's class, and the source of a spread.
import { findTarget } from '../../../model/association';
import type { Expression } from '../../../languages/bodies/body';
import type { ClassCode, Program } from '../../../languages/bodies/program';
import { listProperties } from '../../../languages/typescript/bodies/program';
import type { Execution } from '../../../flow/orm-model';
import { createItems, createObject, PLAIN, UNSEEN } from '../../../flow/values';
import type { Instance, Value } from '../../../flow/values';
import { listPrimaryColumns } from '../mapping/keys';
import type { TypeOrmEnd, TypeOrmEntity, TypeOrmMappings } from '../mapping/types';

const MAX_DTO_DEPTH = 2;

export class GivenObjects {
  constructor(
    private readonly run: Execution,
    private readonly program: Program,
    private readonly mappings: TypeOrmMappings,
  ) {}

  /** A DTO as a literal with its id and its relations, and a nested one with its columns too. Anything else stays as it is. */
  expand(given: Value, entity: TypeOrmEntity, depth = 0): Value {
    if (given.kind === 'items' && !given.slot && depth > 0)
      return createItems(given.items.map((item) => this.expand(item, entity, depth)));
    const type = given.kind === 'object' && !given.isNew && !given.hasEscaped ? given.type : undefined;
    const declared = type && depth <= MAX_DTO_DEPTH ? listProperties(type) : undefined;
    if (!declared) return given;
    const literal = createObject(undefined, true);
    for (const { property } of listPrimaryColumns(entity, this.mappings))
      if (declared.includes(property)) literal.fields.set(property, PLAIN);
    for (const { name, role } of depth > 0 ? entity.fields : [])
      if (role === 'column' && declared.includes(name)) literal.fields.set(name, PLAIN);
    for (const end of entity.ends) {
      if (!declared.includes(end.property)) continue;
      const target = findTarget(end, this.mappings);
      // The code may save that part by itself.
      const isKnown = target && !this.isNamedByFunction(end);
      literal.fields.set(
        end.property,
        isKnown ? this.expand(this.run.readField(given, end.property), target, depth + 1) : UNSEEN,
      );
    }
    return literal;
  }

  /** Whether `written` spreads a parameter whose class has the relation, and the function does nothing about it. */
  spreadsRelation(written: Expression | undefined, end: TypeOrmEnd): boolean {
    return listSpreadNames(written).some((name) => {
      const type = this.findParameterClass(name);
      return (
        type &&
        !this.mappings.entity(type.id) &&
        this.program.findField(type, end.property) &&
        !this.isNamedByFunction(end)
      );
    });
  }

  /** As by `delete post.tags` or `post.tags = undefined`. */
  isUnsetByFunction({ property }: TypeOrmEnd): boolean {
    const unset = /\bdelete\s[^;\n]*\.([\w$]+)|\.([\w$]+)\s*=\s*undefined\b/g;
    return [...this.readFunction().matchAll(unset)].some(([, deleted, assigned]) => (deleted ?? assigned) === property);
  }

  /** The loaded entity in `{ ...post, tags }`. */
  findSpreadEntity(written: Expression | undefined): Instance | undefined {
    const [name] = listSpreadNames(written);
    const isOnlyFirst =
      written?.kind === 'object' && written.properties.every((each, index) => !each.name === (index === 0));
    if (name === undefined || !isOnlyFirst) return undefined;
    const [value] = [...this.run.here().variables].find(([, each]) => each === name) ?? [];
    return value?.kind === 'instance' && value.origin === 'loaded' ? value : undefined;
  }

  private findParameterClass(name: string): ClassCode | undefined {
    const { scope } = this.run;
    const type = scope.parameters.find((parameter) => parameter.name === name)?.type;
    const found = type && this.program.resolveName(type.name, scope);
    return found?.kind === 'class' ? found : undefined;
  }

  private isNamedByFunction({ property }: TypeOrmEnd): boolean {
    return this.readFunction().includes(property);
  }

  private readFunction(): string {
    const { scope } = this.run;
    const body = scope.readBody();
    return this.mappings.sources.text(scope.file)?.slice(body?.start, body?.end) ?? '';
  }
}

function listSpreadNames(written: Expression | undefined): string[] {
  return (written?.kind === 'object' ? written.properties : []).flatMap(({ value }) =>
    value.kind === 'spread' && value.value.kind === 'name' ? value.value.name : [],
  );
}
