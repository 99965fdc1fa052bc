import { cavityModel } from './cavity.ts';
import { femModel } from './fem/model.ts';
import { spectralModel } from './spectral/model.ts';
import type { Model, WallModel } from './wall.ts';

export const WALL_MODELS: Record<Model, WallModel> = {
  cavity: cavityModel,
  spectral: spectralModel,
  fem: femModel,
};
