import * as z from 'zod';

import { settingsSchema } from './settings/settings';

/** `[x, y]` or `[x, y, z]`. In 2D: pixels of the stored image, origin bottom-left, y up. */
export type Point = number[];

/** A proposal that enters no analysis until accepted. Doubt runs from 0 (sure) to 1. */
export interface Suggestion {
  suggested: Point;
  doubt: number;
}

/** A suggestion that was accepted. It describes whichever landmark still lies exactly `at`. */
export interface Acceptance {
  at: Point;
  /** `null` where it is not known whether this point was accepted or placed. */
  doubt: number | null;
  /** The user has since looked at it and found it right. */
  checked?: boolean;
}

/** Placed, not yet placed (`null`), missing from the specimen, or suggested. */
export type Landmark = Point | null | 'missing' | Suggestion;

/** A traced line. Files can hold absent points in one. */
export type Trace = (Point | null)[];

function isPoint(value: unknown): value is Point {
  return (
    Array.isArray(value) &&
    Number.isFinite(value[0]) &&
    Number.isFinite(value[1]) &&
    (value.length === 2 || (value.length === 3 && Number.isFinite(value[2])))
  );
}

const point = z.custom<Point>(isPoint, 'expected 2 or 3 finite numbers');
const suggestion = z.object({ suggested: point, doubt: z.number().min(0).max(1) });
const acceptance = z.object({
  at: point,
  doubt: z.number().min(0).max(1).nullable(),
  checked: z.boolean().optional(),
});

// Predicates rather than unions: a study can hold a million points.
const isLandmark = (value: unknown): boolean =>
  isPoint(value) || value === null || value === 'missing' || suggestion.safeParse(value).success;
const landmarks = z
  .custom<Landmark[]>(Array.isArray, 'expected a list of landmarks')
  .superRefine((list, context) => {
    const at = list.findIndex((each) => !isLandmark(each));
    const message = 'expected a point, null, "missing" or a suggestion';
    if (at >= 0) context.addIssue({ code: 'custom', path: [at], message });
  });
const trace = z.custom<Trace>(
  (value) => Array.isArray(value) && value.every((each) => each === null || isPoint(each)),
  'expected a list of points',
);

/** Position in the scheme's list of landmarks, from 0. People see it counted from 1. */
const landmarkIndex = z.int().nonnegative();

export const specimenSchema = z.object({
  /** Unique in the study and never shown, because ids may repeat and may be edited. */
  key: z.string().min(1),
  id: z.string(),
  /** An absolute path once located; until then, the name that the landmark file gave. */
  image: z.string().nullable().default(null),
  mesh: z.string().nullable().default(null),
  /** Units per pixel. */
  scale: z.number().positive().nullable().default(null),
  unit: z.string().nullable().default(null),
  /** As many as the scheme has, unless an import left a different count to be mended. */
  landmarks,
  /** In the order of the scheme's curves; empty where not yet traced. */
  curves: z.array(trace).default([]),
  /** Closed outlines. Fourier analysis takes the first; made into curves, they give semilandmarks. */
  outlines: z.array(trace).default([]),
  /** Set while the first outline is one that was found in the photograph, with any cause for doubt. */
  foundOutline: z.object({ doubt: z.string().nullable() }).nullable().default(null),
  classifiers: z.record(z.string(), z.string()).default({}),
  included: z.boolean().default(true),
  /** Whether analyses reflect it. The coordinates stay as digitised, on the photograph. */
  mirrored: z.boolean().default(false),
  /** Whether any landmark was placed by accepting a suggestion, even if moved since. */
  acceptedSuggestions: z.boolean().default(false),
  /** The points that came from suggestions; read it through `provenanceOf`. */
  accepted: z.array(acceptance).default([]),
  /** Whether any curve was traced by accepting a suggestion, even if corrected since. */
  acceptedCurves: z.boolean().default(false),
  comment: z.string().default(''),
  /** Keywords of a landmark file that mean nothing to us, kept to be written back. */
  extras: z.array(z.tuple([z.string(), z.string()])).default([]),
});

