// What psystem.browser.js holds. A page with no bundler has no other way to get gl-matrix.
export { mat4, quat, vec2, vec3, vec4 } from 'gl-matrix';
export * from 'psystem';
