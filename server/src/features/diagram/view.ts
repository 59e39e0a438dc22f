// Types only: the protocol, the panel's host and its page import this file.
import type { AssociationKind, EntityId } from '../../model/entity';
import type { Finding } from '../../model/finding';
import type { FilePath } from '../../model/location';
import type { OrUnknown } from '../../model/unknown';

/** `associations` shows the rows of associations and no columns. */
export type Detail = 'all' | 'keys' | 'associations' | 'names';

/** It is empty when no file is open. */
export interface DiagramPlace {
  readonly file?: FilePath;
  readonly offset?: number;
}

/** The empty query asks for the whole model. */
export interface DiagramQuery {
  /** Only entities that are declared under this folder. */
  readonly folder?: FilePath;
  /** The entity to start from. */
  readonly focus?: EntityId;
  /** Where the user is. Without a `focus`, a model that is too large to read whole is focused there. */
  readonly place?: DiagramPlace;
  /** How many associations away from the focus to go. The default is 1. */
  readonly depth?: number;
  /** The most entities to show. The targets of the focus's own associations may exceed it. */
  readonly limit?: number;
  /** Like `limit`, but the focus's own targets count too. The page sets it to what its panel can show. */
  readonly maxEntities?: number;
  /** The id of an entity or association next to the focus that is shown whatever the limits. */
  readonly pinned?: string;
  /** The entities that a query on the focus joins, which are shown whatever the limits. */
  readonly joined?: readonly EntityId[];
  /** Leaves out the entities in test code, unless the focus, the place or the folder is there. */
  readonly hidesTestCode?: boolean;
  /** Each time an entity is listed, up to `limit` more of its neighbours are added, from any folder. */
  readonly expanded?: readonly EntityId[];
  /** Leaves out the associations between two entities that both lie at the edge of a focused view. */
  readonly hidesCrossLinks?: boolean;
  /** The default is as much as the size of the picture allows. */
  readonly detail?: Detail;
}

export type Cardinality = 'one' | 'zero-or-one' | 'many';

export type DiagramProblem = Pick<Finding, 'rule' | 'severity' | 'message' | 'location'>;

export interface DiagramColumn {
  readonly name: string;
  readonly type?: string;
  readonly nullable: boolean;
  readonly keys: readonly ('PK' | 'FK' | 'UK')[];
}

/** An entity, or a table that is no entity's own. */
export interface DiagramBox {
  /** For an entity, its id. */
  readonly id: string;
  readonly kind: 'entity' | 'view' | 'join-table' | 'auxiliary';
  /** The entity whose source defines it. */
  readonly entity: EntityId;
  /** The entity's name, or the table's. */
  readonly name: string;
  /** Absent when it is unknown. */
  readonly table?: string;
  /** Enough of its path to tell it from other entities of the same name. */
  readonly qualifier?: string;
  readonly columns: readonly DiagramColumn[];
  /** How many of its associations, inheritance links and auxiliary tables are not in the picture. */
  readonly hidden: number;
  /** Its associations that are not in the picture. */
  readonly hiddenAssociations: readonly HiddenAssociation[];
  /** The problems that belong to no association. */
  readonly problems: readonly DiagramProblem[];
  /** Sentences on what could not be read. */
  readonly unknowns: readonly string[];
}

/** One end of it: the box's own, if it has one. */
export interface HiddenAssociation extends Pick<DiagramEnd, 'entity' | 'label' | 'role'> {
  readonly id: string;
}

export interface DiagramEnd {
  readonly entity: EntityId;
  readonly property: string;
  /** "Post.comments". */
  readonly label: string;
  readonly kind: AssociationKind;
  readonly role: OrUnknown<'owner' | 'inverse'>;
  readonly problems: readonly DiagramProblem[];
}

export interface DiagramAssociation {
  /** It is stable while the code is edited. */
  readonly id: string;
  /** The owner comes first. A broken association may have none. */
  readonly ends: readonly [DiagramEnd, ...DiagramEnd[]];
  /** The name of the first end's target, as written. */
  readonly target: string;
  /** A sentence on where the database keeps it. */
  readonly storage: string;
}

export interface LineEnd {
  readonly box: string;
  /** The property that the line meets. */
  readonly property?: string;
  /** The columns of this box that hold the key. */
  readonly columns: readonly string[];
  /** How many rows of this box go with one row of the other. */
  readonly cardinality: Cardinality;
}

/** It runs from the owner towards the target, so an association with a join table has two. */
export interface DiagramLine {
  /** `unmapped` is an association that the database does not hold; `part` leads to an auxiliary table. */
  readonly kind: 'association' | 'unmapped' | 'inheritance' | 'part' | 'polymorphic';
  /** For a line that belongs to no association. */
  readonly label?: string;
  readonly association?: string;
  readonly from: LineEnd;
  readonly to: LineEnd;
}

/** What is drawn. */
export interface DiagramGraph {
  readonly boxes: readonly DiagramBox[];
  readonly associations: readonly DiagramAssociation[];
  readonly lines: readonly DiagramLine[];
}

export interface EntityChoice {
  readonly id: EntityId;
  readonly name: string;
  readonly qualifier?: string;
}

export interface FolderChoice {
  readonly path: FilePath;
  readonly label: string;
  readonly entities: number;
}

export interface DiagramView extends DiagramGraph {
  /** The focus that was used. It is absent when the whole model is shown, as when the one asked for is gone. */
  readonly focus?: EntityId;
  /** The entity at the query's place, and the association or the ORM's query if the place is on one. */
  readonly atPlace?: {
    readonly entity: EntityId;
    readonly property?: string;
    /** The entities and the ids of the associations that it joins or loads. */
    readonly joins?: { readonly entities: readonly EntityId[]; readonly associations: readonly string[] };
  };
  readonly detail: Detail;
  /** How many entities within the depth the limit kept out. */
  readonly beyondLimit: number;
  /** Every entity under the query's folder, shown or not. */
  readonly entities: readonly EntityChoice[];
  /** How many more there are in test code. */
  readonly testEntities: number;
  readonly folders: readonly FolderChoice[];
  /** The graph as Mermaid text that renders anywhere. */
  readonly mermaid: string;
}