const landmarkDefinition = z.object({
  name: z.string().default(''),
  description: z.string().default(''),
  included: z.boolean().default(true),
  /** A semilandmark that may slide in the tangent plane of a 3D surface. */
  onSurface: z.boolean().default(false),
});

const curveDefinition = z.object({
  name: z.string().default(''),
  /** The landmarks it runs between, where it has them. */
  start: landmarkIndex.nullable().default(null),
  end: landmarkIndex.nullable().default(null),
  /** How many evenly spaced semilandmarks analyses take from it; 0 leaves it out. */
  semilandmarks: z.int().nonnegative().max(100_000).default(0),
  /** Whether it returns to its first point. Absent means open. It matters only without landmarks. */
  closed: z.boolean().optional(),
});

const schemeSchema = z.object({
  dimensions: z.union([z.literal(2), z.literal(3)]),
  landmarks: z.array(landmarkDefinition),
  curves: z.array(curveDefinition).default([]),
  links: z.array(z.tuple([landmarkIndex, landmarkIndex])).default([]),
  /** Left, right. */
  pairs: z.array(z.tuple([landmarkIndex, landmarkIndex])).default([]),
  /** Before, the landmark that slides, after. */
  sliders: z.array(z.tuple([landmarkIndex, landmarkIndex, landmarkIndex])).default([]),
});

const bound = z.number().nullable().default(null);

const conditionSchema = z.union([
  /** The value is one of these or, with `except`, none of them. */
  z.object({
    classifier: z.string(),
    values: z.array(z.string()),
    except: z.boolean().default(false),
  }),
  /** The value is a number in this range, ends included. */
  z.strictObject({ classifier: z.string(), min: bound, max: bound }),
]);

/** Its specimens meet every condition, match the search, and are among `keys` if it has any. */
export const subsetSchema = z.object({
  /** Unique in the study. */
  name: z.string().min(1),
  conditions: z.array(conditionSchema).default([]),
  search: z.string().default(''),
  keys: z.array(z.string()).nullable().default(null),
  /** Its landmarks and curves, as in "1-4, 9, C2"; empty for all. */
  points: z.string().default(''),
});

const analysisSchema = z.object({
  /** Unique in the study and never shown. */
  id: z.string().min(1),
  kind: z.string(),
  /** Empty for the kind's own title. */
  name: z.string().default(''),
  /** The name of a subset; `null` for all specimens. */
  subset: z.string().nullable().default(null),
  /** The values of the kind's fields, which have their own schemas. */
  settings: z.record(z.string(), z.unknown()).default({}),
});

export const studySchema = z.object({
  name: z.string(),
  /** Where the data came from, and whom to credit. */
  notes: z.string().default(''),
  scheme: schemeSchema,
  /** The names of the classifier columns, in order. */
  classifiers: z.array(z.string()).default([]),
  settings: settingsSchema,
  subsets: z.array(subsetSchema).default([]),
  /** In the order of the Statistics view and the report. */
  analyses: z.array(analysisSchema).default([]),
  specimens: z.array(specimenSchema),
});

export type Specimen = z.output<typeof specimenSchema>;
export type Scheme = z.output<typeof schemeSchema>;
export type LandmarkDefinition = Scheme['landmarks'][number];
export type CurveDefinition = Scheme['curves'][number];
export type Condition = z.output<typeof conditionSchema>;
export type Subset = z.output<typeof subsetSchema>;
export type Analysis = z.output<typeof analysisSchema>;

/** Never changed in place: an edit returns a new study that shares all it left alone. */
export interface Study extends z.output<typeof studySchema> {
  /** Only in the copy that `withinSubset` makes: the subset's name, and its specimens' keys. */
  within?: { subset: string; keys: ReadonlySet<string> };
}
