import type { Command } from './commands.ts';
import { materialSchema, type Material } from './design/laminates.ts';
import { z } from './design/zod.ts';
import {
  bytesSchema as bytes,
  idSchema as id,
  measurementSchema,
  projectSchema,
  revisionSchema,
  storedDesignSchema,
  STUDY_KINDS,
  studySchema,
  type Measurement,
  type Project,
  type ProjectSummary,
  type Revision,
  type StoredDesign,
} from './project/project.ts';

/** `live` jobs answer an edit and have processes of their own; `background` jobs may take minutes. */
const LANES = ['live', 'background'] as const;
export type Lane = (typeof LANES)[number];

export interface HostInfo {
  readonly version: string;
  readonly host: 'desktop' | 'web';
  readonly libraryPath: string;
  /** Why the library could not be opened. Work then goes to a library in memory, which is lost on closing. */
  readonly libraryProblem: string | null;
}

interface Method<Arguments extends z.ZodType, Result> {
  readonly arguments: Arguments;
  /** Only a type. */
  readonly result?: Result;
}

const takes = <const Items extends [] | [z.ZodType, ...z.ZodType[]]>(
  ...items: Items
): { gives<Result = void>(): Method<z.ZodTuple<Items, null>, Result> } => ({
  gives: () => ({ arguments: z.tuple(items as []) as z.ZodTuple<Items, null> }),
});

const projectFields = projectSchema.pick({ name: true, author: true, notes: true, target: true }).strict();
const designFields = storedDesignSchema.pick({ file: true, model: true, notes: true }).strict();
const revisionFields = revisionSchema.pick({ name: true, file: true, origin: true }).strict();
const measurementFields = measurementSchema.omit({ id: true, hash: true, importedAt: true }).strict();
const item = z.enum(['project', 'design', 'revision', 'measurement']);
const jobRequest = z.object({ id: z.int(), name: z.string(), input: z.unknown(), lane: z.enum(LANES) });

/** Everything the window may ask of the main process. A write is on disk when its promise resolves. */
export const API = {
  hostInfo: takes().gives<HostInfo>(),

  listProjects: takes().gives<ProjectSummary[]>(),
  /** The projects and designs whose names, notes, materials, revisions or measurements hold every word. */
  searchProjects: takes(z.string().max(1000)).gives<ProjectSummary[]>(),
  getProject: takes(id).gives<Project>(),
  createProject: takes(projectFields.partial().required({ name: true })).gives<Project>(),
  updateProject: takes(id, projectFields.partial()).gives(),
  duplicateProject: takes(id, projectFields.shape.name).gives<Project>(),
  /** To and from the bytes of a .roundel file. An import always makes a new project. */
  exportProject: takes(id).gives<Uint8Array>(),
  importProject: takes(bytes).gives<Project>(),

  /** Takes the project's id. */
  createDesign: takes(id, designFields.partial().required({ file: true })).gives<StoredDesign>(),
  updateDesign: takes(id, designFields.partial()).gives(),
  /** Copies notes, revisions and studies too. */
  duplicateDesign: takes(id, projectFields.shape.name).gives<StoredDesign>(),
  /** Takes the design's id. */
  addRevision: takes(id, revisionFields).gives<Revision>(),
  renameRevision: takes(id, revisionFields.shape.name).gives(),
  /** Takes the design's id; null drops the study. */
  setStudy: takes(id, z.enum(STUDY_KINDS), studySchema.nullable()).gives(),

  /** Takes the project's id. `duplicateOf` is an earlier measurement of the project with the same bytes. */
  addMeasurement: takes(id, measurementFields, bytes).gives<{
    measurement: Measurement;
    duplicateOf: string | null;
  }>(),
  updateMeasurement: takes(id, measurementFields.partial()).gives(),
  getMeasurementBytes: takes(id).gives<Uint8Array>(),

  /** Hides an item and all within it, until `restore` brings it back under the same id. */
  remove: takes(item, id).gives(),
  restore: takes(item, id).gives(),

  listMaterials: takes().gives<Material[]>(),
  /** Replaces a material of the same name. */
  saveMaterial: takes(materialSchema).gives(),
  removeMaterial: takes(z.string()).gives(),

  /** The window's own state, by key; null drops a key. */
  getSettings: takes().gives<Record<string, unknown>>(),
  setSetting: takes(z.string().max(200), z.unknown()).gives(),

  /** Offers the bytes under a suggested file name. False if the user declined. */
  saveFile: takes(z.string().max(1000), bytes).gives<boolean>(),

  runJob: takes(jobRequest).gives<unknown>(),
  cancelJob: takes(z.int()).gives(),
};

export type MethodName = keyof typeof API;
export type ArgumentsOf<Name extends MethodName> = z.infer<(typeof API)[Name]['arguments']>;
export type ResultOf<Name extends MethodName> =
  (typeof API)[Name] extends Method<z.ZodType, infer Result> ? Result : never;
export type Api = { [Name in MethodName]: (...args: ArgumentsOf<Name>) => Promise<ResultOf<Name>> };
export type ItemKind = z.infer<typeof item>;

/** What the main process says unasked. */
export interface Events {
  progress: { readonly job: number; readonly fraction: number };
  /** Something the user should know, such as that a solver process died and was replaced. */
  notice: { readonly level: 'warning' | 'error'; readonly message: string };
  command: Command;
  /** The system asked the app to open a file, as on a double click. */
  openFile: { readonly name: string; readonly bytes: Uint8Array };
}

/** An error as it crosses between processes. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  /** It was an InputError: its message is meant for the user. */
  readonly input: boolean;
}

export const requestSchema = z.object({ id: z.int(), method: z.string(), args: z.array(z.unknown()) });
export type Request = z.infer<typeof requestSchema>;
export type Reply = { id: number; result: unknown } | { id: number; failure: Failure };
export type EventMessage = { [Name in keyof Events]: { event: Name; data: Events[Name] } }[keyof Events];

/** The window's end of an ordered channel to the main process: the preload script, or a WebSocket. */
export interface Bridge {
  send(request: Request): void;
  listen(receive: (message: Reply | EventMessage) => void): void;
}
