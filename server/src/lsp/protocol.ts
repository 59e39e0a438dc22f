// The requests beyond LSP. Client and server share this module, so it imports no code.
import type { Location, Position } from 'vscode-languageserver';

export const REQUESTS = {
  /** `DocumentPosition` or `PreviewParams` to `MarkdownPage`, or null when no query, association or entity is there. */
  preview: 'relationLens/preview',
  /** `SubjectParams` to `CompactSql`, or null when the entity or association is gone. */
  compactSql: 'relationLens/compactSql',
  /** `DocumentPosition` to the other side's `Location`, or null. */
  otherSide: 'relationLens/otherSide',
  /** `DocumentPosition` to `RenameTarget`, or null when no mapping depends on the name that is there. */
  renameTarget: 'relationLens/renameTarget',
  /** `MentionEditsParams` to the `LocatedEdit`s that keep the mappings in step with another tool's rename. */
  mentionEdits: 'relationLens/mentionEdits',
  /** `DocumentParams` to `ProjectStatus`, or null in a workspace without entities. */
  status: 'relationLens/status',
  /** `FixReference` to `FixEffect`, or null when the fix no longer applies. */
  fixEffect: 'relationLens/fixEffect',
  /** `DiagramQuery` to `DiagramView`. */
  diagram: 'relationLens/diagram',
  /** `SubjectParams` to its `Location`, or null when it is gone. */
  locate: 'relationLens/locate',
  /** Without parameters, to the `ListedEntity`s of the workspace. */
  entities: 'relationLens/entities',
} as const;

export const NOTIFICATIONS = {
  /** From the server, without parameters, once diagnostics have followed a change. */
  indexChanged: 'relationLens/indexChanged',
  /** From the client, without parameters, when files may have changed unnoticed. */
  rescan: 'relationLens/rescan',
  /** From the client, with the `HoverRoom` of the hovers that follow. */
  hoverRoom: 'relationLens/hoverRoom',
} as const;

/** Commands that the server's hovers and code actions refer to when `clientCommands` is set. */
export const COMMANDS = {
  /** Takes a `DocumentPosition`; without one, the cursor. */
  showSql: 'relationLens.showSql',
  /** Takes a `DocumentPosition`; without one, the active editor. */
  showDiagram: 'relationLens.showDiagram',
  /** Takes a `FixReference`. */
  showFixEffect: 'relationLens.showFixEffect',
  /** Takes the URI of a `relation-lens.json` that an action has edited. */
  saveConfiguration: 'relationLens.saveConfiguration',
} as const;

/** The `relationLens` settings section. "auto" and "" leave a value to detection. */
export interface EditorSettings {
  readonly orm?: string;
  readonly dialect?: string;
  readonly naming?: string;
  /** By ORM id. */
  readonly versions?: Readonly<Record<string, string>>;
  readonly inlayHints?: { readonly enabled?: boolean };
}

export interface InitializationOptions {
  /** Whether the client implements `COMMANDS`. */
  readonly clientCommands?: boolean;
  /** Later changes come through `workspace/didChangeConfiguration`, under `relationLens`. */
  readonly settings?: EditorSettings;
}

export interface HoverRoom {
  /** How many monospaced letters fit on a line. Without it, the hover has its full width. */
  readonly columns?: number;
}

export interface DocumentParams {
  readonly uri?: string;
}

export interface DocumentPosition {
  readonly uri: string;
  readonly position: Position;
}

/** An entity or association by identity, which outlasts edits that move it. */
export interface SubjectParams {
  readonly entity: string;
  readonly property?: string;
}

export interface PreviewParams extends SubjectParams {
  /** For the page of a query on the entity: what finds that query again. */
  readonly query?: object;
  /** From the last page. With them, the subject is found after a rename too. */
  readonly traits?: object;
}

export interface ListedEntity {
  readonly name: string;
  readonly associations: readonly string[];
  /** Its first own association, or else its name. */
  readonly location: Location;
}

export interface MarkdownPage {
  /** "Post.comments". */
  readonly title: string;
  readonly subject: PreviewParams;
  readonly traits: object;
  readonly markdown: string;
}

export interface RenameTarget {
  readonly name: string;
  /** The name at the place that was asked about. */
  readonly range: Location['range'];
  readonly declaration: Location;
  /** For a property that is mapped on its getter: its accessors and its field, each with the "get" or the like before its name. */
  readonly members?: readonly { readonly location: Location; readonly prefix: string }[];
}

export interface MentionEditsParams extends DocumentPosition {
  readonly newName: string;
}

export interface LocatedEdit extends Location {
  readonly newText: string;
}

/** The hover's SQL and its footer, as plain text. */
export interface CompactSql {
  readonly sql: string;
  readonly assumptions: string;
}

export interface StatusSetting {
  readonly label: string;
  /** Where it was read; absent for a default. */
  readonly source?: string;
  readonly choices: readonly string[];
}

export interface ProjectStatus {
  readonly ormId: string;
  readonly ormName: string;
  readonly entityCount: number;
  /** Only where the workspace uses several ORMs of the project's language. */
  readonly orm?: Omit<StatusSetting, 'source'>;
  readonly version: StatusSetting;
  readonly dialect: StatusSetting;
  readonly naming: StatusSetting;
  /** The `relation-lens.json` that applies, or where one would go. */
  readonly configUri: string;
}

export interface FixReference {
  readonly uri: string;
  readonly range: Location['range'];
  /** Tells the fix from the others at that range. */
  readonly key: string;
}

/** DDL and statements as SQL text, for a diff. */
export interface FixEffect {
  readonly title: string;
  readonly before: string;
  readonly after: string;
}
