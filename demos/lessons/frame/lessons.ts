export interface Lesson {
  folder: string;
  title: string;
  /** The ids of the playground's exercises: the one that ends the lesson, then any for more practice. */
  exercises: string[];
  /** What the first of them asks for. */
  task: string;
}

/** The course, in order. */
export const LESSONS: Lesson[] = [
  {
    folder: 'point-sprites',
    title: 'Point sprites',
    exercises: ['sizes'],
    task: 'Give a road of lamps its depth, by making them shrink with distance between two limits.',
  },
  {
    folder: 'life',
    title: 'A particle’s life',
    exercises: ['bubbles', 'burst'],
    task: 'Keep a tank full of bubbles, by starting each one again when it leaves.',
  },
  {
    folder: 'segmented-buffer',
    title: 'The segmented buffer',
    exercises: ['batches'],
    task: 'Cut a frame’s particles into batches, find each its segment, and decide when to discard.',
  },
  {
    folder: 'blending',
    title: 'Blending and depth',
    exercises: ['glow'],
    task: 'Choose the blending and depth states that turn flat paint into fire, and into smoke.',
  },
  {
    folder: 'motion',
    title: 'Motion',
    exercises: ['bounce', 'snow'],
    task: 'Make balls fall and bounce, in the same way at any frame rate.',
  },
  {
    folder: 'forces',
    title: 'Forces and stability',
    exercises: ['masses', 'rope', 'whirl'],
    task: 'Write two forces, a spring to the pointer and the drag of the air, for light and heavy balls.',
  },
  {
    folder: 'neighbours',
    title: 'Particles that see each other',
    exercises: ['boids'],
    task: 'Write the three rules, and make 150 birds flock.',
  },
  {
    folder: 'randomness',
    title: 'Randomness',
    exercises: ['directions'],
    task: 'Spread 4,000 sparks evenly over a cone.',
  },
  {
    folder: 'emission',
    title: 'Emission',
    exercises: ['tap', 'rocket'],
    task: 'Write an emitter that keeps its rate at any frame rate, and gives each birth its own moment.',
  },
  {
    folder: 'billboards',
    title: 'Billboards, streaks and meshes',
    exercises: ['cards', 'leaves'],
    task: 'Turn three cards to face an eye that flies round them.',
  },
  {
    folder: 'gpu',
    title: 'Onto the GPU',
    exercises: ['whirl'],
    task: 'Write a whirlwind as a force that the GPU runs.',
  },
  {
    folder: 'transform-feedback',
    title: 'Transform feedback by hand',
    exercises: ['ping-pong'],
    task: 'Write a step of your own: a shader for one particle, a pass, and the swap.',
  },
];
