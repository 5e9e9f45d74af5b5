declare module 'regl/dist/regl.min.js' {
  import createREGL from 'regl';
  export default createREGL;
}
