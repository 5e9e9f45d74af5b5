export { type FollowOptions, Particles, type ParticlesOptions } from './particles.js';
