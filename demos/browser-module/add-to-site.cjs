// A Parcel plugin that puts psystem.browser.js at the root of the site, whether built or served.
// As a page's script, Parcel would rename it and split it into parts that other pages share.
const { execFileSync } = require('node:child_process');
const { join } = require('node:path');
const { Reporter } = require('@parcel/plugin');

module.exports = new Reporter({
  report({ event }) {
    if (event.type !== 'buildSuccess') return;
    const [{ target }] = event.bundleGraph.getEntryBundles();
    execFileSync(process.execPath, [join(__dirname, 'build.js'), target.distDir]);
  },
});
