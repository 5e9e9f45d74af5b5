// Gives a page the site's title bar and menu. The page says where the root is: <body data-root="../">.
import { element } from './dom.js';

const MENU = {
  Demos: 'index.html',
  Lessons: 'lessons/index.html',
  Playground: 'playground/index.html',
  Editor: 'editor/index.html',
  Benchmark: 'bench/index.html',
};

const root = new URL(document.body.dataset.root ?? './', location.href);
const section = location.pathname.slice(root.pathname.length).split('/')[0];
const current = Object.values(MENU).find((path) => path.startsWith(`${section}/`)) ?? MENU.Demos;

const links = Object.entries(MENU).map(([name, path]) =>
  element('a', { href: root + path, ariaCurrent: path === current ? 'page' : null }, name),
);

document.body.prepend(
  element(
    'header',
    {},
    element('div', { className: 'title-bar' }, document.title),
    element('nav', { className: 'menu', ariaLabel: 'Site' }, ...links),
  ),
);
