import { cavityModel } from './cavity.ts';
import { spectralModel } from './spectral/model.ts';
import type { Model, WallModel } from './wall.ts';

export const WALL_MODELS: Partial<Record<Model, WallModel>> = {
  cavity: cavityModel,
  spectral: spectralModel,
};
