/** A place in a description that says `{ parameter: name }`, where 1, 3 or 4 numbers belong. */
export class Parameter<Size extends number = number> {
  /** Where its numbers stand among an effect's values. It is set when the effect is compiled. */
  offset = 0;
  /** True for a vector of which only the direction counts. */
  isDirection = false;

  /** `accepts` says whether a value is legal in this place, and `legal` says so in words. */
  constructor(
    readonly name: string,
    readonly size: Size,
    readonly legal: string,
    readonly accepts: (value: unknown) => boolean,
  ) {}
}

/** A number or a list of numbers that is either fixed, or steered while the effect runs. */
export type Amount = number | Parameter<1>;
export type Arrow = [number, number, number] | Parameter<3>;
export type Rgba = number[] | Parameter<4>;
