import { formatTableName } from '../../../model/table';
import type { Table } from '../../../model/table';
import { decapitalize } from '../../../languages/editing/names';
import { refuse } from '../../../languages/editing/refusal';
import type { FileEditor } from '../../../languages/typescript/edits/file-editor';
import { indentCode } from '../../../languages/typescript/edits/layout';
import type { Entries } from '../../../languages/typescript/edits/text-editor';
import type { EntityEditor } from '../../common/edits/entity-editor';
import { planLink } from '../../common/edits/link-entity';
import type { LinkPlan } from '../../common/edits/link-entity';
import type { ChangeOf } from '../../common/edits/mapping-fix';
import { importOrmName, printRelation } from '../../common/edits/new-relation';
import type { PropertySite } from '../../common/edits/new-relation';
import { registerBeside } from '../../common/edits/register-entity';
import type { MikroEntity } from '../mapping/types';
import { isTablePerType } from '../mapping/hierarchy';
import { findPivot } from '../mapping/pivot';
import type { Pivot, PivotSide } from '../mapping/pivot';
import { deriveTables } from '../schema/tables';
import { PIVOT_OPTIONS } from './ownership';
import { printPrimaryKey, printReferenceType } from './property-types';
import type { MikroFix } from './orm-syntax';

interface LinkEntityPlan {
  readonly plan: LinkPlan<MikroEntity>;
  readonly site: PropertySite;
  /** The entity that owns the many-to-many. */
  readonly model: EntityEditor;
  readonly table: Entries;
  readonly orderColumn?: string;
  readonly relations: readonly { readonly property: string; readonly target: EntityEditor; readonly code: string }[];
}

/** The many-to-many stays, with the new entity as its `pivotEntity`, so that code which uses it goes on working. */
export function extractLinkEntity({ end }: ChangeOf<MikroEntity, 'extract-link-entity'>, fix: MikroFix): string {
  const plan = planLink(end, fix);
  const { owner, source, declaration } = plan;
  const pivot = findPivot(owner, fix.mappings);
  if (!pivot || owner.pivotEntity || owner.discriminator || source.project.isMongo) refuse();
  // A pivot entity's keys to a table-per-type subclass are not those of the generated table.
  if (
    [pivot.owner, pivot.target].some(({ entity }) => isTablePerType(entity) && entity.inheritance?.root !== entity.id)
  )
    refuse();
  const table =
    deriveTables(source, fix.mappings).find(({ name }) => formatTableName(name) === formatTableName(pivot.table)) ??
    refuse();
  const model = fix.entity(source.id);

  fix.draft.create(declaration.file, model.file, (file) => {
    const site = { file, style: model.style, module: model.module, vocabulary: fix.vocabulary };
    const sides = [
      [plan.sourceProperty, pivot.owner],
      [plan.targetProperty, pivot.target],
    ] as const;
    const relations = sides.map(([property, side]) => {
      const target = fix.entity(side.entity.id);
      const options = keyOptions(side, pivot, table, file);
      return {
        property,
        target,
        code: printRelation({ kind: 'many-to-one', target: file.imports.getName(target.target), options }, site),
      };
    });
    const { name, schema } = pivot.table;
    const place = {
      tableName: file.quote(name),
      schema: schema && schema !== source.project.schema ? file.quote(schema) : undefined,
    };
    const link = { plan, site, model, table: place, orderColumn: pivot.orderColumn, relations };
    return model.style === 'decorator' ? linkClass(link) : linkSchema(link);
  });

  const relation = fix.relation(owner);
  relation.remove(...PIVOT_OPTIONS);
  relation.options.set('pivotEntity', `() => ${relation.file.imports.getName(declaration)}`);
  registerBeside(source, plan.declaration, fix);
  return `Extract the link entity ${plan.name} from ${fix.label(owner)}`;
}

function keyOptions({ columns }: PivotSide, { orderColumn }: Pivot, table: Table, file: FileEditor): Entries {
  const names = columns.map(({ name }) => file.quote(name));
  const key = table.foreignKeys.find((each) => each.columns[0] === columns[0]?.name);
  return {
    primary: orderColumn ? undefined : 'true',
    ...(names.length === 1 ? { joinColumn: names[0] } : { joinColumns: `[${names.join(', ')}]` }),
    deleteRule: key?.onDelete && file.quote(key.onDelete),
    updateRule: key?.onUpdate && file.quote(key.onUpdate),
    createForeignKeyConstraint: key ? undefined : 'false',
  };
}

function linkClass({ plan, site, model, table, orderColumn, relations }: LinkEntityPlan): string {
  const { file } = site;
  const members = relations.map(
    ({ property, target, code }) => `${code}\n${property}!: ${printReferenceType(target.typeIn(file), file, model)};`,
  );
  if (orderColumn) members.unshift(`${printPrimaryKey(site)}\n${getOrderProperty(plan)}!: number;`);
  return `@${importOrmName(site, 'Entity')}(${file.object(table)})\nexport class ${plan.declaration.name} {\n${indentCode(members.join('\n\n'))}\n}`;
}

function linkSchema({ plan, site, table, orderColumn, relations }: LinkEntityPlan): string {
  const { file } = site;
  const isBuilt = site.style === 'builder';
  const properties = {
    [getOrderProperty(plan)]: orderColumn && printPrimaryKey(site),
    ...Object.fromEntries(relations.map(({ property, code }) => [property, code])),
  };
  const settings = file.tallObject({ name: file.quote(plan.name), ...table, properties: file.tallObject(properties) });
  const factory = isBuilt ? importOrmName(site, 'defineEntity') : `new ${importOrmName(site, 'EntitySchema')}`;
  // Without a type of its own, the constant's type would be inferred through the entities that refer back to it.
  const annotation = isBuilt ? '' : `: ${importOrmName(site, 'EntitySchema')}`;
  return `export const ${plan.declaration.name}${annotation} = ${factory}(${settings});`;
}

function getOrderProperty({ owner }: LinkPlan<MikroEntity>): string {
  return decapitalize(owner.fixedOrderColumn ?? 'id');
}
