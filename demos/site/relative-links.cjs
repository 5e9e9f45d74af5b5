// A Parcel plugin that lets the built site work from any folder. Parcel writes the same public URL
// into pages at every depth, so we give it a marker, and put the way up to the root in its place.
const { Optimizer } = require('@parcel/plugin');

const MARKER = '/site-root/';

module.exports = new Optimizer({
  optimize({ bundle, contents, map }) {
    const root = '../'.repeat(bundle.name.split(/[\\/]/).length - 1) || './';
    return { contents: contents.toString().replaceAll(MARKER, root), map };
  },
});
