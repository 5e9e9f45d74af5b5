/** The most particles in one system, children counted. Slot numbers stay exact in a float32. */
export const MAX_PARTICLES = 2 ** 23;

/** The longest side of a texture, in pixels. */
export const MAX_TEXTURE_SIDE = 8192;
