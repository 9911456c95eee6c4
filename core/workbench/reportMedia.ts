import type { ReportMedia } from '../report/ReportSection';
import { decodeImage } from './images/decodeImage';
import { encodeImage } from './images/encodeImage';
import { imageSize } from './images/imageSize';
import { specimenMesh } from './meshes/specimenMesh';
import { measureAccuracy } from './suggesting/measureAccuracy';

export const reportMedia: ReportMedia = {
  decodeImage,
  imageSize,
  specimenMesh,
  suggestionAccuracy: measureAccuracy,
  embedImage: async (raster) =>
    `data:image/jpeg;base64,${Buffer.from(await encodeImage(raster, 'jpeg')).toString('base64')}`,
};
