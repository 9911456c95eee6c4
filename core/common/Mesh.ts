/** A triangle mesh or, when it has no triangles, a point cloud. Vertices keep their file's order. */
export interface Mesh {
  /** x, y and z of each vertex. */
  positions: Float64Array;
  /** Three vertex numbers, from 0, for each triangle; anticlockwise seen from outside. */
  triangles: Uint32Array;
  /** A direction for each vertex, where the file gave them. */
  normals: Float32Array | null;
  /** Red, green and blue of each vertex, in sRGB. */
  colours: Uint8Array | null;
}

export const MESH_FORMATS = ['ply', 'obj', 'stl'] as const;

export type MeshFormat = (typeof MESH_FORMATS)[number];

/** Extensions under which point clouds are saved. */
export const CLOUD_EXTENSIONS = ['xyz', 'csv', 'ply', 'txt', 'tsv', 'asc', 'pts', 'obj', 'stl'];

/** The mesh format that a file's extension names. */
export function meshFormatOf(path: string): MeshFormat | undefined {
  return MESH_FORMATS.find((format) => path.toLowerCase().endsWith(`.${format}`));
}

/** A mesh ready to be drawn. A vertex lies at centre + unit × position. */
export interface ShownMesh {
  positions: Float32Array;
  triangles: Uint32Array;
  /** Of unit length, or nearly. */
  normals: Float32Array;
  /** Red, green and blue of each vertex. */
  colours: Uint8Array | null;
  centre: number[];
  unit: number;
}
