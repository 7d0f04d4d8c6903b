import type { Partner } from '@lanebench/engine';
import type { Prediction } from '@lanebench/model';
import { type ConstraintMap, inGrains } from '../state/constraint-map.ts';
import type { Layout } from '../state/layout.ts';
import { Blocks } from './blocks.ts';

interface Forecast extends Required<Prediction> {
  readonly other: number;
}

/** The larger of two predicted values. Anything but a positive number predicts nothing. */
function certain(a: number | undefined, b: number | undefined): number {
  return inGrains(Math.max(0, a || 0, b || 0) || 0);
}

/** Tells the least that users' hard pair rules will charge for a place, without asking them. */
export class Predictor {
  private readonly blocks = new Blocks();
  /** Each item's predictions, asked for once, when it is first moved. */
  private readonly forecasts = new Map<number, Forecast[]>();

  constructor(
    private readonly users: ConstraintMap,
    private readonly layout: Layout,
  ) {}

  /** Aggregates the blocks for an item of this length, around its partners as they are now. */
  prepare(item: number, length: number): void {
    const { blocks, layout } = this;
    const forecasts = this.forecastsOf(item);
    blocks.clear(forecasts.length);
    for (const forecast of forecasts) {
      const { other } = forecast;
      if (layout.isPlaced[other]) {
        blocks.add(forecast, length, layout.start[other], layout.end(other));
      }
    }
    blocks.aggregate();
  }

  valueAt(start: number): number {
    return this.blocks.valueAt(start);
  }

  private forecastsOf(item: number): Forecast[] {
    let forecasts = this.forecasts.get(item);
    if (!forecasts) {
      forecasts = this.users.rules.partners[item]
        .filter(({ rule }) => rule.predict && !rule.soft)
        .map((partner) => this.forecast(item, partner));
      this.forecasts.set(item, forecasts);
    }
    return forecasts;
  }

  private forecast(item: number, { rule, other, asFirst, asSecond }: Partner): Forecast {
    const { views } = this.users.rules;
    const direct = asSecond ? rule.predict?.(views[other].item, views[item].item) : undefined;
    const mirrored = asFirst ? rule.predict?.(views[item].item, views[other].item) : undefined;
    return {
      other,
      before: certain(direct?.before, mirrored?.after),
      together: certain(direct?.together, mirrored?.together),
      after: certain(direct?.after, mirrored?.before),
    };
  }
}
