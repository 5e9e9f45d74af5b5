// seedrandom's fastest generator, on its own: the package's main file brings six more with it.
declare module 'seedrandom/lib/alea.js' {
  export default function alea(seed: string): () => number;
}
