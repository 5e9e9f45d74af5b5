/**
 * A run is some births from one emitter, evenly spaced in time, along a line and through a turn.
 * This is where its numbers stand in the row of floats that a birth kernel reads.
 */
export const RUN = {
  /** Birth n has the place firstPlace + n in the ring. The next run starts where this one ends. */
  firstPlace: 0,
  /** Its age = eldest - (n wholeTicks + floor((n fraction + phase) / 2¹⁸)) ticks. */
  eldest: 1,
  wholeTicks: 2,
  fraction: 3,
  phase: 4,
  /** How many births of other emitters came before it, modulo 2²⁴. */
  others: 5,
  /** Its emitter is at origin + n spacing, and is turned by the quaternion turn + n turning. */
  origin: 6,
  spacing: 9,
  turn: 12,
  turning: 16,
  /** The emitter's velocity. */
  velocity: 20,
  /** How many places back the emitter's birth before this run is, or 0. */
  link: 23,
  /** The emitter plane of the particles. */
  mark: 24,
  scale: 27,
} as const;

export const RUN_LENGTH = 28;

/** The bits after the point in `fraction` and `phase`. */
export const FRACTION_BITS = 18;

/** With more births than this in one row, n × fraction would not fit 32 bits. */
export const LONGEST_ROW = 16000;

/** An emitter's present pose: position and scale, then a quaternion. */
export const POSE_LENGTH = 8;
